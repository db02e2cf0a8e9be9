package bruteforce

import (
	"math/rand/v2"
	"slices"
	"time"

	"skillplan/project"
)

// Team returns a project of up to five tasks and four resources that may use any
// rule of the model, and passes its Check. It may still have no schedule. It has no
// deadline and no budget. Each project uses only some of the rules, so that none of
// them is always hidden behind the others.
func Team(seed int) *project.Project {
	return team(seed, func(d *dice) {
		d.resources(d.oneOf(1, 2, 2, 3, 3, 3, 4))
		d.tasks(d.Float64()*0.6, !d.oneIn(4), d.oneOf(2, 3, 3, 4, 4, 4, 5))
	})
}

// Middling is Team with 10 to 19 tasks, which is too many for the brute force.
func Middling(seed int) *project.Project {
	return team(seed, func(d *dice) { d.resources(4 + d.IntN(3)); d.tasks(d.Float64()*0.15, true, 10+d.IntN(10)) })
}

// Crowded returns a project of so many tasks that is hard for want of resources alone: for
// an even seed pools of equipment, and for an odd one people with skills.
func Crowded(seed, tasks int) *project.Project {
	d := dice{Rand: rand.New(rand.NewPCG(uint64(seed), 6))}
	for {
		d.p = &project.Project{}
		for r := range 2 + seed%2*4 {
			d.p.Resources = append(d.p.Resources, project.Resource{ID: r + 1, Equipment: true, Units: 700})
			if seed%2 == 1 {
				d.p.Resources[r] = project.Resource{ID: r + 1, Skills: map[string]int{d.skill(): 0, d.skill(): 0}}
			}
		}
		for t := range tasks {
			task := project.Task{ID: t + 1, Hours: d.IntN(7), EarliestStart: d.oneOf(0, 0, 0, 0, 0, d.IntN(9))}
			task.Needs = []project.Need{{People: []int{1}, Units: project.Percent(100 + 100*d.IntN(5))}, {People: []int{2}, Units: project.Percent(100 + 100*d.IntN(5))}}
			if seed%2 == 1 {
				task.Needs = []project.Need{{Skill: "A", Count: 1 + d.IntN(2)}, {Skill: "B", Count: 1 + d.IntN(2)}}[d.IntN(2):]
			}
			if d.oneIn(10) {
				task.SetNeeds(nil)
			}
			for before := range t {
				if d.oneIn(tasks) {
					task.After = append(task.After, project.Link{Task: before + 1})
				}
			}
			d.p.Tasks = append(d.p.Tasks, task)
		}
		if d.p.Check() == nil {
			return d.p
		}
	}
}

func team(seed int, fill func(*dice)) *project.Project {
	d := dice{Rand: rand.New(rand.NewPCG(uint64(seed), 4))}
	for {
		d.p = &project.Project{Step: d.oneOf(0, 0, 0, 30, 20), Absences: project.AbsenceRule(d.IntN(2))}
		fill(&d)
		for _, rule := range []func(){d.paces, d.absences, d.dates, d.linkTypes, d.pins, d.costs, d.dueDates, d.past} {
			if d.IntN(5) < 2 {
				rule()
			}
		}
		d.Shuffle(len(d.p.Tasks), func(i, j int) { d.p.Tasks[i], d.p.Tasks[j] = d.p.Tasks[j], d.p.Tasks[i] })
		if d.p.Check() == nil && !slices.ContainsFunc(d.p.Tasks, d.dragsOn) {
			return d.p
		}
	}
}

// Earlier returns a schedule to replan against. It lacks some tasks, gives some to
// resources that cannot do them, and is seldom valid.
func Earlier(p *project.Project, seed int) *project.Schedule {
	d, s := dice{rand.New(rand.NewPCG(uint64(seed), 5)), p}, &project.Schedule{Name: "Earlier"}
	for t := range p.Tasks {
		crews := crewsOf(p, &p.Tasks[t])
		if len(crews) == 0 || d.oneIn(8) {
			continue
		}
		rows := crews[d.IntN(len(crews))].assignments(p, &p.Tasks[t], d.IntN(9))
		if len(rows) == 1 && rows[0].Resource != 0 && d.oneIn(6) {
			rows[0].Resource = d.someone()
		}
		s.Assignments = append(s.Assignments, rows...)
	}
	return s
}

