// Package cells shows a project as tables of text, and reads what is typed or pasted
// into them as edits of a workspace.Draft. It knows nothing of widgets.
package cells

import (
	"slices"
	"strings"

	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/notation"
)

// Table is one side of a workspace.State. The drafts that it writes to must be of that state.
type Table interface {
	Columns() []Column
	Rows() int
	Text(row, column int) string
	// Problem is what is wrong with a cell, or "".
	Problem(row, column int) string
	// Write puts in a block of cells from one on. Rows past the end are added.
	Write(d *workspace.Draft, row, column int, block [][]string) error
	Delete(d *workspace.Draft, row int) error
}

// Column is a column's heading and width, and what it takes.
type Column struct {
	Title string
	Width float32
	Help  string
}

// Cell is a place in a table.
type Cell struct{ Row, Column int }

// field is a column of tasks or of resources.
type field[T any] struct {
	Column
	headings []string // what else a pasted block may call it, in lower case
	problems []string // each Problem.Field that is marked in it
	text     func(v *view, item *T) string
	write    func(w *writer, item *T, text string) error
}

type fields[T any] []*field[T]

func (fs fields[T]) Columns() []Column {
	columns := make([]Column, len(fs))
	for i, f := range fs {
		columns[i] = f.Column
	}
	return columns
}

// marking finds the column for a Problem.Field, or else the first.
func (fs fields[T]) marking(problem string) int {
	return max(0, slices.IndexFunc(fs, func(f *field[T]) bool { return slices.Contains(f.problems, problem) }))
}

// view is what the cells' texts come from.
type view struct {
	workspace.State
	people   map[int]int // places, by id
	problems map[Cell]string
}

func newView(state workspace.State) *view {
	return &view{State: state, people: state.Project.ResourceIndex(), problems: map[Cell]string{}}
}

func (v *view) Problem(row, column int) string { return v.problems[Cell{row, column}] }

// writer is a draft, and what the cells of one block have in common.
type writer struct {
	*workspace.Draft
	unit    notation.Unit
	order   notation.DateOrder
	names   map[string]int // of the tasks; built when a link needs it
	rounded int
}

func blank(line []string) bool { return strings.TrimSpace(strings.Join(line, "")) == "" }
