package projectfiles

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"skillplan/gui/internal/dialogs"
	"skillplan/gui/internal/recovery"
)

var errChanged = errors.New("the file has changed on disk")

// sourceAt notes what a file holds. Its time would not do: copies keep it, and shared folders round it.
func sourceAt(path string) recovery.Source {
	source := recovery.Source{Path: path}
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return source
	}
	file, err := os.Open(path)
	if err != nil {
		return source
	}
	defer file.Close()
	digest := sha256.New()
	if _, err := io.Copy(digest, io.LimitReader(file, 1<<30)); err == nil { // far more than can be opened
		source.Digest = fmt.Sprintf("%x", digest.Sum(nil))
	}
	return source
}

// askAboutChange offers the ways on from a file that somebody else has written. The default loses nothing.
func (f *Files) askAboutChange(found recovery.Source, saved func()) {
	name := filepath.Base(found.Path)
	saveCopy := func() {
		output := f.saving(f.source, saved)
		output.Name += " (copy)"
		f.jobs.WriteAs(output)
	}
	f.dialogs.Say("Not saved")
	f.dialogs.Choose(name+" has changed on disk",
		"Somebody, or another program, has written to it since this window opened or saved it.\n\n"+dialogs.Bullets([]string{
			"Save a copy keeps both versions.",
			"Reload opens the file as it is now, and drops your unsaved changes.",
			"Overwrite replaces the file, and drops the changes made to it.",
		}), nil,
		dialogs.Choice{Label: "Overwrite", Then: func() { f.jobs.Write(found.Path, f.saving(found, saved)) }},
		dialogs.Choice{Label: "Reload", Then: func() { f.load(name, found.Path, readDraft(found.Path)) }},
		dialogs.Choice{Label: "Cancel"},
		dialogs.Choice{Label: "Save a copy…", Then: saveCopy})
}
