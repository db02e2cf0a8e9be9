package projecttab

import (
	"skillplan/gui/internal/grid"
	"skillplan/gui/internal/workspace"
	"skillplan/gui/internal/workspace/cells"
)

// sheet is a grid of one of the project's tables.
type sheet struct {
	cells.Table
	editor *editor
	grid   *grid.Grid
	read   func(workspace.State) cells.Table
}

// newSheet calls read for the table at first, and after each change.
func newSheet(e *editor, read func(workspace.State) cells.Table) *sheet {
	s := &sheet{Table: read(e.host.State()), editor: e, read: read}
	s.grid = grid.New(s, e.host.Window.Canvas(), e.host.Say)
	s.grid.Help = func(column int) string { return s.Table.Columns()[column].Help }
	return s
}

func (s *sheet) refresh() {
	s.Table = s.read(s.editor.host.State())
	s.grid.Refresh()
}

// reveal shows or hides the columns that are seldom used. They are the last, and may be out of view.
func (s *sheet) reveal(shown bool) {
	if s.refresh(); shown {
		s.grid.Select(0, len(s.Table.Columns())-1)
	}
}

// Columns implements grid.Source.
func (s *sheet) Columns() (columns []grid.Column) {
	for _, column := range s.Table.Columns() {
		columns = append(columns, grid.Column{Title: column.Title, Width: column.Width})
	}
	return columns
}

// Set implements grid.Source.
func (s *sheet) Set(row, column int, block [][]string) error {
	return s.change(func(d *workspace.Draft) error { return s.Write(d, row, column, block) })
}

// Delete implements grid.Source.
func (s *sheet) Delete(row int) error {
	return s.change(func(d *workspace.Draft) error { return s.Table.Delete(d, row) })
}

func (s *sheet) change(edit edit) error {
	err := s.editor.change(edit)
	s.Table = s.read(s.editor.host.State())
	return err
}
