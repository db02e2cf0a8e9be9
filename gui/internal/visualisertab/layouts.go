package visualisertab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"skillplan/gui/internal/widgets"
)

// beside puts the sidebar to the right of the chart, as wide as its names want if the chart can spare that.
type beside struct{ sidebar *sidebar }

func (beside) MinSize(objects []fyne.CanvasObject) fyne.Size {
	chart, sidebar := objects[0].MinSize(), objects[1]
	if sidebar.Visible() {
		chart.Width += widgets.Gap + sidebarWidth
	}
	return chart
}

func (b beside) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	const padding, mostShare, leastChart = 44, 0.35, 950
	chart, sidebar := objects[0], objects[1]
	if sidebar.Visible() {
		wanted := fyne.MeasureText(b.sidebar.longestName, theme.TextSize(), fyne.TextStyle{}).Width + hoursWidth + busyWidth + costWidth + 3*widgets.Gap + padding
		width := max(min(wanted, mostShare*size.Width, size.Width-leastChart), sidebarWidth)
		sidebar.Move(fyne.NewPos(size.Width-width, 0))
		sidebar.Resize(fyne.NewSize(width, size.Height))
		size.Width -= width + widgets.Gap
	}
	chart.Resize(size)
}

// stacked puts the details under the people, as tall as they want if that leaves a few of
// the people in view. Longer details scroll.
type stacked struct{ sidebar *sidebar }

func (stacked) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(sidebarWidth, 0) }

func (s stacked) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	people, card, scroll := objects[0], objects[1], s.sidebar.scroll
	card.Resize(fyne.NewSize(size.Width, card.Size().Height)) // wrapped text has its height only once it has its width
	wanted := card.MinSize().Height - scroll.MinSize().Height + scroll.Content.MinSize().Height
	height := max(min(wanted, size.Height-people.MinSize().Height-widgets.Gap), card.MinSize().Height)
	card.Move(fyne.NewPos(0, size.Height-height))
	card.Resize(fyne.NewSize(size.Width, height))
	people.Resize(fyne.NewSize(size.Width, size.Height-height-widgets.Gap))
}
