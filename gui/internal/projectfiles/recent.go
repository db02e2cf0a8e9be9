package projectfiles

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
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
