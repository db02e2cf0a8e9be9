package gui

import (
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
)

// typist is an entry, which keeps a history of its own.
type typist interface {
	Undo()
	Redo()
}

// appliedText is a field as it was when the project last changed under the keyboard.
type appliedText struct {
	field *widgets.Field
	text  string
}

// watchTyping tells the workspace which edits are one stretch of typing, and notes the field that made them.
func (w *window) watchTyping() {
	canvas := w.Window.Canvas()
	w.Typing = func() any {
		if field, ok := canvas.Focused().(*widgets.Field); ok {
			return field.Visit()
		}
		return nil
	}
	last := w.State()
	w.Watch(func(state workspace.State) {
		if field, ok := canvas.Focused().(*widgets.Field); ok && state.Project != last.Project && state.SameOrigin(last) {
			w.applied = appliedText{field, field.Text}
		}
		last = state
	})
}

// typing returns the entry that undo and redo are meant for, or nil when they are meant for the
// project. That includes a field whose text is in the project: the project's undo takes back both.
func (w *window) typing() typist {
	focused := w.Window.Canvas().Focused()
	if field, ok := focused.(*widgets.Field); ok && w.applied == (appliedText{field, field.Text}) {
		return nil
	}
	entry, _ := focused.(typist)
	return entry
}

func (w *window) undo() {
	entry := w.typing()
	if entry == nil {
		w.command(w.Undo)
		return
	}
	if entry.Undo(); w.CanUndo() && w.typing() != nil && !w.InDialog() {
		w.Say("Undo takes back typing here. Click outside the field to undo a change to the project.")
	}
}

func (w *window) redo() {
	if entry := w.typing(); entry != nil {
		entry.Redo()
	} else {
		w.command(w.Redo)
	}
}
