// Package csvtext writes CSV that a spreadsheet reads as it was meant.
package csvtext

import (
	"encoding/csv"
	"io"
	"strings"
)

// Cell keeps a text from being taken for a formula, by an apostrophe before it.
// It is not for numbers, which may start with a minus.
func Cell(text string) string {
	if text != "" && strings.IndexByte("=+-@\t\r", text[0]) >= 0 {
		return "'" + text
	}
	return text
}

// Write writes the records after a byte-order mark, without which Excel does
// not read them as UTF-8.
func Write(w io.Writer, records [][]string) error {
	if _, err := io.WriteString(w, "\ufeff"); err != nil {
		return err
	}
	return csv.NewWriter(w).WriteAll(records)
}
