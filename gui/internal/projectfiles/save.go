package projectfiles

import (
	"cmp"
	"errors"
	"path/filepath"
	"strings"

	"skillplan/format"
	"skillplan/gui/internal/filejob"
	"skillplan/gui/internal/recovery"
)

const ownExtension = ".skillplan"

// Save writes the project and its schedules to their .skillplan file, and asks for one if they have none.
func (f *Files) Save() { f.save(func() {}) }

// SaveAs is Save to a file that the user chooses.
func (f *Files) SaveAs() { f.jobs.WriteAs(f.saving(f.source, func() {})) }

// save calls then once the work is in a file.
func (f *Files) save(then func()) {
	if path := f.work.State().Path; path != "" {
		f.jobs.Write(path, f.saving(f.source, then))
	} else {
		f.jobs.WriteAs(f.saving(f.source, then))
	}
}

// saving writes to the expected file only while that is as expected.
func (f *Files) saving(expected recovery.Source, then func()) filejob.Output {
	state := f.work.State()
	_, name := filepath.Split(state.Path)
	var found recovery.Source
	return filejob.Output{
		What: "project", Name: cmp.Or(strings.TrimSuffix(name, filepath.Ext(name)), state.Project.Name), Extension: ownExtension,
		Chosen: func(path string) {
			if f.work.State().SameOrigin(state) {
				f.nameAfter(path)
				state = f.work.State()
			}
		},
		Write: func(path string) error {
			// A file that is gone has nothing to lose.
			if found = sourceAt(path); path == state.Path && found.Digest != "" && found != expected {
				return errChanged
			}
			err := format.Save(path, document(state))
			found = sourceAt(path)
			return err
		},
		Refused: func(_ string, err error) bool {
			if errors.Is(err, errChanged) {
				f.askAboutChange(found, then)
			}
			return errors.Is(err, errChanged)
		},
		Saved: func(path string) {
			if f.work.State().SameOrigin(state) {
				f.source = found
			}
			f.work.Saved(state, path)
			f.addRecent(path)
			then()
		},
	}
}
