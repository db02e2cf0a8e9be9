package projecttab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace/cells"
	"skillplan/project"
)

// people is the page with a row for each person.
type people struct {
	sheet *sheet
	book  *widget.Button
}

func newPeople(e *editor, bookFromOther func()) *people {
	return &people{newSheet(e, cells.People), widget.NewButtonWithIcon("Book these people from another project…", theme.FolderOpenIcon(), bookFromOther)}
}

func (s *people) content() fyne.CanvasObject {
	return widgets.Frame(widgets.Frame(nil, nil, nil, s.book, widgets.Middle(widgets.Title("The people"))), nil, nil, nil, s.sheet.grid)
}

func (s *people) show(*project.Project) { s.sheet.refresh() }
