package grid

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"skillplan/gui/internal/workspace/cells"
)

const control = fyne.KeyModifierShortcutDefault

// shiftHeld is a variable, as Fyne's test driver has no keyboard.
var shiftHeld = func() bool {
	driver, ok := fyne.CurrentApp().Driver().(desktop.Driver)
	return ok && driver.CurrentKeyModifiers()&fyne.KeyModifierShift != 0
}

func (s *sheet) AcceptsTab() bool { return true }

func (s *sheet) FocusGained() {
	s.focused = true
	s.Refresh()
}

func (s *sheet) FocusLost() {
	s.focused = false
	s.Refresh()
}

// TypedRune begins no text with a space, which selects rows with Shift and folds a heading without.
func (s *sheet) TypedRune(r rune) {
	s.clicked = click{}
	switch g := s.grid; {
	case g.editing:
		g.editor.TypedRune(r)
	case r == ' ' && shiftHeld():
		g.selectRange(g.at, g.corner, true)
	case r == ' ':
		g.toggle(g.at.Row)
	case g.edit(""):
		g.editor.TypedRune(r)
	}
}

func (g *Grid) toggle(row int) {
	if level := g.level(row); level.Heading {
		g.Outline.Fold(row, !level.Folded)
	}
}

func (s *sheet) TypedKey(key *fyne.KeyEvent) {
	s.clicked = click{}
	switch g := s.grid; {
	case g.editing:
		g.editor.TypedKey(key)
	case key.Name == fyne.KeyF2:
		g.edit(g.text(g.at))
	case key.Name == fyne.KeyDelete && g.wholeRows && !g.FixedRows:
		g.Run(g.Delete())
	case key.Name == fyne.KeyDelete || key.Name == fyne.KeyBackspace:
		g.settle(g.clear())
	case key.Name == fyne.KeyEscape:
		g.move(g.at.Row, g.at.Column)
	case key.Name == fyne.KeyF6: // Tab stays in the table, so this is the way out
		g.canvas.FocusNext()
	case key.Name == desktop.KeyMenu || key.Name == fyne.KeyF10 && shiftHeld():
		box := s.box(g.at)
		g.showCellMenu(fyne.NewPos(box.x, box.bottom()))
	case !g.runKeys(Key(0, key.Name)):
		g.navigate(key.Name)
	}
}

func (s *sheet) TypedShortcut(shortcut fyne.Shortcut) {
	g := s.grid
	switch shortcut := shortcut.(type) {
	case *fyne.ShortcutCopy:
		g.copy(shortcut.Clipboard, false)
	case *fyne.ShortcutCut:
		g.settle(g.cut(shortcut.Clipboard))
	case *fyne.ShortcutPaste:
		g.settle(g.paste(shortcut.Clipboard.Content()))
	case *fyne.ShortcutSelectAll:
		g.selectRows(0, g.source.Rows()-1)
	default:
		if canvas, ok := g.canvas.(fyne.Shortcutable); !g.runKeys(shortcut) && !g.leap(shortcut) && ok {
			canvas.TypedShortcut(shortcut)
		}
	}
}

// leap goes to an edge of the table, for Ctrl with an arrow, Home or End.
func (g *Grid) leap(shortcut fyne.Shortcut) bool {
	keys, ok := shortcut.(*desktop.CustomShortcut)
	if !ok || keys.Modifier&^fyne.KeyModifierShift != control {
		return false
	}
	extend := keys.Modifier != control
	to := g.moving(extend)
	switch keys.KeyName {
	case fyne.KeyUp:
		to.Row = 0
	case fyne.KeyDown:
		to.Row = g.source.Rows() - 1
	case fyne.KeyLeft:
		to.Column = 0
	case fyne.KeyRight:
		to.Column = len(g.columns) - 1
	case fyne.KeyHome:
		to = cells.Cell{}
	case fyne.KeyEnd:
		to.Row = g.lastRow()
	default:
		return false
	}
	g.goTo(to, extend)
	return true
}

// moving is the end of the selection that a key moves.
func (g *Grid) moving(extend bool) cells.Cell {
	if extend {
		return g.corner
	}
	return g.at
}

func (g *Grid) goTo(to cells.Cell, extend bool) {
	if !extend {
		g.Select(to.Row, to.Column)
	} else if g.commit() {
		g.extend(to.Row, to.Column)
	}
}

func (g *Grid) navigate(key fyne.KeyName) {
	shift := shiftHeld()
	to := g.moving(shift)
	switch key {
	case fyne.KeyReturn, fyne.KeyEnter:
		if shift {
			g.Select(g.at.Row-1, g.at.Column)
		} else {
			g.Select(g.at.Row+1, g.rowStart)
		}
		return
	case fyne.KeyTab:
		g.tab(shift)
		return
	case fyne.KeyUp:
		to.Row--
	case fyne.KeyDown:
		to.Row++
	case fyne.KeyLeft:
		to.Column--
	case fyne.KeyRight:
		to.Column++
	case fyne.KeyPageUp:
		to.Row -= g.sheet.page()
	case fyne.KeyPageDown:
		to.Row += g.sheet.page()
	case fyne.KeyHome:
		to.Column = 0
	case fyne.KeyEnd:
		to.Column = len(g.columns) - 1
	default:
		return
	}
	g.goTo(to, shift)
}

// tab passes over the columns that cannot be typed in.
func (g *Grid) tab(back bool) {
	if !g.commit() {
		return
	}
	step := 1
	if back {
		step = -1
	}
	column := g.at.Column + step
	for column >= 0 && column < len(g.columns) && g.source.ReadOnly(column) {
		column += step
	}
	switch {
	case column < 0 && g.at.Row > 0:
		g.Select(g.at.Row-1, len(g.columns)-1)
	case back:
		g.Select(g.at.Row, column)
	case column == len(g.columns):
		g.Select(g.at.Row+1, g.rowStart)
	default:
		g.move(g.at.Row, column)
	}
}
