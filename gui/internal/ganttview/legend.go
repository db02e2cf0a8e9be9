package ganttview

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"skillplan/internal/drawing/gantt"
)

// Legend explains the marks of a chart.
type Legend struct {
	widget.BaseWidget
	keys  []gantt.Key
	width float32
}

// NewLegend returns a legend with no keys, which sets them on lines of a width.
func NewLegend(width float32) *Legend {
	l := &Legend{width: width}
	l.ExtendBaseWidget(l)
	return l
}

// Explain shows the marks that a chart now has.
func (l *Legend) Explain(chart *View) {
	l.keys = chart.layout.Legend()
	l.Refresh()
}

// CreateRenderer implements fyne.Widget.
func (l *Legend) CreateRenderer() fyne.WidgetRenderer { return &legendRenderer{legend: l} }

type legendRenderer struct {
	painter
	legend *Legend
}

func (r *legendRenderer) flow() (gantt.Layer, int) {
	return gantt.Flow(r.legend.keys, 0, gantt.LegendLine/2, float64(r.legend.width), measure)
}

func (r *legendRenderer) Layout(fyne.Size) { r.Refresh() }

func (r *legendRenderer) MinSize() fyne.Size {
	_, lines := r.flow()
	return fyne.NewSize(r.legend.width, float32(lines*gantt.LegendLine))
}

func (r *legendRenderer) Refresh() {
	layer, _ := r.flow()
	r.paint(r.legend, layer)
}
