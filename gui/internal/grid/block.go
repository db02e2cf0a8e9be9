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
	text = strings.TrimRight(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text), "\n")
	if text == "" {
		return nil
	}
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
