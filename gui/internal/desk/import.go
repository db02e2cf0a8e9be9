package desk

import (
	"path/filepath"
	"slices"
	"strings"

	"skillplan/gui/internal/importview"
	"skillplan/gui/internal/picker"
	"skillplan/gui/internal/widgets"
)

var tableExtensions = []string{"xlsx", "csv", "tsv", "txt"}

func extensionOf(path string) string {
	return strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
}

// isImported reports whether a file goes through the import page.
func isImported(path string) bool {
	return extensionOf(path) == "xml" || slices.Contains(tableExtensions, extensionOf(path))
}

func (d *Desk) importFile(path string) {
	if d.refuseIfBusy() {
		return
	}
	d.Say("Reading " + filepath.Base(path) + "…")
	d.withFiles(func() func() {
		first := importview.Read(path)
		if first.Hopeless() {
			return func() { d.Fail("The project could not be opened", first.Err) }
		}
		return func() {
			d.Say("")
			d.showImport(path, first)
		}
	})
}

func (d *Desk) showImport(path string, first *importview.Reading) {
	var accept *dialogButton
	page := importview.New(first, importview.Host{
		Background: d.Background,
		PickPeople: func(chosen func(string)) {
			d.pick(picker.Request{Title: "Add a file of people", Kind: "Tables", Extensions: tableExtensions}, chosen)
		},
		Ready: func(ready bool) { widgets.SetEnabled(accept, ready) },
	})
	name := filepath.Base(path)
	size := page.Size.Min(d.Window.Canvas().Size().SubtractWidthHeight(80, 150))
	body := widgets.AtLeast(size.Width, size.Height, widgets.AtMost(size, page.Content))
	var present func()
	confirm := func() {
		state := page.Reading.State
		present() // the page stays under any question, so that Cancel there keeps its choices
		d.Guard(func() {
			if !slices.Contains(d.accepts, accept) {
				return // cancelled while the old work was being saved
			}
			accept.escaped()
			d.Replace(state) // it has no path, so Save asks for one
			d.addRecent(path)
			d.Say("Imported " + name)
		})
	}
	present = func() {
		accept = d.dialog("Import "+name, body, nil, choice{"Cancel", nil}, choice{"Import", confirm})
		widgets.SetEnabled(accept, page.Reading.Err == nil)
	}
	present()
}
