package table

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"time"

	"github.com/xuri/excelize/v2"

	"skillplan/format/internal/text"
	"skillplan/internal/limits"
)

// The rows that a sheet can have, blank ones included.
const lastRow = 1 << 20

func checkUnpackedSize(content []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		return text.At(0, "the workbook is damaged or cut off: %v", err)
	}
	left := uint64(limits.UnpackedBytes)
	for _, part := range archive.File {
		if part.UncompressedSize64 > left {
			return text.At(0, "the workbook unpacks to more than %d MB, which is too large to read", limits.UnpackedBytes>>20)
		}
		left -= part.UncompressedSize64
	}
	return nil
}

// IsWorkbook reports whether the content is a zip file, as a workbook is.
func IsWorkbook(content []byte) bool { return bytes.HasPrefix(content, []byte("PK\x03\x04")) }

// ReadWorkbook reads the values in the visible sheets.
func ReadWorkbook(content []byte) (sheets []*Sheet, err error) {
	// The library indexes by numbers in the file, and a damaged one can make it panic.
	defer func() {
		if cause := recover(); cause != nil {
			sheets, err = nil, text.At(0, "the workbook is damaged: %v", cause)
		}
	}()
	if err := checkUnpackedSize(content); err != nil {
		return nil, err
	}
	raw := excelize.Options{RawCellValue: true, UnzipSizeLimit: limits.UnpackedBytes, UnzipXMLSizeLimit: limits.UnpackedBytes}
	book, err := excelize.OpenReader(bytes.NewReader(content), raw)
	if err != nil {
		return nil, text.At(0, "this is no .xlsx workbook that can be read: %v", err)
	}
	defer book.Close()
	serialDay, cells := "1899-12-30", 0
	if props, err := book.GetWorkbookProps(); err == nil && props.Date1904 != nil && *props.Date1904 {
		serialDay = "1904-01-01"
	}
	for _, name := range book.GetSheetList() {
		rows, err := book.Rows(name)
		if visible, _ := book.GetSheetVisible(name); err != nil || !visible {
			continue // such as a chart
		}
		sheet := &Sheet{Name: name, serialDay: serialDay}
		for line := 1; line <= lastRow && rows.Next(); line++ {
			row, err := rows.Columns(raw)
			if err == nil {
				err = sheet.add(line, row, &cells)
			}
			if err != nil {
				return nil, text.At(line, "sheet %s cannot be read: %v", name, err)
			}
		}
		if err := rows.Error(); err != nil {
			return nil, text.At(0, "sheet %s cannot be read: %v", name, err)
		}
		sheets = append(sheets, sheet)
	}
	if len(sheets) == 0 {
		return nil, text.At(0, "this zip file is no .xlsx workbook; save the table as .xlsx or CSV")
	}
	return sheets, nil
}

// grid is a table to write. A cell is a string, an int, a float64, a time.Time or nil.
type grid struct {
	name     string
	headings []string
	rows     [][]any
}

func writeWorkbook(w io.Writer, grids ...grid) error {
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
			err = book.SetSheetName(book.GetSheetName(0), g.name)
		} else {
			_, err = book.NewSheet(g.name)
		}
		if err == nil {
			err = writeSheet(book, g, styles)
		}
		if err != nil {
			return fmt.Errorf("sheet %s: %w", g.name, err)
		}
	}
	return book.Write(w)
}

func writeSheet(book *excelize.File, g grid, styles map[string]int) error {
	stream, err := book.NewStreamWriter(g.name)
	if err != nil {
		return err
	}
	var headings []any
	for column, heading := range g.headings {
		width := len(heading)
		for _, row := range g.rows[:min(len(g.rows), 200)] {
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
	for i, row := range append([][]any{headings}, g.rows...) {
		for column, value := range row {
			switch value := value.(type) {
			case string:
				row[column] = excelize.Cell{StyleID: styles["text"], Value: value}
			case time.Time:
				row[column] = excelize.Cell{StyleID: styles["moment"], Value: value}
			case day:
				row[column] = excelize.Cell{StyleID: styles["day"], Value: time.Time(value)}
			}
		}
		if err := stream.SetRow(fmt.Sprintf("A%d", i+1), row); err != nil {
			return err
		}
	}
	return stream.Flush()
}
