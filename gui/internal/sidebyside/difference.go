package sidebyside

import (
	"math"
	"strings"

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
	shared := p.Changes(a, b)
	c := changes{reassigned: shared.People, moved: shared.Starts}
	for _, change := range shared.Tasks {
		c.tasks = append(c.tasks, change.After.Task)
	}
	inA := p.PlacementsByTask(a)
	for t, inB := range p.PlacementsByTask(b) {
		if (inA[t] == nil) != (inB == nil) {
			c.tasks = append(c.tasks, p.Tasks[t].ID)
			c.unmatched++
		}
	}
	return c
}

func (c changes) sentence(tasks int) string {
	if len(c.tasks) == 0 {
		return "Every task has the same people and start in both."
	}
	var kinds []string
	if c.reassigned > 0 {
		kinds = append(kinds, words.Count(c.reassigned, "changes", "change")+" hands")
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
	parts := []string{time, cost}
	if late := b.Lateness - a.Lateness; late > 0 {
		parts = append(parts, "has "+when.Length(late)+" more lateness")
	} else if late < 0 {
		parts = append(parts, "has "+when.Length(-late)+" less lateness")
	}
	text := "Against A, B " + words.List(parts) + "."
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
	a, b float64
}

func workloads(p *project.Project, a, b *project.Schedule) []workload {
	inA, inB := p.Figures(p.Placements(a)).Work, p.Figures(p.Placements(b)).Work
	people := make([]workload, len(p.Resources))
	for i := range people {
		people[i] = workload{p.Resources[i].Title(), inA[i], inB[i]}
	}
	return people
}

func (w workload) cells() []string {
	change := "–"
	if w.b > w.a {
		change = "+" + hoursOf(w.b-w.a)
	} else if w.b < w.a {
		change = "−" + hoursOf(w.a-w.b)
	}
	return []string{w.name, hoursOf(w.a), hoursOf(w.b), change}
}

func hoursOf(work float64) string {
	return strings.TrimSuffix(strings.TrimRight(words.Decimal(work, 2), "0"), ".")
}
