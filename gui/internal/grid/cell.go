package grid

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
)

const cellInset = 6

// cell shows whichever place the table gives it, and holds the editor while that place is edited.
type cell struct {
	widget.BaseWidget
	grid   *Grid
	id     widget.TableCellID
	frame  *canvas.Rectangle
	text   *widgets.Text
	mark   *widget.Icon
	face   *fyne.Container
	layers *fyne.Container
}

func newCell(g *Grid) *cell {
	c := &cell{grid: g, frame: canvas.NewRectangle(color.Transparent), text: widgets.Body("").Clipped(),
		mark: widget.NewIcon(theme.NewErrorThemedResource(theme.WarningIcon()))}
	c.frame.StrokeWidth, c.frame.CornerRadius = 2, 3
	c.mark.Hide()
	c.face = container.NewBorder(nil, nil, nil, c.mark, c.text)
	c.layers = container.NewStack(c.frame, widgets.Pad(cellInset, 5, c.face))
	c.ExtendBaseWidget(c)
	return c
}

func (c *cell) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(c.layers) }

func (c *cell) show(id widget.TableCellID) {
	g := c.grid
	c.id = id
	if faulty := g.problem(id) != ""; faulty != c.mark.Visible() {
		widgets.SetVisible(c.mark, faulty)
		c.face.Refresh()
	}
	c.text.Set(g.text(id))
	var edge color.Color = color.Transparent
	if id == g.at && g.sheet.focused {
		edge = theme.Color(theme.ColorNamePrimary)
	} else if id == g.at {
		edge = theme.Color(theme.ColorNameDisabled)
	}
	if edge != c.frame.StrokeColor {
		c.frame.StrokeColor = edge
		c.frame.Refresh()
	}
	const plain = 2 // layers without the editor
	if edited := g.editing && id == g.at; edited != (len(c.layers.Objects) > plain) {
		if c.layers.Objects = c.layers.Objects[:plain]; edited {
			c.layers.Objects = append(c.layers.Objects, g.editor)
		}
		widgets.SetVisible(c.face, !edited)
		c.layers.Refresh()
	}
}

// Tapped selects the cell, or edits it if it was selected.
func (c *cell) Tapped(*fyne.PointEvent) {
	if g := c.grid; c.id != g.at {
		g.Select(c.id.Row, c.id.Col)
	} else if !g.editing {
		g.edit(g.text(g.at))
	}
}
