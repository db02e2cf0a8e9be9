package projectfiles

import "skillplan/gui/internal/dialogs"

// Guard calls proceed once nothing unsaved would be lost by it: at once, after
// a save that succeeds, or when the user gives the work up.
func (f *Files) Guard(proceed func()) {
	if !f.work.State().Unsaved() {
		proceed()
		return
	}
	save := func() { f.save(func() { f.Guard(proceed) }) } // a search may end while the file is written
	f.dialogs.Choose("Save your changes?", "“"+f.work.State().Project.Name+"” has changes that will be lost unless you save them.", nil,
		dialogs.Choice{Label: "Don't save", Then: proceed}, dialogs.Choice{Label: "Cancel"}, dialogs.Choice{Label: "Save", Then: save})
}
