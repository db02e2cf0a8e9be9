package host

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
)

// ScheduleChooser returns a drop-down list that shows and sets the selected schedule.
func (h *Host) ScheduleChooser() *widget.Select {
	chooser := &widget.Select{PlaceHolder: "No schedule yet"}
	chooser.OnChanged = func(string) { h.Select(h.State().Kept[chooser.SelectedIndex()]) }
	chooser.ExtendBaseWidget(chooser)
	h.Watch(func(state workspace.State) {
		chooser.Options, chooser.Selected = nil, ""
		for _, plan := range state.Kept {
			chooser.Options = append(chooser.Options, plan.Schedule.Name)
		}
		if i := slices.Index(state.Kept, state.Selected); i >= 0 {
			chooser.Selected = chooser.Options[i]
			chooser.Enable()
		} else {
			chooser.Disable()
		}
		chooser.Refresh()
	})
	return chooser
}

// NoSchedule returns what a tab shows in place of a schedule: the two ways to get one.
func (h *Host) NoSchedule(title string) fyne.CanvasObject {
	return widgets.Empty(title, "Solve the open project, or open a schedule that was made for it.",
		widgets.Primary("Solve the project", theme.MediaPlayIcon(), h.Solve),
		widget.NewButtonWithIcon("Open a schedule…", theme.FolderOpenIcon(), h.ChooseSchedule))
}
