package widgets

import "fyne.io/fyne/v2"

// Aside lays out a chart and a panel to its right, which is as wide as it wants if the chart can spare that.
type Aside struct {
	Least  float32
	Wanted func() float32
}

// MinSize implements fyne.Layout.
func (a Aside) MinSize(objects []fyne.CanvasObject) fyne.Size {
	chart, panel := objects[0].MinSize(), objects[1]
	if panel.Visible() {
		chart.Width += Gap + a.Least
	}
	return chart
}

// Layout implements fyne.Layout.
func (a Aside) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	const mostShare, leastChart = 0.35, 860
	chart, panel := objects[0], objects[1]
	if panel.Visible() {
		width := max(min(a.Wanted(), mostShare*size.Width, size.Width-leastChart), a.Least)
		panel.Move(fyne.NewPos(size.Width-width, 0))
		panel.Resize(fyne.NewSize(width, size.Height))
		size.Width -= width + Gap
	}
	chart.Resize(size)
}
