package render

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"skillplan/internal/drawing/gantt"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

type personLine struct {
	Name, Skills, Rate, Tasks, Hours, Deployment, Cost string
	Busy                                               int // per cent of the duration
	List                                               []taskLine
}

func personLines(p *project.Project, s *project.Schedule) []personLine {
	duration := float64(max(p.Duration(s), 1))
	var lines []personLine
	for r, load := range p.Loads(s) {
		person := &p.Resources[r]
		var skills []string
		for _, skill := range slices.Sorted(maps.Keys(person.Skills)) {
			skills = append(skills, skillAt(skill, person.Skills[skill]))
		}
		deployment := 0.0
		if load.Hours > 0 {
			deployment = person.DeploymentCost
		}
		lines = append(lines, personLine{
			Name: person.Title(), Skills: strings.Join(skills, ", "), Rate: words.Decimal(person.Rate, 2),
			Tasks: words.Number(load.Tasks), Hours: words.Number(load.Hours),
			Deployment: words.Decimal(deployment, 2), Cost: words.Decimal(load.Cost+deployment, 2),
			Busy: int(math.Round(100 * float64(load.Hours) / duration)),
		})
	}
	return lines
}

type taskLine struct {
	Name, Group, Skill, After, Person, Start, Finish, Hours, Cost, Paused, Fault string
	Critical                                                                     bool
	resource                                                                     int // the person's id
}

// taskLines lists the chart's bars by start, and then the tasks that have none.
func taskLines(p *project.Project, layout *gantt.Layout) []taskLine {
	var bars []gantt.Bar
	for _, row := range layout.Rows {
		if !row.Critical {
			bars = append(bars, row.Bars...)
		}
	}
	slices.SortStableFunc(bars, func(a, b gantt.Bar) int {
		return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(a.Task, b.Task))
	})
	tasks, people := p.TaskIndex(), p.ResourceIndex()
	scheduled := make([]bool, len(p.Tasks))
	var lines []taskLine
	for _, bar := range bars {
		line := taskLine{Name: bar.Title()}
		if t, known := tasks[bar.Task]; known {
			line, scheduled[t] = describeTask(p, &p.Tasks[t], tasks), true
			if r, known := people[bar.Resource]; known {
				line.Cost = words.Decimal(float64(p.Tasks[t].Hours)*p.Resources[r].Rate, 2)
			}
		}
		line.resource, line.Group = bar.Resource, bar.Group
		line.Person, line.Critical, line.Fault = bar.Person, bar.Critical, bar.Fault
		if bar.Paused > 0 {
			line.Paused = words.Hours(bar.Paused)
		}
		line.Start, line.Finish = words.Number(bar.Start), words.Number(bar.Finish)
		if when := layout.When; when.Dated() {
			line.Start, line.Finish = when.Start(bar.Start), when.Finish(bar.Finish)
			if bar.Start == bar.Finish {
				line.Start = line.Finish
			}
		}
		lines = append(lines, line)
	}
	for t := range p.Tasks {
		if !scheduled[t] {
			line := describeTask(p, &p.Tasks[t], tasks)
			line.Fault = "not scheduled"
			lines = append(lines, line)
		}
	}
	return lines
}

// shareOut gives each person the list of their tasks.
func shareOut(tasks []taskLine, people []personLine, p *project.Project) {
	places := p.ResourceIndex()
	for _, task := range tasks {
		if r, known := places[task.resource]; known {
			people[r].List = append(people[r].List, task)
		}
	}
}

func describeTask(p *project.Project, task *project.Task, places map[int]int) taskLine {
	var after []string
	for _, link := range task.After {
		if t, known := places[link.Task]; known {
			after = append(after, p.Tasks[t].Title()+gantt.LinkNote(link))
		}
	}
	return taskLine{
		Name: task.Title(), Skill: skillAt(task.Skill, task.Level),
		After: strings.Join(after, ", "), Hours: words.Number(task.Hours),
	}
}
