package importview

import (
	"cmp"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/format"
	"skillplan/gui/internal/widgets"
)

const (
	leftOut                 = "(left out)"
	sureToFit, columnsShown = 5, 256
	columnWidth, columnGap  = 138, 6
	nameWidth               = 220
	columnsInView           = 5
)

// grid is a table, under a choice of field for each column.
type grid struct {
	content *fyne.Container
	empty   fyne.CanvasObject // stands in for a table that isn't there
	table   *format.Table
	people  bool
	chosen  func(t *format.Table, heading, field string)
	tapped  func(format.Cell)

	headings []string // that the columns were built for
	columns  []*column
	lines    *fyne.Container
	scroll   *container.Scroll
	rows     *rowScroller
	marks    marks
	drawn    [2]int // the range of rows
}

type column struct {
	index       int // among the table's
	left, width float32
	field       *widget.Select
	heading     *widgets.Text
	cells       *fyne.Container
}

func newGrid(people bool, chosen func(*format.Table, string, string), tapped func(format.Cell)) *grid {
	return &grid{content: container.NewStack(), people: people, chosen: chosen, tapped: tapped}
}

func (g *grid) show(m marks) {
	t := g.table
	if t == nil {
		g.headings, g.content.Objects = nil, []fyne.CanvasObject{g.empty}
		g.content.Refresh()
		return
	}
	// Building it again would lose the place that the user has scrolled to.
	if g.headings == nil || !slices.Equal(g.headings, t.Headings) {
		g.build()
	}
	g.marks = m
	g.rows.setRows(len(t.Rows))
	g.revealFault()
	labels := map[string]string{}
	for field, heading := range t.Columns {
		labels[heading] = cmp.Or(t.Labels[field], field)
	}
	for _, c := range g.columns {
		heading := t.Headings[c.index]
		c.field.Selected = cmp.Or(labels[heading], leftOut)
		if c.heading.Colored(theme.ColorNameForeground).Set(oneLine(heading)); slices.Contains(t.Doubtful, c.index) {
			c.heading.Colored(theme.ColorNameWarning).Set("? " + oneLine(heading))
		}
		if m.picked != nil && m.picked.People == g.people && m.picked.Column == c.index {
			g.bringIntoView(c)
		}
	}
	g.drawRows()
	g.content.Refresh()
}

func (g *grid) drawRows() {
	t := g.table
	first, end := g.rows.inView()
	g.drawn, g.lines.Objects = [2]int{first, end}, nil
	for _, number := range t.Numbers[first:end] {
		g.lines.Objects = append(g.lines.Objects, padded(widgets.Body(strconv.Itoa(number)).Colored(widgets.ColorMuted)))
	}
	for _, c := range g.columns {
		c.cells.Objects = nil
		for row := first; row < end; row++ {
			c.cells.Objects = append(c.cells.Objects, newCell(format.Cell{People: g.people, Line: t.Lines[row], Column: c.index}, t.Rows[row][c.index], g.marks, g.tapped))
		}
	}
}

func (g *grid) scrolled() {
	if first, end := g.rows.inView(); g.table != nil && g.drawn != [2]int{first, end} {
		g.drawRows()
		g.content.Refresh()
	}
}

func (g *grid) build() {
	t := g.table
	fields, labels := append([]string{""}, t.Fields...), []string{leftOut}
	for _, field := range t.Fields {
		labels = append(labels, cmp.Or(t.Labels[field], field))
	}
	head := func(list, heading, cells fyne.CanvasObject) *fyne.Container {
		return widgets.Column(4, list, heading, widget.NewSeparator(), cells)
	}
	g.headings, g.columns, g.lines = t.Headings, nil, widgets.Column(0)
	row, left := widgets.Row(columnGap), float32(0)
	for _, i := range inOrder(t) {
		c := &column{index: i, field: widget.NewSelect(labels, nil), heading: widgets.Strong("").Clipped(), cells: widgets.Column(0)}
		c.field.PlaceHolder = leftOut
		c.field.OnChanged = func(string) { g.chosen(g.table, t.Headings[i], fields[c.field.SelectedIndex()]) }
		// A column is chosen by its heading, so it needs one of its own.
		widgets.SetEnabled(c.field, t.Headings[i] != "" && slices.Index(t.Headings, t.Headings[i]) == i)
		g.columns = append(g.columns, c)
		if c.left, c.width = left, columnWidth; t.Headings[i] != "" && t.Headings[i] == t.Columns["name"] {
			c.width = nameWidth
		}
		left += c.width + columnGap
		row.Add(widgets.AtLeast(c.width, 0, head(c.field, padded(c.heading), c.cells)))
	}
	corner := widgets.AtLeast(0, widget.NewSelect(nil, nil).MinSize().Height, widgets.Column(0))
	g.scroll = container.NewHScroll(widgets.Pad(0, 6, row))
	numbers := widgets.Pad(0, 6, head(corner, padded(widgets.Strong("Row").Colored(widgets.ColorMuted)), g.lines))
	g.rows = newRowScroller(g.scroll, numbers.MinSize().Height, g.scrolled)
	table := widgets.Frame(nil, nil, numbers, widgets.AtLeast(barWidth, 0, widgets.Column(0)), g.scroll)
	g.content.Objects = []fyne.CanvasObject{container.New(filling{}, table, g.rows)}
}

// at returns a cell's heading and its text.
func (g *grid) at(cell format.Cell) (heading, text string) {
	if g.table == nil || cell.Column >= len(g.table.Headings) {
		return "", ""
	}
	if row := slices.Index(g.table.Lines, cell.Line); row >= 0 {
		text = g.table.Rows[row][cell.Column]
	}
	return g.table.Headings[cell.Column], text
}

func (g *grid) advice() string {
	advice := "Above each column, choose what it holds. Click a cell to mend it or leave it out."
	if len(g.table.Doubtful) > 0 {
		advice = "A column marked ? is a guess: check it. " + advice
	}
	if len(g.table.Headings) > columnsInView {
		advice += " Shift and the wheel show more columns."
	}
	return advice
}
