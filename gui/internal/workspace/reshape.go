package workspace

import (
	"fmt"
	"slices"
	"sort"

	"skillplan/project"
)

// Stretched returns the duration, or for a task under way what remains, with which the task
// would end nearest to a step, given its start and crew in the selected schedule, and that end.
func (s State) Stretched(id, finish int) (length, ends int, err error) {
	t, known := s.Project.TaskIndex()[id]
	var own project.Schedule
	if s.Selected != nil {
		own.Assignments = slices.DeleteFunc(slices.Clone(s.Selected.Schedule.Assignments), func(a project.Assignment) bool { return a.Task != id })
	}
	switch {
	case known && s.Project.Tasks[t].Done():
		return 0, 0, fmt.Errorf("%s is done, and history can't be changed by a drag", s.Project.Tasks[t].Title())
	case !known || len(own.Assignments) == 0:
		return 0, 0, fmt.Errorf("the project has no task %d in a schedule", id)
	}
	trial := *s.Project
	trial.Tasks = []project.Task{s.Project.Tasks[t]}
	end := func(length int) int {
		setRemaining(&trial.Tasks[0], length)
		return trial.Placements(&own)[0].Finish
	}
	// Pace, pauses and clock time all come between a length and its end, so it is searched for.
	const longest = 1 << 30
	length = 1 + sort.Search(longest, func(n int) bool { return end(n+1) >= finish })
	if length > 1 && finish-end(length-1) < end(length)-finish {
		length--
	}
	return length, end(length), nil
}

// setRemaining keeps the work that has been put in, and widens an estimate's range to hold the new length.
func setRemaining(task *project.Task, length int) {
	if task.UnderWay() {
		task.Progress.Spent, task.Progress.Remaining = project.Amount{Given: true, Steps: task.Spent()}, length
		return
	}
	if task.Hours = length; task.Low.Given {
		task.Low.Steps = min(task.Low.Steps, length)
	}
	if task.High.Given {
		task.High.Steps = max(task.High.Steps, length)
	}
}

// Stretch gives a task the length that Stretched finds, as one change. No task moves, so schedules may break rules.
func (w *Workspace) Stretch(id, finish int) error {
	length, _, err := w.state.Stretched(id, finish)
	if err != nil {
		return err
	}
	return w.reshape(id, func(task *project.Task) bool {
		changed := task.Remaining() != length
		setRemaining(task, length)
		return changed
	})
}

// MayLink returns why Link would refuse, or nil.
func (s State) MayLink(earlier, later int) error {
	p, places := s.Project, s.Project.TaskIndex()
	for _, id := range []int{earlier, later} {
		if _, known := places[id]; !known {
			return fmt.Errorf("the project has no task %d", id)
		}
	}
	first, second := &p.Tasks[places[earlier]], &p.Tasks[places[later]]
	switch {
	case earlier == later:
		return fmt.Errorf("%s can't wait for itself", first.Title())
	case waitsFor(second, earlier):
		return fmt.Errorf("%s waits for %s already", second.Title(), first.Title())
	case second.Progress.Start.Given:
		return fmt.Errorf("%s has begun, so it can wait for nothing", second.Title())
	}
	seen := map[int]bool{}
	for open := slices.Clone(first.After); len(open) > 0; open = open[1:] {
		id := open[0].Task
		if id == later {
			return fmt.Errorf("%s waits for %s, so the links would run in a circle", first.Title(), second.Title())
		}
		if t, known := places[id]; known && !seen[id] {
			seen[id], open = true, append(open, p.Tasks[t].After...)
		}
	}
	return nil
}

// Link makes one task start after another's finish, as one change. No task moves, so schedules may break the link.
func (w *Workspace) Link(earlier, later int) error {
	if err := w.state.MayLink(earlier, later); err != nil {
		return err
	}
	return w.reshape(later, func(task *project.Task) bool {
		task.After = append(slices.Clip(task.After), project.Link{Task: earlier})
		return true
	})
}

// Unlink removes the links from one task to another, as one change.
func (w *Workspace) Unlink(earlier, later int) error {
	return w.reshape(later, func(task *project.Task) bool {
		links := len(task.After)
		task.After = orNil(slices.DeleteFunc(slices.Clone(task.After), func(link project.Link) bool { return link.Task == earlier }))
		return len(task.After) < links
	})
}

// reshape edits a copy of one task, and refuses to give a sound project a problem.
func (w *Workspace) reshape(id int, edit func(*project.Task) (changed bool)) error {
	p := *w.state.Project
	t, known := p.TaskIndex()[id]
	if !known {
		return fmt.Errorf("the project has no task %d", id)
	}
	if p.Tasks = slices.Clone(p.Tasks); !edit(&p.Tasks[t]) {
		return nil
	}
	state := w.state.edited(&p)
	if len(state.Problems) > 0 && len(w.state.Problems) == 0 {
		return &state.Problems[0]
	}
	w.Replace(state)
	return nil
}
