// Package grid is a table that is edited in place, like a spreadsheet.
package grid

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace/cells"
)

// Source is what a grid shows and changes. Each change is one step to undo, and
// the source has the grid Reload as soon as it reads differently.
type Source interface {
	cells.Reader
	// Set writes a block from a cell on. Rows past the end are added.
	Set(row, column int, block [][]string) error
	// SetAll writes one line into several rows, from a column on.
	SetAll(rows cells.Rows, column int, line []string) error
	Remove(rows cells.Rows) error
	// Now is the day that a date picker opens at, or zero.
	Now() time.Time
}

// Outline is a source whose rows move, stand under headings, and have bars.
type Outline interface {
	Level(row int) cells.Level
	Fold(row int, folded bool)
	// Drop moves rows to the upper or the lower edge of another.
	Drop(rows cells.Rows, row int, lower bool) error
	// CopyRows gives whole rows for the clipboard, and remembers them for PasteRows.
	CopyRows(rows cells.Rows, cut bool) [][]string
	// PasteRows puts them above a row, if they are still there to be had.
	PasteRows(row int) (done bool, err error)

	// Badge is the icon of a column that is sorted or filtered, or nil.
	Badge(column int) fyne.Resource
	HeadingMenu(column int) []*fyne.MenuItem
	CellMenu(row, column int) []*fyne.MenuItem

	Axis(ticks int) cells.Axis
	Bar(row int) cells.Bar
	Waits(row int, among cells.Span) []cells.Wait
	// ShowBar is called when a bar is clicked twice.
	ShowBar(row int)
}

// Options are what sets one grid apart from another.
type Options struct {
	Frozen    int  // the number of columns that stay in view
	FixedRows bool // none can be added or deleted
	Outline   Outline
	// Commands join the right-click menu. A zero one is a line.
	Commands []Command
	// Widths are those that the user gave columns before, by title, and OnWidth is told of a new one, or 0 for none.
	Widths  map[string]float32
	OnWidth func(title string, width float32)
	// OnDateOrder is told which reading of a date the user chose: "day-first" or "month-first".
	OnDateOrder func(order string)
	// OnAnswer writes the answer that the user chose into a cell.
	OnAnswer func(cells.Cell, cells.Answer) error
}

// Grid shows a source's rows and a blank one after them. It draws only what is in view.
type Grid struct {
	widget.BaseWidget
	Options

	source  Source
	canvas  fyne.Canvas // Fyne finds a widget's canvas only once it has been painted
	columns []cells.Column
	sheet   *sheet
	editor  *editor
	message *widgets.Text
	footer  *fyne.Container // of buttons
	buttons []commandButton

	selection
	editing  bool
	original string  // of the cell being edited
	refusal  string  // why the last change was not made
	notice   *notice // of the last text that was refused
	copied   string  // the clipboard's text, when whole rows were put there
}

// New returns a grid of source for canvas.
func New(source Source, canvas fyne.Canvas, options Options) *Grid {
	g := &Grid{Options: options, source: source, canvas: canvas, message: widgets.Note("").Wrapped(), footer: widgets.Row(6)}
	g.sheet, g.editor = newSheet(g), newEditor(g)
	g.ExtendBaseWidget(g)
	g.Reload()
	return g
}

// CreateRenderer implements fyne.Widget.
func (g *Grid) CreateRenderer() fyne.WidgetRenderer {
	footer := widgets.Frame(nil, nil, nil, widgets.Middle(g.footer), widgets.Middle(g.message))
	return widget.NewSimpleRenderer(widgets.Frame(nil, widgets.Pad(0, -4, footer), nil, nil, widgets.TightCard(widgets.Pad(1, 1, g.sheet))))
}

// Reload reads the source again.
func (g *Grid) Reload() {
	old := g.columns
	g.columns = g.source.Columns()
	if g.at.Column < len(old) { // the cursor stays in its column when others come or go
		if now := slices.IndexFunc(g.columns, func(c cells.Column) bool { return c.Title == old[g.at.Column].Title }); now >= 0 && now != g.at.Column {
			g.at.Column, g.corner.Column, g.rowStart = now, now, min(g.rowStart, now)
		}
	}
	inside := g.inside(g.at)
	stale := g.editing && (inside != g.at || g.text(g.at) != g.original)
	g.at, g.corner = inside, g.inside(g.corner)
	g.apart = slices.DeleteFunc(g.apart, g.blank)
	if stale {
		g.closeEditor() // the cell has changed under it, as by an undo
	}
	g.editor.opened = g.selection // the rows may be others now
	if !g.editing {
		g.refusal, g.notice = "", nil
	}
	g.sheet.measure()
	g.explain()
	g.sheet.Refresh()
}

// lastRow is the blank one, if there is one.
func (g *Grid) lastRow() int {
	if g.FixedRows {
		return g.source.Rows() - 1
	}
	return g.source.Rows()
}

func (g *Grid) filled(cell cells.Cell) bool {
	return cell.Row < g.source.Rows() && cell.Column < len(g.columns)
}

func (g *Grid) text(cell cells.Cell) string {
	if !g.filled(cell) {
		return ""
	}
	return g.source.Text(cell.Row, cell.Column)
}

func (g *Grid) problem(cell cells.Cell) string {
	if !g.filled(cell) {
		return ""
	}
	return g.source.Problem(cell.Row, cell.Column)
}

func (g *Grid) level(row int) cells.Level {
	if g.Outline == nil || row >= g.source.Rows() {
		return cells.Level{}
	}
	return g.Outline.Level(row)
}

// explain shows the refusal, or else a problem of the cell or its row, or else the help.
func (g *Grid) explain() {
	for _, button := range g.buttons {
		if enabled := g.applies(button.command); enabled == button.Disabled() {
			widgets.SetEnabled(button.Button, enabled)
		}
	}
	problem := g.problem(g.at)
	for column := 0; problem == "" && column < len(g.columns); column++ {
		problem = g.problem(cells.Cell{Row: g.at.Row, Column: column})
	}
	switch {
	case g.refusal != "":
		g.message.Colored(theme.ColorNameError).Set("Not applied. " + widgets.Sentence(g.refusal))
	case problem != "":
		g.message.Colored(theme.ColorNameError).Set(widgets.Sentence(problem))
	default:
		g.message.Colored(widgets.ColorMuted).Set(g.source.Help(g.at.Row, g.at.Column))
	}
}

// settle shows the outcome of a change, and reports whether it was made.
func (g *Grid) settle(err error) bool {
	if g.refusal, g.notice = "", nil; err != nil {
		g.refusal = err.Error()
	}
	g.explain()
	g.sheet.Refresh()
	return err == nil
}
