// Package tracking records what has really happened to a project's tasks.
package tracking

import "skillplan/project"

// News is what has been heard of a task that has begun. Whatever it leaves out stays as it was
// recorded, or else is as the schedule planned it, but no later than the status date. Its times
// count minutes.
type News struct {
	Done             bool // else it is under way, unless it has a Finish or nothing remains
	Start, Finish    project.Moment
	Remaining, Spent project.Amount
	By               []int

	NotStarted bool // it has not begun after all, whatever else is said or recorded
}
