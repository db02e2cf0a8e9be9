package workspace

import (
	"fmt"
	"slices"

	"skillplan/project"
)

// Draft is a copy of the open project and its schedules, for one edit to write to.
// Its methods keep in step all that names a task or a person, so ids change through them alone.
type Draft struct {
	*project.Project
	schedules []project.Schedule // one for each of State.Kept
	notices   []string
}

// draft starts an edit that goes from the state to p.
func (s State) draft(p *project.Project) *Draft {
	d := &Draft{Project: p, schedules: s.Schedules()}
	for i := range d.schedules {
		d.schedules[i].Assignments = slices.Clone(d.schedules[i].Assignments)
	}
	return d
}

// Notice tells the user of something that the edit did besides what was asked.
func (d *Draft) Notice(format string, args ...any) {
	d.notices = append(d.notices, fmt.Sprintf(format, args...))
}

// Change makes an edit as one step to undo, or on an error not at all. It returns the edit's notices.
func (w *Workspace) Change(edit func(*Draft) error) (notices []string, err error) {
	d := w.state.draft(w.state.Project.Clone())
	if err := edit(d); err != nil {
		return nil, err
	}
	d.Redate()
	state := w.state.after(d)
	// Problems of tasks come and go while a project is built. A term or a person that is out of range is a slip.
	for _, problem := range state.Problems {
		if problem.Task < 0 && problem.Field != "Tasks" && !slices.Contains(w.state.Problems, problem) {
			return nil, &problem
		}
	}
	w.Replace(state)
	return d.notices, nil
}

// Edit is Change for a project that was worked out elsewhere, in which the same id means the
// same task or person. It may have Problems, and may share with the open project whatever it leaves alone.
func (w *Workspace) Edit(changed *project.Project) { w.Replace(w.state.edited(changed)) }

// edited is the state after an Edit.
func (s State) edited(changed *project.Project) State {
	d := s.draft(changed)
	// A newcomer gets nothing that a schedule holds under its id.
	d.unschedule(inOnlyOne(s.Project.TaskIndex(), changed.TaskIndex()))
	d.unassign(inOnlyOne(s.Project.ResourceIndex(), changed.ResourceIndex()))
	return s.after(d)
}

func inOnlyOne(before, after map[int]int) func(id int) bool {
	return func(id int) bool {
		_, was := before[id]
		_, is := after[id]
		return was != is
	}
}

// after is the state with the draft's project, and its schedules checked again.
func (s State) after(d *Draft) State {
	next := s
	next.Project, next.Facts, next.Problems, next.Kept, next.Spotlight = d.Project, d.Facts(), d.Problems(), nil, nil
	for i, old := range s.Kept {
		plan := NewKept(d.Project, d.schedules[i])
		next.Kept = append(next.Kept, &plan)
		if old == s.Selected {
			next.Selected = &plan
		}
	}
	return next
}
