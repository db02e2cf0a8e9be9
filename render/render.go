// Package render draws a schedule for people to read.
package render

import (
	"cmp"
	"errors"
	"io"
	"strings"

	"skillplan/internal/drawing/gantt"
	"skillplan/internal/report"
	"skillplan/project"
)

// Plan is a project and a schedule for it. The schedule may break the rules.
type Plan struct {
	Project  *project.Project
	Schedule *project.Schedule

	// Status says how good the schedule is, and Explanation why it can't be
	// better. Both are sentences, and may be empty.
	Status, Explanation string

	// Likely, unless 0, is the hour by which the project ends in 80% of simulated runs.
	Likely int

	// NoCosts leaves out every rate and cost, and the reasons for absences. Status and
	// Explanation are written as they are given.
	NoCosts bool
}

// Grouping says what the rows of the Gantt chart stand for.
type Grouping int

// The groupings.
const (
	ByResource Grouping = iota // a row for each person
	ByTask                     // a row for each task: in the project's order, or by start if none has a name
	ByLoad                     // a row for each person, with their load over time
)

// Options shape the drawing. The zero value is the default.
type Options struct {
	By Grouping
	// LinksOnly marks the longest chain of linked tasks, as iMOPSE does, in place of the
	// tasks that have no slack.
	LinksOnly bool
	// NoLinks leaves out the arrows that a chart by task has.
	NoLinks bool
	// ChartOnly is for a chart that is sent outside the team: it gives no task's slack, rows by task
	// do not repeat the critical path, and a PDF ends after it.
	ChartOnly bool
}

// File writes the plan in the format of a file name's extension: .html, .svg, .png or .pdf.
// Its warning is that of [Unshown], for the formats that it concerns.
func File(w io.Writer, extension string, plan Plan, options Options) (warning string, err error) {
	switch strings.ToLower(extension) {
	case ".html":
		return "", HTML(w, plan, options)
	case ".svg":
		return "", SVG(w, plan, options)
	case ".png":
		return Unshown(plan), PNG(w, plan, options)
	case ".pdf":
		return Unshown(plan), PDF(w, plan, options)
	}
	return "", errors.New("a chart can't be drawn as a " + extension + " file")
}

func (plan Plan) check() error {
	if plan.Project == nil || plan.Schedule == nil {
		return errors.New("a chart needs both a project and a schedule")
	}
	return nil
}

func (plan Plan) title() string { return cmp.Or(plan.Project.Name, "Schedule") }

func (plan Plan) shown() *project.Project {
	if plan.NoCosts {
		return report.WithoutReasons(plan.Project)
	}
	return plan.Project
}

func (plan Plan) layout(options Options) *gantt.Layout {
	return gantt.New(plan.shown(), plan.Schedule, gantt.Options{ByTask: options.By == ByTask, Load: options.By == ByLoad, Critical: true, LinksOnly: options.LinksOnly, Links: !options.NoLinks, Plain: options.ChartOnly})
}
