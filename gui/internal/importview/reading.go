package importview

import (
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"skillplan/format"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
)

// Reading is what a file gives with one set of choices.
type Reading struct {
	State workspace.State // has no project when Err is set
	Err   error

	path          string
	tasks, people *format.Table
	source        string // the tool that wrote the file, as a phrase
	hasGroups     bool
	guessed       bool // the encoding
	lastNews      time.Time
	faults        []format.Fault
	remarks       []string
}

// Read reads a file with no choices made. Call it off the UI thread.
func Read(path string) *Reading { return readWith(path, format.Options{}, true) }

// Hopeless reports whether the file has a fault that no choice could mend.
func (r *Reading) Hopeless() bool { return r.Err != nil && r.tasks == nil }

// readWith can plan what is left from today, if the file's news is recent.
func readWith(path string, o format.Options, fromToday bool) *Reading {
	r := &Reading{path: path}
	o.Minutes, o.SkipFaults, o.AllRows = true, true, true
	doc, err := format.OpenWith(path, o)
	if err == nil && fromToday && isRecent(doc.LastNews) {
		o.Status = workspace.Today()
		doc, err = format.OpenWith(path, o)
	}
	if r.Err = err; err == nil {
		r.State, r.hasGroups = workspace.Created(doc.Project, doc.Schedules), doc.HasGroups
		r.lastNews = doc.LastNews
		r.source, r.faults, r.guessed = doc.Source, doc.Faults, doc.GuessedEncoding != ""
	}
	r.tasks, r.people, _ = format.Preview(path, o) // OpenWith has met the same fault
	for i := 0; err == nil && i < len(doc.Warnings); i++ {
		if remark := r.plainly(doc.Warnings[i]); remark != widgets.Sentence("read as "+r.source) {
			r.remarks = append(r.remarks, remark)
		}
	}
	return r
}

// refusal is nil unless the file itself was refused.
func (r *Reading) refusal() *format.Error {
	e, _ := errors.AsType[*format.Error](r.Err)
	return e
}

// rowOf is the number that a spreadsheet gives a line of a table, which may be nil.
func rowOf(t *format.Table, line int) int {
	if t == nil {
		return line
	}
	after, _ := slices.BinarySearch(t.Lines, line+1)
	if after == 0 {
		return line
	}
	return t.Numbers[after-1] + line - t.Lines[after-1]
}

// row is rowOf for a cell of either table.
func (r *Reading) row(cell format.Cell) int {
	if cell.People {
		return rowOf(r.people, cell.Line)
	}
	return rowOf(r.tasks, cell.Line)
}

var inLine = regexp.MustCompile(` in line \d+`)

// plainly takes the file's path off a message, and calls a table's lines rows.
func (r *Reading) plainly(message string) string {
	ofPeople := !strings.HasPrefix(message, r.path)
	row := func(digits string) string {
		line, _ := strconv.Atoi(digits)
		return "row " + strconv.Itoa(r.row(format.Cell{People: ofPeople, Line: line}))
	}
	if r.tasks != nil {
		message = inLine.ReplaceAllStringFunc(message, func(s string) string { return " in " + row(strings.TrimPrefix(s, " in line ")) })
	}
	if rest, found := strings.CutPrefix(message, r.path+", line "); found {
		line, rest, _ := strings.Cut(rest, ": ") // nobody reads XML by line
		if r.tasks != nil && !strings.Contains(rest, " in row ") {
			return widgets.Sentence(row(line) + ": " + rest)
		}
		return widgets.Sentence(rest)
	}
	return widgets.Sentence(strings.TrimPrefix(message, r.path+": "))
}

func (r *Reading) fault() string {
	e := r.refusal()
	switch {
	case e == nil || e.File == r.path:
		return r.plainly(r.Err.Error())
	case e.Line > 0:
		return fmt.Sprintf("%s, row %d: %s.", filepath.Base(e.File), rowOf(r.people, e.Line), e.Cause)
	}
	return filepath.Base(e.File) + ": " + e.Cause + "."
}
