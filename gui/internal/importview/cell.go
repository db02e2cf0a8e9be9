package importview

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/format"
	"skillplan/gui/internal/widgets"
)

// marks say which cells stand out.
type marks struct {
	picked  *format.Cell
	refused *format.Cell // its row stops the import
	faulty  map[format.Cell]bool
	mended  map[format.Cell]string
}

// cell is a piece of the preview that can be clicked.
type cell struct {
	widget.BaseWidget
	text   *widgets.Text
	picked bool
	tapped func()
}

func newCell(at format.Cell, text string, m marks, tapped func(format.Cell)) *cell {
	c := &cell{text: widgets.Body(oneLine(text)), picked: m.picked != nil && *m.picked == at, tapped: func() { tapped(at) }}
	switch typed, mended := m.mended[at]; {
	case m.faulty[at]:
		c.text = widgets.Strong(oneLine(text)).Colored(theme.ColorNameError)
	case mended && typed == "":
		c.text = widgets.Body(leftOut).Colored(theme.ColorNamePrimary)
	case mended:
		c.text.Colored(theme.ColorNamePrimary)
	case m.refused != nil && m.refused.People == at.People && m.refused.Line == at.Line:
		c.text.Colored(theme.ColorNameError)
	}
	c.ExtendBaseWidget(c)
	return c
}

func (c *cell) CreateRenderer() fyne.WidgetRenderer {
	behind := canvas.NewRectangle(theme.Color(theme.ColorNameSelection))
	behind.CornerRadius, behind.Hidden = 3, !c.picked
	return widget.NewSimpleRenderer(container.NewStack(behind, padded(c.text.Clipped())))
}

func (c *cell) Tapped(*fyne.PointEvent) { c.tapped() }

func (c *cell) Cursor() desktop.Cursor { return desktop.PointerCursor }

func padded(text *widgets.Text) fyne.CanvasObject { return widgets.Pad(4, 2, text) }

func oneLine(cell string) string {
	letters := []rune(strings.Join(strings.Fields(cell), " "))
	return string(letters[:min(len(letters), 60)])
}
