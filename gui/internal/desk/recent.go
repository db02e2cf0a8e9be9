package desk

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"skillplan/gui/internal/preferences"
)

func (d *Desk) addRecent(path string) {
	d.Preferences.Update(func(v *preferences.Values) { v.AddRecent(path) })
}

// OpenRecent is OpenProject, but takes a file that is gone off the recent files.
func (d *Desk) OpenRecent(path string) {
	d.withFiles(func() func() {
		if _, err := os.Stat(path); !errors.Is(err, fs.ErrNotExist) {
			return func() { d.OpenProject(path) }
		}
		return func() {
			d.Preferences.Update(func(v *preferences.Values) { v.DropRecent(path) })
			d.Fail("The project could not be opened", fmt.Errorf("%s has been moved or deleted, and is now off the recent files", path))
		}
	})
}

// Drop opens a file that was dropped on the window: a schedule of the open project, or a project.
func (d *Desk) Drop(paths []string) {
	switch {
	case d.InDialog():
		d.Say("Answer the open message first")
	case len(paths) != 1:
		d.Tell("Drop one file at a time", "Drop a project first, and then any schedule (.sol) that was made for it.")
	case strings.EqualFold(filepath.Ext(paths[0]), ".sol"):
		d.openSchedule(paths[0])
	default:
		d.OpenProject(paths[0])
	}
}
