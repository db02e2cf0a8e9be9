package verdict

import (
	"fmt"

	"skillplan/internal/money"
	"skillplan/internal/tracking"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
	"skillplan/solver"
)

// cent is the least amount that is ever written.
const cent = 0.01

// Duration words the schedule's duration, with what is proved of it.
func Duration(p *project.Project, r *solver.Result) string {
	scope, when := "", dates.Of(p)
	if _, budget := limitsOf(r); budget > 0 {
		scope = " within the budget"
	}
	if r.Duration <= r.DurationBound {
		return when.Hours(r.Duration) + ", the shortest possible" + scope + punctual(p)
	}
	return fmt.Sprintf("%s; nothing%s can be shorter than %s%s", when.Hours(r.Duration), scope, when.Hours(r.DurationBound), punctual(p))
}

// Cost words the schedule's cost, with what is proved of it.
func Cost(p *project.Project, r *solver.Result) string {
	scope := "in that time"
	if deadline, _ := limitsOf(r); deadline > 0 {
		scope = "by the deadline"
	}
	cost, bound := words.Money(r.Cost, p.Currency), words.Money(r.CostBound, p.Currency)
	switch {
	case money.Proved(r.Cost, r.CostBound):
		return cost + ", the least possible " + scope + punctual(p)
	case cost == bound:
		return fmt.Sprintf("%s, within %s of the least possible %s%s", cost, words.Money(cent, p.Currency), scope, punctual(p))
	}
	return fmt.Sprintf("%s; nothing done %s can cost less than %s%s", cost, scope, bound, punctual(p))
}

// punctual narrows a bound to the schedules that it holds for.
func punctual(p *project.Project) string {
	if tracking.HasDueDates(p) {
		return " without being later for the due dates"
	}
	return ""
}
