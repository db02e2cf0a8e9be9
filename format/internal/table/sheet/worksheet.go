package sheet

import (
	"cmp"
	"encoding/xml"
	"io"
	"regexp"
	"sort"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"skillplan/format/internal/text"
)

// content is what is inside a cell or a shared text.
type content struct {
	value, formula       string
	hasFormula, hasValue bool
}

var escapedLetter = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

// readContent reads up to the end of the tag that has just opened.
func readContent(d *xml.Decoder) (c content, err error) {
	var value []byte
	in, phonetic := "", false
	for depth := 1; depth > 0; {
		token, err := d.RawToken()
		switch token := token.(type) {
		case nil:
			if err == io.EOF {
				err = io.ErrUnexpectedEOF
			}
			return c, err
		case xml.StartElement:
			depth, in = depth+1, token.Name.Local
			phonetic, c.hasFormula, c.hasValue = phonetic || in == "rPh", c.hasFormula || in == "f", c.hasValue || in == "v"
		case xml.EndElement:
			depth, in, phonetic = depth-1, "", phonetic && token.Name.Local != "rPh"
		case xml.CharData:
			if in == "f" {
				c.formula = string(token)
			} else if (in == "v" || in == "t") && !phonetic {
				value = append(value, token...)
			}
		}
	}
	if c.value = string(value); strings.Contains(c.value, "_x") {
		c.value = escapedLetter.ReplaceAllStringFunc(c.value, func(escape string) string {
			code, _ := strconv.ParseUint(escape[2:6], 16, 16)
			return string(rune(code))
		})
	}
	return c, nil
}

// area is a block of cells, with its lines counted from 1 and its columns from 0.
type area struct{ top, left, bottom, right int }

func areaOf(reference string) (a area, err error) {
	first, last, _ := strings.Cut(reference, ":")
	if a.left, a.top, err = excelize.CellNameToCoordinates(first); err == nil {
		a.right, a.bottom, err = excelize.CellNameToCoordinates(cmp.Or(last, first))
	}
	a.left, a.right = a.left-1, a.right-1
	return a, err
}

func (b *workbook) readSheet(part string, sheet *Sheet) (merged []area, err error) {
	var row Row
	column, open := -1, false
	err = b.read(part, func(d *xml.Decoder) error {
		for {
			token, err := d.RawToken()
			if err == io.EOF && open {
				return io.ErrUnexpectedEOF
			} else if err != nil {
				return err
			}
			if end, closes := token.(xml.EndElement); closes && end.Name.Local == "row" {
				err = sheet.add(row, &b.cells)
			} else if closes && end.Name.Local == "sheetData" {
				open = false
			}
			switch tag, _ := token.(xml.StartElement); tag.Name.Local {
			case "sheetData":
				open = true
			case "row":
				line, _ := strconv.Atoi(attribute(tag, "r"))
				line = max(min(line, excelize.TotalRows), row.Line+1)
				row, column = Row{Line: line, Number: line, Cells: row.Cells[:0]}, -1
				row.Level, _ = strconv.Atoi(attribute(tag, "outlineLevel"))
			case "c":
				if column++; attribute(tag, "r") != "" {
					column, _, err = excelize.CellNameToCoordinates(attribute(tag, "r"))
					column--
				}
				if err == nil {
					err = b.readCell(d, tag, sheet, &row, column)
				}
			case "mergeCell":
				if a, unread := areaOf(attribute(tag, "ref")); unread == nil && len(merged) < 4*mostRows {
					merged = append(merged, a)
				}
			}
			if err != nil {
				return text.At(row.Line, "%v", err)
			}
		}
	})
	return merged, err
}

func (b *workbook) readCell(d *xml.Decoder, tag xml.StartElement, sheet *Sheet, row *Row, column int) error {
	c, err := readContent(d)
	if err != nil {
		return err
	} else if column >= excelize.MaxColumns {
		return excelize.ErrColumnNumber
	}
	var look style
	if s, err := strconv.Atoi(cmp.Or(attribute(tag, "s"), "0")); err == nil && s >= 0 && s < len(b.styles) {
		look = b.styles[s]
	}
	row.setLook(column, look.Look)
	kind := attribute(tag, "t")
	b.formulas.note(c.formula)
	switch {
	case c.hasFormula && (c.value == "" && !(kind == "str" && c.hasValue) || c.value == "0" && b.recalculate):
		b.formulas.pending = append(b.formulas.pending, formulaCell{sheet, row.Line, column, look})
		c.value = "=" + c.formula
	case c.value == "":
		return nil
	case kind == "s":
		place, err := strconv.Atoi(c.value)
		if err != nil || place < 0 || place >= len(b.strings) {
			return text.At(0, "a cell's text is missing")
		}
		c.value = b.strings[place]
	case kind == "b":
		c.value = strings.ToUpper(strconv.FormatBool(isTrue(c.value)))
	case kind == "" || kind == "n":
		c.value = look.show(c.value, b.epoch)
	}
	if c.value != "" {
		row.Set(column, c.value)
		row.indent(column, 3*look.indent)
	}
	return nil
}

// from returns the rows from a line on.
func (s *Sheet) from(line int) []Row {
	return s.Rows[sort.Search(len(s.Rows), func(i int) bool { return s.Rows[i].Line >= line }):]
}

// spread gives a merged cell's text to each of its rows that is not blank.
func (s *Sheet) spread(merged []area, cells *budget) error {
	for _, a := range merged {
		rows := s.from(a.top)
		if len(rows) == 0 || rows[0].Line != a.top || rows[0].Cell(a.left) == "" {
			continue
		}
		for i := 1; i < len(rows) && rows[i].Line <= a.bottom; i++ {
			if err := cells.spend(a.top, max(a.left+1-len(rows[i].Cells), 1)); err != nil {
				return err
			}
			rows[i].Set(a.left, rows[0].Cell(a.left))
		}
	}
	return nil
}
