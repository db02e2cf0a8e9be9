package report

import (
	"cmp"
	"slices"

	"skillplan/internal/tracking"
	"skillplan/project"
)

// Status is where a project stands, by its progress and one of its schedules. Its times count steps.
type Status struct {
	Project  *project.Project
	Schedule string // its name
	Valid    bool   // whether the schedule keeps the project's rules as they now are

	project.Figures // as the schedule stands, history included

	Done       []*project.Placement // the latest first
	UnderWay   []*project.Placement // by finish
	NotStarted []*project.Placement // by start
	Unplanned  []int                // ids of the unfinished tasks that the schedule lacks

	Late    []*project.Placement // unfinished, and ending after their due dates; the latest first
	Coming  []*project.Placement // of NotStarted, those due to start before two weeks are over
	Added   []*project.Placement // those that the baseline lacks, by start
	Dropped []project.Agreed     // those that the project no longer has
	Slipped []Slip               // the largest first

	Effort tracking.Effort

	byTask []*project.Placement
	parts  map[int][]int // as tracking.Parts has them
}

// Slip is a task that ends, or ended, later than the baseline says.
type Slip struct {
	*project.Placement
	Agreed project.Moment // its finish
	Steps  int
}

// StatusOf works out the status. The caller has asked the validator whether the schedule is valid.
func StatusOf(p *project.Project, s *project.Schedule, valid bool) *Status {
	byTask := p.PlacementsByTask(s)
	st := &Status{Project: p, Schedule: s.Name, Valid: valid, Figures: p.Figures(p.Placements(s)), Effort: tracking.EffortOf(p), byTask: byTask, parts: tracking.Parts(p)}
	for t, placed := range byTask {
		switch {
		case placed == nil:
			st.Unplanned = append(st.Unplanned, p.Tasks[t].ID)
			continue
		case placed.Done:
			st.Done = append(st.Done, placed)
		case p.Tasks[t].UnderWay():
			st.UnderWay = append(st.UnderWay, placed)
		default:
			st.NotStarted = append(st.NotStarted, placed)
		}
		if placed.Late > 0 {
			st.Late = append(st.Late, placed)
		}
	}
	sortBy(st.Done, func(pl *project.Placement) int { return -pl.Finish })
	sortBy(st.UnderWay, func(pl *project.Placement) int { return pl.Finish })
	sortBy(st.NotStarted, func(pl *project.Placement) int { return pl.Start })
	sortBy(st.Late, func(pl *project.Placement) int { return -pl.Late })

	horizon := weeksOn(p, 2)
	for _, placed := range st.NotStarted {
		if placed.Start < horizon || placed.Finish == horizon {
			st.Coming = append(st.Coming, placed)
		}
	}
	index, wasAgreed := p.TaskIndex(), map[int]bool{}
	for _, agreed := range p.Baseline.Tasks {
		wasAgreed[agreed.Task] = true
		if t, known := index[agreed.Task]; !known {
			st.Dropped = append(st.Dropped, agreed)
		} else if byTask[t] != nil && byTask[t].Finish > agreed.Finish.Step {
			st.Slipped = append(st.Slipped, Slip{byTask[t], agreed.Finish, byTask[t].Finish - agreed.Finish.Step})
		}
	}
	sortBy(st.Slipped, func(slip Slip) int { return -slip.Steps })
	for _, parts := range st.parts {
		for _, t := range parts {
			wasAgreed[p.Tasks[t].ID] = true // or else its task is listed
		}
	}
	for _, placed := range byTask {
		if placed != nil && !p.Baseline.IsZero() && !wasAgreed[placed.Task] {
			st.Added = append(st.Added, placed)
		}
	}
	sortBy(st.Added, func(pl *project.Placement) int { return pl.Began })
	return st
}

// Counts are of all the project's tasks, whether the schedule has them or not. A part of one is no task.
func (st *Status) Counts() (done, underWay, notStarted int) {
	for i := range st.Project.Tasks {
		if st.Project.Tasks[i].UnderWay() {
			underWay++
		}
	}
	done = len(st.Done)
	for _, parts := range st.parts {
		done -= len(parts)
	}
	return done, underWay, len(st.Project.Tasks) - len(st.Done) - underWay
}

func sortBy[T any](items []T, key func(T) int) {
	slices.SortStableFunc(items, func(a, b T) int { return cmp.Compare(key(a), key(b)) })
}

// weeksOn is the step that is so many weeks after the status date.
func weeksOn(p *project.Project, weeks int) int {
	clock := p.Clock()
	if clock == nil {
		return p.Status.Step + p.StepsWithin(float64(weeks)*p.Calendar.WeekHours())
	}
	now := p.Status.Date
	if now.Before(p.Start) {
		now = clock.Start(p.Status.Step)
	}
	return clock.FirstHourFrom(now.AddDate(0, 0, 7*weeks))
}
