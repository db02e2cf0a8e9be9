package gui

import (
	"os"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"skillplan/gui/internal/preferences"
)

// homeFolder is where the preferences and the copies of unsaved work go.
func homeFolder() string {
	config, err := os.UserConfigDir()
	if err != nil {
		config = os.TempDir()
	}
	return filepath.Join(config, "skillplan")
}

// adoptHabits makes the window answer the desktop: closing, dropped files and keys outside the menu.
func (w *window) adoptHabits() {
	w.Autosave(filepath.Join(w.home, "recovery"))
	w.watchTyping()
	w.Window.SetCloseIntercept(w.closeRequested)
	w.Window.SetOnClosed(w.finish)
	w.Window.SetOnDropped(w.dropped)

	canvas := w.Window.Canvas()
	canvas.AddShortcut(&desktop.CustomShortcut{KeyName: fyne.KeyZ, Modifier: controlShift}, func(fyne.Shortcut) { w.redo() })
	canvas.SetOnTypedKey(func(key *fyne.KeyEvent) {
		if w.InDialog() {
			w.KeyToDialog(key)
		} else if key.Name == fyne.KeyF1 {
			w.showGuide()
		}
	})
}

func (w *window) closeRequested() {
	if w.commitCell() {
		w.Quit()
	}
}

func (w *window) dropped(_ fyne.Position, files []fyne.URI) {
	var paths []string
	for _, file := range files {
		paths = append(paths, file.Path())
	}
	if w.commitCell() {
		w.Drop(paths)
	}
}

// startSize is the size that the window last had, unless no screen could have that.
func (w *window) startSize() fyne.Size {
	if p := w.Preferences; min(p.Width, p.Height) >= 300 && max(p.Width, p.Height) <= 8000 {
		return fyne.NewSize(p.Width, p.Height)
	}
	return windowSize
}

func (w *window) finish() {
	w.finishing.Do(func() {
		size := w.Window.Canvas().Size()
		w.Preferences.Changed = nil
		w.Preferences.Update(func(v *preferences.Values) { v.Width, v.Height = size.Components() })
		if err := w.Finish(); err != nil {
			fyne.LogError("The copy of unsaved work could not be updated", err)
		}
	})
}
