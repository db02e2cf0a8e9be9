// Package sheet turns CSV, TSV and workbooks into rows of text, and rows of values into them.
package sheet

import (
	"slices"
	"strings"
	"time"
	"unicode"

	"skillplan/format/internal/text"
	"skillplan/internal/limits"
)

// Sheet is the rows of a table that are not blank.
type Sheet struct {
	Name   string // in a workbook
	Hidden bool
	Rows   []Row
	// Epoch is the day that a workbook counts its dates from, and zero for a text file.
	Epoch time.Time
}

// Row is some cells as they are shown, without the space around them.
type Row struct {
	Line    int
	Number  int // counts the sheet's rows, also those whose cells are all empty
	Folded  int // the line breaks within cells above, which a spreadsheet does not count as rows
	Cells   []string
	Level   int   // in a workbook's own outline
	indents []int // in spaces; nil if no cell has any
	looks   []Look
}

// Look is how a workbook shows a cell, which may be empty.
type Look struct {
	Fill uint16 // 0 is none, or white; the same number is the same colour
	Bold bool
}

// Nobody paints a larger table by hand.
const lookedLines, lookedColumns = 2000, 1000

// Look is plain far down and far to the right.
func (r Row) Look(column int) Look {
	if column < len(r.looks) {
		return r.looks[column]
	}
	return Look{}
}

func (r *Row) setLook(column int, look Look) {
	if look != (Look{}) && r.Line <= lookedLines && column < lookedColumns {
		r.looks = append(r.looks, make([]Look, max(column+1-len(r.looks), 0))...)
		r.looks[column] = look
	}
}

// Cell is "" past the row's end.
func (r Row) Cell(column int) string {
	if column < len(r.Cells) {
		return r.Cells[column]
	}
	return ""
}

// Indent is how far a cell's text was moved to the right, in spaces.
func (r Row) Indent(column int) int {
	if column < len(r.indents) {
		return r.indents[column]
	}
	return 0
}

// Set replaces a cell.
func (r *Row) Set(column int, cell string) {
	r.Cells = append(r.Cells, make([]string, max(column+1-len(r.Cells), 0))...)
	r.Cells[column] = cell
	for len(r.Cells) > 0 && r.Cells[len(r.Cells)-1] == "" {
		r.Cells = r.Cells[:len(r.Cells)-1]
	}
}

func (r *Row) indent(column, spaces int) {
	if spaces > 0 {
		r.indents = append(r.indents, make([]int, max(column+1-len(r.indents), 0))...)
		r.indents[column] += spaces
	}
}

// Tables past these are refused before they fill the memory.
const mostRows, mostCells = limits.Tasks + limits.People, 20_000_000

// budget counts the cells of a file.
type budget int

func (b *budget) spend(line, cells int) error {
	if *b += budget(cells); *b > mostCells {
		return text.At(line, "the table has more than %d cells", mostCells)
	}
	return nil
}

// add copies the row's cells.
func (s *Sheet) add(row Row, cells *budget) error {
	if err := cells.spend(row.Line, max(len(row.Cells), len(row.looks))); err != nil {
		return err
	} else if len(s.Rows) == mostRows {
		return text.At(row.Line, "the table has more than %d rows", mostRows)
	}
	filled := 0
	for i, cell := range row.Cells {
		trimmed := strings.TrimSpace(cell)
		if trimmed != "" {
			row.indent(i, spaces(cell[:len(cell)-len(strings.TrimLeftFunc(cell, unicode.IsSpace))]))
			filled = i + 1
		}
		// The apostrophe that keeps text from being a formula is no part of it.
		if len(trimmed) > 1 && trimmed[0] == '\'' && strings.IndexByte("=+-@", trimmed[1]) >= 0 {
			trimmed = trimmed[1:]
		}
		row.Cells[i] = trimmed
	}
	// A table copied from a chat or a wiki may come between fences, with a rule under its headings.
	isDrawn := filled == 1 && strings.HasPrefix(row.Cells[0], "```") ||
		!slices.ContainsFunc(row.Cells, func(cell string) bool { return strings.Trim(cell, "-:") != "" })
	if !isDrawn {
		row.Cells = slices.Clone(row.Cells[:filled])
		s.Rows = append(s.Rows, row)
	}
	return nil
}

func spaces(blank string) (width int) {
	for _, r := range blank {
		if width++; r == '\t' || r == '\u3000' {
			width++
		}
	}
	return width
}
