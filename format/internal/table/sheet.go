// Package table reads projects from tables (CSV, TSV and workbooks), and writes
// them with their schedules.
package table

import (
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"

	"skillplan/format/internal/text"
	"skillplan/internal/limits"
)

// Sheet is the rows of a table that are not blank.
type Sheet struct {
	Name string // in a workbook
	Rows []Row
	// serialDay is the day that a workbook counts its dates from, or "" for a text file.
	serialDay string
}

// Row is some cells, without the space around them.
type Row struct {
	Line  int
	Cells []string
}

// Tables past these are refused before they fill the memory.
const mostRows, mostCells = limits.Tasks + limits.People, 20_000_000

func (s *Sheet) add(line int, cells []string, seen *int) error {
	for i, cell := range cells {
		cell = strings.TrimSpace(cell)
		// The apostrophe that keeps text from being a formula is no part of it.
		if len(cell) > 1 && cell[0] == '\'' && strings.IndexByte("=+-@", cell[1]) >= 0 {
			cell = cell[1:]
		}
		cells[i] = cell
	}
	if *seen += len(cells); *seen > mostCells || len(s.Rows) == mostRows {
		return text.At(line, "the table has more than %d rows or %d cells", mostRows, mostCells)
	}
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	// A table copied from a chat or a wiki may come between fences.
	if len(cells) > 1 || len(cells) == 1 && !strings.HasPrefix(cells[0], "```") {
		s.Rows = append(s.Rows, Row{line, slices.Clone(cells)})
	}
	return nil
}

// Recognises reports whether the text's first rows have a heading with two known fields.
func Recognises(content string, chosen map[string]string) bool {
	_, known := sniff(content, chosen)
	return known >= 2
}

// sniff finds the separator that gives the best heading, and how many fields that names.
func sniff(content string, chosen map[string]string) (separator rune, fields int) {
	const sample = 64 << 10
	separator, most := ',', -1
	for _, candidate := range ",;\t|" {
		start, _ := parse(content[:min(len(content), sample)], candidate, true)
		heading, known := start.findHeading(slices.Concat(taskFields, personFields), chosen)
		if heading < 0 {
			continue
		}
		if score := 1000*known + len(start.Rows[heading].Cells); score > most {
			separator, most, fields = candidate, score, known
		}
	}
	return separator, fields
}

// ReadText reads CSV with whichever separator suits its first rows best.
func ReadText(content string) (*Sheet, error) {
	separator, _ := sniff(content, nil)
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
	if strings.Count(content, string(separator)) > mostCells {
		return &Sheet{}, text.At(0, "the table has more than %d cells", mostCells)
	}
	reader := csv.NewReader(strings.NewReader(content))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.ReuseRecord = separator, -1, lazy, true
	reader.TrimLeadingSpace = separator != '\t' // which would swallow an empty cell
	sheet, cells := &Sheet{}, 0
	for {
		record, err := reader.Read()
		if err == io.EOF {
			return sheet, nil
		} else if err != nil {
			return sheet, err
		}
		line, _ := reader.FieldPos(0)
		if err := sheet.add(line, record, &cells); err != nil {
			return sheet, err
		}
	}
}
