package sidebyside

import (
	"math"
	"slices"

	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// changes is how one schedule's assignments differ from another's.
type changes struct {
	tasks             []int // the ids of all that differ
	reassigned, moved int   // a task can be both
	unmatched         int   // in one schedule only
}

func changesBetween(p *project.Project, a, b *project.Schedule) changes {
	var c changes
	inA, inB := byTask(a), byTask(b)
	for i := range p.Tasks {
		id := p.Tasks[i].ID
		before, wasThere := inA[id]
		after, isThere := inB[id]
		if before == after {
			continue
		}
		c.tasks = append(c.tasks, id)
		if wasThere != isThere {
			c.unmatched++
			continue
		}
		if before.Resource != after.Resource {
			c.reassigned++
		}
		if before.Start != after.Start {
			c.moved++
		}
	}
	return c
}

// byTask keeps the first assignment of a task that has several.
func byTask(s *project.Schedule) map[int]project.Assignment {
	assignments := make(map[int]project.Assignment, len(s.Assignments))
	for _, a := range slices.Backward(s.Assignments) {
		assignments[a.Task] = a
	}
	return assignments
}

func (c changes) sentence(tasks int) string {
	if len(c.tasks) == 0 {
		return "Every task has the same person and start in both."
	}
	var kinds []string
	if c.reassigned > 0 {
		kinds = append(kinds, words.Count(c.reassigned, "has", "have")+" another person")
	}
	if c.moved > 0 {
		kinds = append(kinds, words.Count(c.moved, "starts", "start")+" at another time")
	}
	if c.unmatched > 0 {
		kinds = append(kinds, words.Count(c.unmatched, "is", "are")+" in one schedule only")
	}
	text := words.Number(len(c.tasks)) + " of " + words.Count(tasks, "task", "tasks") + " changed: " + words.List(kinds) + "."
	if len(c.tasks) < tasks {
		text += " The charts fade the rest."
	}
	return text
}

// headline says what b gains and loses against a.
func headline(when dates.Speaker, a, b *workspace.Kept) string {
	time := "finishes at the same time"
	if hours := b.Duration - a.Duration; hours > 0 {
		time = "finishes " + when.Length(hours) + " later"
	} else if hours < 0 {
		time = "finishes " + when.Length(-hours) + " sooner"
	}
	cost := "costs the same"
	if extra := math.Round((b.Cost-a.Cost)*100) / 100; extra > 0 {
		cost = "costs " + words.Money(extra) + " more"
	} else if extra < 0 {
		cost = "costs " + words.Money(-extra) + " less"
	}
	text := "Against A, B " + time + " and " + cost + "."
	switch validA, validB := a.Report.Valid(), b.Report.Valid(); {
	case !validA && !validB:
		text += " Both break the rules."
	case !validA:
		text += " A breaks the rules."
	case !validB:
		text += " B breaks the rules."
	}
	return text
}

// workload is a person's hours in the two schedules.
type workload struct {
	name string
	a, b int
}

func workloads(p *project.Project, a, b *project.Schedule) []workload {
	inA, inB := p.Loads(a), p.Loads(b)
	people := make([]workload, len(p.Resources))
	for i := range people {
		people[i] = workload{p.Resources[i].Title(), inA[i].Hours, inB[i].Hours}
	}
	return people
}

func (w workload) cells() []string {
	change := "–"
	if w.b > w.a {
		change = "+" + words.Number(w.b-w.a)
	} else if w.b < w.a {
		change = "−" + words.Number(w.a-w.b)
	}
	return []string{w.name, words.Number(w.a), words.Number(w.b), change}
}
