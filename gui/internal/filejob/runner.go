// Package filejob chooses, reads and writes the user's files off the UI thread, one at a time.
package filejob

import (
	"cmp"
	"path/filepath"

	"skillplan/gui/internal/dialogs"
	"skillplan/gui/internal/picker"
	"skillplan/gui/internal/preferences"
	"skillplan/gui/internal/uithread"
)

// Runner is used from the UI thread only.
type Runner struct {
	Thread      uithread.Thread
	Dialogs     *dialogs.Dialogs
	Picker      picker.Picker
	Preferences *preferences.Store

	busy bool // a file is being chosen, read or written
}

// Run does background work on the user's files. While one such job runs,
// another is ignored: a double click must not open two dialogs.
func (r *Runner) Run(work func() (then func())) {
	if r.RefuseIfBusy() {
		return
	}
	r.busy = true
	r.Thread.Background(func() func() {
		then := work()
		return func() {
			r.busy = false
			then()
		}
	})
}

// RefuseIfBusy reports whether a job is running, and tells the user if so.
func (r *Runner) RefuseIfBusy() bool {
	if r.busy {
		r.Dialogs.Say("Still busy with a file. Its dialog may be behind this window.")
	}
	return r.busy
}

// Pick calls chosen with the user's answer, unless they cancel.
func (r *Runner) Pick(request picker.Request, chosen func(path string)) {
	request.Folder = cmp.Or(r.Preferences.OpenFolder, r.Preferences.SaveFolder)
	if request.Save {
		request.Folder = cmp.Or(r.Preferences.SaveFolder, request.Folder)
	}
	r.Run(func() func() {
		path, err := r.Picker.Pick(request)
		return func() {
			r.Dialogs.Say("")
			if err != nil {
				r.Dialogs.Fail("No file was chosen", err)
			} else if path != "" {
				r.Preferences.Update(func(v *preferences.Values) {
					if request.Save {
						v.SaveFolder = filepath.Dir(path)
					} else {
						v.OpenFolder = filepath.Dir(path)
					}
				})
				chosen(path)
			}
		}
	})
}
