// Package recovery keeps a copy of unsaved work, and finds the copies of windows that died.
//
// Each window holds a lock on its copy. The system frees it however the
// process ends, so a copy whose lock is free has no window.
package recovery

import (
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"time"

	"github.com/gofrs/flock"

	"skillplan/format"
)

const (
	delay      = 500 * time.Millisecond
	retryDelay = 10 * time.Second

	workExtension   = ".skillplan"
	sourceExtension = ".source" // holds the Source
	lockExtension   = ".lock"
)

// slot is the files of one copy, which differ in their extension.
type slot struct {
	stem string
	lock *flock.Flock
}

func newSlot(stem string) slot { return slot{stem, flock.New(stem + lockExtension)} }

func (s slot) empty() error {
	if err := os.Remove(s.stem + workExtension); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	os.Remove(s.stem + sourceExtension) // means nothing without the work
	return nil
}

func (s slot) release() {
	if s.lock.Locked() {
		s.lock.Unlock()
		if _, err := os.Stat(s.stem + workExtension); err != nil {
			os.Remove(s.lock.Path())
		}
	}
}

// Work is a project with its schedules, and the file that they belong in, if any.
type Work struct {
	Document *format.Document
	Source   Source
}

// Source is the file that Save would write to.
type Source struct {
	Path   string
	Digest string // of what it held when it was last read or written; "" if that is unknown
}

func (s Source) encode() string {
	if s.Path == "" {
		return ""
	}
	return s.Path + "\x00" + s.Digest
}

func decodeSource(text string) Source {
	path, digest, _ := strings.Cut(text, "\x00")
	return Source{path, digest}
}

// Keeper writes one window's copy.
type Keeper struct {
	failed func(error)

	disk sync.Mutex // taken before mutex, so that Keep never waits for a write
	slot slot

	mutex   sync.Mutex
	pending *Work
	timer   *time.Timer
	due     bool // whether the timer is set for new work
	closed  bool
}

// NewKeeper returns a keeper that writes in folder. When it can't, it calls failed from any goroutine, and tries again later.
func NewKeeper(folder string, failed func(error)) *Keeper {
	return &Keeper{failed: failed, slot: newSlot(filepath.Join(folder, rand.Text()))}
}

// Keep has work written in a moment. The zero Work removes the copy.
func (k *Keeper) Keep(work Work) {
	k.mutex.Lock()
	defer k.mutex.Unlock()
	if !k.due {
		k.flushAfter(delay)
	}
	k.pending, k.due = &work, true
}

// flushAfter needs the mutex held.
func (k *Keeper) flushAfter(wait time.Duration) {
	if k.timer != nil {
		k.timer.Stop()
	}
	k.timer = time.AfterFunc(wait, func() {
		if err := k.Flush(); err != nil {
			k.failed(err)
		}
	})
}

// Flush writes at once what is waiting, and reports whether the copy is up to date.
func (k *Keeper) Flush() (err error) {
	k.disk.Lock()
	defer k.disk.Unlock()
	k.mutex.Lock()
	work := k.pending
	k.pending, k.due = nil, false
	k.mutex.Unlock()
	switch {
	case work == nil:
	case work.Document != nil:
		err = k.write(*work)
	case k.slot.lock.Locked():
		err = k.slot.empty()
	}
	k.mutex.Lock()
	defer k.mutex.Unlock()
	if err != nil && k.pending == nil && !k.closed {
		k.pending = work
		k.flushAfter(retryDelay)
	}
	return err
}

func (k *Keeper) write(work Work) error {
	if err := os.MkdirAll(filepath.Dir(k.slot.stem), 0o700); err != nil {
		return err
	}
	if err := k.slot.lock.Lock(); err != nil {
		return err
	}
	// A kill between the two writes must not pair one project with another's file.
	source := k.slot.stem + sourceExtension
	old, _ := os.ReadFile(source)
	if string(old) != work.Source.encode() {
		os.Remove(source)
	}
	if err := format.Save(k.slot.stem+workExtension, work.Document); err != nil || string(old) == work.Source.encode() {
		return err
	}
	return format.WriteFile(source, func(w io.Writer) error {
		_, err := io.WriteString(w, work.Source.encode())
		return err
	})
}

// Adopt deletes an orphan whose work has been given to Keep, but only once this
// window's own copy is written, so that the work is on disk throughout.
func (k *Keeper) Adopt(o *Orphan) error {
	if err := k.Flush(); err != nil {
		return err
	}
	if free, err := o.slot.lock.TryLock(); !free {
		return err // another window is offering it
	}
	return o.Discard()
}

// Close writes what is waiting, and leaves the copy, if there is one, to the next window.
func (k *Keeper) Close() error {
	k.mutex.Lock()
	k.closed = true
	k.mutex.Unlock()
	err := k.Flush()
	k.disk.Lock()
	defer k.disk.Unlock()
	k.slot.release()
	return err
}
