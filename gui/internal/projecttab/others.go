package projecttab

import (
	"errors"
	"fmt"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/format"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

const (
	peopleNamed = 20 // in the report of who was booked
	matching    = "People are matched by name or, where neither has one, by id"
)

// others is the page that books people for their work in another project.
type others struct {
	editor        *editor
	other         *format.Document // nil until one is chosen
	name, outcome *widgets.Text
	offsetHelp    *widgets.Text
	schedule      *widget.Select
	offset        *widgets.Field
	openSol, book *widget.Button
}

func newOthers(e *editor) *others {
	o := &others{editor: e, name: widgets.Strong("None chosen").Clipped(), outcome: widgets.Body("").Wrapped(), offset: widgets.NewField("The offset", "0")}
	o.offsetHelp = widgets.Note("").Wrapped()
	o.schedule = widget.NewSelect(nil, func(string) { o.check() })
	o.schedule.PlaceHolder = "No schedule yet"
	o.offset.OnChanged = o.schedule.OnChanged
	o.book = widgets.Primary("Book", theme.ConfirmIcon(), o.bookPeople)
	o.openSol = widget.NewButtonWithIcon("Choose a .sol…", theme.FolderOpenIcon(), func() {
		e.host.ConsultSchedule(o.other.Project, func(s project.Schedule) {
			o.other.Schedules = append(o.other.Schedules, s)
			o.use(o.other)
		})
	})
	return o
}

func (o *others) content() fyne.CanvasObject {
	choose := widget.NewButtonWithIcon("Choose its file…", theme.FolderOpenIcon(), func() { o.editor.host.ConsultProject(o.use) })
	form := widgets.Column(widgets.Gap, widgets.Title("Book these people from another project"),
		widgets.Body("Each task that somebody has there becomes a booking here, which this project is planned around. Booking from the same project again replaces those bookings. "+matching+".").Colored(widgets.ColorMuted).Wrapped(),
		widgets.Labelled("The other project", labelWidth, widgets.Frame(nil, nil, nil, widgets.AtLeast(160, 0, choose), widgets.Middle(o.name))),
		widgets.Labelled("Its schedule", labelWidth, widgets.Frame(nil, nil, nil, widgets.AtLeast(160, 0, o.openSol), o.schedule)),
		widgets.Labelled("Offset (hours)", labelWidth, o.offset),
		widgets.Labelled("", labelWidth, o.offsetHelp),
		widgets.Row(0, widgets.AtLeast(158, 36, o.book)), o.outcome)
	return widgets.Card(container.NewVScroll(widgets.Row(0, widgets.AtLeast(720, 0, form))))
}

func (o *others) show(*project.Project) { o.check() }

func (o *others) use(other *format.Document) {
	o.other = other
	o.name.Set(other.Project.Name)
	o.schedule.Options, o.schedule.Selected = nil, ""
	for i, s := range other.Schedules {
		o.schedule.Selected = fmt.Sprintf("%d. %s", i+1, s.Name) // numbered, as names may repeat
		o.schedule.Options = append(o.schedule.Options, o.schedule.Selected)
	}
	o.schedule.Refresh()
	o.check()
}

func (o *others) check() {
	_, err := o.offsetMinutes()
	if o.other != nil && !o.other.Project.Start.IsZero() && !o.editor.project().Start.IsZero() {
		o.offsetHelp.Set("Both projects have a start date, so the work is booked on its own dates. An offset moves it later by so many working hours, or earlier if negative.")
	} else {
		o.offsetHelp.Set("The hour of this project at which the other starts. Negative if it has already begun. When both projects have a start date, the work is booked by date.")
	}
	widgets.SetEnabled(o.openSol, o.other != nil)
	widgets.SetEnabled(o.schedule, o.schedule.Selected != "")
	widgets.SetEnabled(o.book, err == nil && o.schedule.Selected != "")
	switch {
	case err != nil:
		o.say(theme.ColorNameError, widgets.Sentence(err.Error()))
	case o.other != nil && len(o.other.Schedules) == 0:
		o.say(theme.ColorNameForeground, "That file holds no schedule. Choose a .sol file that was made for it.")
	default:
		o.outcome.Set("")
	}
}

func (o *others) say(color fyne.ThemeColorName, text string) { o.outcome.Colored(color).Set(text) }

func (o *others) offsetMinutes() (int, error) {
	var hours float64
	err := readAmount(o.offset, "", &hours)
	if math.Abs(hours) > 1e12 {
		err = errors.New("the offset is far too large")
	}
	return int(math.Round(60 * hours)), err
}

func (o *others) bookPeople() {
	var ids []int
	err := o.editor.change(func(d *workspace.Draft) error {
		offset, err := o.offsetMinutes()
		if err != nil {
			return err
		}
		if ids = d.BookFrom(o.other.Project, &o.other.Schedules[o.schedule.SelectedIndex()], offset); len(ids) == 0 {
			return errors.New("none of these people has work in that schedule after this project's start. " + matching)
		}
		return nil
	})
	if err != nil {
		o.say(theme.ColorNameError, "Nobody was booked. "+widgets.Sentence(err.Error()))
		return
	}
	booked := o.editor.project()
	var names []string
	index := booked.ResourceIndex()
	for _, id := range ids[:min(len(ids), peopleNamed)] {
		names = append(names, booked.Resources[index[id]].Title())
	}
	o.say(theme.ColorNameSuccess, "Booked "+words.Count(len(ids), "person", "people")+": "+words.Some(names, len(ids))+".")
}
