package visualisertab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"skillplan/gui/internal/widgets"
)

// wantedWidth is that at which no person's name is cut.
func (s *sidebar) wantedWidth() float32 {
	const padding = 44
	return fyne.MeasureText(s.longestName, theme.TextSize(), fyne.TextStyle{}).Width + hoursWidth + busyWidth + costWidth + 3*widgets.Gap + padding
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
