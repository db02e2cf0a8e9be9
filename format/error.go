package format

import (
	"errors"
	"fmt"
	"io/fs"
	"os"

	"skillplan/format/internal/text"
)

// Error is why a file could not be read or written.
type Error struct {
	File  string
	Line  int // from 1; 0 when the cause is the file as a whole
	Cause string
	// Choice, if set, is the field of Options that would help, such as "Dates".
	Choice string
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return e.File + ": " + e.Cause
	}
	return fmt.Sprintf("%s, line %d: %s", e.File, e.Line, e.Cause)
}

// inFile names the file in an error from a reader or a writer.
func inFile(name string, err error) *Error {
	if named, ok := errors.AsType[*Error](err); ok {
		return named
	}
	if remark, ok := errors.AsType[*text.Remark](err); ok {
		return &Error{File: name, Line: remark.Line, Cause: remark.Cause}
	}
	return &Error{File: name, Cause: systemCause(err)}
}

// systemCause drops the call and the path, which may be a temporary file's.
func systemCause(err error) string {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err.Error()
	}
	if e, ok := errors.AsType[*os.LinkError](err); ok {
		return e.Err.Error()
	}
	return err.Error()
}

// describe words a file's warnings, and cuts a flood of them short.
func describe(name string, remarks []*text.Remark) []string {
	const most = 30
	var warnings []string
	for _, remark := range remarks[:min(len(remarks), most)] {
		warnings = append(warnings, inFile(name, remark).Error())
	}
	if len(remarks) > most {
		warnings = append(warnings, fmt.Sprintf("%s: and %d more", name, len(remarks)-most))
	}
	return warnings
}
