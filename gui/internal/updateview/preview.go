package updateview

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"skillplan/format"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/merge"
	"skillplan/internal/report"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// request is all that an update depends on.
type request struct {
	path    string
	from    workspace.State
	reading format.Options
	merging merge.Options
}

// Preview is what an update would do.
type Preview struct {
	Err     error // why it can't be made; then nothing else is set
	State   workspace.State
	Outcome *merge.Outcome
	page    report.Page
}

// preview reads the file, so call it off the UI thread.
func (r request) preview() Preview {
	// The file's starts are last week's plan, and must not hold this week's back.
	r.reading.Minutes, r.reading.FreeDates, r.reading.Base = true, true, r.from.Project
	doc, err := format.OpenWith(r.path, r.reading)
	if err != nil {
		return Preview{Err: err}
	}
	file := merge.File{Project: doc.Project, Listed: doc.Listed, News: doc.News}
	outcome, err := merge.Update(r.from.Project, r.from.Schedules(), slices.Index(r.from.Kept, r.from.Selected), file, r.merging)
	if fault, ok := errors.AsType[*merge.Fault](err); ok {
		err = &format.Error{File: r.path, Line: fault.Line, Cause: fault.Error()}
	}
	if err != nil {
		return Preview{Err: err}
	}
	page := outcome.Page()
	if len(doc.Warnings) > 0 {
		remarks := report.Section{Title: "Remarks on the file", Columns: []string{"Note"}}
		for _, warning := range doc.Warnings {
			remarks.Rows = append(remarks.Rows, report.Row{Cells: []string{r.shorten(warning)}})
		}
		page.Sections = slices.Insert(page.Sections, 0, remarks)
	}
	return Preview{State: r.from.Updated(outcome.Project, outcome.Schedules), Outcome: outcome, page: page}
}

// shorten leaves the folder out of a message, where it would push the cause out of sight.
func (r request) shorten(message string) string {
	return strings.ReplaceAll(message, r.path, filepath.Base(r.path))
}

// readStatus takes "" for none.
func readStatus(text string, p *project.Project) (project.Moment, error) {
	status, err := notation.Moment(text, notation.UnknownOrder)
	if strings.EqualFold(strings.TrimSpace(text), "today") {
		status, err = project.On(workspace.Today()), nil
	}
	if err != nil {
		return status, fmt.Errorf("the status date can't be read: %w", err)
	}
	if !status.Date.IsZero() && p.Start.IsZero() {
		return status, errors.New("the project has no start date, so give the status date as a working hour")
	}
	return status, nil
}
