//go:build cgo && !ci

package picker

import (
	"errors"
	"fmt"
	"runtime"

	"github.com/sqweek/dialog"
)

// native shows every dialog from one locked thread, one at a time: the
// system's toolkit crashes otherwise.
type native struct{ jobs chan func() }

// Native returns the system's own file dialogs.
func Native() Picker {
	n := native{jobs: make(chan func())}
	go func() {
		runtime.LockOSThread()
		prepare()
		for job := range n.jobs {
			job()
		}
	}()
	return n
}

func (n native) Pick(r Request) (path string, err error) {
	done := make(chan struct{})
	n.jobs <- func() {
		defer close(done)
		path, err = show(r)
		settle()
	}
	<-done
	if errors.Is(err, dialog.ErrCancelled) {
		return "", nil
	}
	return path, err
}

func show(r Request) (path string, err error) {
	// The library panics when its toolkit could not start.
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the system's file dialog is not available: %v", cause)
		}
	}()
	if r.Whole {
		return dialog.Directory().Title(r.Title).SetStartDir(r.Folder).Browse()
	}
	d := dialog.File().Title(r.Title).SetStartDir(r.Folder).Filter(r.Kind, r.Extensions...)
	if r.Save {
		return d.SetStartFile(r.Name).Save()
	}
	return d.Filter("All files").Load()
}
