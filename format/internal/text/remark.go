package text

import (
	"fmt"
	"strconv"
)

// Remark is an error or a warning about a line, or about the whole file when Line is 0.
type Remark struct {
	Line  int
	Cause string
}

func (r *Remark) Error() string { return r.Cause }

// At makes a remark about a line.
func At(line int, format string, args ...any) *Remark {
	return &Remark{line, fmt.Sprintf(format, args...)}
}

// Quote shows a piece of the file in a message, short and free of control characters.
func Quote(s string) string {
	const longest = 64
	if runes := []rune(s); len(runes) > longest {
		s = string(runes[:longest]) + "…"
	}
	return strconv.Quote(s)
}
