// Package def reads and writes iMOPSE's project files.
package def

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"skillplan/format/internal/text"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// Recognises reports whether the text starts like a project, even if it ends too soon.
func Recognises(content string) bool {
	for line := range text.Lines(content) {
		key, _, _ := strings.Cut(line.Text, ":")
		if _, isHeading := tableOf(line); isHeading || squash(key) == "generalcharacteristics" ||
			squash(key) == "filename" && strings.HasPrefix(content, "=") {
			return true
		}
	}
	return false
}

// claim is a count that the heading states. Its line is 0 when there is none.
type claim struct{ count, line int }

type reader struct {
	project  project.Project
	warnings []*text.Remark

	tasks, people, links claim
	headingLines         [tableCount]int
	rowLines             [tableCount][]int
	linksListed          int

	table  table
	closed bool // a line of "=" has ended the table
	last   text.Line
	words  []string
}

// Read returns a project that has passed its checks. An error is a *text.Remark.
func Read(content string) (*project.Project, []*text.Remark, error) {
	var r reader
	for line := range text.Lines(content) {
		r.last = line
		if err := r.readLine(line); err != nil {
			if line.Open && line.StartsWithNumber() && !r.closed {
				return nil, nil, text.At(line.Number, "%v; the file seems to be cut off here", err)
			}
			return nil, nil, text.At(line.Number, "%v", err)
		}
	}
	if err := r.checkComplete(); err != nil {
		return nil, nil, err
	}
	if problem, found := errors.AsType[*project.Problem](r.project.Check()); found {
		return nil, nil, text.At(r.lineOf(problem), "%s", problem.Message)
	}
	return &r.project, r.warnings, nil
}

func (r *reader) warn(line int, format string, args ...any) {
	r.warnings = append(r.warnings, text.At(line, format, args...))
}

func (r *reader) readLine(line text.Line) error {
	if line.IsComment() {
		return nil
	}
	if line.Text[0] == '=' {
		r.closed = true
		return nil
	}
	if table, isHeading := tableOf(line); isHeading {
		return r.startTable(table, line)
	}
	switch {
	case r.table == noTable:
		return r.readClaim(line)
	case r.closed && !line.StartsWithNumber():
		r.warn(line.Number, "%s stands outside the tables, and is left out", notation.Quote(line.Text))
		return nil
	}
	r.closed = false
	r.rowLines[r.table] = append(r.rowLines[r.table], line.Number)
	r.words = split(r.words[:0], line.Text)
	if r.table == peopleTable {
		return r.readPerson(r.words)
	}
	return r.readTask(r.words)
}

func (r *reader) startTable(t table, line text.Line) error {
	if first := r.headingLines[t]; first != 0 {
		return fmt.Errorf("a second table of %s starts here, after the one at line %d; a file holds one project", layouts[t].rows, first)
	}
	r.table, r.closed, r.headingLines[t] = t, false, line.Number
	if line.Open {
		return nil // checkComplete has the better message
	}
	return checkColumns(t, line.Text)
}

func (r *reader) readClaim(line text.Line) error {
	key, value, found := strings.Cut(line.Text, ":")
	words := strings.Fields(value)
	if !found || len(words) != 1 {
		return nil
	}
	var err error
	switch squash(key) {
	case "tasks":
		r.tasks.line = line.Number
		r.tasks.count, err = notation.Whole(words[0], "the number of tasks")
	case "resources":
		r.people.line = line.Number
		r.people.count, err = notation.Whole(words[0], "the number of resources")
	case "precedencerelations":
		r.links.line = line.Number
		r.links.count, err = notation.Whole(words[0], "the number of precedence relations")
	}
	return err
}

// checkComplete compares the tables with the heading, which is the only way to tell that rows are missing.
func (r *reader) checkComplete() error {
	for t, stated := range [tableCount]claim{peopleTable: r.people, taskTable: r.tasks} {
		layout, rows := layouts[t], r.rowLines[t]
		switch {
		case table(t) == noTable:
		case r.headingLines[t] == 0:
			return text.At(r.last.Number, "the file ends with no table of %s (headed %s); it may be cut off", layout.rows, layout.id)
		case len(rows) < stated.count:
			end := slices.Max(append(rows, r.headingLines[t]))
			return text.At(end, "the table of %s ends after %d of the %d that line %d states; the file is cut off, or that count is wrong",
				layout.rows, len(rows), stated.count, stated.line)
		case len(rows) > stated.count && stated.line != 0:
			r.warn(stated.line, "the number of %s is given as %d, but there are %d; all are read", layout.rows, stated.count, len(rows))
		}
	}
	// Official files miscount their links, so that count only matters when the end looks torn too.
	switch {
	case r.closed:
	case r.last.Open && r.linksListed < r.links.count:
		return text.At(r.last.Number, "the file stops in this row, after %d of the %d links that line %d states; it is cut off, or lacks its last line of \"=\"",
			r.linksListed, r.links.count, r.links.line)
	case r.last.Open:
		r.warn(r.last.Number, "the file stops in this row, with no line end; check that the row is whole")
	case r.tasks.line == 0:
		r.warn(r.last.Number, "the file has neither a \"Tasks:\" count nor a last line of \"=\"; check that no rows are missing")
	}
	return nil
}

func (r *reader) lineOf(problem *project.Problem) int {
	switch {
	case problem.Task >= 0:
		return r.rowLines[taskTable][problem.Task]
	case problem.Resource >= 0:
		return r.rowLines[peopleTable][problem.Resource]
	}
	return r.headingLines[taskTable]
}
