package sheet

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
)

// continuedMark ends the heading of a column that holds the rest of another's long texts.
const continuedMark = " (continued)"

// continued moves what does not fit in a workbook's cell to further columns.
func (g Grid) continued() Grid {
	for column, heading := range g.Headings {
		first := len(g.Headings)
		for r := range g.Rows {
			rest, isText := g.Rows[r][column].(string)
			if !isText || len(rest) <= excelize.TotalCellChars {
				continue
			}
			g.Rows[r][column], rest = cutCell(rest)
			for next := first; rest != ""; next++ {
				if next == len(g.Headings) {
					g.Headings = append(slices.Clip(g.Headings), heading+continuedMark)
					for i := range g.Rows {
						g.Rows[i] = append(g.Rows[i], nil)
					}
				}
				g.Rows[r][next], rest = cutCell(rest)
			}
		}
	}
	return g
}

// cutMark stands on both sides of a cut, where reading would otherwise trim a space.
const cutMark = "…"

func cutCell(s string) (front, rest string) {
	if len(s) <= excelize.TotalCellChars {
		return s, ""
	}
	at := excelize.TotalCellChars - len(cutMark)
	for tries := 1; tries < utf8.UTFMax && !utf8.RuneStart(s[at]); tries++ {
		at--
	}
	return s[:at] + cutMark, cutMark + s[at:]
}

// rejoin undoes the cutting of long texts in a sheet that WriteWorkbook wrote.
func (s *Sheet) rejoin() {
	if len(s.Rows) == 0 {
		return
	}
	for column, heading := range slices.Clone(s.Rows[0].Cells) {
		own, isRest := strings.CutSuffix(heading, continuedMark)
		if !isRest {
			continue
		}
		if first := slices.Index(s.Rows[0].Cells, own); first >= 0 {
			s.Rows[0].Set(column, "")
			for i := 1; i < len(s.Rows); i++ {
				if row := &s.Rows[i]; row.Cell(column) != "" {
					row.Set(first, strings.TrimSuffix(row.Cell(first), cutMark)+strings.TrimPrefix(row.Cell(column), cutMark))
					row.Set(column, "")
				}
			}
		}
	}
}
