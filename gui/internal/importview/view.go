// Package importview is the page between choosing another tool's file and opening it:
// the choices about the file, and a report of what they give.
package importview

import (
	"maps"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"skillplan/format"
	"skillplan/gui/internal/widgets"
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

	host    Host
	options format.Options
	choices
	report        *report
	tasks, people *grid // nil for a file that is no table
	tabs          *container.AppTabs
	mender        *mender
	reading       bool // one at a time, as a large file takes seconds
	outdated      bool // a choice has changed since that reading began
}

// New builds the page round a file's first reading.
func New(first *Reading, host Host) *View {
	v := &View{Reading: first, host: host, report: newReport()}
	v.options.Columns, v.options.Cells = map[string]string{}, map[format.Cell]string{}
	v.makeChoices()
	if first.tasks != nil {
		v.Content, v.Size = v.tablePage(), fyne.NewSize(1700, 860)
	} else {
		v.Content, v.Size = widgets.Frame(nil, v.plainChoices(), nil, nil, v.report.content), fyne.NewSize(760, 520)
	}
	v.show(first)
	return v
}

func (v *View) tablePage() fyne.CanvasObject {
	v.mender = newMender(v.mend, v.restore, v.nextFault)
	v.tasks, v.people = newGrid(false, v.match, v.pick), newGrid(true, v.match, v.pick)
	v.people.empty = widgets.Empty("There is no table of people", "Add a file with a row for each person, under headings such as Name, Rate and Skills.")
	v.tabs = container.NewAppTabs(container.NewTabItem("Tasks", v.tasks.content), container.NewTabItem("People", v.people.content))
	return widgets.Columns([]float32{2.1, 1}, widgets.Frame(v.tableChoices(), v.mender.content, nil, nil, v.tabs), v.report.content)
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
	options.Columns, options.Cells = maps.Clone(options.Columns), maps.Clone(options.Cells)
	var err error
	choice, fromToday := "Start", !v.from.typed
	if options.Start, err = v.dateIn(v.start); err == nil && v.from.typed {
		choice = "Status"
		options.Status, err = v.dateIn(v.from.field)
	}
	v.host.Background(func() func() {
		reading := readWith(path, options, fromToday)
		if err != nil {
			reading = &Reading{Err: &format.Error{File: path, Cause: err.Error(), Choice: choice}, path: path, tasks: reading.tasks, people: reading.people}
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

func (v *View) show(reading *Reading) {
	v.Reading = reading
	v.report.show(reading)
	v.showChoices(reading)
	v.Content.Refresh() // a choice may have come or gone
	if v.tasks == nil {
		return
	}
	if reading.tasks != nil {
		v.tasks.table = reading.tasks
	}
	v.people.table = reading.people
	switch picked := v.mender.cell; {
	case picked != nil && v.faultAt(*picked) >= 0:
		v.pick(*picked)
	case len(reading.faults) > 0:
		v.pick(reading.faults[0].Cell)
	default:
		v.mender.rest(v.tasks.advice())
		v.showGrids()
	}
}

func (v *View) showGrids() {
	marks := marks{picked: v.mender.cell, mended: v.options.Cells, faulty: map[format.Cell]bool{}}
	for _, fault := range v.Reading.faults {
		marks.faulty[fault.Cell] = true
	}
	if refusal := v.Reading.refusal(); refusal != nil && refusal.Line > 0 {
		marks.refused = &format.Cell{People: refusal.File != v.Reading.path, Line: refusal.Line}
	}
	v.tasks.show(marks)
	v.people.show(marks)
}

func (v *View) faultAt(cell format.Cell) int {
	return slices.IndexFunc(v.Reading.faults, func(f format.Fault) bool { return f.Cell == cell })
}

// pick offers a cell for mending.
func (v *View) pick(cell format.Cell) {
	g, tab := v.tasks, 0
	if cell.People {
		g, tab = v.people, 1
	}
	heading, text := g.at(cell)
	_, mended := v.options.Cells[cell]
	if i := v.faultAt(cell); i >= 0 {
		v.mender.offerFault(v.Reading.faults[i], v.Reading.row(cell), i, len(v.Reading.faults), mended)
	} else {
		v.mender.offer(cell, v.Reading.row(cell), heading, text, mended)
	}
	v.tabs.SelectIndex(tab)
	v.showGrids()
}

func (v *View) nextFault(after format.Cell) {
	if faults := v.Reading.faults; len(faults) > 0 {
		v.pick(faults[(v.faultAt(after)+1)%len(faults)].Cell)
	}
}

func (v *View) mend(cell format.Cell, text string) {
	v.options.Cells[cell] = text
	v.reread()
}

func (v *View) restore(cell format.Cell) {
	delete(v.options.Cells, cell)
	v.reread()
}