// dice makes the random choices for one project.
type dice struct {
	*rand.Rand
	p *project.Project
}

func (d *dice) oneIn(n int) bool        { return d.IntN(n) == 0 }
func (d *dice) oneOf(values ...int) int { return values[d.IntN(len(values))] }
func (d *dice) someone() int            { return d.p.Resources[d.IntN(len(d.p.Resources))].ID }
func (d *dice) skill() string           { return string(rune('A' + d.IntN(2))) }

// dragsOn reports whether some crew would take so long that trying every start is slow.
func (d *dice) dragsOn(t project.Task) bool {
	return !t.Elapsed && slices.ContainsFunc(crewsOf(d.p, &t), func(c crew) bool { return c.length(d.p, &t) > 8 })
}

// someTasks calls change for about one task in n.
func (d *dice) someTasks(n int, change func(*project.Task)) {
	for t := range d.p.Tasks {
		if d.oneIn(n) {
			change(&d.p.Tasks[t])
		}
	}
}

func (d *dice) someResources(n int, change func(*project.Resource)) {
	for r := range d.p.Resources {
		if d.oneIn(n) {
			change(&d.p.Resources[r])
		}
	}
}

func (d *dice) resources(count int) {
	for r := range count {
		d.p.Resources = append(d.p.Resources, project.Resource{
			ID: 14 - 2*r, Rate: float64(d.IntN(40)) / 10, Skills: map[string]int{d.skill(): d.IntN(2), d.skill(): d.IntN(2)},
			Equipment: r > 0 && d.oneIn(5), Units: project.Percent(d.oneOf(0, 0, 0, 0, 200, 300)),
		})
	}
}

func (d *dice) tasks(density float64, crews bool, count int) {
	for t := range count {
		task := project.Task{ID: 3*t + 1, Hours: d.oneOf(1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 0)}
		// Most needs can be met; Check has the last word.
		for tries := 0; tries == 0 || tries < 8 && len(crewsOf(d.p, &task)) == 0; tries++ {
			var needs []project.Need
			for range d.oneOf(1, 1, 1, 1, 1, 1, 2, 2, 2, 0) {
				if need := d.need(crews); crews || needs == nil {
					needs = append(needs, need)
				}
			}
			task.SetNeeds(needs)
		}
		for _, before := range d.p.Tasks {
			if d.Float64() < density {
				task.After = append(task.After, project.Link{Task: before.ID})
			}
		}
		d.p.Tasks = append(d.p.Tasks, task)
	}
}

func (d *dice) need(crews bool) (need project.Need) {
	if !d.oneIn(3) {
		need.Skill, need.Level = d.skill(), d.oneOf(0, 0, 1)
	}
	if d.oneIn(4) {
		need.People = []int{d.someone(), d.someone()}
	}
	if crews {
		need.Count, need.Units = d.oneOf(0, 0, 0, 2), project.Percent(d.oneOf(0, 0, 0, 0, 50, 50, 200))
	}
	return need
}

func (d *dice) paces() {
	d.someResources(2, func(r *project.Resource) { r.Speed = project.Percent(d.oneOf(50, 80, 125, 200)) })
	d.someResources(3, func(r *project.Resource) { r.Units = project.Percent(d.oneOf(50, 75, 150)) })
}

func (d *dice) absences() {
	for range 2 {
		d.someResources(2, func(r *project.Resource) {
			from := d.IntN(9)
			away := project.Period{From: from, To: from + d.IntN(5)}
			switch d.IntN(6) {
			case 0:
				away.From = 0
			case 1:
				away = project.Period{From: from + 2, To: project.Forever}
			}
			r.Away = append(r.Away, away)
		})
	}
}

