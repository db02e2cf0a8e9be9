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
	var weights []float32
	var cells []fyne.CanvasObject
	for _, header := range headers {
		cell := style(header.Title).Clipped().Aligned(header.Align)
		row.cells, cells, weights = append(row.cells, cell), append(cells, cell), append(weights, header.Weight)
	}
	row.content = Pad(8, 4, Columns(weights, cells...))
	row.ExtendBaseWidget(row)
	return row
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
