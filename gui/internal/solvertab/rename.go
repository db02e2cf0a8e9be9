package solvertab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
)

// nameEntry is where a schedule's new name is typed. Escape gives up.
type nameEntry struct {
	widget.Entry
	escaped func()
}

func newNameEntry(submitted, escaped func()) *nameEntry {
	e := &nameEntry{escaped: escaped}
	e.ExtendBaseWidget(e)
	e.OnSubmitted = func(string) { submitted() }
	return e
}

func (e *nameEntry) TypedKey(key *fyne.KeyEvent) {
	if key.Name == fyne.KeyEscape {
		e.escaped()
		return
	}
	e.Entry.TypedKey(key)
}

func (s *schedules) startRenaming() {
	s.renaming = s.host.State().Selected
	s.name.SetText(s.renaming.Schedule.Name)
	s.heading.Hide()
	s.renameBar.Show()
	s.content.Refresh()
	s.host.Window.Canvas().Focus(s.name)
	s.name.TypedShortcut(&fyne.ShortcutSelectAll{})
}

func (s *schedules) finishRenaming() {
	if s.renaming == nil {
		return
	}
	if err := s.host.Rename(s.renaming, s.name.Text); err != nil {
		s.host.Tell("The schedule was not renamed", widgets.Sentence(err.Error()))
		return
	}
	s.stopRenaming()
}

func (s *schedules) stopRenaming() {
	if s.renaming == nil {
		return
	}
	s.renaming = nil
	if canvas := s.host.Window.Canvas(); canvas.Focused() == s.name {
		canvas.Unfocus()
	}
	s.renameBar.Hide()
	s.heading.Show()
	s.content.Refresh()
}
