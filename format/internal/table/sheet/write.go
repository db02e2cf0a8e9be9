package sheet

import (
	"encoding/csv"
	"fmt"
	"io"
	"strconv"
	"time"

	"github.com/xuri/excelize/v2"

	"skillplan/internal/csvtext"
	"skillplan/internal/wording/notation"
)

// Grid is a table to write. A cell is a string, an int, a float64, a time.Time, a Day or nil.
type Grid struct {
	Name     string
	Headings []string
	Rows     [][]any // each as long as the headings
}

// Day is a date with no time.
type Day time.Time

// WriteText writes CSV with the given separator.
func WriteText(w io.Writer, g Grid, separator rune) error {
	if _, err := io.WriteString(w, "\ufeff"); err != nil { // without which Excel does not read UTF-8
		return err
	}
	records := [][]string{g.Headings}
	for _, row := range g.Rows {
		record := make([]string, len(row))
		for i, value := range row {
			if record[i] = cellText(value); record[i] == value {
				record[i] = csvtext.Cell(record[i])
			}
		}
		records = append(records, record)
	}
	writer := csv.NewWriter(w)
	writer.Comma = separator
	return writer.WriteAll(records)
}

func cellText(value any) string {
	switch value := value.(type) {
	case nil:
		return ""
	case float64:
		return strconv.FormatFloat(value, 'f', -1, 64)
	case time.Time:
		return value.Format("2006-01-02 15:04")
	case Day:
		return time.Time(value).Format(time.DateOnly)
	}
	return fmt.Sprint(value)
}

// WriteWorkbook writes a sheet for each grid.
func WriteWorkbook(w io.Writer, grids ...Grid) error {
	book := excelize.NewFile()
	defer book.Close()
	styles := map[string]int{}
	for name, style := range map[string]*excelize.Style{
		"heading": {Font: &excelize.Font{Bold: true}, Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"DDE6F5"}}},
		"day":     {CustomNumFmt: new("yyyy-mm-dd")},
		"moment":  {CustomNumFmt: new("yyyy-mm-dd hh:mm")},
		"text":    {NumFmt: 49}, // so that a typed "1,2" does not turn into a number
	} {
		id, err := book.NewStyle(style)
		if err != nil {
			return err
		}
		styles[name] = id
	}
	for i, g := range grids {
		var err error
		if i == 0 {
			err = book.SetSheetName(book.GetSheetName(0), g.Name)
		} else {
			_, err = book.NewSheet(g.Name)
		}
		if err == nil {
			err = writeSheet(book, g.continued(), styles)
		}
		if err != nil {
			return fmt.Errorf("sheet %s: %w", g.Name, err)
		}
	}
	return book.Write(w)
}

func writeSheet(book *excelize.File, g Grid, styles map[string]int) error {
	stream, err := book.NewStreamWriter(g.Name)
	if err != nil {
		return err
	}
	var headings []any
	for column, heading := range g.Headings {
		width := len(heading)
		for _, row := range g.Rows[:min(len(g.Rows), 200)] {
			width = max(width, len(cellText(row[column])))
		}
		if err := stream.SetColWidth(column+1, column+1, float64(min(width, 48)+3)); err != nil {
			return err
		}
		headings = append(headings, excelize.Cell{StyleID: styles["heading"], Value: heading})
	}
	if err := stream.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}); err != nil {
		return err
	}
	for i, row := range append([][]any{headings}, g.Rows...) {
		for column, value := range row {
			switch value := value.(type) {
			case string:
				row[column] = excelize.Cell{StyleID: styles["text"], Value: value}
			case time.Time:
				row[column] = dateCell(value, styles["moment"])
			case Day:
				row[column] = dateCell(time.Time(value), styles["day"])
			}
		}
		if err := stream.SetRow(fmt.Sprintf("A%d", i+1), row); err != nil {
			return err
		}
	}
	return stream.Flush()
}

// dateCell is text for a date that a spreadsheet cannot count.
func dateCell(date time.Time, style int) excelize.Cell {
	if date.Year() < 1901 || date.Year() > 9000 {
		return excelize.Cell{Value: notation.FormatDate(date)}
	}
	return excelize.Cell{StyleID: style, Value: date}
}
