// Package grid is a table that is edited in place, like a spreadsheet.
package grid

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
)

// Column is a column's heading and width.
type Column struct {
	Title string
	Width float32
}

// Source is what a grid shows and changes.
type Source interface {
	Columns() []Column
	Rows() int
	Text(row, column int) string
	// Problem is what is wrong with a cell, or "".
	Problem(row, column int) string
	// Set writes a block from a cell on, as one step to undo. Rows past the end are added.
	Set(row, column int, cells [][]string) error
	Delete(row int) error
}

// Grid shows a source's rows and a blank one after them. Only the cells in view have widgets.
type Grid struct {
	widget.BaseWidget
	// Help, if set, says what a column takes. It shows under the table.
	Help func(column int) string

	source  Source
	canvas  fyne.Canvas // Fyne finds a widget's canvas only once it has been painted
	say     func(string)
	columns []Column
	sheet   *sheet
	editor  *editor
	message *widgets.Text
	remove  *widget.Button
	buttons *fyne.Container // for the selected row
	fixed   bool

	at       widget.TableCellID
	rowStart int // the column that Enter goes back to after a run of Tabs
	editing  bool
	original string // of the cell being edited
	refusal  string // why the last change was not made
}

// New returns a grid of source for canvas, which reports what it has done to say.
func New(source Source, canvas fyne.Canvas, say func(string)) *Grid {
	g := &Grid{source: source, canvas: canvas, say: say, message: widgets.Note("").Wrapped()}
	g.sheet, g.editor = newSheet(g), newEditor(g)
	g.remove = widget.NewButtonWithIcon("Delete row", theme.DeleteIcon(), g.deleteRow)
	g.buttons = widgets.Row(6, g.remove)
	g.ExtendBaseWidget(g)
	g.Refresh()
	return g
}

// AddAction puts a button for the selected row under the table.
func (g *Grid) AddAction(label string, icon fyne.Resource, act func(row int) error) {
	g.buttons.Objects = slices.Insert(g.buttons.Objects, len(g.buttons.Objects)-1, fyne.CanvasObject(widget.NewButtonWithIcon(label, icon, func() {
		if g.commit() && g.filled(g.at) {
			g.canvas.Focus(g.sheet)
			g.settle(act(g.at.Row))
		}
	})))
	g.Refresh()
}

// FixRows leaves out the blank row and Delete row.
func (g *Grid) FixRows() {
	g.fixed = true
	g.remove.Hide()
	g.Refresh()
}

// lastRow is the blank one, if there is one.
func (g *Grid) lastRow() int {
	if g.fixed {
		return g.source.Rows() - 1
	}
	return g.source.Rows()
}

// CreateRenderer implements fyne.Widget.
func (g *Grid) CreateRenderer() fyne.WidgetRenderer {
	footer := widgets.Frame(nil, nil, nil, widgets.Middle(g.buttons), widgets.Middle(g.message))
	return widget.NewSimpleRenderer(widgets.Frame(nil, footer, nil, nil, widgets.TightCard(widgets.Pad(4, 4, g.sheet))))
}

// Refresh reads the source again.
func (g *Grid) Refresh() {
	old := g.columns
	g.columns = g.source.Columns()
	inside := widget.TableCellID{Row: max(0, min(g.at.Row, g.lastRow())), Col: max(0, min(g.at.Col, len(g.columns)-1))}
	if g.editing && (inside != g.at || g.text(g.at) != g.original) {
		g.at = inside
		g.closeEditor() // the cell has changed under it, as by an undo
	}
	if g.at = inside; !g.editing {
		g.refusal = ""
	}
	for i, column := range g.columns {
		if i >= len(old) || old[i] != column { // the user may have dragged the others
			g.sheet.SetColumnWidth(i, column.Width)
		}
	}
	g.explain()
	g.BaseWidget.Refresh() // all of it, as this is also how a change of theme arrives
}

// Select moves to a cell and takes the keyboard, unless the text being edited is refused.
func (g *Grid) Select(row, column int) {
	if g.commit() {
		g.move(row, column)
		g.rowStart = g.at.Col
	}
}

func (g *Grid) move(row, column int) {
	was := g.at
	g.at = widget.TableCellID{Row: max(0, min(row, g.lastRow())), Col: max(0, min(column, len(g.columns)-1))}
	g.refusal = ""
	if g.sheet.Size().Height > 0 {
		g.sheet.ScrollTo(g.at)
	}
	g.sheet.RefreshItem(was)
	g.sheet.RefreshItem(g.at)
	g.canvas.Focus(g.sheet)
	g.explain()
}

func (g *Grid) filled(id widget.TableCellID) bool {
	return id.Row < g.source.Rows() && id.Col < len(g.columns)
}

func (g *Grid) text(id widget.TableCellID) string {
	if !g.filled(id) {
		return ""
	}
	return g.source.Text(id.Row, id.Col)
}

func (g *Grid) problem(id widget.TableCellID) string {
	if !g.filled(id) {
		return ""
	}
	return g.source.Problem(id.Row, id.Col)
}

// explain shows the refusal, or else a problem of the cell or its row, or else the help.
func (g *Grid) explain() {
	for _, button := range g.buttons.Objects {
		widgets.SetEnabled(button.(*widget.Button), g.filled(g.at))
	}
	problem := g.problem(g.at)
	for column := 0; problem == "" && column < len(g.columns); column++ {
		problem = g.problem(widget.TableCellID{Row: g.at.Row, Col: column})
	}
	switch {
	case g.refusal != "":
		g.message.Colored(theme.ColorNameError).Set("Not applied. " + widgets.Sentence(g.refusal))
	case problem != "":
		g.message.Colored(theme.ColorNameError).Set(widgets.Sentence(problem))
	case g.Help != nil:
		g.message.Colored(widgets.ColorMuted).Set(g.Help(g.at.Col))
	default:
		g.message.Colored(widgets.ColorMuted).Set("Type to replace a cell, or click it again to change it. You can paste from a spreadsheet.")
	}
}

// settle shows the outcome of a change, and reports whether it was made.
func (g *Grid) settle(err error) bool {
	if err != nil {
		g.refusal = err.Error()
		g.explain()
		return false
	}
	g.Refresh()
	return true
}

func (g *Grid) deleteRow() {
	g.closeEditor()
	if g.filled(g.at) && g.settle(g.source.Delete(g.at.Row)) {
		g.say("Deleted the row. Undo brings it back.")
	}
	g.canvas.Focus(g.sheet)
}
