package importview

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/format"
	"skillplan/gui/internal/widgets"
)

const addPeople = "Add a file of people…"

// choices are the controls for all but the columns and the cells.
type choices struct {
	start, defaultDuration *widgets.Field
	from                   planFrom
	encoding               *widget.Select
	free, pool             *widget.Check
	peopleButton           *widget.Button
	captions               map[string]*widgets.Text // by the field of format.Options
}

func (v *View) makeChoices() {
	v.captions = map[string]*widgets.Text{}
	v.makePlanFrom()
	v.start, v.defaultDuration = widgets.WithDatePicker(widgets.NewField("Start date", ""), nil), widgets.NewField("Default duration", "")
	v.start.PlaceHolder, v.start.OnChanged = "year-month-day", func(string) { v.reread() }
	v.defaultDuration.PlaceHolder, v.defaultDuration.OnChanged = "Automatic, or 4h", func(text string) {
		v.options.DefaultDuration = strings.TrimSpace(text)
		v.reread()
	}
	v.free = v.tick("Free the dates, so that no task is held to its start", &v.options.FreeDates)
	v.pool = v.tick("People who share a Group or a role can do each other's tasks", &v.options.PoolGroups)

	labels, names := []string{"Automatic"}, []string{""}
	for _, e := range format.Encodings() {
		labels, names = append(labels, e.Script+" ("+e.Name+")"), append(names, e.Name)
	}
	v.encoding = v.list(labels, func(i int) {
		v.options.Encoding = names[i]
		// Columns are chosen by their headings, and those beyond ASCII are about to change.
		maps.DeleteFunc(v.options.Columns, func(_, heading string) bool {
			return heading == "" || strings.ContainsFunc(heading, func(r rune) bool { return r > '~' })
		})
	})
}

func (v *View) plainChoices() fyne.CanvasObject {
	column := widgets.Column(0, v.from.row, v.pool, v.free)
	if v.Reading.guessed {
		column.Add(widgets.Labelled("Encoding", 80, v.encoding))
	}
	return column
}

func (v *View) tableChoices() fyne.CanvasObject {
	v.peopleButton = widget.NewButtonWithIcon(addPeople, theme.AccountIcon(), func() {
		if v.options.People != "" {
			v.setPeople("")
		} else {
			v.host.PickPeople(v.setPeople)
		}
	})
	unit := v.named(&v.options.Unit, "Seconds", "Minutes", "Hours", "Days", "Weeks", "Months")
	order := v.named(&v.options.Dates, "Day first", "Month first", "Year first")
	// A workbook has no encoding to choose, and a text file no sheets.
	last := v.captioned("Encoding", "Encoding", v.encoding)
	if t := v.Reading.tasks; t.Sheet != "" {
		last = v.captioned("Sheet", "Sheet of the tasks", v.sheets(t))
	}
	return widgets.Column(6,
		widgets.Columns([]float32{1, 1, 1, 1.2, 1.15},
			v.captioned("Unit", "Plain durations are in", unit),
			v.captioned("DefaultDuration", "Tasks with none take", v.defaultDuration),
			v.captioned("Dates", "Dates like 03/04 are", order),
			v.captioned("Start", "Start date (optional)", v.start),
			last),
		v.from.row,
		widgets.Frame(nil, nil, nil, v.peopleButton, v.free))
}

func (v *View) sheets(t *format.Table) *widget.Select {
	names := t.Sheets
	if !slices.Contains(names, t.Sheet) {
		names = []string{t.Sheet}
	}
	list := v.list(names, func(i int) {
		v.options.Sheet, v.mender.cell = names[i], nil
		clear(v.options.Columns)
		clear(v.options.Cells)
	})
	list.Selected = t.Sheet
	widgets.SetEnabled(list, len(names) > 1)
	return list
}

func (v *View) captioned(option, caption string, control fyne.CanvasObject) fyne.CanvasObject {
	v.captions[option] = widgets.Note(caption).Clipped()
	return widgets.Column(2, v.captions[option], control)
}

// showChoices offers the ticks that would change something, and points to the choice that a refusal asks for.
func (v *View) showChoices(reading *Reading) {
	if reading.Err == nil {
		widgets.SetVisible(v.free, v.free.Checked || reading.State.Selected != nil)
		widgets.SetVisible(v.pool, v.pool.Checked || reading.hasGroups)
	}
	v.from.show(reading)
	for option, caption := range v.captions {
		color := widgets.ColorMuted
		if option == "Status" {
			color = theme.ColorNameForeground
		}
		if refusal := reading.refusal(); refusal != nil && refusal.Choice == option {
			color = theme.ColorNameError
		}
		caption.Colored(color).Refresh()
	}
}

func (v *View) tick(label string, option *bool) *widget.Check {
	return widget.NewCheck(label, func(on bool) {
		*option = on
		v.reread()
	})
}

func (v *View) list(labels []string, chosen func(index int)) *widget.Select {
	list := widget.NewSelect(labels, nil)
	list.Selected = labels[0]
	list.OnChanged = func(string) {
		chosen(list.SelectedIndex())
		v.reread()
	}
	return list
}

// named is a list for an option whose values are the labels, as "day-first" is "Day first".
func (v *View) named(option *string, labels ...string) *widget.Select {
	return v.list(append([]string{"Automatic"}, labels...), func(i int) {
		if *option = ""; i > 0 {
			*option = strings.ReplaceAll(strings.ToLower(labels[i-1]), " ", "-")
		}
	})
}

func (v *View) setPeople(path string) {
	if old := v.people.table; old != nil {
		for _, field := range old.Fields {
			delete(v.options.Columns, field)
		}
	}
	maps.DeleteFunc(v.options.Cells, func(cell format.Cell, _ string) bool { return cell.People })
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
