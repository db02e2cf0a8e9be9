package importview

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"skillplan/format"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/words"
)

// Reading is what a file gives with one set of choices.
type Reading struct {
	State workspace.State // has no project when Err is set
	Err   error

	path          string
	tasks, people *format.Table
	hasGroups     bool
	remarks       []string
}

// Read reads a file with no choices made. Call it off the UI thread.
func Read(path string) *Reading { return readWith(path, format.Options{}) }

// Hopeless reports whether the file has a fault that no choice could mend.
func (r *Reading) Hopeless() bool { return r.Err != nil && r.tasks == nil }

func readWith(path string, o format.Options) *Reading {
	r := &Reading{path: path}
	o.Minutes = true
	r.tasks, r.people, _ = format.Preview(path, o) // OpenWith meets the same fault
	doc, err := format.OpenWith(path, o)
	if err != nil {
		r.Err = err
		return r
	}
	r.State, r.hasGroups = workspace.Created(doc.Project, doc.Schedules), doc.HasGroups
	for _, warning := range doc.Warnings {
		r.remarks = append(r.remarks, r.plainly(warning))
	}
	return r
}

// plainly takes the file's path off a message, and calls a table's lines rows.
func (r *Reading) plainly(message string) string {
	if rest, found := strings.CutPrefix(message, r.path+", line "); found {
		if r.tasks != nil {
			return widgets.Sentence("row " + rest)
		}
		_, rest, _ = strings.Cut(rest, ": ") // nobody reads XML by line
		return widgets.Sentence(rest)
	}
	return widgets.Sentence(strings.TrimPrefix(message, r.path+": "))
}

func (r *Reading) fault() string {
	e, ok := errors.AsType[*format.Error](r.Err)
	switch {
	case !ok || e.File == r.path:
		return r.plainly(r.Err.Error())
	case e.Line > 0:
		return fmt.Sprintf("%s, row %d: %s.", filepath.Base(e.File), e.Line, e.Cause)
	}
	return filepath.Base(e.File) + ": " + e.Cause + "."
}

// summary says what was read.
func (r *Reading) summary() string {
	p, facts := r.State.Project, r.State.Facts
	groups := map[string]bool{}
	for i := range p.Tasks {
		path := ""
		for _, heading := range p.Tasks[i].Group {
			path += "\x00" + heading
			groups[path] = true
		}
	}
	tasks := words.Count(facts.Tasks, "task", "tasks")
	if facts.Milestones > 0 {
		tasks += ", including " + words.Count(facts.Milestones, "milestone", "milestones")
	}
	if len(groups) > 0 {
		tasks += ", in " + words.Count(len(groups), "group", "groups")
	}
	start := "No start date, so the plan counts hours"
	if !p.Start.IsZero() {
		start = "Starts on " + p.Start.Format("Monday 2 January 2006")
	}
	schedule := "No schedule comes with it"
	if plan := r.State.Selected; plan != nil {
		schedule = "Its own schedule is kept as “" + plan.Schedule.Name + "”"
		if !plan.Report.Valid() {
			schedule += ", with " + words.Count(len(plan.Report.Violations), "problem", "problems") + " that the Validator lists"
		}
	}
	return strings.Join([]string{
		tasks,
		words.List([]string{words.Count(facts.Resources, "person", "people"), words.Count(facts.Links, "link", "links"), words.Hours(facts.WorkHours) + " of work"}),
		start, schedule,
	}, "\n")
}
