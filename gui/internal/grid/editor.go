package grid

import (
	"strings"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace/cells"
	"skillplan/internal/drawing/direction"
)

// editor is the one entry, which moves to the cell being edited.
type editor struct {
	widget.Entry
	grid      *Grid
	replacing bool // begun by typing, so that Left and Right leave the cell

	mixed  bool      // the text has right-to-left letters
	opened selection // as it was before the editing

	suggestions []cells.Suggestion
	suggested   int
}

func newEditor(g *Grid) *editor {
	e := &editor{grid: g}
	e.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	e.OnChanged = func(string) {
		if e.offer(nil); g.notice != nil || e.mixed || direction.Mixed(e.Text) {
			g.notice, e.mixed = nil, direction.Mixed(e.Text)
			g.sheet.Refresh()
		}
	}
	e.ExtendBaseWidget(e)
	return e
}

func (e *editor) AcceptsTab() bool { return true }

func (e *editor) FocusLost() {
	e.Entry.FocusLost()
	e.offer(nil)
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

// TypedRune alone calls up suggestions, so that rubbing out a letter gets rid of them.
func (e *editor) TypedRune(r rune) {
	e.Entry.TypedRune(r)
	if e.CursorColumn == utf8.RuneCountInString(e.Text) {
		e.offer(e.grid.source.Suggest(e.grid.at.Column, e.Text))
	}
}

func (e *editor) offer(suggestions []cells.Suggestion) {
	if len(suggestions)+len(e.suggestions) > 0 {
		e.suggestions, e.suggested = suggestions, 0
		e.grid.sheet.Refresh()
	}
}

func (e *editor) put(text string) {
	if e.SelectedText() != "" { // a selection outlasts SetText, and the second letter typed would replace the first
		e.Entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyRight})
	}
	e.SetText(text)
	e.offer(nil)
	e.CursorColumn = utf8.RuneCountInString(text)
	e.Refresh()
}

// chooseKey works the list of suggestions, and reports whether that is all the key does.
func (e *editor) chooseKey(key fyne.KeyName) bool {
	switch n := len(e.suggestions); key {
	case fyne.KeyDown:
		e.suggested = (e.suggested + 1) % n
	case fyne.KeyUp:
		e.suggested = (e.suggested + n - 1) % n
	case fyne.KeyEscape, fyne.KeyDelete:
		e.offer(nil)
	case fyne.KeyRight:
		e.put(e.suggestions[e.suggested].Text)
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeyTab:
		e.put(e.suggestions[e.suggested].Text)
		return false
	default:
		return false
	}
	e.grid.sheet.Refresh()
	return true
}

func (e *editor) TypedKey(key *fyne.KeyEvent) {
	if len(e.suggestions) > 0 && e.chooseKey(key.Name) {
		return
	}
	switch key.Name {
	case fyne.KeyEscape:
		e.grid.closeEditor()
	case fyne.KeyF2:
		e.replacing = false
	case fyne.KeyReturn, fyne.KeyEnter:
		if n := e.grid.notice; n == nil || len(n.readings) != 1 || e.grid.choose(n.readings[0]) {
			e.grid.navigate(key.Name)
		}
	case fyne.KeyTab, fyne.KeyUp, fyne.KeyDown:
		e.grid.navigate(key.Name)
	case fyne.KeyLeft, fyne.KeyRight:
		if e.replacing && e.grid.refusal == "" && !shiftHeld() {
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
		e.grid.settle(e.grid.paste(paste.Clipboard.Content()))
		return
	}
	if keys, ok := shortcut.(*desktop.CustomShortcut); ok && keys.Modifier == control && (keys.KeyName == fyne.KeyReturn || keys.KeyName == fyne.KeyEnter) {
		e.enterInAll()
		return
	}
	e.Entry.TypedShortcut(shortcut)
}

// enterInAll writes the text into its column of all the rows that were selected.
func (e *editor) enterInAll() {
	g := e.grid
	if g.selection = e.opened; len(g.filledRows()) < 2 {
		e.Commit()
		return
	}
	g.editing = false
	g.canvas.Focus(g.sheet)
	g.settle(g.source.SetAll(g.filledRows(), g.at.Column, []string{e.Text}))
}

// Rename opens the cell at the cursor with its text selected, so that typing replaces it.
func (g *Grid) Rename() {
	if g.edit(g.text(g.at)) {
		g.editor.Entry.TypedShortcut(&fyne.ShortcutSelectAll{})
	}
}

// edit opens the cell at the cursor, and reports whether it can be typed in.
func (g *Grid) edit(text string) bool {
	if g.at.Row > g.lastRow() {
		return false
	} else if err := g.writable(); err != nil {
		return g.settle(err)
	}
	g.editing, g.original, g.editor.replacing = true, g.text(g.at), text == ""
	g.editor.opened = g.selection
	g.corner, g.apart, g.wholeRows, g.notice, g.refusal = g.at, nil, false, nil, ""
	g.explain()
	g.sheet.reveal(g.at)
	g.sheet.Refresh()
	g.editor.put(text)
	g.canvas.Focus(g.editor)
	return true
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
		err = g.write(g.editor.Text)
	}
	g.editing = err != nil
	if !g.settle(err) {
		g.notice = g.newNotice(g.editor.Text, err)
		g.sheet.Refresh()
	}
	return err == nil
}

// commit is store, but text that is refused gets the keyboard back. It is selected, so that typing replaces it.
func (g *Grid) commit() bool {
	if g.store() {
		return true
	}
	g.sheet.reveal(g.at)
	g.sheet.Refresh()
	g.canvas.Focus(g.editor)
	g.editor.Entry.TypedShortcut(&fyne.ShortcutSelectAll{})
	return false
}

func (g *Grid) closeEditor() {
	g.editing = false
	g.move(g.at.Row, g.at.Column)
}

func (g *Grid) picksDate() bool {
	return g.filled(g.at) && g.source.Dated(g.at.Column) && !g.level(g.at.Row).Heading
}

// pickDate gives all the selected rows the date.
func (g *Grid) pickDate(rows cells.Rows) error {
	column, box := g.at.Column, g.sheet.box(g.at)
	widgets.PickDate(g.canvas, g.onCanvas(fyne.NewPos(box.x, box.bottom())), g.text(g.at), g.source.Now(), func(day string) {
		if rows.Last() < g.source.Rows() && column < len(g.columns) { // the menu's Undo works behind a pop-up
			g.settle(g.source.SetAll(rows, column, []string{day}))
		}
	})
	return nil
}
