package project

import "slices"

// Change is how a task differs from an earlier schedule.
type Change struct {
	Before, After *Placement
	Crew          bool // its set of resources differs
	Shift         int  // how much later it starts, or resumes; negative if sooner
}

// Changes says how a schedule differs from an earlier one.
type Changes struct {
	People int // tasks whose set of resources differs
	Starts int // tasks that moved
	Shift  int // the sum of how far they did
	Tasks  []Change
}

// Changes compares two of the project's schedules. Tasks that either lacks don't
// count, nor does history.
func (p *Project) Changes(earlier, later *Schedule) (changes Changes) {
	before := p.PlacementsByTask(earlier)
	for t, after := range p.PlacementsByTask(later) {
		if after == nil || before[t] == nil || after.Done {
			continue
		}
		c := Change{before[t], after, !slices.Equal(p.crewSet(before[t]), p.crewSet(after)), after.Start - before[t].Start}
		if c.Crew {
			changes.People++
		}
		if c.Shift != 0 {
			changes.Starts++
			changes.Shift += max(c.Shift, -c.Shift)
		}
		if c.Crew || c.Shift != 0 {
			changes.Tasks = append(changes.Tasks, c)
		}
	}
	return changes
}

// crewSet is empty for a task that needs nobody, though a milestone may name someone.
func (p *Project) crewSet(placed *Placement) []int {
	if p.Tasks[placed.Place].NeedsNobody() {
		return nil
	}
	return slices.Compact(slices.Sorted(slices.Values(placed.Resources())))
}

// AsSchedule returns the baseline as a schedule of p, to replan against. It may well
// break p's rules.
func (b *Baseline) AsSchedule(p *Project) *Schedule {
	s, tasks := &Schedule{Name: b.Name}, p.TaskIndex()
	for _, agreed := range b.Tasks {
		t, known := tasks[agreed.Task]
		if !known {
			continue
		}
		if len(agreed.Crew) == 0 {
			s.Assignments = append(s.Assignments, Assignment{Task: agreed.Task, Start: agreed.Start.Step})
		}
		for place, id := range agreed.Crew {
			s.Assignments = append(s.Assignments, Assignment{agreed.Task, id, agreed.Start.Step, max(p.Tasks[t].NeedOfPlace(place), 0)})
		}
	}
	return s
}