// dates makes weeks of a few steps, so that a tiny project runs through several.
func (d *dice) dates() {
	p, step := d.p, d.p.StepMinutes()
	shift := func(from, steps int) project.Shift {
		return project.Shift{From: 9*60 + from*step, To: 9*60 + (from+steps)*step}
	}
	day := func() []project.Shift {
		return [][]project.Shift{{shift(0, 2)}, {shift(0, 3)}, {shift(1, 1)}, {shift(0, 1), shift(2, 2)}}[d.IntN(4)]
	}
	p.Start = time.Date(2027, 3, 1+d.IntN(7), 0, 0, 0, 0, time.UTC)
	if d.oneIn(6) {
		p.StartMinute = shift(0, 1).To
	}
	weekdays := d.Perm(7)[:2+d.IntN(2)]
	for _, weekday := range weekdays {
		p.Calendar.Week[weekday] = day()
	}
	for range d.IntN(3) {
		if date := p.Start.AddDate(0, 0, d.IntN(9)); d.oneIn(2) {
			p.Calendar.Holidays = append(p.Calendar.Holidays, date)
		} else {
			p.Calendar.Days = []project.Day{{Date: date, Shifts: day()}}
		}
	}
	d.someResources(2, func(r *project.Resource) {
		for _, weekday := range weekdays[d.IntN(2):] {
			r.Week[weekday] = day()
		}
	})
	// Clock time within a shift, over a break, over a night, or over several.
	span := func() int { return d.oneOf(1, 2, 3, 24*60/step, 50*60/step) }
	d.someTasks(5, func(t *project.Task) {
		t.SetNeeds(nil)
		t.Elapsed, t.Hours = true, span()
	})
	d.someTasks(3, func(t *project.Task) {
		for l := range t.After {
			t.After[l].Elapsed, t.After[l].Lag = true, span()*d.oneOf(1, 1, 1, -1)
		}
	})
}

func (d *dice) linkTypes() {
	d.someTasks(1, func(t *project.Task) {
		for l := range t.After {
			if t.After[l].Type = project.LinkType(d.IntN(4)); !t.After[l].Elapsed {
				t.After[l].Lag = d.IntN(2) * (d.IntN(7) - 3)
			}
		}
	})
}

func (d *dice) pins() {
	d.someTasks(4, func(t *project.Task) { t.EarliestStart = d.IntN(6) })
	d.someTasks(5, func(t *project.Task) { t.Pin.Timed, t.Pin.Start = true, d.IntN(10) })
	d.someTasks(5, func(t *project.Task) {
		if !t.NeedsNobody() {
			t.Pin.Resource = d.someone()
		}
	})
}

func (d *dice) costs() {
	d.p.OperatingCost = float64(d.IntN(4)) / 2
	d.someResources(2, func(r *project.Resource) { r.DeploymentCost = float64(1 + d.IntN(8)) })
	d.someTasks(3, func(t *project.Task) { t.FixedCost = float64(d.IntN(30)) / 4 })
}

func (d *dice) dueDates() {
	d.someTasks(2, func(t *project.Task) { t.Due = project.At(d.IntN(9)) })
}

func (d *dice) past() {
	now := 1 + d.IntN(4)
	if !d.oneIn(6) {
		d.p.Status = project.At(now)
	}
	d.someTasks(2, func(t *project.Task) {
		var by []int
		if crews := crewsOf(d.p, t); len(crews) > 0 && !d.oneIn(4) {
			for _, m := range crews[d.IntN(len(crews))] {
				by = append(by, d.p.Resources[m.resource].ID)
			}
		}
		if len(by) == 1 && d.oneIn(5) {
			by[0] = d.p.Resources[0].ID // who may lack the skill
		}
		start := d.IntN(now)
		t.Progress = project.Progress{Start: project.At(start), By: by}
		if t.Hours == 0 || d.oneIn(2) {
			t.Progress.Finish = project.At(start + d.IntN(now-start+1))
		} else {
			t.Progress.Remaining = 1 + d.IntN(3)
		}
		if d.oneIn(4) {
			t.Progress.Spent = project.Amount{Given: true, Steps: d.IntN(5)}
		}
	})
	d.p.ReleasePastPins()
}
