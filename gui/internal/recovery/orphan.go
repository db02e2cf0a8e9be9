package recovery

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"skillplan/format"
)

// Orphan is a copy that has no window. No other window is offered it until it is left or discarded.
type Orphan struct {
	Work
	Path    string // of the copy
	Written time.Time
	Err     error // why there is no Document
	slot    slot
}

// Orphans claims and reads the copies in the keeper's folder that have no window, the latest first.
func (k *Keeper) Orphans() (orphans []*Orphan) {
	folder := filepath.Dir(k.slot.stem)
	entries, _ := os.ReadDir(folder) // there is none before the first copy
	for _, entry := range entries {
		stem, isWork := strings.CutSuffix(filepath.Join(folder, entry.Name()), workExtension)
		if !isWork || stem == k.slot.stem {
			continue
		}
		if o := claim(newSlot(stem)); o != nil {
			orphans = append(orphans, o)
		}
	}
	slices.SortFunc(orphans, func(a, b *Orphan) int { return b.Written.Compare(a.Written) })
	return orphans
}

func claim(s slot) *Orphan {
	if free, _ := s.lock.TryLock(); !free {
		return nil
	}
	o := &Orphan{Path: s.stem + workExtension, slot: s}
	info, err := os.Stat(o.Path)
	if err != nil {
		s.release()
		return nil
	}
	o.Written = info.ModTime()
	o.Document, o.Err = format.OpenWith(o.Path, format.Options{Draft: true})
	source, _ := os.ReadFile(s.stem + sourceExtension)
	o.Source = decodeSource(string(source))
	return o
}

// Leave keeps the copy for another time.
func (o *Orphan) Leave() { o.slot.release() }

// Discard deletes the copy.
func (o *Orphan) Discard() error {
	defer o.Leave()
	return o.slot.empty()
}
