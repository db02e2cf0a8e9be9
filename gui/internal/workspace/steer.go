package workspace

import (
	"fmt"
	"slices"

	"skillplan/internal/tracking"
	"skillplan/internal/wording/dates"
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

// WouldBreak returns the rules that a task would break after Move, or why Move would refuse.
func (s State) WouldBreak(from int, to project.Assignment) []validator.Violation {
	p, schedule, err := s.moved(from, to)
	if err != nil {
		return []validator.Violation{{Tasks: []int{to.Task}, Message: err.Error() + "."}}
	}
	return Concerning(validator.Check(p, &schedule), to.Task)
}

// moved returns the project with the task pinned, and the selected schedule with it moved.
func (s State) moved(from int, to project.Assignment) (*project.Project, project.Schedule, error) {
	t := slices.IndexFunc(s.Project.Tasks, func(task project.Task) bool { return task.ID == to.Task })
	if t < 0 || s.Selected == nil {
		return nil, project.Schedule{}, fmt.Errorf("the project has no task %d in a schedule", to.Task)
	}
	p := *s.Project
	p.Tasks = slices.Clone(p.Tasks)
	task, all := &p.Tasks[t], slices.Clone(s.Selected.Schedule.Assignments)
	same := func(a project.Assignment) bool { return a.Task == to.Task }
	crew, pinned := crewAfterMove(&p, task, slices.DeleteFunc(slices.Clone(all), func(a project.Assignment) bool { return !same(a) }), from, to)
	if err := mayMove(&p, task, crew); err != nil {
		return nil, project.Schedule{}, err
	}
	task.Pin = project.Pin{Resource: pinned, Timed: true, Start: to.Start}
	at := max(slices.IndexFunc(all, same), 0)
	return &p, project.Schedule{Name: Adjusted, Assignments: slices.Insert(slices.DeleteFunc(all, same), at, crew...)}, nil
}

// crewAfterMove also returns the member to pin the task to. A task that was listed twice is listed once from now on.
func crewAfterMove(p *project.Project, task *project.Task, listed []project.Assignment, from int, to project.Assignment) (crew []project.Assignment, pinned int) {
	if task.CrewSize() <= 1 {
		return []project.Assignment{{Task: to.Task, Resource: to.Resource, Start: to.Start}}, to.Resource
	}
	var members []int
	for _, a := range listed {
		if a.Resource != 0 && a.Start == listed[0].Start {
			a.Start = to.Start
			crew, members = append(crew, a), append(members, a.Resource)
		}
	}
	switch dragged := slices.Index(members, from); {
	case crew != nil && (to.Resource == 0 || slices.Contains(members, to.Resource)):
		// A pin holds one member, and the one chosen by an earlier drag matters most.
		if slices.Contains(members, task.Pin.Resource) {
			return crew, task.Pin.Resource
		}
		return crew, members[max(dragged, 0)]
	case dragged >= 0:
		crew[dragged].Resource = to.Resource
		return crew, to.Resource
	}
	return tracking.Assignments(task, tracking.Seat(p, p.ResourceIndex(), task, append([]int{to.Resource}, members...)), to.Start), to.Resource
}

// mayMove keeps a drag out of the past.
func mayMove(p *project.Project, task *project.Task, crew []project.Assignment) error {
	left := func(id int) bool {
		return !slices.ContainsFunc(crew, func(a project.Assignment) bool { return a.Resource == id })
	}
	switch {
	case task.Done():
		return fmt.Errorf("%s is done, and history can't be moved", task.Title())
	case p.Status.Given && crew[0].Start < p.Status.Step:
		return fmt.Errorf("%s is not done, so it can't go before the status date, %s", task.Title(), dates.Of(p).Start(p.Status.Step))
	case !task.NeedsNobody() && slices.ContainsFunc(task.Progress.By, left):
		return fmt.Errorf("%s is under way, and stays with those who began it. To hand it over, change By on the Project tab's Progress page", task.Title())
	}
	return nil
}

// Move puts a task of the selected schedule elsewhere with its whole crew, and pins it there, in one change.
// From is the resource whose bar was dragged, or 0; to.Resource takes their place, unless it is in the crew already.
// The result is the schedule named Adjusted, which may break rules; the others stay. The past is refused.
func (w *Workspace) Move(from int, to project.Assignment) error {
	p, schedule, err := w.state.moved(from, to)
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
