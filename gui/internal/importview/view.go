// Package importview is the page between choosing a table or a Microsoft Project
// file and opening it: the choices about the file, and a report of what they give.
package importview

import (
	"maps"
	"path/filepath"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/format"
	"skillplan/gui/internal/widgets"
	"skillplan/internal/wording/notation"
)

// Host is what the page needs of the window.
type Host struct {
	Background func(work func() (then func()))
	PickPeople func(chosen func(path string))
	Ready      func(bool) // whether there is now something to import
}

// View is the page.
type View struct {
	Content fyne.CanvasObject
	Size    fyne.Size // that it looks best at
	Reading *Reading  // the latest

	host          Host
	options       format.Options
	start         *widgets.Field
	report        *report
	tasks, people *grid
	tabs          *container.AppTabs
	peopleButton  *widget.Button
	reading       bool // one at a time, as a large file takes seconds
	outdated      bool // a choice has changed since that reading began
}

// New builds the page round a file's first reading.
func New(first *Reading, host Host) *View {
	v := &View{Reading: first, host: host, report: newReport(), start: widgets.NewField("Start date", "")}
	v.options.Columns = map[string]string{}
	if first.tasks != nil {
		v.Content, v.Size = v.tablePage(), fyne.NewSize(1170, 500)
	} else {
		v.Content, v.Size = v.plainPage(), fyne.NewSize(720, 440)
	}
	v.show(first)
	return v
}

func (v *View) plainPage() fyne.CanvasObject {
	if !v.Reading.hasGroups {
		return v.report.content
	}
	pool := widget.NewCheck("People who share a Group can do each other's tasks", func(on bool) {
		v.options.PoolGroups = on
		v.reread()
	})
	return widgets.Frame(nil, pool, nil, nil, v.report.content)
}

func (v *View) tablePage() fyne.CanvasObject {
	v.tasks = &grid{content: container.NewStack(), chosen: v.match}
	v.people = &grid{content: container.NewStack(), chosen: v.match,
		empty: widgets.Empty("There is no table of people", "Add a file with a row for each person, under headings such as Name, Rate and Skills.")}
	v.tabs = container.NewAppTabs(container.NewTabItem("Tasks", v.tasks.content), container.NewTabItem("People", v.people.content))
	v.peopleButton = widget.NewButtonWithIcon(addPeople, theme.AccountIcon(), func() {
		if v.options.People != "" {
			v.setPeople("")
		} else {
			v.host.PickPeople(v.setPeople)
		}
	})
	v.start.PlaceHolder, v.start.OnChanged = "year-month-day", func(string) { v.reread() }
	captioned := func(caption string, control fyne.CanvasObject) fyne.CanvasObject {
		return widgets.Column(2, widgets.Note(caption).Clipped(), control)
	}
	choices := widgets.Columns([]float32{1, 1, 0.9, 1.2},
		captioned("Plain durations are in", v.choice(&v.options.Unit, []string{"Automatic", "Hours", "Days", "Weeks"}, "", "hours", "days", "weeks")),
		captioned("Dates such as 03/04 are", v.choice(&v.options.Dates, []string{"Automatic", "Day first", "Month first"}, "", "day-first", "month-first")),
		captioned("Start date (optional)", v.start),
		captioned("People", v.peopleButton))
	advice := widgets.Note("These are the first rows. Above each column, choose what it holds; scroll sideways for more columns.").Clipped()
	return widgets.Columns([]float32{2.1, 1}, widgets.Frame(choices, advice, nil, nil, v.tabs), v.report.content)
}

const addPeople = "Add a file of people…"

func (v *View) choice(option *string, labels []string, values ...string) *widget.Select {
	choice := widget.NewSelect(labels, nil)
	choice.Selected = labels[0]
	choice.OnChanged = func(string) {
		*option = values[choice.SelectedIndex()]
		v.reread()
	}
	return choice
}

func (v *View) setPeople(path string) {
	if old := v.people.table; old != nil {
		for _, field := range old.Fields {
			delete(v.options.Columns, field)
		}
	}
	v.options.People = path
	if path == "" {
		v.peopleButton.SetText(addPeople)
	} else {
		name := []rune(filepath.Base(path))
		if len(name) > 14 {
			name = append(name[:13], '…')
		}
		v.peopleButton.SetText("Remove " + string(name))
		v.tabs.SelectIndex(1)
	}
	v.reread()
}

// match gives a column a field, or none. It fixes the table's other fields as they
// are, so that none of them moves to another column unasked.
func (v *View) match(t *format.Table, heading, field string) {
	columns := v.options.Columns
	for _, other := range t.Fields {
		if _, fixed := columns[other]; !fixed {
			columns[other] = t.Columns[other]
		}
		if columns[other] == heading {
			columns[other] = ""
		}
	}
	if field != "" {
		columns[field] = heading
	}
	v.reread()
}

func (v *View) reread() {
	v.host.Ready(false)
	if v.reading {
		v.outdated = true
		return
	}
	v.reading, v.outdated = true, false
	path, options := v.Reading.path, v.options
	options.Columns = maps.Clone(options.Columns)
	start, err := v.startDate()
	options.Start = start
	v.host.Background(func() func() {
		reading := readWith(path, options)
		if err != nil {
			reading = &Reading{Err: err, path: path, tasks: reading.tasks, people: reading.people}
		}
		return func() {
			if v.reading = false; v.outdated {
				v.reread()
				return
			}
			v.show(reading)
			v.host.Ready(reading.Err == nil)
		}
	})
}

func (v *View) startDate() (time.Time, error) {
	if v.start.Blank() {
		return time.Time{}, nil
	}
	order, _ := notation.OrderNamed(v.options.Dates) // the drop-down list has no other names
	return notation.Date(v.start.Text, order)
}

func (v *View) show(reading *Reading) {
	v.Reading = reading
	v.report.show(reading)
	if v.tasks == nil {
		return
	}
	if reading.tasks != nil {
		v.tasks.show(reading.tasks)
	}
	v.people.show(reading.people)
}
