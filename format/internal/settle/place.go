package settle

import (
	"cmp"
	"slices"
	"sort"
	"time"

	"skillplan/internal/wording/words"
	"skillplan/project"
)

// A file rounds its seconds, so its times may be out by so many minutes.
const rounding = 3

// plan is the file's schedule while it is being worked out.
type plan struct {
	Draft
	clock         *project.Clock
	timing        *project.Timing
	roster        *project.Roster
	tasks, people map[int]int
	slots         []slot   // by task
	busy          []busy   // by resource
	undated       []int    // the places of the unfinished tasks with no start
	pushed        []string // the tasks that start on a later day than their own and the status date
}

// slot is one task's place in the plan.
type slot struct {
	span
	placed bool
	given  span // the first and the last minute that the file's start may mean
	dated  bool // whether the file has a start
	crew   []int
	length int
	diary  *project.Diary
}

// place is nil when the file has no starts, planned or real.
func place(d Draft) *plan {
	isOver := !slices.ContainsFunc(d.Project.Tasks, func(t project.Task) bool { return !t.Done() })
	hasDatedPast := (!d.Own || isOver) && slices.ContainsFunc(d.Project.Tasks, func(t project.Task) bool { return !t.Progress.Start.Date.IsZero() })
	if !hasDatedPast && !slices.ContainsFunc(d.Rows, func(r Row) bool { return r.Start.Given }) {
		return nil
	}
	p := d.Project
	pl := &plan{Draft: d, clock: p.Clock(), timing: p.Timing(), roster: p.Roster(), tasks: p.TaskIndex(), people: p.ResourceIndex(),
		slots: make([]slot, len(p.Tasks)), busy: make([]busy, len(p.Resources))}
	var dated []int
	for _, t := range p.Order() {
		switch task, s := &p.Tasks[t], &pl.slots[t]; {
		case task.Done():
			s.span, s.placed = span{task.Progress.Start.Step, task.Progress.Finish.Step}, true
		case d.Rows[t].Start.Given:
			s.given, s.dated, dated = pl.meaning(t), true, append(dated, t)
		default:
			pl.undated = append(pl.undated, t)
		}
	}
	slices.SortStableFunc(dated, func(a, b int) int { return cmp.Compare(pl.slots[a].given.from, pl.slots[b].given.from) })
	for _, t := range dated {
		pl.placeDated(t)
	}
	for _, t := range pl.undated {
		if !d.Own {
			pl.staff(t, 0)
			pl.put(t, pl.firstFree(t, pl.allowed(t)))
		}
	}
	if slices.ContainsFunc(pl.undated, pl.isOnlyDue) {
		pl.moveToDueDates()
	}
	return pl
}

func (pl *plan) noteDepartures() {
	if len(pl.pushed) > 0 {
		pl.Notes.AddNearTop("in the schedule " + ScheduleName + ", " + words.Count(len(pl.pushed), "task starts", "tasks start") +
			" later than in the file, to wait for overdue work or for somebody who is booked twice: " + words.AtMost(10, pl.pushed))
	}
	for _, t := range pl.undated {
		what := "in the schedule " + ScheduleName + ", tasks with no start come as soon as they can"
		if pl.Own {
			what = "the file's schedule has no start for some tasks"
		} else if pl.isOnlyDue(t) {
			what = "in the schedule " + ScheduleName + ", tasks with only a due date end as near it as they can"
		}
		pl.Notes.Add(pl.Rows[t].Line, what, pl.Project.Tasks[t].Title())
	}
}

func (pl *plan) meaning(t int) span {
	start, task := pl.Rows[t].Start, &pl.Project.Tasks[t]
	given := span{start.Step, start.Step}
	if !start.Date.IsZero() && pl.clock != nil {
		given.from = pl.clock.HoursBefore(start.Date)
		if given.to = given.from; start.Date.Equal(start.Date.Truncate(24*time.Hour)) && !pl.Own {
			given.to = pl.clock.EndOf(start.Date)
		}
	}
	if task.UnderWay() && !pl.Own {
		// A row may give the real start, after which come the work done and the status date.
		resumes := pl.Project.NotBefore(task)
		if began := task.Progress.Start.Step; given.from <= began && !task.Elapsed {
			resumes = max(resumes, began+task.Spent())
		}
		given = span{max(given.from, resumes), max(given.to, resumes)}
	}
	if now := pl.Project.Status.Step; pl.overtaken {
		given = span{max(given.from, now), max(given.to, now)}
	}
	return given
}

// placeDated starts a task that has only a day as early in that day as it can.
func (pl *plan) placeDated(t int) {
	s := &pl.slots[t]
	pl.staff(t, s.given.from)
	start, until := s.given.from, max(s.given.to, s.given.from+rounding)
	if !pl.Own {
		linked := max(start, pl.allowed(t))
		for _, later := range []int{linked, pl.firstFree(t, linked)} {
			if later < until || later == until && s.length == 0 {
				start = later
			}
		}
	}
	// Overdue work pushes what follows it.
	if pl.overtaken {
		if start = pl.firstFree(t, max(start, pl.allowed(t))); start >= until {
			if pushed := pl.clock.Start(start); !pl.Project.Tasks[t].UnderWay() && pushed.Truncate(24*time.Hour).After(pl.clock.Start(s.given.from)) {
				pl.pushed = append(pl.pushed, pl.Project.Tasks[t].Title())
			}
			s.given = span{start, start}
		}
	}
	// Work waits for its crew's week to begin. A date within an absence stays, for the validator to point out.
	if first := s.diary.FirstStart(start, s.length); !pl.Own && first < project.Forever && (first < until || !awayWithin(s.diary, span{start, first})) {
		start = first
	}
	pl.put(t, start)
}

func awayWithin(diary *project.Diary, s span) bool {
	away := diary.Away()
	next := sort.Search(len(away), func(i int) bool { return away[i].To > s.from })
	return next < len(away) && away[next].From < s.to
}

func (pl *plan) put(t, start int) {
	s := &pl.slots[t]
	if s.span, s.placed = (span{start, s.diary.Finish(start, s.length)}), true; s.to >= project.Forever {
		s.to = start + s.length
	}
	for _, r := range s.crew {
		pl.busy[r].add(s.span)
	}
}

func (pl *plan) schedule() project.Schedule {
	s := project.Schedule{Name: ScheduleName}
	for t, slot := range pl.slots {
		task := &pl.Project.Tasks[t]
		if !slot.placed || task.Done() {
			continue
		}
		if len(slot.crew) == 0 {
			s.Assignments = append(s.Assignments, project.Assignment{Task: task.ID, Start: slot.from})
		}
		for place, r := range slot.crew {
			s.Assignments = append(s.Assignments, project.Assignment{Task: task.ID, Resource: pl.Project.Resources[r].ID, Start: slot.from, Need: task.NeedOfPlace(place)})
		}
	}
	return s
}
