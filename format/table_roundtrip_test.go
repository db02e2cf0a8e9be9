package format

import (
	"bytes"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"
	"time"

	"skillplan/project"
)

// tableDice draws projects with all that a workbook holds, and names that look like notation.
type tableDice struct {
	*rand.Rand
	p *project.Project
}

func (d tableDice) oneIn(n int) bool { return d.IntN(n) == 0 }

func (d tableDice) day() time.Time { return d.p.Start.AddDate(0, 0, 1+d.IntN(30)) }

func (d tableDice) moment() project.Moment {
	if d.p.Start.IsZero() || d.oneIn(3) {
		return project.At(d.IntN(200))
	}
	return project.On(d.day().Add(time.Duration(d.IntN(2)*11) * time.Hour))
}

var (
	oddNames  = []string{"Fitter", "R&D + QA", "Lead, web", "A or B", "2 × Crane", "=Van", "Half 50%", "#1", "7", "N/A", "all", `"Doc"`, "Total"}
	oddSkills = []string{"Fitting", "Cut, fold", "C++", "a:1", "none"}
)

func (d tableDice) person(id int, name string) project.Resource {
	r := project.Resource{ID: id, Name: name, Rate: float64(d.IntN(400)) / 4, Skills: map[string]int{}, Equipment: d.oneIn(6),
		Units: []project.Percent{0, 0, 50, 300}[d.IntN(4)], Speed: []project.Percent{0, 0, 80, 125}[d.IntN(4)]}
	for _, skill := range oddSkills {
		r.Skills[skill] = 1 + d.IntN(2)
	}
	if d.oneIn(3) {
		r.Away = []project.Period{{From: 3, To: 9}, {From: 90_000, To: project.Forever}}
	} else if !d.p.Start.IsZero() && d.oneIn(2) {
		r.Away = []project.Period{{LastDay: d.day()}, {FirstDay: d.day().AddDate(9, 0, 0), To: project.Forever}}
		r.Week[time.Monday], r.Week[time.Thursday] = []project.Shift{{From: 0, To: 24 * 60}}, []project.Shift{{From: 9 * 60, To: 12 * 60}}
	}
	return r
}

func (d tableDice) task(id int) project.Task {
	t := project.Task{ID: id, Name: oddNames[d.IntN(len(oddNames))], Hours: d.IntN(40), FixedCost: float64(d.IntN(2)) * 12.5}
	needs := make([]project.Need, d.IntN(3))
	for n := range needs {
		needs[n] = project.Need{Count: 2 * d.IntN(2), Units: 50 * project.Percent(d.IntN(2))}
		if d.oneIn(2) {
			needs[n].Skill, needs[n].Level = oddSkills[d.IntN(len(oddSkills))], d.IntN(2)
		}
		for _, r := range d.Perm(len(d.p.Resources))[:d.IntN(2)*3] {
			needs[n].People = append(needs[n].People, d.p.Resources[r].ID)
		}
	}
	t.SetNeeds(needs)
	dated := !d.p.Start.IsZero()
	if t.Elapsed = len(needs) == 0 && dated && d.oneIn(2); d.oneIn(3) {
		t.Low, t.High = project.Amount{Given: true, Steps: t.Hours / 2}, project.Amount{Given: d.oneIn(2)}
		if t.High.Given {
			t.High.Steps = 2 * t.Hours
		}
		t.Due, t.Group, t.Label = d.moment(), []string{"Site", "Yard"}, "x"
	}
	for _, before := range d.p.Tasks {
		if d.oneIn(3) {
			t.After = append(t.After, project.Link{Task: before.ID, Type: project.LinkType(d.IntN(4)), Lag: d.IntN(9) - 2, Elapsed: dated && d.oneIn(4)})
		}
	}
	switch d.IntN(6) {
	case 0:
		t.Progress = project.Progress{Start: project.At(0), Finish: d.moment(), By: []int{d.p.Resources[0].ID}, Spent: project.Amount{Given: true, Steps: d.IntN(3)}}
	case 1:
		t.Progress = project.Progress{Start: d.moment(), Remaining: d.IntN(9)}
	case 2:
		earliest := d.moment()
		t.EarliestStart, t.EarliestDay = earliest.Step, earliest.Date
	}
	return t
}

