package mspdi

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"skillplan/format/internal/settle"
	"skillplan/format/internal/text"
	"skillplan/project"
)

type dice struct{ *rand.Rand }

func (d dice) oneIn(n int) bool { return d.IntN(n) == 0 }

func pick[T any](d dice, choices ...T) T { return choices[d.IntN(len(choices))] }

func (d dice) calendar(start time.Time) (c project.Calendar) {
	day := pick(d, nil, []project.Shift{{From: 480, To: 720}, {From: 780, To: 990}}, []project.Shift{{To: 1440}})
	for weekday := time.Monday; weekday <= time.Friday; weekday++ {
		c.Week[weekday] = day
	}
	c.Holidays = []time.Time{start.AddDate(0, 0, d.IntN(9))}
	if d.oneIn(2) {
		c.Days = []project.Day{{Date: start.AddDate(0, 0, d.IntN(9)), Shifts: []project.Shift{{From: 420, To: 720}}}}
	}
	return c
}

func (d dice) person(id, step int, start time.Time) project.Resource {
	r := project.Resource{ID: id, Name: fmt.Sprint("Fitter <", id, ">"), Rate: float64(d.IntN(9000)) / 100, Skills: map[string]int{"Fitting": d.IntN(3)},
		Units: pick[project.Percent](d, 0, 0, 50, 300), Speed: pick[project.Percent](d, 0, 0, 80, 130), Equipment: id == 4}
	for weekday := time.Monday; id%2 == 0 && weekday <= pick(d, time.Sunday, time.Wednesday, time.Saturday); weekday++ {
		r.Week[weekday] = []project.Shift{{From: 360, To: pick(d, 660, 1200)}}
	}
	for range d.IntN(3) {
		from, day := step*d.IntN(60), start.AddDate(0, 0, d.IntN(12))
		r.Away = append(r.Away, pick(d, project.Period{From: from, To: from + step*(1+d.IntN(30)), Note: "Course"}, project.Period{To: from + step},
			project.Period{FirstDay: day, LastDay: day.AddDate(0, 0, d.IntN(4))}, project.Period{From: 60_000 + from, To: project.Forever}))
	}
	return r
}

func (d dice) task(id, step int, start time.Time) project.Task {
	t := project.Task{ID: id, Name: fmt.Sprint("Job & ", id), Hours: step * d.IntN(12), FixedCost: pick(d, 0, 12.34)}
	t.SetNeeds(pick(d, nil, []project.Need{{}}, []project.Need{{Skill: "Fitting"}}, []project.Need{{People: []int{1, 2}}},
		[]project.Need{{Skill: "Fitting", Count: 2, Units: 50}, {People: []int{4}, Units: 25}}, []project.Need{{People: []int{3}}, {People: []int{2}}}))
	t.Elapsed = t.People != nil && len(t.People) == 0 && d.oneIn(2)
	for before := 1; before < id; before++ {
		if lag := step * (d.IntN(9) - 2); d.oneIn(4) {
			t.After = append(t.After, project.Link{Task: before, Type: project.LinkType(d.IntN(4)), Lag: lag, Elapsed: lag != 0 && d.oneIn(3)})
		}
	}
	t.EarliestStart, t.Due = pick(d, 0, step*d.IntN(20)), pick(d, project.Moment{}, project.At(step*d.IntN(40)), project.On(start.AddDate(0, 0, d.IntN(9))))
	if d.oneIn(4) {
		t.Low, t.High = project.Amount{Given: true}, project.Amount{Given: true, Steps: t.Hours + step}
	}
	if began := step * d.IntN(9); d.oneIn(3) {
		t.Progress = pick(d, project.Progress{Start: project.At(began), Finish: project.At(began + step*d.IntN(9))}, project.Progress{Start: project.At(began), Remaining: step * d.IntN(14)},
			project.Progress{Start: project.On(start), Finish: project.On(start.AddDate(0, 0, d.IntN(7)))})
		t.Progress.Spent = pick(d, project.Amount{}, project.Amount{Given: true, Steps: step * d.IntN(9)})
		if by := []int{3, 2, 4}[:d.IntN(t.CrewSize()+1)]; len(by) > 0 {
			t.Progress.By = by
		}
	}
	return t
}

