package solver

import (
	"time"

	"skillplan/project"
)

// Goal is what a schedule is judged by.
type Goal string

// The goals. Each first makes lateness least, within the deadline and the budget.
const (
	Fastest  Goal = "fastest"  // duration; then cost, at that duration
	Duration Goal = "duration" // duration alone
	Cheapest Goal = "cheapest" // cost; then duration, at that cost
	Weighted Goal = "weighted" // a mix of the two, set by Options.Weight
	Front    Goal = "front"    // the trade-off between the two
	Steady   Goal = "steady"   // the tasks that change hands against Options.Like; then how far tasks move
)

// Options say what to look for, how, and for how long. The zero value asks the
// default method for the fastest schedule, on all cores.
type Options struct {
	Goal     Goal
	Weight   float64 // of duration against cost, from 0 to 1, for Weighted
	Deadline int     // steps; 0 is the project's own
	Budget   float64 // 0 is the project's own

	// Like is an earlier schedule of the project, which may break its rules. The goal's
	// first criterion is then followed by the fewest tasks that change hands, and the
	// least shift. Without it, Steady is Fastest; Front takes none.
	Like *project.Schedule
	// From is a schedule to start the search from, which may break the project's rules.
	// Unlike Like, it adds no criterion. The published methods make their own starts.
	From *project.Schedule
	// KeepGoing has work that is under way go on at once, where that makes the plan no
	// longer and no worse but for the shift. A fifth of the limits is kept for that.
	KeepGoing bool

	Method string            // a name from Methods; "" is "auto"
	Params map[string]string // the method's parameters, by name

	// Either limit takes the place of a published method's own budget, unless
	// that is among the Params.
	Time        time.Duration // 0 leaves the limit to the method
	Evaluations int64         // 0 is no limit
	Seed        int64
	Workers     int // 0 is one for each core

	// Progress is called when the best schedule or a bound improves, and a few
	// times a second in between. Calls never overlap, come from the solver's
	// goroutines, and must return quickly.
	Progress func(Progress)
}
