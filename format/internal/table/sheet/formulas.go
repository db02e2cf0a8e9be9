package sheet

import (
	"regexp"
	"strings"

	"github.com/xuri/excelize/v2"

	"skillplan/internal/limits"
)

// formulas are those that a workbook stores without their values, as scripts write them.
type formulas struct {
	pending []formulaCell
	tooWide bool // one of the workbook's formulas would take too long to work out
}

type formulaCell struct {
	sheet        *Sheet
	line, column int
	look         style
}

// Past these, formulas stay as they are written, and the reader of the table says so.
const (
	mostFormulas      = 3_000
	mostCellsInARange = 5_000
	lastColumnWorked  = 40 // further right there are only painted bars
)

var cellRange = regexp.MustCompile(`[A-Z]*\d*:[A-Z]*\d*`)

func (f *formulas) note(formula string) {
	if f.tooWide || !strings.Contains(formula, ":") {
		return
	}
	for _, reference := range cellRange.FindAllString(strings.ReplaceAll(formula, "$", ""), -1) {
		if reference[0] == ':' || strings.HasSuffix(reference, ":") {
			continue // in a text
		}
		a, err := areaOf(reference)
		f.tooWide = f.tooWide || err != nil || a.bottom < a.top || a.right < a.left || (a.bottom-a.top+1)*(a.right-a.left+1) > mostCellsInARange
	}
}

func (b *workbook) calculate(content string) {
	if len(b.formulas.pending) == 0 || b.formulas.tooWide {
		return
	}
	// The library indexes by numbers in the file, and a damaged one can make it panic.
	defer func() { _ = recover() }()
	raw := excelize.Options{RawCellValue: true, UnzipSizeLimit: limits.UnpackedBytes / 16, UnzipXMLSizeLimit: limits.UnpackedBytes / 16}
	book, err := excelize.OpenReader(strings.NewReader(content), raw)
	if err != nil {
		return
	}
	defer book.Close()
	left := mostFormulas
	for _, cell := range b.formulas.pending {
		rows := cell.sheet.from(cell.line)
		if cell.column > lastColumnWorked || len(rows) == 0 || left == 0 {
			continue
		}
		left--
		name, _ := excelize.CoordinatesToCellName(cell.column+1, cell.line)
		if value, err := book.CalcCellValue(cell.sheet.Name, name, raw); err == nil {
			rows[0].Set(cell.column, cell.look.show(strings.TrimSpace(value), b.epoch))
		}
	}
}
