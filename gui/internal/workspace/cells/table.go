// Package cells shows a project as tables of text, and reads what is typed or pasted
// into them as edits of a workspace.Draft. It knows nothing of widgets.
package cells

import (
	"slices"
	"strconv"
	"strings"

	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/notation"
)

// Reader is one side of a workspace.State.
type Reader interface {
	Columns() []Column
	Rows() int
	Text(row, column int) string
	// Problem is what is wrong with a cell, or "".
	Problem(row, column int) string
	// Help says what a cell takes. Its row may be past the end.
	Help(row, column int) string
	ReadOnly(column int) bool
	// Dated reports whether a column takes one date.
	Dated(column int) bool
	// Suggest lists ways to finish what has been typed.
	Suggest(column int, typed string) []Suggestion
}

// Table is a Reader that can be edited. The drafts that it writes to must be of its state.
type Table interface {
	Reader
	// Write puts in a block of cells from one on. Rows past the end are added.
	Write(d *workspace.Draft, row, column int, block [][]string) error
	// Fill writes one line into each of the rows, from a column on.
	Fill(d *workspace.Draft, rows Rows, column int, line []string) error
	Delete(d *workspace.Draft, rows Rows) error
}

// Column is a column's heading and width, and what it takes.
type Column struct {
	Title string
	Width float32
	Help  string
}

// Cell is a place in a table.
type Cell struct{ Row, Column int }

// Span is some rows or columns. Both ends are in it, so it is empty if Last is before First.
type Span struct{ First, Last int }

// Count is how many it has.
func (s Span) Count() int { return max(s.Last-s.First+1, 0) }

// Has reports whether i is in it.
func (s Span) Has(i int) bool { return s.First <= i && i <= s.Last }

// Within is the part that is also in another.
func (s Span) Within(other Span) Span {
	return Span{max(s.First, other.First), min(s.Last, other.Last)}
}

// Rows lists the span's.
func (s Span) Rows() Rows {
	rows := make(Rows, s.Count())
	for i := range rows {
		rows[i] = s.First + i
	}
	return rows
}

// Rows are some rows from the top down, which need not be neighbours.
type Rows []int

// Last is the lowest. There must be one.
func (r Rows) Last() int { return r[len(r)-1] }

// Runs parts the rows where they have a gap.
func (r Rows) Runs() (runs []Span) {
	for i, row := range r {
		if i == 0 || row != r[i-1]+1 {
			runs = append(runs, Span{First: row})
		}
		runs[len(runs)-1].Last = row
	}
	return runs
}

// field is a column of tasks or of resources.
type field[T any] struct {
	Column
	headings []string // what else a pasted block may call it, in lower case
	problems []string // each Problem.Field that is marked in it
	dated    bool     // it takes dates, whose order of day and month a block may show
	readOnly bool
	words    *vocabulary // that it completes, if any
	// number, if set, is what it sorts by in place of its text.
	number func(v *view, item *T) float64
	// used, if set, keeps a column that few projects need out of sight, until an item has a use for it.
	used  func(item *T) bool
	text  func(v *view, item *T) string
	write func(w *writer, item *T, text string) error
}

type fields[T any] []*field[T]

func (fs fields[T]) Columns() []Column {
	columns := make([]Column, len(fs))
	for i, f := range fs {
		columns[i] = f.Column
	}
	return columns
}

func (fs fields[T]) Help(_, column int) string { return fs[column].Help }
func (fs fields[T]) ReadOnly(column int) bool  { return fs[column].readOnly }
func (fs fields[T]) Dated(column int) bool     { return fs[column].dated }

func (f *field[T]) usedBy(items []T) bool {
	for i := 0; f.used != nil && i < len(items); i++ {
		if f.used(&items[i]) {
			return true
		}
	}
	return f.used == nil
}

// shown leaves out the columns that none of the items uses, unless all are asked for.
func (fs fields[T]) shown(items []T, all bool) fields[T] {
	return slices.DeleteFunc(slices.Clone(fs), func(f *field[T]) bool { return !all && !f.usedBy(items) })
}

// marking finds the column for a Problem.Field, or else the first.
func (fs fields[T]) marking(problem string) int {
	return max(0, slices.IndexFunc(fs, func(f *field[T]) bool { return slices.Contains(f.problems, problem) }))
}

// view is what the cells' texts come from.
type view struct {
	workspace.State
	calendar
	names    *notation.Names
	unit     notation.Unit
	problems map[Cell]string
	scheduled
}

func newView(state workspace.State) *view {
	return &view{State: state, calendar: calendarOf(state.Project), names: notation.NamesOf(state.Project), unit: usualUnit(state.Project, nil), problems: map[Cell]string{}}
}

func (v *view) Problem(row, column int) string { return v.problems[Cell{row, column}] }

// writer is a draft, and what the cells of one block have in common.
type writer struct {
	*workspace.Draft
	unit   notation.Unit
	order  notation.DateOrder
	tasks  map[string]int  // ids, by name; built when a link needs it
	names  *notation.Names // built when a Who cell needs it
	single bool            // the block is one line, so that a notice about a cell is no flood

	pasted bool // it has several cells, so that no question can be asked about one

	toldOfLists bool     // in Who cells
	newcomers   []string // whom they have added to the people
}

func (w *writer) people() *notation.Names {
	if w.names == nil {
		w.names = notation.NamesOf(w.Project)
	}
	return w.names
}

func formatNumber(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

func (w *writer) readMoney(text, what string) (float64, error) {
	if text == "" {
		return 0, nil
	}
	return notation.Amount(text, w.Currency, what)
}

func blank(line []string) bool { return strings.TrimSpace(strings.Join(line, "")) == "" }
