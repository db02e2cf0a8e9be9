package workspace

import "slices"

// maxSteps bounds the memory that the history holds on to.
const maxSteps = 100

// history is the states that the open project has been in.
type history struct {
	past, future []State
	typing       any // what Typing returned at the last step
}

// SameWork reports whether two states have the same project, schedules and comment.
func (s State) SameWork(other State) bool {
	return s.Project == other.Project && slices.Equal(s.Kept, other.Kept) && s.Comment == other.Comment
}

// record notes the step to next. Another project starts another history.
func (w *Workspace) record(next State) {
	h := &w.history
	if next.origin != w.state.origin {
		*h = history{}
		return
	}
	if next.SameWork(w.state) {
		return
	}
	var typing any
	if w.Typing != nil && next.Project != w.state.Project {
		typing = w.Typing()
	}
	if typing == nil || typing != h.typing {
		h.past = append(h.past, w.state)
		h.past = slices.Delete(h.past, 0, max(0, len(h.past)-maxSteps))
	}
	h.future, h.typing = nil, typing
}

// CanUndo reports whether there is a change to take back.
func (w *Workspace) CanUndo() bool { return len(w.history.past) > 0 }

// CanRedo reports whether there is an undone change to make again.
func (w *Workspace) CanRedo() bool { return len(w.history.future) > 0 }

// Undo takes back the last change to the project or its schedules, if there is one.
func (w *Workspace) Undo() { w.travel(&w.history.past, &w.history.future) }

// Redo makes the last undone change again, if there is one.
func (w *Workspace) Redo() { w.travel(&w.history.future, &w.history.past) }

func (w *Workspace) travel(from, to *[]State) {
	last := len(*from) - 1
	if last < 0 {
		return
	}
	state := (*from)[last]
	*from, *to, w.history.typing = slices.Delete(*from, last, last+1), append(*to, w.state), nil
	// The comment and what is on disk do not go back with the rest.
	state.Path, state.saved, state.Comment = w.state.Path, w.state.saved, w.state.Comment
	w.publish(state)
}
