package solver

import (
	"time"

	"skillplan/project"
)

// Status is what is known about the lateness and the goal's first criterion.
type Status string

// Optimal and Infeasible are given only when proved.
const (
	Optimal    Status = "optimal"
	Feasible   Status = "feasible"
	Infeasible Status = "infeasible"
	Unknown    Status = "unknown"
)

// Stop is why the search ended.
type Stop string

// The reasons to stop.
const (
	StopProved      Stop = "proved"
	StopFinished    Stop = "finished" // the method ran its course
	StopTime        Stop = "time"
	StopEvaluations Stop = "evaluations"
	StopCancelled   Stop = "cancelled"
)

// Result is the answer, and how sure it is.
type Result struct {
	Status Status
	Goal   Goal
	Method string

	// Schedule has passed the validator. It is nil when Status is Infeasible or
	// Unknown, and the front's shortest schedule for the goal Front.
	Schedule *project.Schedule
	Duration int
	Cost     float64

	Lateness  int              // the sum by which tasks end after their due dates
	LateTasks []int            // ids
	Changes   *project.Changes // against Options.Like, if that was given

	// LatenessBound holds for every schedule within the deadline and the budget.
	LatenessBound int

	// The other bounds hold among the schedules that have no more lateness.

	// DurationBound holds for every schedule within the budget.
	DurationBound int
	// CostBound holds for every schedule within the deadline or, with none, no
	// longer than the one returned.
	CostBound float64

	Front []Point // shortest first, for the goal Front
	// Nearest is the schedule that came closest, when none was found within the
	// deadline and the budget.
	Nearest *Point

	// Supervisor is the winning genotype of s-tree, r-tree, s-vec and r-vec.
	Supervisor *Supervisor

	Explanation Explanation
	Stop        Stop
	Evaluations int64
	Elapsed     time.Duration
}

// Point is a schedule on the trade-off curve.
type Point struct {
	Duration  int
	Cost      float64
	CostBound float64 // for every schedule that is no longer

	// These two are empty in Progress.
	Schedule    *project.Schedule
	Explanation Explanation
}

// Explanation says what holds the duration, or why there is no schedule.
type Explanation struct {
	Text      string
	Tasks     []int // ids of the tasks that it speaks of
	Resources []int // and of the people
}

// Supervisor is a rule for choosing people, as a tree. A leaf says how they are
// chosen for its tasks, and any other node divides its tasks among its parts.
type Supervisor struct {
	Text  string
	Tasks []int // ids, in the order in which they are scheduled
	Parts []Supervisor
}

// Progress is the state of a running search.
type Progress struct {
	Elapsed       time.Duration
	Evaluations   int64
	Found         bool // whether Duration and Cost hold a schedule's figures yet
	Duration      int
	Cost          float64
	DurationBound int
	CostBound     float64
	Front         []Point // so far, for the goal Front
}

// Method describes a way to solve.
type Method struct {
	Name    string
	Title   string // a few words, to show in place of Name
	Summary string
	Source  string
	Goals   []Goal
	Params  []Param
}

// ParamKind is the type of a parameter's value.
type ParamKind string

// The kinds of parameter.
const (
	Integer ParamKind = "integer"
	Number  ParamKind = "number"
	Choice  ParamKind = "choice"
)

// Param describes one of a method's parameters.
type Param struct {
	Name     string
	Help     string
	Kind     ParamKind
	Default  string
	Min, Max float64  // for Integer and Number
	Choices  []string // for Choice
}
