package settle

import (
	"slices"
	"sort"

	"skillplan/project"
)

// follower is a link, seen from the task that is waited for.
type follower struct {
	task int
	link project.Link
}

func (pl *plan) isOnlyDue(t int) bool {
	return !pl.Own && pl.Project.Tasks[t].Due.Given && !pl.Rows[t].Missed.Given
}

// moveToDueDates takes the tasks with no start, placed as soon as they can come, and lets
// those with a due date end on it. All go as late as they may, to make room for what they
// wait for, and then those with no due date come back. No move breaks a link or books anybody twice.
func (pl *plan) moveToDueDates() {
	followers := make([][]follower, len(pl.slots))
	for t := range pl.Project.Tasks {
		task := &pl.Project.Tasks[t]
		for _, link := range task.After {
			if before, known := pl.tasks[link.Task]; known && !task.Done() {
				followers[before] = append(followers[before], follower{t, link})
			}
		}
	}
	for _, t := range slices.Backward(pl.undated) {
		pl.lift(t)
		if last, limited := pl.latest(t, followers[t]); limited {
			pl.put(t, pl.lastFree(t, pl.slots[t].from, last))
		}
	}
	for _, t := range pl.undated {
		pl.lift(t)
		start := pl.firstFree(t, pl.allowed(t))
		if pl.isOnlyDue(t) {
			last, _ := pl.latest(t, followers[t])
			start = pl.lastFree(t, start, last)
		}
		pl.put(t, start)
	}
}

// lift takes a task out of the plan.
func (pl *plan) lift(t int) {
	if s := &pl.slots[t]; s.placed {
		s.placed = false
		for _, r := range s.crew {
			pl.busy[r].remove(s.span)
		}
	}
}

// latest is the last start that the task's due date and its placed followers allow, if there is either.
func (pl *plan) latest(t int, followers []follower) (last int, limited bool) {
	s := &pl.slots[t]
	last = project.Forever
	if due := pl.Project.Tasks[t].Due; due.Given {
		last = s.startToEndAt(due.Step+1) - 1
	}
	for _, f := range followers {
		next := &pl.slots[f.task]
		if !next.placed {
			continue
		}
		limit := next.from
		if f.link.Type.ToFinish() {
			limit = next.to
		}
		if last == project.Forever {
			last = next.to
		}
		last = sort.Search(last+1, func(end int) bool {
			if !f.link.Type.FromStart() {
				end = s.diary.Finish(end, s.length)
			}
			return end >= project.Forever || pl.timing.AfterLag(f.link, end) > limit
		}) - 1
	}
	return last, last < project.Forever
}

// lastFree is the last start, up to a minute, at which the crew has no other work. It is first if there is no later one.
func (pl *plan) lastFree(t, first, start int) int {
	s := &pl.slots[t]
	for tries := 0; start > first && tries < gapsTried; tries++ {
		// Step back over the crew's absences and days off.
		if start = sort.Search(start+1, func(from int) bool { return s.diary.FirstStart(from, s.length) > start }) - 1; start <= first {
			break
		}
		end := s.diary.Finish(start, s.length)
		free := end
		for _, r := range s.crew {
			if b := pl.busy[r]; s.length > 0 && b.clearOf(span{start, end}) != start {
				free = min(free, b[b.after(start)].from)
			}
		}
		if free == end {
			return start
		}
		start = min(start, s.startToEndAt(free+1)) - 1
	}
	return first
}
