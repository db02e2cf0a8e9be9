package projectfiles

import (
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"

	"skillplan/gui/internal/dialogs"
	"skillplan/gui/internal/updateview"
	"skillplan/gui/internal/widgets"
)

// ChooseUpdate asks for this week's table or export, and shows what it would change in the open project.
func (f *Files) ChooseUpdate() { f.jobs.Pick(projectRequest("Update from a file"), f.showUpdate) }

func (f *Files) showUpdate(path string) {
	var accept *dialogs.Button
	from, name := f.work.State(), filepath.Base(path)
	page := updateview.New(path, slices.Contains(tableExtensions, extensionOf(path)), from, f.jobs.Thread, func(ready bool) { widgets.SetEnabled(accept, ready) })
	size := fyne.NewSize(980, 760).Min(f.dialogs.Window.Canvas().Size().SubtractWidthHeight(80, 150))
	body := widgets.AtLeast(size.Width, size.Height, widgets.AtMost(size, page.Content))
	var present func()
	apply := func() {
		if now := f.work.State(); !now.SameWork(from) {
			from = now // a search has ended meanwhile, and its schedule must not be lost
			present()
			page.Rebase(now)
			return
		}
		f.work.Replace(page.Preview.State)
		f.dialogs.Say("Updated from " + name + ": " + page.Preview.Outcome.Summary())
	}
	present = func() {
		accept = f.dialogs.ShowDialog("Update from "+name, body, nil, dialogs.Choice{Label: "Cancel"}, dialogs.Choice{Label: "Update", Then: apply})
	}
	present()
	page.Refresh()
}
