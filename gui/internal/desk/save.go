package desk

import (
	"path/filepath"
	"strings"

	"skillplan/format"
)

const ownExtension = ".skillplan"

// Save writes the project and its schedules to their .skillplan file, and asks for one if they have none.
func (d *Desk) Save() { d.save(d.saving()) }

func (d *Desk) save(e export) {
	if path := d.State().Path; path != "" {
		d.write(path, e)
	} else {
		d.export(e)
	}
}

// SaveAs is Save to a file that the user chooses.
func (d *Desk) SaveAs() { d.export(d.saving()) }

func (d *Desk) saving() export {
	state := d.State()
	_, name := filepath.Split(state.Path)
	doc := document(state)
	return export{
		what: "project", name: strings.TrimSuffix(name, filepath.Ext(name)), extension: ownExtension,
		write: func(path string) error { return format.Save(path, doc) },
		saved: func(path string) {
			d.Saved(state, path)
			d.addRecent(path)
		},
	}
}
