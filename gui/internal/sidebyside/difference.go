package sidebyside

import (
	"math"
	"slices"

	"skillplan/gui/internal/workspace"
	"skillplan/internal/report"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// changedTasks lists the ids of all that differ.
func changedTasks(c *report.Changes) (ids []int) {
	for _, person := range c.People {
		for _, change := range slices.Concat(person.Gained, person.Lost, person.Moved) {
			ids = append(ids, change.Task)
		}
	}
	slices.Sort(ids)
	return slices.Compact(ids)
}

// headline says what b gains and loses against a, which is nil for the baseline.
func headline(c *report.Changes, a, b *workspace.Kept, noCosts bool) string {
	when := dates.Of(c.Project)
	time := "finishes at the same time"
	if steps := c.After.End - c.Before.End; steps > 0 {
		time = "finishes " + when.Length(steps) + " later"
	} else if steps < 0 {
		time = "finishes " + when.Length(-steps) + " sooner"
	}
	cost := "costs the same"
	if extra := c.After.Cost - c.Before.Cost; words.Money(math.Abs(extra), c.Project.Currency) != words.Money(0, c.Project.Currency) {
		if cost = "costs " + words.Money(extra, c.Project.Currency) + " more"; extra < 0 {
			cost = "costs " + words.Money(-extra, c.Project.Currency) + " less"
		}
	}
	parts := []string{time}
	if !noCosts {
		parts = append(parts, cost)
	}
	known := a != nil && !a.Redrawn() && !b.Redrawn() // the lateness that they had
	if known && b.Lateness > a.Lateness {
		parts = append(parts, "has "+when.Length(b.Lateness-a.Lateness)+" more lateness")
	} else if known && b.Lateness < a.Lateness {
		parts = append(parts, "has "+when.Length(a.Lateness-b.Lateness)+" less lateness")
	}
	text := "Against A, B " + words.List(parts) + "."
	switch validA, validB := a == nil || a.OutOfDate() || a.Report.Valid(), b.OutOfDate() || b.Report.Valid(); {
	case !validA && !validB:
		text += " Both break the rules."
	case !validA:
		text += " A breaks the rules."
	case !validB:
		text += " B breaks the rules."
	}
	if b.OutOfDate() {
		text += " B is out of date."
	}
	return text
}

// workload is a person's hours in the two schedules.
type workload struct {
	name string
	a, b float64
}

// workloads takes each schedule with its own project, which may have other people.
func workloads(ofA, ofB *project.Project, a, b *project.Schedule) (people []workload) {
	for i, work := range ofA.Figures(ofA.Placements(a)).Work {
		people = append(people, workload{name: ofA.Resources[i].Title(), a: work})
	}
	places := ofA.ResourceIndex()
	for i, work := range ofB.Figures(ofB.Placements(b)).Work {
		if place, known := places[ofB.Resources[i].ID]; known {
			people[place].b = work
		} else {
			people = append(people, workload{name: ofB.Resources[i].Title(), b: work})
		}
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

func hoursOf(work float64) string { return words.Trimmed(work, 2) }
