package reportview

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"skillplan/gui/internal/widgets"
	"skillplan/internal/report"
)

// Facts lays a report's figures side by side.
func Facts(facts []report.Fact) fyne.CanvasObject {
	var figures []fyne.CanvasObject
	for _, fact := range facts {
		note := widgets.Note(fact.Note).Wrapped()
		if fact.Bad {
			note.Colored(theme.ColorNameWarning)
		}
		figures = append(figures, widgets.Column(0, widgets.Note(fact.Name), widgets.Title(fact.Value).Clipped(), note))
	}
	return widgets.Columns(slices.Repeat([]float32{1}, len(facts)), figures...)
}
