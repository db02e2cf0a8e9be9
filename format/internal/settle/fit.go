package settle

import (
	"slices"
	"sort"

	"skillplan/project"
)

// staff completes the task's crew, with people who are free at the minute if there are any.
func (pl *plan) staff(t, minute int) {
	task, s := &pl.Project.Tasks[t], &pl.slots[t]
	needs, given := task.AllNeeds(), pl.Rows[t].Crew
	if len(given) == 0 {
		given = task.Progress.By
	}
	for n, need := range needs {
		for range min(need.Members(), len(pl.people)) {
			r, known := -1, false
			if len(given) > 0 {
				r, known = pl.people[given[0]]
				given = given[1:]
			}
			if !known && !pl.Own {
				r, known = pl.leastBusy(pl.roster.Capable(need), t, minute)
			}
			if known {
				s.crew, s.length = append(s.crew, r), max(s.length, pl.Project.Resources[r].Takes(task.Remaining(), needs[n]))
			}
		}
	}
	if s.diary = pl.timing.Diary(task, s.crew...); len(s.crew) == 0 {
		s.length = task.Remaining()
	}
}

// leastBusy looks at only so many candidates, from a place that differs by task, so
// that a huge team takes no longer.
func (pl *plan) leastBusy(candidates []int, t, minute int) (best int, found bool) {
	const enough = 64
	crew, free := pl.slots[t].crew, 0
	for i := range min(len(candidates), len(crew)+enough) {
		r := candidates[(t+i)%len(candidates)]
		if at := max(pl.busy[r].end(), minute); (!found || at < free) && !slices.Contains(crew, r) {
			best, free, found = r, at, true
		}
	}
	return best, found
}

// allowed is the first start that the task's dates, and its links from placed tasks, allow.
func (pl *plan) allowed(t int) int {
	task, s := &pl.Project.Tasks[t], &pl.slots[t]
	first := max(pl.Project.NotBefore(task), task.Progress.Start.Step)
	for _, link := range task.After {
		before, known := pl.tasks[link.Task]
		if !known || !pl.slots[before].placed {
			continue
		}
		end := pl.slots[before].to
		if began := pl.Project.Tasks[before].Progress.Start; link.Type.FromStart() && began.Given {
			end = began.Step
		} else if link.Type.FromStart() {
			end = pl.slots[before].from
		}
		if end = pl.timing.AfterLag(link, end); link.Type.ToFinish() {
			end = s.startToEndAt(end)
		}
		first = max(first, end)
	}
	return first
}

// startToEndAt is the first start from which the task ends no sooner than the minute.
func (s *slot) startToEndAt(minute int) int {
	return sort.Search(max(minute, 0), func(start int) bool { return s.diary.Finish(start, s.length) >= minute })
}

// gapsTried bounds the search for a time at which a crew is free.
const gapsTried = 200

// firstFree is the first start, from a minute on, at which the crew has no other work.
func (pl *plan) firstFree(t, from int) int {
	s := &pl.slots[t]
	for tries := 0; s.length > 0; tries++ {
		start := s.diary.FirstStart(from, s.length)
		if start >= project.Forever {
			break
		}
		from = start
		for _, r := range s.crew {
			if from = max(from, pl.busy[r].clearOf(span{start, s.diary.Finish(start, s.length)})); tries >= gapsTried {
				from = max(from, pl.busy[r].end())
			}
		}
		if from == start {
			break
		}
	}
	return from
}
