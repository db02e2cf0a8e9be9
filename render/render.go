// Package render draws a schedule for people to read.
package render

import "skillplan/project"

// Plan is a project and a schedule for it. The schedule may break the rules.
type Plan struct {
	Project  *project.Project
	Schedule *project.Schedule

	// Status says how good the schedule is, and Explanation why it can't be
	// better. Both are sentences, and may be empty.
	Status, Explanation string
}

// Grouping says what the rows of the Gantt chart stand for.
type Grouping int

// The groupings.
const (
	ByResource Grouping = iota // a row for each person
	ByTask                     // a row for each task, in order of start
)

// Options shape the drawing. The zero value is the default.
type Options struct {
	By Grouping
}
