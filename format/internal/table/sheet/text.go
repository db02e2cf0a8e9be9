package sheet

import (
	"encoding/csv"
	"errors"
	"io"
	"strings"

	"skillplan/format/internal/text"
)

// Separators are those that a text table may have.
const Separators = ",;\t|"

// Sample reads as much as it can of the start of a text.
func Sample(content string, separator rune) *Sheet {
	const enough = 64 << 10
	start, _ := parse(content[:min(len(content), enough)], separator, true)
	return start
}

// ReadText reads CSV with the given separator.
func ReadText(content string, separator rune) (*Sheet, error) {
	sheet, err := parse(content, separator, false)
	if errors.Is(err, csv.ErrBareQuote) { // as in 5" pipe
		sheet, err = parse(content, separator, true)
	}
	if broken, ok := errors.AsType[*csv.ParseError](err); ok {
		return nil, text.At(broken.StartLine, "a quotation mark that opens a cell is not closed at the cell's end; the file may be cut off")
	}
	return sheet, err
}

func parse(content string, separator rune, lazy bool) (*Sheet, error) {
	// The reader holds a whole row before it can be counted.
	if err := new(budget).spend(0, strings.Count(content, string(separator))); err != nil {
		return &Sheet{}, err
	}
	reader := csv.NewReader(strings.NewReader(content))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.ReuseRecord = separator, -1, lazy, true
	reader.TrimLeadingSpace = separator != '\t' // which would swallow an empty cell
	sheet, cells, lines := &Sheet{}, budget(0), lineFinder{content, 1}
	for number, folded := 1, 0; ; number++ {
		record, err := reader.Read()
		if err == io.EOF {
			return sheet, nil
		} else if err != nil {
			return sheet, err
		}
		row := Row{Number: number, Folded: folded, Cells: record}
		row.Line, _ = reader.FieldPos(0)
		for i, cell := range record {
			if cell != "" {
				row.indent(i, lines.spacesBefore(reader.FieldPos(i)))
			}
			folded += strings.Count(cell, "\n")
		}
		if err := sheet.add(row, &cells); err != nil {
			return sheet, err
		}
	}
}

// lineFinder gets back the indents that the reader trims. Its lines only go forward.
type lineFinder struct {
	rest string
	line int
}

func (f *lineFinder) spacesBefore(line, column int) int {
	for ; f.line < line; f.line++ {
		_, f.rest, _ = strings.Cut(f.rest, "\n")
	}
	front := f.rest[:min(column-1, len(f.rest))]
	return spaces(front[len(strings.TrimRight(front, " \u00a0\u3000")):])
}
