package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// surface is a rectangle whose colours follow the theme.
type surface struct {
	widget.BaseWidget
	fill, edge fyne.ThemeColorName
	shape      *canvas.Rectangle
}

func onSurface(fill, edge fyne.ThemeColorName, radius float32, content fyne.CanvasObject) *fyne.Container {
	s := &surface{fill: fill, edge: edge, shape: &canvas.Rectangle{CornerRadius: radius, StrokeWidth: 1}}
	s.ExtendBaseWidget(s)
	s.paint()
	return container.NewStack(s, content)
}

func (s *surface) paint() {
	s.shape.FillColor, s.shape.StrokeColor = theme.Color(s.fill), theme.Color(s.edge)
}

func (s *surface) Refresh() {
	s.paint()
	s.BaseWidget.Refresh()
}

func (s *surface) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(s.shape) }

// Page is the backdrop of a tab's cards.
func Page(content fyne.CanvasObject) *fyne.Container {
	return onSurface(ColorPage, ColorPage, 0, Pad(Gap, Gap, content))
}

// Card sets content off from the page.
func Card(content fyne.CanvasObject) *fyne.Container { return TightCard(Pad(14, 10, content)) }

// TightCard is a Card whose content reaches its edges.
func TightCard(content fyne.CanvasObject) *fyne.Container {
	return onSurface(theme.ColorNameBackground, theme.ColorNameSeparator, 8, Pad(2, 2, content))
}

// Callout is a tinted panel for a sentence that matters.
func Callout(content fyne.CanvasObject) *fyne.Container {
	return onSurface(ColorTint, ColorTint, 6, Pad(12, 8, content))
}

// Primary is the button that a tab is for.
func Primary(label string, icon fyne.Resource, tapped func()) *widget.Button {
	button := widget.NewButtonWithIcon(label, icon, tapped)
	button.Importance = widget.HighImportance
	return button
}

// Empty fills a space that has nothing to show yet: it says what to do, and has the buttons for it.
func Empty(title, advice string, buttons ...fyne.CanvasObject) *fyne.Container {
	return Middle(Column(8,
		Heading(title).Aligned(fyne.TextAlignCenter),
		Body(advice).Colored(ColorMuted).Wrapped().Aligned(fyne.TextAlignCenter),
		container.NewCenter(Pad(0, 6, Row(8, buttons...)))))
}

// Folded hides content behind a heading that opens and closes it.
func Folded(heading string, content fyne.CanvasObject) *fyne.Container {
	toggle := widget.NewButtonWithIcon(heading, theme.MenuExpandIcon(), nil)
	toggle.Alignment, toggle.Importance = widget.ButtonAlignLeading, widget.LowImportance
	content.Hide()
	panel := Column(8, toggle, content)
	toggle.OnTapped = func() {
		SetVisible(content, !content.Visible())
		if content.Visible() {
			toggle.SetIcon(theme.MenuDropDownIcon())
		} else {
			toggle.SetIcon(theme.MenuExpandIcon())
		}
		panel.Refresh()
	}
	return panel
}
