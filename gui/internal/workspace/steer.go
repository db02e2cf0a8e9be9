package workspace

import (
	"fmt"
	"slices"

	"skillplan/project"
	"skillplan/validator"
)

// Adjusted is the name of the schedule that moving tasks makes and updates.
const Adjusted = "Adjusted"

// SameOrigin reports whether two states are of one project, however edited.
func (s State) SameOrigin(other State) bool { return s.origin == other.origin }

// Pins counts the pinned tasks.
func (s State) Pins() (n int) {
	for i := range s.Project.Tasks {
		if s.Project.Tasks[i].Pin != (project.Pin{}) {
			n++
		}
	}
	return n
}

// Concerning returns the violations that name a task.
func Concerning(report validator.Report, task int) (found []validator.Violation) {
	for _, violation := range report.Violations {
		if slices.Contains(violation.Tasks, task) {
			found = append(found, violation)
		}
	}
	return found
}

// WouldBreak returns the rules that a task would break after Move.
func (s State) WouldBreak(to project.Assignment) []validator.Violation {
	p, schedule, err := s.moved(to)
	if err != nil {
		return nil
	}
	return Concerning(validator.Check(p, &schedule), to.Task)
}

// moved returns the project with the task pinned, and the selected schedule with it moved.
func (s State) moved(to project.Assignment) (*project.Project, project.Schedule, error) {
	t := slices.IndexFunc(s.Project.Tasks, func(task project.Task) bool { return task.ID == to.Task })
	if t < 0 || s.Selected == nil {
		return nil, project.Schedule{}, fmt.Errorf("the project has no task %d in a schedule", to.Task)
	}
	p := *s.Project
	p.Tasks = slices.Clone(p.Tasks)
	p.Tasks[t].Pin = project.Pin{Resource: to.Resource, Timed: true, Start: to.Start}
	// A task that was listed twice is listed once from now on.
	assignments := slices.Clone(s.Selected.Schedule.Assignments)
	same := func(a project.Assignment) bool { return a.Task == to.Task }
	at := max(slices.IndexFunc(assignments, same), 0)
	assignments = slices.Insert(slices.DeleteFunc(assignments, same), at, to)
	return &p, project.Schedule{Name: Adjusted, Assignments: assignments}, nil
}

// Move puts a task of the selected schedule elsewhere, and pins it there, in one change.
// The result is the schedule named Adjusted, which may break rules; the others stay.
func (w *Workspace) Move(to project.Assignment) error {
	p, schedule, err := w.state.moved(to)
	if err != nil {
		return err
	}
	if err := p.Check(); err != nil {
		return err
	}
	state, plan := w.state.edited(p), NewKept(p, schedule)
	if i := slices.IndexFunc(state.Kept, func(old *Kept) bool { return old.Schedule.Name == Adjusted }); i >= 0 {
		state.Kept[i], state.Selected = &plan, &plan
	} else {
		state = state.with(plan)
	}
	w.Replace(state)
	return nil
}

// Unpin sets a task free. It stays where it is until the project is solved again.
func (w *Workspace) Unpin(task int) { w.unpin(func(id int) bool { return id == task }) }

// UnpinAll sets every task free.
func (w *Workspace) UnpinAll() { w.unpin(func(int) bool { return true }) }

func (w *Workspace) unpin(chosen func(task int) bool) {
	p, changed := *w.state.Project, false
	p.Tasks = slices.Clone(p.Tasks)
	for i := range p.Tasks {
		if task := &p.Tasks[i]; chosen(task.ID) && task.Pin != (project.Pin{}) {
			task.Pin, changed = project.Pin{}, true
		}
	}
	if changed {
		w.Edit(&p)
	}
}