// plan is a project with every rule in it, and a schedule of it.
func (d dice) plan() (*project.Project, *project.Schedule) {
	step, start := pick(d, 60, 30, 20), time.Date(2027, 3, 1+d.IntN(7), 0, 0, 0, 0, time.UTC)
	p := &project.Project{Name: "Works", Step: 1, Start: start, StartMinute: pick(d, 0, 0, 600), Calendar: d.calendar(start),
		Status: pick(d, project.Moment{}, project.At(10*step), project.On(start.AddDate(0, 0, 3)))}
	for id := 1; id <= 4; id++ {
		p.Resources = append(p.Resources, d.person(id, step, start))
	}
	for id := 1; id <= 6; id++ {
		p.Tasks = append(p.Tasks, d.task(id, step, start))
	}
	rows := make([]settle.Row, len(p.Tasks))
	rows[0].Start = project.At(0)
	p, schedules := settle.Finish(settle.Draft{Project: p, Rows: rows, Notes: &text.Notes{}, Step: step}, settle.Options{Minutes: true})
	if d.oneIn(2) {
		p.Baseline = p.Freeze(&schedules[0])
		p.Baseline.Tasks[0].Crew = []int{2}
	}
	return p, &schedules[0]
}

// essence is what must survive: steps, not the dates that they came from, and what the
// people's calendars do, not how they say it.
func essence(p *project.Project, s *project.Schedule) (lines []string) {
	say := func(values ...any) { lines = append(lines, fmt.Sprintf("%+v", values)) }
	steps := func(moments ...project.Moment) (plain []project.Moment) {
		for _, m := range moments {
			plain = append(plain, project.Moment{Given: m.Given, Step: m.Step})
		}
		return plain
	}
	say(p.Name, p.StepMinutes(), steps(p.Status, p.Baseline.End), p.Baseline.Name, p.Baseline.Cost)
	for _, a := range p.Baseline.Tasks {
		say(a.Task, a.Crew, steps(a.Start, a.Finish), a.Cost)
	}
	for _, t := range p.Tasks {
		say(t.Name, t.Hours, t.Elapsed, t.AllNeeds(), t.Low, t.High, t.FixedCost, t.After, t.EarliestStart,
			steps(t.Due, t.Progress.Start, t.Progress.Finish), t.Remaining(), t.Spent(), t.Progress.By)
	}
	for i, r := range p.Resources {
		say(r.Name, r.Rate, r.Skills, r.Units, r.Speed, r.Equipment, r.Week)
		diary := p.Timing().Diary(nil, i)
		for step := 0; step < 900; step += 7 {
			say(r.Name, step, p.Clock().Start(step), diary.FirstStart(step, 1), diary.FirstStart(60_000/p.StepMinutes()+step, 1))
		}
	}
	if s != nil {
		for _, placed := range p.PlacementsByTask(s) {
			say(*placed)
		}
	}
	return lines
}

func TestAnExportReadsBackAsItWas(t *testing.T) {
	tried := 0
	for seed := range uint64(250) {
		p, s := dice{rand.New(rand.NewPCG(seed, 1))}.plan()
		if p.Check() != nil {
			continue
		}
		if tried++; seed%4 == 0 {
			s = nil
		}
		var file bytes.Buffer
		if err := Write(&file, p, s); err != nil {
			t.Fatal(seed, err)
		}
		again, err := Read(file.String(), Options{Options: settle.Options{Minutes: true}})
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		var read *project.Schedule
		if s != nil {
			read = &again.Schedules[0]
		}
		if want, got := essence(p, s), essence(again.Project, read); !reflect.DeepEqual(got, want) {
			at := slices.IndexFunc(want, func(line string) bool { return !slices.Contains(got, line) })
			t.Errorf("seed %d:\n%s\nbecame\n%s", seed, want[at], got[at])
		}
		for _, warning := range again.Warnings {
			if s != nil && !strings.Contains(warning.Cause, "status date") {
				t.Errorf("seed %d: %s", seed, warning.Cause)
			}
		}
	}
	if tried < 150 {
		t.Errorf("only %d of the projects were sound", tried)
	}
}