func drawTable(seed uint64) (*project.Project, project.Schedule) {
	d := tableDice{rand.New(rand.NewPCG(seed, 7)), &project.Project{Name: "Plan"}}
	p := d.p
	if p.Step = []int{0, 30, 20, 1}[d.IntN(4)]; !d.oneIn(3) {
		p.Start, p.StartMinute = time.Date(2027, 3, 1, 0, 0, 0, 0, time.UTC), d.IntN(2)*14*60
		p.Calendar = project.Calendar{Week: p.Calendar.UsualWeek(), Holidays: []time.Time{d.day()}, Days: []project.Day{{Date: d.day(), Shifts: []project.Shift{{From: 600, To: 720}}}}}
	} else {
		p.Calendar.Week, p.Deadline, p.Spread = p.Calendar.UsualWeek(), 100_001, [2]float64{0.5, 2}
	}
	for i, name := range d.Perm(len(oddNames))[:6] {
		p.Resources = append(p.Resources, d.person(3*i+2, oddNames[name]))
	}
	s := project.Schedule{Name: "As imported"}
	for i := range 5 {
		t := d.task(2*i + 1)
		p.Tasks = append(p.Tasks, t)
		start, crew := d.IntN(300), d.Perm(len(p.Resources))[:t.CrewSize()]
		for place, r := range crew {
			s.Assignments = append(s.Assignments, project.Assignment{Task: t.ID, Resource: p.Resources[r].ID, Start: start, Need: t.NeedOfPlace(place)})
		}
		if len(crew) == 0 {
			s.Assignments = append(s.Assignments, project.Assignment{Task: t.ID, Start: start})
		}
		s.Assignments = slices.DeleteFunc(s.Assignments, func(a project.Assignment) bool { return a.Task == t.ID && t.Done() })
	}
	if p.Redate(); d.oneIn(2) {
		p.Status, p.Baseline = d.moment(), p.Freeze(&s)
		p.Baseline.Tasks = append(p.Baseline.Tasks, project.Agreed{Task: 99, Crew: []int{2, 98}, Start: d.moment(), Finish: d.moment(), Cost: 1})
		p.Redate()
	}
	return p, s
}

func TestOurOwnTablesReadBackAsTheyWere(t *testing.T) {
	tried := 0
	for seed := range uint64(120) {
		p, s := drawTable(seed)
		if p.Check() != nil {
			continue
		}
		tried++
		doc := &Document{Project: p, Schedules: []project.Schedule{s}}
		back := func(extension string) *Document {
			content, err := written(t, doc, extension)
			if err != nil {
				t.Fatal(err)
			}
			again, err := read("a"+extension, string(content), Options{Minutes: true})
			if err != nil {
				t.Fatalf("seed %d: %v", seed, err)
			}
			return again
		}
		want, _ := written(t, doc, ".skillplan")
		if got, _ := written(t, back(".xlsx"), ".skillplan"); !bytes.Equal(got, want) {
			t.Fatalf("seed %d: the workbook gave\n%s\nfor\n%s", seed, got, want)
		}
		// CSV has the tasks alone, and knows people only by their names.
		if got, want := inCSV(back(".csv")), inCSV(doc); !reflect.DeepEqual(got, want) {
			t.Fatalf("seed %d: CSV gave\n%+v\nfor\n%+v", seed, got, want)
		}
	}
	if tried < 60 {
		t.Errorf("only %d projects were sound", tried)
	}
}

func inCSV(doc *Document) (facts []any) {
	p, schedules := doc.Project.Restep(1, doc.Schedules)
	name := func(id int) string {
		if place, known := p.ResourceIndex()[id]; known {
			return p.Resources[place].Name
		}
		return ""
	}
	stated := func(m project.Moment) any {
		if m.Date.IsZero() {
			return m
		}
		return m.Date
	}
	for _, t := range p.Tasks {
		facts = append(facts, t.ID, t.Name, t.Group, t.Hours, t.Elapsed, t.Low, t.High, t.FixedCost, t.After, t.EarliestDay, t.EarliestDay.IsZero() && t.EarliestStart > 0,
			stated(t.Due), stated(t.Progress.Start), stated(t.Progress.Finish), t.Progress.Remaining, t.Progress.Spent)
		for _, need := range t.AllNeeds() {
			facts = append(facts, need.Skill, need.Level, need.Members(), need.Share(), len(need.People))
		}
	}
	for i := 0; len(schedules) > 0 && i < len(schedules[0].Assignments); i++ {
		a := schedules[0].Assignments[i]
		facts = append(facts, a.Task, name(a.Resource), a.Start, a.Need)
	}
	return append(facts, stated(p.Status))
}
