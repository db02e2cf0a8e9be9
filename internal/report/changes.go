package report

import (
	"maps"
	"slices"

	"skillplan/project"
)

// Changes is what a schedule means for each person, against an earlier plan. Finished
// tasks are left out. Its times count steps.
type Changes struct {
	Project        *project.Project
	Earlier, Later string // the plans' names
	Before, After  Totals

	// People has those for whom anything changed, in the project's order. Last, as
	// resource 0, come the tasks for nobody.
	People []PersonChanges

	// Each task counts once, in the first of these that applies.
	New, Removed, HandedOver, Moved int
}

// Totals are a plan's end and cost.
type Totals struct {
	End  int
	Cost float64
}

// PersonChanges has each list in order of time.
type PersonChanges struct {
	Resource            int // id
	Gained, Lost, Moved []TaskChange
}

// TaskChange is one task in both plans.
type TaskChange struct {
	Task          int   // id
	Before, After *Span // nil in a plan that lacks it
	Shift         int   // of its start or, if that is the same or in the past, of its finish
}

// Span is who does a task, and when.
type Span struct {
	Crew          []int // ids
	Start, Finish int
}

// ChangesSince compares two of the project's schedules.
func ChangesSince(p *project.Project, earlier, later *project.Schedule) *Changes {
	before, timing, placements := map[int]*Span{}, p.Timing(), p.Placements(earlier)
	for _, placed := range slices.Backward(placements) {
		span := spanOf(&placed)
		// The earlier plan may not know that the task has begun: there, too, what remains comes after the status date.
		if placed.Place >= 0 && p.Tasks[placed.Place].UnderWay() && placed.Start < p.Status.Step {
			diary := timing.Diary(&p.Tasks[placed.Place], placesOf(placed.Crew)...)
			if resumes := diary.FirstStart(p.Status.Step, placed.Length); resumes < project.Forever {
				span.Finish = diary.Finish(resumes, placed.Length)
			}
		}
		before[placed.Task] = span
	}
	figures := p.Figures(placements)
	return compare(&Changes{Project: p, Earlier: "“" + earlier.Name + "”", Before: Totals{figures.Duration, figures.Cost}}, before, later)
}

// ChangesSinceBaseline compares a schedule with the project's baseline.
func ChangesSinceBaseline(p *project.Project, later *project.Schedule) *Changes {
	before := map[int]*Span{}
	for _, agreed := range p.Baseline.Tasks {
		before[agreed.Task] = &Span{agreed.Crew, agreed.Start.Step, agreed.Finish.Step}
	}
	return compare(&Changes{Project: p, Earlier: "the baseline", Before: Totals{p.Baseline.End.Step, p.Baseline.Cost}}, before, later)
}

func spanOf(placed *project.Placement) *Span {
	return &Span{placed.Resources(), placed.Began, placed.Finish}
}

func placesOf(crew []project.Member) (places []int) {
	for _, m := range crew {
		if m.Place >= 0 {
			places = append(places, m.Place)
		}
	}
	return places
}

func compare(c *Changes, before map[int]*Span, later *project.Schedule) *Changes {
	p, byPerson := c.Project, people{}
	figures := p.Figures(p.Placements(later))
	c.Later, c.After = "“"+later.Name+"”", Totals{figures.Duration, figures.Cost}
	for t, placed := range p.PlacementsByTask(later) {
		task := &p.Tasks[t]
		change := TaskChange{Task: task.ID, Before: before[task.ID]}
		if delete(before, task.ID); task.Done() || placed == nil && change.Before == nil {
			continue
		}
		if placed != nil {
			change.After = spanOf(placed)
		}
		if change.Before != nil && change.After != nil {
			if change.Shift = change.After.Start - change.Before.Start; change.Shift == 0 || task.UnderWay() {
				change.Shift = change.After.Finish - change.Before.Finish
			}
		}
		c.count(change, byPerson.tell(change))
	}
	for _, id := range slices.Sorted(maps.Keys(before)) { // those that have been deleted
		change := TaskChange{Task: id, Before: before[id]}
		c.count(change, byPerson.tell(change))
	}
	for _, r := range p.Resources {
		c.list(byPerson[r.ID])
	}
	c.list(byPerson[0])
	return c
}

func (c *Changes) count(change TaskChange, handedOver bool) {
	switch {
	case change.Before == nil:
		c.New++
	case change.After == nil:
		c.Removed++
	case handedOver:
		c.HandedOver++
	case change.Shift != 0:
		c.Moved++
	}
}

func (c *Changes) list(person *PersonChanges) {
	if person == nil {
		return
	}
	sortBy(person.Gained, func(change TaskChange) int { return change.After.Start })
	sortBy(person.Lost, func(change TaskChange) int { return change.Before.Start })
	sortBy(person.Moved, func(change TaskChange) int { return change.After.Start })
	c.People = append(c.People, *person)
}

// people gathers changes by resource id.
type people map[int]*PersonChanges

func (all people) of(id int) *PersonChanges {
	if all[id] == nil {
		all[id] = &PersonChanges{Resource: id}
	}
	return all[id]
}

// tell files a change under everybody whom it concerns, and reports whether the crew differs.
func (all people) tell(change TaskChange) (handedOver bool) {
	was, is := change.Before.members(), change.After.members()
	for _, id := range was {
		if !slices.Contains(is, id) {
			all.of(id).Lost, handedOver = append(all.of(id).Lost, change), true
		}
	}
	for _, id := range is {
		if !slices.Contains(was, id) {
			all.of(id).Gained, handedOver = append(all.of(id).Gained, change), true
		} else if change.Shift != 0 {
			all.of(id).Moved = append(all.of(id).Moved, change)
		}
	}
	return handedOver
}

// members has 0 for a task that needs nobody.
func (s *Span) members() []int {
	switch {
	case s == nil:
		return nil
	case len(s.Crew) == 0:
		return []int{0}
	}
	return s.Crew
}
