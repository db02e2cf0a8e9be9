package grid

import (
	"strings"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"skillplan/internal/wording/words"
)

// editor is the one entry, which moves to the cell being edited.
type editor struct {
	widget.Entry
	grid      *Grid
	replacing bool // begun by typing, so that Left and Right leave the cell
}

func newEditor(g *Grid) *editor {
	e := &editor{grid: g}
	e.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	e.ExtendBaseWidget(e)
	return e
}

func (e *editor) AcceptsTab() bool { return true }

func (e *editor) FocusLost() {
	e.Entry.FocusLost()
	e.grid.store()
}

// Commit ends the editing as if the cell had been left, and reports whether its text was accepted.
func (e *editor) Commit() bool {
	if !e.grid.commit() {
		return false
	}
	e.grid.canvas.Focus(e.grid.sheet)
	return true
}

// Undo takes back typing and, once there is none left, leaves the cell as it was.
func (e *editor) Undo() {
	before := e.Text
	if e.Entry.Undo(); e.Text == before || e.replacing && e.Text == "" {
		e.grid.closeEditor()
	}
}

func (e *editor) TypedKey(key *fyne.KeyEvent) {
	switch key.Name {
	case fyne.KeyEscape:
		e.grid.closeEditor()
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeyTab, fyne.KeyUp, fyne.KeyDown:
		e.grid.navigate(key.Name)
	case fyne.KeyLeft, fyne.KeyRight:
		if e.replacing && e.grid.refusal == "" {
			e.grid.navigate(key.Name)
		} else {
			e.Entry.TypedKey(key)
		}
	default:
		e.Entry.TypedKey(key)
	}
}

func (e *editor) TypedShortcut(shortcut fyne.Shortcut) {
	if paste, ok := shortcut.(*fyne.ShortcutPaste); ok && strings.ContainsAny(paste.Clipboard.Content(), "\t\n") {
		e.grid.closeEditor()
		e.grid.paste(paste.Clipboard.Content())
		return
	}
	e.Entry.TypedShortcut(shortcut)
}

func (g *Grid) edit(text string) {
	if len(g.columns) == 0 {
		return
	}
	g.editing, g.original, g.editor.replacing = true, g.text(g.at), text == ""
	g.sheet.ScrollTo(g.at)
	g.sheet.RefreshItem(g.at)
	g.editor.SetText(text)
	g.editor.CursorColumn = utf8.RuneCountInString(text)
	g.editor.Refresh()
	g.canvas.Focus(g.editor)
}

// store hands the editor's text to the source, and leaves the keyboard where it is.
// Text that is refused stays in the editor.
func (g *Grid) store() bool {
	if !g.editing {
		return true
	}
	g.editing = false
	var err error
	if g.editor.Text != g.original {
		err = g.source.Set(g.at.Row, g.at.Col, [][]string{{g.editor.Text}})
	}
	g.editing = err != nil
	return g.settle(err)
}

// commit is store, but text that is refused gets the keyboard back.
func (g *Grid) commit() bool {
	if g.store() {
		return true
	}
	g.sheet.ScrollTo(g.at)
	g.canvas.Focus(g.editor)
	return false
}

func (g *Grid) closeEditor() {
	g.editing = false
	g.move(g.at.Row, g.at.Col)
}

func (g *Grid) paste(text string) {
	if cells := splitBlock(text); len(cells) > 0 && g.settle(g.source.Set(g.at.Row, g.at.Col, cells)) {
		g.say("Pasted " + words.Count(len(cells), "line", "lines"))
	}
}
