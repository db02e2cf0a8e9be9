// Package reportview shows a report in the window.
package reportview

import (
	"slices"
	"strings"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/internal/report"
)

// mostColumns is how many cells a row has room for.
const mostColumns = 6

// List is a report's sections, one under the other. Only the lines in view have widgets.
type List struct {
	*widget.List
	// OnTask, if set, is told the id of the task whose row was clicked.
	OnTask func(id int)

	lines []line
}

type lineKind int

const (
	rowLine lineKind = iota
	titleLine
	headingsLine
	remarkLine
)

type line struct {
	report.Row
	kind    lineKind
	weights []float32
}

// NewList returns a list with no sections yet.
func NewList() *List {
	l := &List{}
	l.List = widget.NewList(func() int { return len(l.lines) }, newRow,
		func(i widget.ListItemID, item fyne.CanvasObject) { item.(*row).show(l.lines[i]) })
	l.HideSeparators = true
	l.OnSelected = func(i widget.ListItemID) {
		if l.Unselect(i); l.OnTask != nil && l.lines[i].Task != 0 {
			l.OnTask(l.lines[i].Task)
		}
	}
	return l
}

// Set shows the sections from their top. Those with the same headings line up.
func (l *List) Set(sections []report.Section) {
	l.lines = nil
	weights := weigh(sections)
	text := func(kind lineKind, text string) {
		l.lines = append(l.lines, line{report.Row{Cells: []string{text}}, kind, []float32{1}})
	}
	for i, section := range sections {
		if i > 0 {
			text(remarkLine, "")
		}
		if text(titleLine, section.Title); len(section.Rows) == 0 {
			text(remarkLine, section.Empty)
			continue
		}
		if len(section.Columns) == 1 {
			l.addNotes(section.Rows)
			continue
		}
		shares := weights[strings.Join(section.Columns, "\t")]
		l.lines = append(l.lines, line{report.Row{Cells: section.Columns}, headingsLine, shares})
		for _, r := range section.Rows {
			l.lines = append(l.lines, line{r, rowLine, shares})
		}
	}
	l.ScrollToOffset(0) // ScrollToTop panics until the list has been drawn
	l.Refresh()
}

// SetRows shows rows with no title or headings. A row of one cell is a remark.
func (l *List) SetRows(rows []report.Row, weights ...float32) {
	l.lines = nil
	for _, r := range rows {
		if len(r.Cells) == 1 {
			l.lines = append(l.lines, line{r, remarkLine, []float32{1}})
		} else {
			l.lines = append(l.lines, line{r, rowLine, weights})
		}
	}
	l.ScrollToOffset(0)
	l.Refresh()
}

// addNotes breaks sentences into lines, as the list's rows have one height.
func (l *List) addNotes(notes []report.Row) {
	const longest = 125 // letters, which fit the narrowest view
	for _, note := range notes {
		text := "•"
		end := func() {
			l.lines = append(l.lines, line{report.Row{Cells: []string{text}, Task: note.Task, Bad: note.Bad}, rowLine, []float32{1}})
			text = "  "
		}
		for word := range strings.FieldsSeq(note.Cells[0]) {
			if utf8.RuneCountInString(text+word) >= longest {
				end()
			}
			text += " " + word
		}
		end()
	}
}

// weigh shares the width by each column's longest text, for each set of headings.
func weigh(sections []report.Section) map[string][]float32 {
	const narrowest, widest = 10, 60 // letters
	all := map[string][]float32{}
	for _, section := range sections {
		key := strings.Join(section.Columns, "\t")
		if all[key] == nil {
			all[key] = slices.Repeat([]float32{narrowest}, min(len(section.Columns), mostColumns))
		}
		for _, r := range section.Rows {
			for i, weight := range all[key] {
				all[key][i] = max(weight, float32(min(utf8.RuneCountInString(r.Cells[i]), widest)))
			}
		}
	}
	return all
}

type row struct {
	widget.BaseWidget
	title   *widgets.Text
	cells   []*widgets.Text
	columns *fyne.Container
}

func newRow() fyne.CanvasObject {
	r := &row{title: widgets.Heading("").Clipped(), columns: container.NewStack()}
	for range mostColumns {
		r.cells = append(r.cells, widgets.Body("").Clipped())
	}
	r.ExtendBaseWidget(r)
	return r
}

func (r *row) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(widgets.Pad(6, 1, container.NewStack(r.title, r.columns)))
}

func (r *row) show(l line) {
	title, colour := "", theme.ColorNameForeground
	switch {
	case l.kind == titleLine:
		title, l.weights = l.Cells[0], nil
	case l.kind != rowLine:
		colour = widgets.ColorMuted
	case l.Bad:
		colour = theme.ColorNameWarning
	}
	r.title.Set(title)
	var cells []fyne.CanvasObject
	for i := range l.weights {
		r.cells[i].Colored(colour).Set(l.Cells[i])
		cells = append(cells, r.cells[i])
	}
	r.columns.Objects = []fyne.CanvasObject{widgets.Columns(l.weights, cells...)}
	r.columns.Refresh()
}
