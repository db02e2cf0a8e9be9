package grid

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
)

// sheet is the table, with a spreadsheet's keys in place of Fyne's.
type sheet struct {
	widget.Table
	grid    *Grid
	focused bool
}

func newSheet(g *Grid) *sheet {
	s := &sheet{grid: g}
	s.Length = func() (int, int) { return g.lastRow() + 1, len(g.columns) }
	s.CreateCell = func() fyne.CanvasObject { return newCell(g) }
	s.UpdateCell = func(id widget.TableCellID, c fyne.CanvasObject) { c.(*cell).show(id) }
	s.ShowHeaderRow = true
	s.CreateHeader = func() fyne.CanvasObject { return widgets.Pad(cellInset, 5, widgets.Strong("").Clipped()) }
	s.UpdateHeader = func(id widget.TableCellID, header fyne.CanvasObject) {
		if id.Col >= 0 && id.Col < len(g.columns) {
			header.(*fyne.Container).Objects[0].(*widgets.Text).Set(g.columns[id.Col].Title)
		}
	}
	s.ExtendBaseWidget(s)
	return s
}

// Tapped leaves clicks to the cells, as the table's own selection is not used.
func (s *sheet) Tapped(*fyne.PointEvent) {}

func (s *sheet) AcceptsTab() bool { return true }

func (s *sheet) FocusGained() {
	s.focused = true
	s.RefreshItem(s.grid.at)
}

func (s *sheet) FocusLost() {
	s.focused = false
	s.RefreshItem(s.grid.at)
}

func (s *sheet) TypedRune(r rune) {
	if !s.grid.editing {
		s.grid.edit("")
	}
	s.grid.editor.TypedRune(r)
}

func (s *sheet) TypedKey(key *fyne.KeyEvent) {
	g := s.grid
	switch {
	case g.editing:
		g.editor.TypedKey(key)
	case key.Name == fyne.KeyF2:
		g.edit(g.text(g.at))
	case key.Name == fyne.KeyDelete || key.Name == fyne.KeyBackspace:
		if g.text(g.at) != "" {
			g.settle(g.source.Set(g.at.Row, g.at.Col, [][]string{{""}}))
		}
	case key.Name == fyne.KeyF6: // Tab stays in the table, so this is the way out
		g.canvas.FocusNext()
	default:
		g.navigate(key.Name)
	}
}

func (s *sheet) TypedShortcut(shortcut fyne.Shortcut) {
	g := s.grid
	switch shortcut := shortcut.(type) {
	case *fyne.ShortcutCopy:
		shortcut.Clipboard.SetContent(g.text(g.at))
	case *fyne.ShortcutPaste:
		g.paste(shortcut.Clipboard.Content())
	default:
		if canvas, ok := g.canvas.(fyne.Shortcutable); ok {
			canvas.TypedShortcut(shortcut)
		}
	}
}

func (g *Grid) navigate(key fyne.KeyName) {
	row, column, last := g.at.Row, g.at.Col, len(g.columns)-1
	page := int(g.sheet.Size().Height / (g.editor.MinSize().Height + 8))
	switch key {
	case fyne.KeyReturn, fyne.KeyEnter:
		g.Select(row+1, g.rowStart)
	case fyne.KeyTab:
		switch back := shiftHeld(); {
		case back && column == 0 && row > 0:
			g.Select(row-1, last)
		case back:
			g.Select(row, column-1)
		case column == last:
			g.Select(row+1, g.rowStart)
		case g.commit():
			g.move(row, column+1)
		}
	case fyne.KeyUp:
		g.Select(row-1, column)
	case fyne.KeyDown:
		g.Select(row+1, column)
	case fyne.KeyLeft:
		g.Select(row, column-1)
	case fyne.KeyRight:
		g.Select(row, column+1)
	case fyne.KeyPageUp:
		g.Select(row-page, column)
	case fyne.KeyPageDown:
		g.Select(row+page, column)
	case fyne.KeyHome:
		g.Select(0, column)
	case fyne.KeyEnd:
		g.Select(g.source.Rows(), column)
	}
}

func shiftHeld() bool {
	driver, ok := fyne.CurrentApp().Driver().(desktop.Driver)
	return ok && driver.CurrentKeyModifiers()&fyne.KeyModifierShift != 0
}
