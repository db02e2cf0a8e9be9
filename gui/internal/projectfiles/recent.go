package projectfiles

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"skillplan/gui/internal/preferences"
)

func (f *Files) addRecent(path string) {
	f.jobs.Preferences.Update(func(v *preferences.Values) { v.AddRecent(path) })
}

// OpenRecent is OpenProject, but takes a file that is gone off the recent files.
func (f *Files) OpenRecent(path string) {
	f.jobs.Run(func() func() {
		if _, err := os.Stat(path); !errors.Is(err, fs.ErrNotExist) {
			return func() { f.OpenProject(path) }
		}
		return func() {
			f.jobs.Preferences.Update(func(v *preferences.Values) { v.DropRecent(path) })
			f.dialogs.Fail("The project could not be opened", fmt.Errorf("%s has been moved or deleted, and is now off the recent files", path))
		}
	})
}

// ReopenLast opens the project that was last opened or saved, if there is one. A file that is
// missing stays among the recent ones, as its drive may only be out of reach.
func (f *Files) ReopenLast() {
	recent := f.jobs.Preferences.Recent
	i := slices.IndexFunc(recent, func(path string) bool { return !isImported(path) })
	if i < 0 {
		return
	}
	f.jobs.Run(func() func() {
		if _, err := os.Stat(recent[i]); err != nil {
			return func() { f.dialogs.Say("The last project, " + filepath.Base(recent[i]) + ", was not found") }
		}
		return func() { f.OpenProject(recent[i]) }
	})
}

// Drop opens a file that was dropped on the window: a schedule of the open project, or a project.
func (f *Files) Drop(paths []string) {
	switch {
	case f.dialogs.InDialog():
		f.dialogs.Say("Answer the open message first")
	case len(paths) != 1:
		f.dialogs.Tell("Drop one file at a time", "Drop a project first, and then any schedule (.sol) that was made for it.")
	case strings.EqualFold(filepath.Ext(paths[0]), ".sol"):
		f.openSchedule(paths[0])
	default:
		f.OpenProject(paths[0])
	}
}
