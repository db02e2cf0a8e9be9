package report

import (
	"maps"
	"slices"

	"skillplan/internal/tracking"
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

	Tasks []TaskChange // all that differ, in the project's order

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
	HandedOver    bool
	Resumes       int // if it has begun and is now put aside; else 0
}

// Span is who does a task, and when.
type Span struct {
	Crew          []int // ids
	Start, Finish int
}

// ChangesSince compares what an earlier schedule was with what a later one is in today's project.
func ChangesSince(p *project.Project, earlier, later *project.Schedule) *Changes {
	return compare(p, asMade(p, earlier), today(p, later))
}

// ChangesSinceBaseline compares a schedule with the project's baseline.
func ChangesSinceBaseline(p *project.Project, later *project.Schedule) *Changes {
	return compare(p, frozen(tracking.TheBaseline(p), p.Baseline), today(p, later))
}

// ChangesBetween compares two frozen schedules. One with no name is the baseline.
func ChangesBetween(p *project.Project, earlier, later project.Baseline) *Changes {
	name := tracking.TheBaseline(p)
	if earlier.Name != "" && !tracking.IsBaseline(p, earlier.Name, &earlier) {
		name = "“" + earlier.Name + "”"
	}
	return compare(p, frozen(name, earlier), frozen("“"+later.Name+"”", later))
}

// version is one side of a comparison.
type version struct {
	name string
	Totals
	spans   map[int]*Span
	resumes map[int]int // of the begun tasks that it puts aside
}

func frozen(name string, b project.Baseline) version {
	v := version{name: name, Totals: Totals{b.End.Step, b.Cost}, spans: map[int]*Span{}}
	for _, agreed := range b.Tasks {
		v.spans[agreed.Task] = &Span{agreed.Crew, agreed.Start.Step, agreed.Finish.Step}
	}
	return v
}

func asMade(p *project.Project, s *project.Schedule) version {
	v, then := today(p, s), project.Baseline{}
	if s.Former != nil {
		then = tracking.InSteps(p, s.Former)
		v = frozen(v.name, then)
	} else if s.Name == p.Baseline.Name {
		then = p.Freeze(s)
	}
	if tracking.IsBaseline(p, s.Name, &then) {
		v.name = tracking.TheBaseline(p)
	}
	return v
}

func today(p *project.Project, s *project.Schedule) version {
	timing, placements := p.Timing(), p.Placements(s)
	figures := p.Figures(placements)
	v := version{"“" + s.Name + "”", Totals{figures.Duration, figures.Cost}, map[int]*Span{}, map[int]int{}}
	for _, placed := range slices.Backward(placements) {
		span := &Span{placed.Resources(), placed.Began, placed.Finish}
		if v.spans[placed.Task] = span; placed.Place < 0 || !p.Tasks[placed.Place].UnderWay() {
			continue
		}
		diary := timing.Diary(&p.Tasks[placed.Place], placesOf(placed.Crew)...)
		switch soonest := diary.FirstStart(p.Status.Step, placed.Length); {
		case placed.Start > soonest:
			v.resumes[placed.Task] = placed.Start
		// The schedule may not know that the task has begun: there, too, what remains comes after the status date.
		case placed.Start < p.Status.Step && soonest < project.Forever:
			span.Finish = diary.Finish(soonest, placed.Length)
		}
	}
	return v
}

func placesOf(crew []project.Member) (places []int) {
	for _, m := range crew {
		if m.Place >= 0 {
			places = append(places, m.Place)
		}
	}
	return places
}

func compare(p *project.Project, earlier, later version) *Changes {
	c := &Changes{Project: p, Earlier: earlier.name, Later: later.name, Before: earlier.Totals, After: later.Totals}
	before, byPerson := earlier.spans, people{}
	for t := range p.Tasks {
		task := &p.Tasks[t]
		change := TaskChange{Task: task.ID, Before: before[task.ID], After: later.spans[task.ID], Resumes: later.resumes[task.ID]}
		if delete(before, task.ID); task.Done() || change.After == nil && change.Before == nil {
			continue
		}
		if change.Before != nil && change.After != nil {
			if change.Shift = change.After.Start - change.Before.Start; change.Shift == 0 || task.UnderWay() {
				change.Shift = change.After.Finish - change.Before.Finish
			}
		}
		c.count(change, byPerson.tell(change))
	}
	for _, id := range slices.Sorted(maps.Keys(before)) { // those that have been deleted
		if change := (TaskChange{Task: id, Before: before[id]}); later.spans[id] == nil {
			c.count(change, byPerson.tell(change))
		}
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
	default:
		return
	}
	change.HandedOver = handedOver && change.Before != nil && change.After != nil
	c.Tasks = append(c.Tasks, change)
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
