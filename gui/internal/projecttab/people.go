package projecttab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/gui/internal/workspace/cells"
	"skillplan/project"
)

// people is the page with a row for each person.
type people struct {
	sheet *sheet
	book  *widget.Button
	more  *widget.Check
}

func newPeople(e *editor, bookFromOther func()) *people {
	s := &people{book: widget.NewButtonWithIcon("Book these people from another project…", theme.FolderOpenIcon(), bookFromOther)}
	s.more = widget.NewCheck("Speed, first and last day", func(bool) { s.sheet.refresh() })
	s.sheet = newRoster(e, "people", func(state workspace.State) cells.Table { return cells.People(state, s.more.Checked) })
	return s
}

func (s *people) content() fyne.CanvasObject {
	heading := widgets.Frame(nil, nil, nil, widgets.Row(widgets.Gap, s.more, s.book), widgets.Middle(widgets.Title("The people")))
	return widgets.Frame(heading, nil, nil, nil, s.sheet.grid)
}

func (s *people) show(*project.Project) { s.sheet.refresh() }

// equipment is the page with a row for each van, room or machine.
type equipment struct{ sheet *sheet }

func newEquipment(e *editor) equipment { return equipment{newRoster(e, "equipment", cells.Equipment)} }

func (s equipment) content() fyne.CanvasObject {
	about := widgets.Body("Vans, rooms and machines that tasks have to share.").Colored(widgets.ColorMuted)
	return widgets.Frame(widgets.Row(widgets.Gap, widgets.Title("The equipment"), widgets.Middle(about)), nil, nil, nil, s.sheet.grid)
}

func (s equipment) show(*project.Project) { s.sheet.refresh() }
