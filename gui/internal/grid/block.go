package grid

import (
	"regexp"
	"strings"
)

// Spreadsheets quote a cell that has a line end in it. encoding/csv would drop
// blank lines, and misread a cell that merely starts with a quotation mark.
var quotedCell = regexp.MustCompile(`^"((?:[^"]|"")*)"(?:[\t\n]|$)`)

// splitBlock reads cells as a spreadsheet puts them on the clipboard.
func splitBlock(text string) (rows [][]string) {
	if text == "" {
		return nil
	}
	text = strings.TrimSuffix(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text), "\n")
	var row []string
	for text += "\n"; text != ""; {
		end := strings.IndexAny(text, "\t\n")
		cell := text[:end]
		if text[0] == '"' {
			if match := quotedCell.FindStringSubmatch(text); match != nil && strings.ContainsAny(match[1], "\t\n\"") {
				end = len(match[0]) - 1
				cell = strings.Join(strings.Fields(strings.ReplaceAll(match[1], `""`, `"`)), " ")
			}
		}
		if row = append(row, cell); text[end] == '\n' {
			rows, row = append(rows, row), nil
		}
		text = text[end+1:]
	}
	return rows
}

// joinBlock is the inverse of splitBlock.
func joinBlock(rows [][]string) string {
	var text strings.Builder
	for r, row := range rows {
		if r > 0 {
			text.WriteByte('\n')
		}
		for i, cell := range row {
			if i > 0 {
				text.WriteByte('\t')
			}
			if strings.ContainsAny(cell, "\t\r\n") || strings.HasPrefix(cell, `"`) {
				cell = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
			}
			text.WriteString(cell)
		}
	}
	// An empty last line needs its end, to be a line at all.
	if last := len(rows) - 1; last >= 0 && len(rows[last]) == 1 && rows[last][0] == "" {
		text.WriteByte('\n')
	}
	return text.String()
}
