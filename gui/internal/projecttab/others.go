package projecttab

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/format"
	"skillplan/gui/internal/look"
	"skillplan/internal/words"
	"skillplan/project"
)

const (
	peopleNamed = 20 // in the report of who was booked
	matching    = "People are matched by name or, where neither has one, by id."
)

// others is the page that books people for their work in another project.
type others struct {
	editor        *editor
	other         *format.Document // nil until one is chosen
	name, outcome *look.Text
	offsetHelp    *look.Text
	schedule      *widget.Select
	offset        *look.Field
	openSol, book *widget.Button
}

func newOthers(e *editor) *others {
	o := &others{editor: e, name: look.Strong("None chosen").Clipped(), outcome: look.Body("").Wrapped(), offset: look.NewField("The offset", "0")}
	o.offsetHelp = look.Note("").Wrapped()
	o.schedule = widget.NewSelect(nil, func(string) { o.check() })
	o.schedule.PlaceHolder = "No schedule yet"
	o.offset.OnChanged = o.schedule.OnChanged
	o.book = look.Primary("Book", theme.ConfirmIcon(), o.bookPeople)
	o.openSol = widget.NewButtonWithIcon("Choose a .sol…", theme.FolderOpenIcon(), func() {
		e.desk.ConsultSchedule(o.other.Project, func(s project.Schedule) {
			o.other.Schedules = append(o.other.Schedules, s)
			o.use(o.other)
		})
	})
	return o
}

func (o *others) content() fyne.CanvasObject {
	choose := widget.NewButtonWithIcon("Choose its file…", theme.FolderOpenIcon(), func() { o.editor.desk.ConsultProject(o.use) })
	form := look.Column(look.Gap, look.Title("Book these people from another project"),
		look.Body("Each task that somebody has there becomes a booking here, which this project is planned around. Booking from the same project again replaces those bookings. "+matching).Colored(look.ColorMuted).Wrapped(),
		look.Labelled("The other project", labelWidth, look.Frame(nil, nil, nil, look.AtLeast(160, 0, choose), look.Middle(o.name))),
		look.Labelled("Its schedule", labelWidth, look.Frame(nil, nil, nil, look.AtLeast(160, 0, o.openSol), o.schedule)),
		look.Labelled("Offset (hours)", labelWidth, o.offset),
		look.Labelled("", labelWidth, o.offsetHelp),
		look.Row(0, look.AtLeast(158, 36, o.book)), o.outcome)
	return look.Card(container.NewVScroll(look.Row(0, look.AtLeast(720, 0, form))))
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
	err := readHour(o.offset, new(int))
	if o.other != nil && !o.other.Project.Start.IsZero() && !o.editor.project.Start.IsZero() {
		o.offsetHelp.Set("Both projects have a start date, so the work is booked on its own dates. An offset moves it later by so many working hours, or earlier if negative.")
	} else {
		o.offsetHelp.Set("The hour of this project at which the other starts. Negative if it has already begun. When both projects have a start date, the work is booked by date.")
	}
	look.SetEnabled(o.openSol, o.other != nil)
	look.SetEnabled(o.schedule, o.schedule.Selected != "")
	look.SetEnabled(o.book, err == nil && o.schedule.Selected != "")
	switch {
	case err != nil:
		o.say(theme.ColorNameError, look.Sentence(err.Error()))
	case o.other != nil && len(o.other.Schedules) == 0:
		o.say(theme.ColorNameForeground, "That file holds no schedule. Choose a .sol file that was made for it.")
	default:
		o.outcome.Set("")
	}
}

func (o *others) say(color fyne.ThemeColorName, text string) { o.outcome.Colored(color).Set(text) }

func (o *others) bookPeople() {
	var offset int
	if readHour(o.offset, &offset) != nil {
		return
	}
	booked, ids := o.editor.project.Book(o.other.Project, &o.other.Schedules[o.schedule.SelectedIndex()], offset)
	if len(ids) == 0 {
		o.say(theme.ColorNameError, "Nobody was booked: none of these people has work in that schedule after this project's start. "+matching)
		return
	}
	if err := o.editor.commit(booked); err != nil {
		o.say(theme.ColorNameError, "Nobody was booked. "+look.Sentence(err.Error()))
		return
	}
	var names []string
	index := booked.ResourceIndex()
	for _, id := range ids[:min(len(ids), peopleNamed)] {
		names = append(names, booked.Resources[index[id]].Title())
	}
	o.say(theme.ColorNameSuccess, "Booked "+words.Count(len(ids), "person", "people")+": "+words.Some(names, len(ids))+".")
}
