package render

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"skillplan/internal/drawing/gantt"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/notation"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

type personLine struct {
	Name, Skills, Rate, Tasks, Hours, Deployment, Cost string
	Busy                                               int // per cent of the time that they are there
	List                                               []taskLine
}

func personLines(p *project.Project, l *gantt.Layout) []personLine {
	var lines []personLine
	busy := gantt.Busy(p, &l.Figures)
	for r, load := range l.Figures.Loads {
		person := &p.Resources[r]
		var skills []string
		for _, skill := range slices.Sorted(maps.Keys(person.Skills)) {
			if level := person.Skills[skill]; level != 0 {
				skill += ":\u00a0" + strconv.Itoa(level)
			}
			skills = append(skills, skill)
		}
		deployment := 0.0
		if load.Hours > 0 {
			deployment = person.DeploymentCost
		}
		lines = append(lines, personLine{
			Name: gantt.WithShare(person.Title(), person.Capacity()), Skills: strings.Join(skills, ", "), Rate: words.Cents(person.Rate, p.Currency),
			Tasks: words.Number(load.Tasks), Hours: words.Trimmed(l.Figures.Work[r], 2),
			Deployment: words.Cents(deployment, p.Currency), Cost: words.Cents(load.Cost+deployment, p.Currency),
			Busy: busy[r],
		})
	}
	return lines
}

type taskLine struct {
	Name, Group, Needs, After, Person       string
	Start, Finish, Due, Length, Slack, Cost string
	Note, Late, Fault                       string
	Critical                                bool
	crew                                    []project.Member
}

// taskLines lists the chart's tasks by start, and then those that it lacks.
func taskLines(p *project.Project, l *gantt.Layout) []taskLine {
	bars := slices.Clone(l.Tasks)
	slices.SortStableFunc(bars, func(a, b gantt.Bar) int {
		return cmp.Or(cmp.Compare(a.Placed.Began, b.Placed.Began), cmp.Compare(a.Task, b.Task))
	})
	d := describer{p, l.When, p.TaskIndex(), notation.NamesOf(p)}
	var lines []taskLine
	for i := range bars {
		lines = append(lines, d.bar(&bars[i]))
	}
	for _, task := range l.Unscheduled(p) {
		line := d.task(task)
		line.Fault = "not scheduled"
		lines = append(lines, line)
	}
	return lines
}

// shareOut gives each person the list of their tasks.
func shareOut(tasks []taskLine, people []personLine) {
	for _, task := range tasks {
		for _, m := range task.crew {
			if m.Place >= 0 {
				people[m.Place].List = append(people[m.Place].List, task)
			}
		}
	}
}

type describer struct {
	p      *project.Project
	when   dates.Speaker
	places map[int]int
	names  *notation.Names
}

func (d describer) task(task *project.Task) taskLine {
	var after []string
	for _, link := range task.After {
		if t, known := d.places[link.Task]; known {
			after = append(after, d.p.Tasks[t].Title()+gantt.LinkNote(d.when, link))
		}
	}
	line := taskLine{
		Name: task.Title(), Group: gantt.GroupPath(task), Needs: d.names.FormatNeeds(task.AllNeeds()),
		After: strings.Join(after, ", "), Length: d.length(task, task.Hours),
	}
	if task.Due.Given {
		if line.Due = d.when.Figure(task.Due.Step); d.when.Dated() {
			line.Due = d.when.Deadline(task.Due.Step)
		}
	}
	return line
}

// lengthHeading stands over the tasks' lengths, which have their own units in a project with dates.
func lengthHeading(when dates.Speaker) string {
	if when.Dated() {
		return "Duration"
	}
	return "Hours"
}

func (d describer) length(task *project.Task, steps int) string {
	if d.when.Dated() {
		return gantt.Amount(d.when, steps, task.Elapsed)
	}
	return d.when.Figure(steps)
}

func (d describer) bar(bar *gantt.Bar) taskLine {
	line, placed, when := taskLine{Name: bar.Title()}, bar.Placed, d.when
	var notes []string
	if placed.Place >= 0 {
		task := &d.p.Tasks[placed.Place]
		line = d.task(task)
		line.Length, line.Cost = d.length(task, placed.Length+placed.Spent), words.Cents(placed.Cost, d.p.Currency)
		if task.Elapsed && !when.Dated() {
			notes = append(notes, "clock time")
		}
		if placed.Done {
			notes = append(notes, "done")
		} else {
			line.Slack = when.Short(bar.Slack())
		}
	}
	if bar.UnderWay() {
		notes = append(notes, when.Length(placed.Length)+" left, from "+gantt.Start(when, placed.Start))
	}
	if bar.Paused() > 0 {
		notes = append(notes, "paused for "+when.Length(bar.Paused()))
	}
	if placed.Late > 0 {
		line.Late = when.Length(placed.Late) + " late"
	}
	line.crew, line.Note = placed.Crew, strings.Join(notes, "; ")
	line.Person, line.Critical, line.Fault = bar.Person, bar.Critical, bar.Fault
	if strings.EqualFold(line.Needs, line.Person) {
		line.Needs = ""
	}
	line.Start, line.Finish = when.Figure(placed.Began), when.Figure(placed.Finish)
	if when.Dated() {
		line.Start, line.Finish = when.Start(placed.Began), when.Finish(placed.Finish)
		if placed.Began == placed.Finish {
			line.Start = line.Finish
		}
	}
	return line
}
