package desk

// Guard calls proceed once nothing unsaved would be lost by it: at once, after
// a save that succeeds, or when the user gives the work up.
func (d *Desk) Guard(proceed func()) {
	if !d.State().Unsaved() {
		proceed()
		return
	}
	save := func() {
		e := d.saving()
		saved := e.saved
		e.saved = func(path string) {
			saved(path)
			d.Guard(proceed) // a search may have ended while the file was written
		}
		d.save(e)
	}
	d.choose("Save your changes?", "“"+d.State().Project.Name+"” has changes that will be lost unless you save them.", nil,
		choice{"Don't save", proceed}, choice{"Cancel", nil}, choice{"Save", save})
}
