package projecttab

import (
	"slices"
	"strings"
	"time"

	"skillplan/gui/internal/grid"
	"skillplan/gui/internal/preferences"
	"skillplan/gui/internal/workspace"
	"skillplan/gui/internal/workspace/cells"
	"skillplan/internal/wording/words"
)

// sheet is a grid of one of the project's tables.
type sheet struct {
	cells.Table
	editor *editor
	grid   *grid.Grid
	read   func(workspace.State) cells.Table
}

// newSheet calls read for the table at first, and after each change. Its columns' widths are remembered under the name.
func newSheet(e *editor, name string, options grid.Options, read func(workspace.State) cells.Table) *sheet {
	s := &sheet{Table: read(e.host.State()), editor: e, read: read}
	options.OnDateOrder, options.OnAnswer = e.host.SetDateOrder, s.answer
	options.Widths, options.OnWidth = e.host.Jobs.Preferences.Widths[name], func(title string, width float32) {
		e.host.Jobs.Preferences.Update(func(v *preferences.Values) { v.SetWidth(name, title, width) })
	}
	s.grid = grid.New(s, e.host.Window.Canvas(), options)
	return s
}

// newRoster is a sheet of people or equipment.
func newRoster(e *editor, name string, read func(workspace.State) cells.Table) *sheet {
	s := newSheet(e, name, grid.Options{Frozen: 1}, read)
	s.grid.AddButtons(s.grid.Delete())
	return s
}

func (s *sheet) refresh() {
	s.Table = s.read(s.editor.host.State())
	s.grid.Reload()
}

// Set implements grid.Source.
func (s *sheet) Set(row, column int, block [][]string) error {
	return s.changeCrews(func(d *workspace.Draft) error {
		if lines := len(slices.DeleteFunc(slices.Clone(block), empty)); lines > 1 {
			d.Notice("Pasted %s.", words.Count(lines, "line", "lines"))
		}
		return s.Write(d, row, column, block)
	})
}

func empty(line []string) bool { return strings.Join(line, "") == "" }

func (s *sheet) answer(cell cells.Cell, answer cells.Answer) error {
	return s.changeCrews(func(d *workspace.Draft) error {
		answer.Prepare(d)
		return s.Write(d, cell.Row, cell.Column, [][]string{{answer.Text}})
	})
}

// SetAll implements grid.Source.
func (s *sheet) SetAll(rows cells.Rows, column int, line []string) error {
	return s.changeCrews(func(d *workspace.Draft) error { return s.Fill(d, rows, column, line) })
}

// Remove implements grid.Source.
func (s *sheet) Remove(rows cells.Rows) error {
	return s.change(func(d *workspace.Draft) error { return s.Delete(d, rows) })
}

// Now implements grid.Source.
func (s *sheet) Now() time.Time { return s.editor.now() }

func (s *sheet) change(edit edit) error {
	err := s.editor.change(edit)
	if err == nil {
		s.refresh()
	}
	return err
}
