package projectfiles

import (
	"path/filepath"
	"slices"
	"strings"

	"skillplan/gui/internal/dialogs"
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
	return extensionOf(path) == "xml" || extensionOf(path) == "gan" || slices.Contains(tableExtensions, extensionOf(path))
}

func (f *Files) importFile(path string) {
	if f.jobs.RefuseIfBusy() {
		return
	}
	f.dialogs.Say("Reading " + filepath.Base(path) + "…")
	f.jobs.Run(func() func() {
		first := importview.Read(path)
		if first.Hopeless() {
			return func() { f.dialogs.Fail("The project could not be opened", first.Err) }
		}
		return func() {
			f.dialogs.Say("")
			f.showImport(path, first)
		}
	})
}

func (f *Files) showImport(path string, first *importview.Reading) {
	var accept *dialogs.Button
	page := importview.New(first, importview.Host{
		Background: f.jobs.Thread.Background,
		PickPeople: func(chosen func(string)) {
			f.jobs.Pick(picker.Request{Title: "Add a file of people", Kind: "Tables", Extensions: tableExtensions}, chosen)
		},
		Ready: func(ready bool) { widgets.SetEnabled(accept, ready) },
	})
	name := filepath.Base(path)
	size := page.Size.Min(f.dialogs.Window.Canvas().Size().SubtractWidthHeight(80, 150))
	body := widgets.AtLeast(size.Width, size.Height, widgets.AtMost(size, page.Content))
	var present func()
	confirm := func() {
		state := page.Reading.State
		present() // the page stays under any question, so that Cancel there keeps its choices
		f.Guard(func() {
			if !f.dialogs.Awaits(accept) {
				return // cancelled while the old work was being saved
			}
			accept.Escape()
			f.work.Replace(state) // it has no path, so Save asks for one
			f.addRecent(path)
			f.dialogs.Say("Imported " + name)
		})
	}
	present = func() {
		accept = f.dialogs.ShowDialog("Import "+name, body, nil, dialogs.Choice{Label: "Cancel"}, dialogs.Choice{Label: "Import", Then: confirm})
		widgets.SetEnabled(accept, page.Reading.Err == nil)
	}
	present()
}
