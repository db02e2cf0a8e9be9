package workspace

import "testing"

func (w *Workspace) setDeadline(hours int) {
	changed := *w.State().Project
	changed.Deadline = hours
	w.Edit(&changed)
}

func TestHistoryKeepsTheLatestSteps(t *testing.T) {
	w := New(Opened(oneTask(), nil))
	for hours := 1; hours <= maxSteps+5; hours++ {
		w.setDeadline(hours)
	}
	for w.CanUndo() {
		w.Undo()
	}
	if got := w.State().Project.Deadline; got != 5 {
		t.Errorf("went back to a deadline of %d, want 5", got)
	}
	if w.setDeadline(7); w.CanRedo() {
		t.Error("a new change left the undone ones to redo")
	}
	if w.Replace(Opened(oneTask(), nil)); w.CanUndo() {
		t.Error("another project inherited the history")
	}
}

func TestSelectingAndSavingAreNotSteps(t *testing.T) {
	w := New(Opened(oneTask(), nil))
	w.Add(Kept{})
	w.Add(Kept{})
	w.Select(w.State().Kept[0])
	w.Saved(w.State(), "one.skillplan")
	w.Undo()
	if s := w.State(); len(s.Kept) != 1 || !s.Unsaved() || s.Path != "one.skillplan" {
		t.Errorf("undo led to %+v, want one unsaved plan and the same file", s)
	}
	if w.Redo(); w.State().Unsaved() {
		t.Error("redo led back to what is saved, yet the mark stays")
	}
}
