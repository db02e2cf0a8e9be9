// Package known reads a table of what is known of benchmark projects: bounds, best values
// and another solver's results.
package known

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"skillplan/internal/wording/notation"
)

// Row is what is known of one project, within one deadline. A figure that is not given is 0.
type Row struct {
	Line              int
	Set, Project      string
	Deadline          float64 // in hours
	Bound, Best, Peer float64
	PeerProved        bool
}

// Table is the rows of a file.
type Table struct {
	path string
	rows []Row
}

// Columns names the three that hold figures.
type Columns struct{ Bound, Best, Peer string }

// Durations and Costs have different columns, so that neither is taken for the other.
var (
	Durations = Columns{"bound", "best", "peer"}
	Costs     = Columns{"cost_bound", "best_cost", "peer_cost"}
)

// Read reads a table with tabs, commas or semicolons between its cells. It passes over
// the lines before the headings, and columns that it does not know.
func Read(path string, c Columns) (*Table, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	if data, _, err = transform.Bytes(unicode.BOMOverride(transform.Nop), data); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	text := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(data))
	for _, separator := range "\t;," {
		reader := csv.NewReader(strings.NewReader(text))
		reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = separator, -1, true
		if head := findHeadings(reader, c); head != nil {
			t := &Table{path: path}
			return t, t.readRows(reader, head, c)
		}
	}
	return nil, fmt.Errorf("%s: for this goal, the table needs the heading project, and %s or %s", path, c.Bound, c.Best)
}

func findHeadings(reader *csv.Reader, c Columns) []string {
	for {
		head, err := reader.Read()
		if err != nil {
			return nil
		}
		for i, heading := range head {
			head[i] = strings.Join(strings.Fields(strings.ToLower(heading)), "_")
		}
		if slices.Contains(head, "project") && (slices.Contains(head, c.Bound) || slices.Contains(head, c.Best)) {
			return head
		}
	}
}

func (t *Table) readRows(reader *csv.Reader, head []string, c Columns) error {
	lines := map[Row]int{}
	for {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return fmt.Errorf("%s: %w", t.path, err)
		}
		if strings.TrimSpace(strings.Join(cells, "")) == "" {
			continue
		}
		row, err := readRow(cells, head, c, reader.Comma)
		row.Line, _ = reader.FieldPos(0)
		key := Row{Set: row.Set, Project: row.Project, Deadline: row.Deadline}
		if err == nil && lines[key] > 0 {
			err = fmt.Errorf("%s is on line %d already", notation.Quote(row.Project), lines[key])
		}
		if err != nil {
			return fmt.Errorf("%s, line %d: %w", t.path, row.Line, err)
		}
		t.rows, lines[key] = append(t.rows, row), row.Line
	}
}

func readRow(cells, head []string, c Columns, separator rune) (row Row, err error) {
	if len(cells) > len(head) && strings.TrimSpace(strings.Join(cells[len(head):], "")) != "" {
		return row, fmt.Errorf("there are %d cells under %d headings", len(cells), len(head))
	}
	figures := map[string]*float64{"deadline": &row.Deadline, c.Bound: &row.Bound, c.Best: &row.Best, c.Peer: &row.Peer}
	for i, cell := range cells[:min(len(cells), len(head))] {
		cell = strings.TrimSpace(cell)
		switch heading := head[i]; {
		case heading == "project":
			row.Project = cell
		case heading == "set":
			row.Set = cell
		case cell == "" || cell == "-":
			continue
		case heading == "peer_proved":
			row.PeerProved, err = readYes(cell)
		case figures[heading] != nil:
			*figures[heading], err = readFigure(cell, heading, separator)
		default:
			continue
		}
		if err == nil && slices.Index(head, head[i]) < i {
			err = fmt.Errorf("two columns are headed %s", head[i])
		}
		if err != nil {
			return row, err
		}
	}
	switch {
	case row.Project == "":
		return row, errors.New("the row names no project")
	case row.Best > 0 && row.Bound > row.Best:
		return row, fmt.Errorf("%s is %v, which is above %s, %v", c.Bound, row.Bound, c.Best, row.Best)
	}
	return row, nil
}

var pointedThousands = regexp.MustCompile(`^[1-9]\d{0,2}\.\d{3}$`)

func readFigure(cell, heading string, separator rune) (float64, error) {
	// Semicolons go with decimal commas, and so with points between thousands.
	if separator == ';' && pointedThousands.MatchString(cell) {
		return 0, fmt.Errorf("%s is %s, which can be read in two ways; write %s or %s0", heading, notation.Quote(cell), strings.ReplaceAll(cell, ".", ""), cell)
	}
	figure, err := notation.Money(cell, heading)
	if figure < 0 {
		return 0, fmt.Errorf("%s is %s; it cannot be negative", heading, notation.Quote(cell))
	}
	return figure, err
}

func readYes(cell string) (bool, error) {
	switch strings.ToLower(cell) {
	case "1", "1.0", "yes", "true":
		return true, nil
	case "0", "0.0", "no", "false":
		return false, nil
	}
	return false, fmt.Errorf("peer_proved is %s; write 1 or 0", notation.Quote(cell))
}

// Find returns the rows that name the file, with or without its extension. Where several
// sets have such a project, the set is the one named like the file's folder.
func (t *Table) Find(path string) ([]Row, error) {
	name := filepath.Base(path)
	var rows []Row
	for _, row := range t.rows {
		if row.Project == name || row.Project == strings.TrimSuffix(name, filepath.Ext(name)) {
			rows = append(rows, row)
		}
	}
	other := slices.IndexFunc(rows, func(row Row) bool { return row.Set != rows[0].Set })
	if other < 0 {
		return rows, nil
	}
	whole, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	own := slices.DeleteFunc(slices.Clone(rows), func(row Row) bool { return row.Set != filepath.Base(filepath.Dir(whole)) })
	if len(own) == 0 {
		return nil, fmt.Errorf("%s: lines %d and %d could both mean %s; put it in a folder named like its set", t.path, rows[0].Line, rows[other].Line, path)
	}
	return own, nil
}
