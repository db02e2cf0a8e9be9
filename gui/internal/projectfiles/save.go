package projectfiles

import (
	"cmp"
	"path/filepath"
	"strings"

	"skillplan/format"
	"skillplan/gui/internal/filejob"
)

const ownExtension = ".skillplan"

// Save writes the project and its schedules to their .skillplan file, and asks for one if they have none.
func (f *Files) Save() { f.save(f.saving()) }

func (f *Files) save(e filejob.Output) {
	if path := f.work.State().Path; path != "" {
		f.jobs.Write(path, e)
	} else {
		f.jobs.WriteAs(e)
	}
}

// SaveAs is Save to a file that the user chooses.
func (f *Files) SaveAs() { f.jobs.WriteAs(f.saving()) }

func (f *Files) saving() filejob.Output {
	state := f.work.State()
	_, name := filepath.Split(state.Path)
	doc := document(state)
	return filejob.Output{
		What: "project", Name: cmp.Or(strings.TrimSuffix(name, filepath.Ext(name)), state.Project.Name), Extension: ownExtension,
		Write: func(path string) error { return format.Save(path, doc) },
		Saved: func(path string) {
			f.work.Saved(state, path)
			f.addRecent(path)
		},
	}
}
