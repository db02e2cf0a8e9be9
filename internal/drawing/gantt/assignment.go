package gantt

import (
	"cmp"
	"slices"

	"skillplan/internal/sequence"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// Bar is a task in a row. A crew's task has one in each member's row, and work under
// way has one for its past and one for what remains.
type Bar struct {
	Task, Resource int    // ids; outside a person's row, Resource is the crew's first member
	Name           string // empty when the task has none
	Person         string // the whole crew
	Start, Finish  int
	Row            int
	Past           bool // done, so it can't be moved
	Critical       bool
	Pinned         bool
	Fault          string // what is plainly wrong with it, if anything
	Placed         *project.Placement

	units  project.Percent  // of Resource
	diary  *project.Diary   // nil unless it pauses
	missed []project.Period // the absences that interrupted work that is past
	plan   *plan
}

// plan is what a layout's bars share.
type plan struct {
	project *project.Project
	when    dates.Speaker
	timing  *project.Timing
	order   *sequence.Order
	slack   []sequence.Slack        // by place in Tasks
	agreed  map[int]*project.Agreed // by id
	options Options
}

func newPlan(p *project.Project, placements []project.Placement, options Options) *plan {
	byTask := make([]*project.Placement, len(p.Tasks))
	for i := range slices.Backward(placements) {
		if t := placements[i].Place; t >= 0 {
			byTask[t] = &placements[i]
		}
	}
	pl := &plan{project: p, when: dates.Of(p), timing: p.Timing(), order: sequence.New(p, byTask), agreed: map[int]*project.Agreed{}, options: options}
	pl.slack = pl.order.Slack()
	for i, agreed := range p.Baseline.Tasks {
		pl.agreed[agreed.Task] = &p.Baseline.Tasks[i]
	}
	return pl
}

// withinReach keeps an absurd start from overflowing.
func withinReach(s *project.Schedule) *project.Schedule {
	near := &project.Schedule{Assignments: slices.Clone(s.Assignments)}
	for i, a := range near.Assignments {
		near.Assignments[i].Start = min(max(a.Start, -farthestHour), farthestHour)
	}
	return near
}

// bars returns a bar for each placement, in order of time.
func (pl *plan) bars(placements []project.Placement) []Bar {
	bars := make([]Bar, len(placements))
	for i := range placements {
		placed := &placements[i]
		bars[i] = Bar{Task: placed.Task, Start: placed.Start, Finish: placed.Finish, Past: placed.Done, Placed: placed, plan: pl}
		bar := &bars[i]
		if bar.Person = pl.crew(placed); len(placed.Crew) > 0 {
			bar.Resource, bar.units = placed.Crew[0].Resource, placed.Crew[0].Units
		}
		if task := bar.task(); task == nil {
			bar.Fault = "the project has no such task"
		} else if bar.Name = task.Name; !placed.Done {
			bar.Pinned = task.Pin != project.Pin{}
			bar.meetCrew(task)
		}
	}
	sortBars(bars)
	return bars
}

func sortBars(bars []Bar) {
	slices.SortStableFunc(bars, func(a, b Bar) int {
		return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(a.Finish, b.Finish))
	})
}

// crew reads "Fitter, Tester 50% and Hoist".
func (pl *plan) crew(placed *project.Placement) string {
	var names []string
	for _, m := range placed.Crew {
		name := (&project.Resource{ID: m.Resource}).Title()
		if m.Place >= 0 {
			name = pl.project.Resources[m.Place].Title()
		}
		names = append(names, WithShare(name, m.Units))
	}
	return cmp.Or(words.List(names), "Nobody")
}

// WithShare reads "Tester 50%" or "Hoist ×2", and is the name alone for one unit.
func WithShare(name string, units project.Percent) string {
	if units == 0 || units == project.Whole {
		return name
	}
	return name + " " + share(units)
}

// share reads "50%" or "×3".
func share(units project.Percent) string {
	if units > project.Whole && units%project.Whole == 0 {
		return "×" + words.Number(int(units/project.Whole))
	}
	return words.Number(int(units)) + "%"
}

// meetCrew gives the bar its pauses, or a fault if its crew can't do it when it says.
func (b *Bar) meetCrew(task *project.Task) {
	crew := make([]int, 0, 8)
	for _, m := range b.Placed.Crew {
		if m.Place < 0 {
			b.Fault = "the project has no such person"
			return
		}
		crew = append(crew, m.Place)
	}
	diary, length := b.plan.timing.Diary(task, crew...), b.Placed.Length
	if b.Paused() > 0 {
		b.diary = diary
	}
	switch {
	case len(crew) == 0 && !task.NeedsNobody():
		b.Fault = "needs a person"
	case len(crew) < task.CrewSize():
		b.Fault = "needs a crew of " + words.Number(task.CrewSize())
	case b.Placed.Endless:
		b.Fault = "its people are never there to finish it"
	case b.Start < 0 || b.Start >= project.Forever || diary.FirstStart(b.Start, length) == b.Start:
	case diary.FirstStart(b.Start, 1) != b.Start:
		b.Fault = "starts while its person is booked or away"
	default:
		b.Fault = "runs while its person is booked or away"
	}
}

// withPasts adds, for each task under way, a bar from its real start to the status date.
func withPasts(bars []Bar) []Bar {
	all := slices.Clip(bars)
	for _, bar := range bars {
		if !bar.UnderWay() {
			continue
		}
		until := bar.Placed.Began + bar.Placed.Spent
		if status := bar.plan.project.Status; status.Given {
			until = status.Step
		}
		bar.Start, bar.Finish = bar.Placed.Began, min(until, bar.Start)
		if bar.Past, bar.Critical, bar.Pinned, bar.Fault, bar.diary = true, false, false, "", nil; bar.Start < bar.Finish {
			all = append(all, bar)
		}
	}
	for i := range all {
		if all[i].Past {
			all[i].noteMissed()
		}
	}
	if len(all) > len(bars) {
		sortBars(all)
	}
	return all
}

// noteMissed leaves out an absence that covers all of the work, which was evidently done regardless.
func (b *Bar) noteMissed() {
	var crew []int
	for _, m := range b.Placed.Crew {
		if m.Place >= 0 {
			crew = append(crew, m.Place)
		}
	}
	away := during(b.plan.timing.Diary(b.task(), crew...).Away(), float64(b.Start), float64(b.Finish))
	if len(away) > 0 && (away[0].From > b.Start || away[0].To < b.Finish) {
		b.missed = away
	}
}

// task is nil if the project lacks it.
func (b *Bar) task() *project.Task {
	if b.Placed.Place < 0 {
		return nil
	}
	return &b.plan.project.Tasks[b.Placed.Place]
}

// UnderWay reports whether the bar's task has begun and is not done.
func (b *Bar) UnderWay() bool { return b.task() != nil && b.task().UnderWay() }

func (b *Bar) elapsed() bool { return b.task() != nil && b.task().Elapsed && b.plan.when.Dated() }

// Paused is the time between the task's start and finish in which its crew is away.
func (b *Bar) Paused() int {
	if b.Placed.Done || b.elapsed() {
		return 0
	}
	return b.Placed.Finish - b.Placed.Start - b.Placed.Length
}

// Slack is how much later the bar could end without the project's end moving.
func (b *Bar) Slack() int {
	if b.Past || b.Placed.Place < 0 {
		return 0
	}
	return b.plan.slack[b.Placed.Place].Steps
}

// leeway is the part of Slack that overruns no due date.
func (b *Bar) leeway() int {
	if b.Slack() == 0 {
		return 0
	}
	return b.plan.slack[b.Placed.Place].KeepingDues
}
