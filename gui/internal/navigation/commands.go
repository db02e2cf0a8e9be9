// Package navigation is the commands that lead from one tab to another.
package navigation

// Commands are what a part of the window can ask of the window around it.
type Commands struct {
	Solve     func() // with the Solver tab's settings
	Visualise func()
	Validate  func()
	EditTasks func()
}
