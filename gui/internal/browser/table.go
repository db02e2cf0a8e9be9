package browser

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/internal/wording/words"
)

// table lists the entries under headings that sort them.
type table struct {
	content  fyne.CanvasObject
	list     *widget.List
	headings []*widget.Hyperlink // the name's, and then the columns'
	entries  []*entry
	order    order
}

func newTable(chosen func(*entry)) *table {
	t := &table{order: order{column: byName}}
	t.list = widget.NewList(func() int { return len(t.entries) }, newRow,
		func(i widget.ListItemID, r fyne.CanvasObject) { r.(*row).show(t.entries[i]) })
	t.list.OnSelected = func(i widget.ListItemID) {
		t.list.UnselectAll()
		chosen(t.entries[i])
	}
	var cells []fyne.CanvasObject
	for column := byName; column < len(columns); column++ {
		heading := widget.NewHyperlink("", nil)
		heading.SizeName, heading.OnTapped = theme.SizeNameCaptionText, func() { t.sortBy(column) }
		if column != byName {
			heading.Alignment = fyne.TextAlignTrailing
		}
		t.headings, cells = append(t.headings, heading), append(cells, widgets.Pad(-theme.InnerPadding(), -4, heading))
	}
	t.labelHeadings()
	header := widgets.Column(0, lineUp(cells[0], inColumns(cells[1:])), widget.NewSeparator())
	t.content = container.NewBorder(header, nil, nil, nil, t.list)
	return t
}

func (t *table) sortBy(column int) {
	t.order = order{column, column == t.order.column && !t.order.descending}
	t.labelHeadings()
	t.refresh()
	t.list.ScrollToTop()
}

func (t *table) labelHeadings() {
	for i, heading := range t.headings {
		title := "File"
		if i > 0 {
			title = columns[i-1].title
		}
		if i-1 == t.order.column && t.order.descending {
			title += " ↓"
		} else if i-1 == t.order.column {
			title += " ↑"
		}
		heading.SetText(title)
	}
}

func (t *table) refresh() {
	slices.SortFunc(t.entries, t.order.compare)
	t.list.Refresh()
}

func lineUp(name, rest fyne.CanvasObject) fyne.CanvasObject {
	return widgets.Pad(8, 4, widgets.Columns([]float32{1, 5}, name, rest))
}

func inColumns(cells []fyne.CanvasObject) fyne.CanvasObject {
	var weights []float32
	for _, column := range columns {
		weights = append(weights, column.weight)
	}
	return widgets.Columns(weights, cells...)
}

// row shows a file's figures or, across their columns, why it has none.
type row struct {
	widget.BaseWidget
	content     fyne.CanvasObject
	name, fault *widgets.Text
	figures     []*widgets.Text
}

func newRow() fyne.CanvasObject {
	r := &row{name: widgets.Body("").Clipped(), fault: widgets.Body("").Clipped().Colored(theme.ColorNameError)}
	var cells []fyne.CanvasObject
	for range columns {
		cell := widgets.Body("").Aligned(fyne.TextAlignTrailing)
		r.figures, cells = append(r.figures, cell), append(cells, cell)
	}
	r.content = lineUp(r.name, container.NewStack(inColumns(cells), r.fault))
	r.ExtendBaseWidget(r)
	return r
}

func (r *row) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(r.content) }

func (r *row) show(e *entry) {
	r.name.Set(e.name())
	r.fault.Set(e.fault)
	for i, cell := range r.figures {
		switch {
		case e.figures != nil:
			cell.Set(words.Decimal(e.figures[i], columns[i].decimals))
		case e.fault != "":
			cell.Set("")
		default:
			cell.Set("…")
		}
	}
}
