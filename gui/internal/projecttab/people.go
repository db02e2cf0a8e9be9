package projecttab

import (
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/look"
	"skillplan/internal/words"
	"skillplan/project"
)

// people is the page that lists everybody, beside the selected person's costs and bookings.
type people struct {
	editor           *editor
	panel, details   fyne.CanvasObject
	table            look.Table
	selected         int // place in Resources
	name             *look.Text
	rate, deployment *input
	bookings         *bookings
}

func newPeople(e *editor, bookFromOther func()) *people {
	s := &people{editor: e, name: look.Title("").Clipped()}
	s.table = look.NewTable([]look.Header{
		{Title: "Person", Weight: 4},
		{Title: "Rate", Weight: 2, Align: fyne.TextAlignTrailing},
		{Title: "Deployment", Weight: 2.5, Align: fyne.TextAlignTrailing},
		{Title: "Bookings", Weight: 2, Align: fyne.TextAlignTrailing},
	}, func() int { return len(e.project.Resources) }, func(row int) []string {
		r := &e.project.Resources[row]
		return []string{r.Title(), words.Decimal(r.Rate, 2), words.Decimal(r.DeploymentCost, 2), strconv.Itoa(len(r.Away))}
	})
	s.table.OnSelected = s.showPerson
	s.rate = e.newInput("Rate an hour", "The rate", "Paid for each hour of work.",
		func(p *project.Project, f *look.Field) error { return readAmount(f, &p.Resources[s.selected].Rate) })
	s.deployment = e.newInput("Deployment cost", "The deployment cost", "Paid once, if the person does any work.",
		func(p *project.Project, f *look.Field) error {
			return readAmount(f, &p.Resources[s.selected].DeploymentCost)
		})
	s.rate.field.PlaceHolder, s.deployment.field.PlaceHolder = "0", "0"
	s.bookings = newBookings(e)
	e.edited = append(e.edited, s.table.Refresh)

	book := widget.NewButtonWithIcon("Book these people from another project…", theme.FolderOpenIcon(), bookFromOther)
	s.details = look.Frame(look.Column(6, s.name, s.rate.content, s.deployment.content), nil, nil, nil, s.bookings.content)
	s.panel = look.Columns([]float32{3, 4}, look.Card(look.Frame(nil, book, nil, nil, s.table.Content)), look.Card(container.NewVScroll(s.details)))
	return s
}

func (s *people) content() fyne.CanvasObject { return s.panel }

func (s *people) show(p *project.Project) {
	s.table.UnselectAll()
	s.table.Refresh()
	look.SetVisible(s.details, len(p.Resources) > 0)
	if len(p.Resources) > 0 {
		s.table.Select(min(s.selected, len(p.Resources)-1))
	}
}

func (s *people) showPerson(row int) {
	s.selected = row
	r := &s.editor.project.Resources[row]
	s.name.Set(r.Title())
	s.rate.loadNumber(r.Rate)
	s.deployment.loadNumber(r.DeploymentCost)
	s.bookings.show(row)
}
