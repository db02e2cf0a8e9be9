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

// Columns implements grid.Source.
func (s *sheet) Columns() (columns []grid.Column) {
	for _, column := range s.Table.Columns() {
		columns = append(columns, grid.Column{Title: column.Title, Width: column.Width})
	}
	return fitted(columns)
}

// fitted narrows the wide columns, if that brings all into view in the window's first size.
func fitted(columns []grid.Column) []grid.Column {
	const room, gap, wide = 1120, 4, 135
	var total, spare float32
	for _, column := range columns {
		total, spare = total+column.Width+gap, spare+max(column.Width-wide, 0)
	}
	for i := 0; total > room && total-room <= spare && i < len(columns); i++ {
		columns[i].Width -= max(columns[i].Width-wide, 0) * (total - room) / spare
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
