package text

import "fmt"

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
