package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// Header describes a column of a Table.
type Header struct {
	Title  string
	Weight float32 // its share of the width
	Width  float32 // in place of Weight, for figures that gain nothing from more room
	Align  fyne.TextAlign
}

// Table is rows of text under headers. Only the rows in view have widgets.
type Table struct {
	*widget.List
	Content fyne.CanvasObject
}

type tableRow struct {
	widget.BaseWidget
	content fyne.CanvasObject
	cells   []*Text
}

func newTableRow(headers []Header, style func(string) *Text) *tableRow {
	row := &tableRow{}
	var cells []fyne.CanvasObject
	for _, header := range headers {
		cell := style(header.Title).Clipped().Aligned(header.Align)
		row.cells, cells = append(row.cells, cell), append(cells, cell)
	}
	row.content = Pad(8, 4, container.New(tableColumns(headers), cells...))
	row.ExtendBaseWidget(row)
	return row
}

// tableColumns shares among the weights what the fixed widths leave.
type tableColumns []Header

func (t tableColumns) Layout(cells []fyne.CanvasObject, size fyne.Size) {
	free, total, widths := size.Width+Gap, float32(0), make(columns, len(t))
	for _, header := range t {
		free, total = free-header.Width-Gap, total+header.Weight
	}
	for i, header := range t {
		widths[i] = header.Width + max(free, 1)*header.Weight/total
	}
	widths.Layout(cells, size)
}

func (t tableColumns) MinSize(cells []fyne.CanvasObject) fyne.Size {
	return make(columns, len(t)).MinSize(cells)
}

func (r *tableRow) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(r.content) }

// NewTable returns a table of length() rows, whose texts come from cells.
func NewTable(headers []Header, length func() int, cells func(row int) []string) Table {
	list := widget.NewList(length,
		func() fyne.CanvasObject { return newTableRow(headers, Body) },
		func(i widget.ListItemID, row fyne.CanvasObject) {
			for column, text := range cells(i) {
				row.(*tableRow).cells[column].Set(text)
			}
		})
	return Table{list, container.NewBorder(Column(0, newTableRow(headers, Note), widget.NewSeparator()), nil, nil, nil, list)}
}
