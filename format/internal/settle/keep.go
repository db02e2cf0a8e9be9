package settle

import (
	"cmp"
	"slices"
	"sort"
	"time"

	"skillplan/internal/wording/words"
	"skillplan/project"
)

// unexplained lists the tasks whose start in the file follows neither from their
// links nor from their crew's other work. History explains nothing by keeping
// somebody busy, as it holds nobody when the project is solved.
func (pl *plan) unexplained() (tasks []int) {
	work := make([][]span, len(pl.busy))
	for _, s := range pl.slots {
		for _, r := range s.crew {
			if s.dated && s.length > 0 {
				work[r] = append(work[r], s.span)
			}
		}
	}
	for _, spans := range work {
		slices.SortFunc(spans, func(a, b span) int { return cmp.Or(cmp.Compare(a.to, b.to), cmp.Compare(a.from, b.from)) })
	}
	for t := range pl.slots {
		s := &pl.slots[t]
		if !s.dated {
			continue
		}
		free := pl.allowed(t)
		for _, r := range s.crew {
			free = max(free, lastEnd(work[r], s))
		}
		if s.diary.FirstStart(free, s.length) < pl.justBefore(s) {
			tasks = append(tasks, t)
		}
	}
	return tasks
}

// lastEnd is the end of the last work that began before the slot's date and is over
// by its start.
func lastEnd(work []span, s *slot) int {
	i := sort.Search(len(work), func(i int) bool { return work[i].to > s.from })
	for sameDay := 0; i > 0 && sameDay < 100; i, sameDay = i-1, sameDay+1 {
		if work[i-1].from < s.given.from {
			return work[i-1].to
		}
	}
	return 0
}

// justBefore is the first minute at which a cause may end and still explain the start.
// One who plans in days starts the morning after.
func (pl *plan) justBefore(s *slot) int {
	if s.given.to == s.given.from || s.given.from == 0 {
		return s.given.from - rounding
	}
	return pl.clock.HoursBefore(pl.clock.Start(s.given.from-1).Truncate(24*time.Hour)) + 1
}

// keep makes the tasks' starts their earliest starts, in the project's final step.
func (d Draft) keep(tasks []int, s *project.Schedule, o Options) {
	p, clock, starts := d.Project, d.Project.Clock(), map[int]int{}
	for _, a := range s.Assignments {
		starts[a.Task] = a.Start
	}
	var names []string
	for _, t := range tasks {
		task, date := &p.Tasks[t], d.Rows[t].Start.Date.Truncate(24*time.Hour)
		start := starts[task.ID]
		if wholeDay := date.Equal(d.Rows[t].Start.Date) && !date.IsZero() && clock != nil; wholeDay && !task.UnderWay() {
			start = min(start, clock.FirstHourFrom(date))
		}
		if start <= p.NotBefore(task) {
			continue
		}
		if names = append(names, task.Title()); o.FreeDates {
			continue
		}
		task.EarliestStart, task.EarliestDay = start, time.Time{}
		if clock != nil && !o.Moved && !date.IsZero() && clock.FirstHourFrom(date) == start {
			task.EarliestDay = date
		}
	}
	if len(names) == 0 {
		return
	}
	what := " later than links and other work explain, and may start no earlier unless the dates are freed"
	if o.FreeDates {
		what = " later than links and other work explain, and may now be planned earlier"
	}
	d.Notes.Add(0, words.Count(len(names), "task starts", "tasks start")+what+": "+words.AtMost(3, names), "")
}

// holdRemainders keeps what remains of a task from being planned before the work
// that is done, which a file with no status date would allow.
func (d Draft) holdRemainders() {
	for i := range d.Project.Tasks {
		t := &d.Project.Tasks[i]
		resumes := t.Progress.Start.Step
		if !d.Project.Status.Given && !t.Elapsed {
			resumes += t.Spent()
		}
		if t.UnderWay() && d.Project.NotBefore(t) < resumes {
			t.EarliestStart, t.EarliestDay = resumes, time.Time{}
		}
	}
}
