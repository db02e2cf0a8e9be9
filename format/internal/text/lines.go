package text

import (
	"iter"
	"strings"
)

// Line is a line that is not blank.
type Line struct {
	Number int
	Text   string // without the space around it
	Open   bool   // no line end follows it, as in a file that was cut off
}

// Lines yields the lines of decoded text that are not blank.
func Lines(s string) iter.Seq[Line] {
	return func(yield func(Line) bool) {
		number := 0
		for line := range strings.Lines(s) {
			number++
			trimmed := strings.TrimSpace(line)
			if trimmed != "" && !yield(Line{number, trimmed, !strings.HasSuffix(line, "\n")}) {
				return
			}
		}
	}
}

// IsComment reports whether the line is a note that someone typed among the rows.
func (l Line) IsComment() bool {
	return strings.HasPrefix(l.Text, "#") || strings.HasPrefix(l.Text, "//")
}

// StartsWithNumber tells a row of figures from a line of words.
func (l Line) StartsWithNumber() bool {
	digits := strings.TrimLeft(l.Text, "+-")
	return digits != "" && digits[0] >= '0' && digits[0] <= '9'
}
