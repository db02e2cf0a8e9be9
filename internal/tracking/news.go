// Package tracking records what has really happened to a project's tasks, for the window's
// edits and for updates from files alike. Whoever a schedule gave a task to is taken to have done it.
package tracking

import (
	"fmt"

	"skillplan/project"
)

// Recorder writes progress into a project that counts in minutes.
type Recorder struct {
	*project.Project
	Planned func(task int) *Plan // by id; nil for a task that the schedule lacks

	Recorded []int // the ids of the tasks whose progress has changed
	Notices  []string
}

// Notice tells the user of something that was done besides what was asked.
func (r *Recorder) Notice(format string, args ...any) {
	r.Notices = append(r.Notices, fmt.Sprintf(format, args...))
}

// News is what has been heard of a task that has begun. Whatever it leaves out stays as it was
// recorded, or else is as the schedule planned it, but no later than the status date. Its times
// count minutes.
type News struct {
	Done             bool // else it is under way, unless it has a Finish or nothing remains
	Start, Finish    project.Moment
	Remaining, Spent project.Amount
	Timesheet        bool     // Spent is the crew's own time, as Worked gives it
	Percent          *float64 // complete, and below 100; Remaining wins over it
	By               []int

	NotStarted bool // it has not begun after all, whatever else is said or recorded
	Line       int  // of the file that says so, if any does
}

// GoesByPercent reports whether what is spent and what remains are to follow from the percentage.
func (n News) GoesByPercent() bool { return n.Percent != nil && !n.Remaining.Given }

// RestOfEstimate is what remains of a task's duration after the time spent, if any does and the news has no other figure.
func (n News) RestOfEstimate(task *project.Task) project.Amount {
	left := task.Hours - n.Spent.Steps
	if n.Spent.Steps <= 0 || left <= 0 || n.Done || n.Finish.Given || n.Remaining.Given || n.Percent != nil {
		return project.Amount{}
	}
	return project.Amount{Given: true, Steps: left}
}
