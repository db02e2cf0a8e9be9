// Package verdict words how good a solver's result is, for the command line and the
// window alike. It claims no more than the solver has proved.
package verdict

import (
	"fmt"
	"strings"

	"skillplan/internal/tracking"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
	"skillplan/solver"
)

// Mood is whether a verdict is good news.
type Mood int

// The moods.
const (
	Neutral Mood = iota
	Good
	Bad
)

// Verdict is a judgement in a project manager's words.
type Verdict struct {
	Mood   Mood
	Title  string
	Detail string
}

// Sentences reads "Shortest possible. Proved: …."
func (v Verdict) Sentences() string { return v.Title + ". " + v.Detail + "." }

// Of words a result for p, with or without a schedule.
func Of(p *project.Project, r *solver.Result) Verdict {
	switch r.Status {
	case solver.Infeasible:
		return Verdict{Bad, "Can't be done", "Proved: " + claim(p, r)}
	case solver.Unknown:
		return Verdict{Bad, "No schedule found", "One may still exist: allow more time"}
	case solver.Optimal:
		if r.Lateness > 0 {
			return Verdict{Neutral, "Least late possible", "Proved: " + claim(p, r)}
		}
		return Verdict{Good, criteria[r.Goal].title, "Proved: " + claim(p, r)}
	}
	title := "Best found"
	if r.Stop == solver.StopCancelled {
		title = "Best when stopped"
	}
	return Verdict{Neutral, title, "A better one " + doubt(p, r)}
}

// Status is the verdict in one line, which begins with the status that scripts see.
func Status(p *project.Project, r *solver.Result) string {
	text := "it is proved that " + claim(p, r)
	switch r.Status {
	case solver.Unknown:
		text = "no schedule was found, though one may exist"
	case solver.Feasible:
		text = "it keeps every rule, but a better one " + doubt(p, r)
	}
	return string(r.Status) + ": " + text
}

// criteria has, for each goal, the title of its best schedule and what no other does.
var criteria = map[solver.Goal]struct{ title, better string }{
	solver.Fastest:  {"Shortest possible", "finishes sooner"},
	solver.Duration: {"Shortest possible", "finishes sooner"},
	solver.Cheapest: {"Cheapest possible", "costs less"},
	solver.Weighted: {"Best for this weight", "has a better mix of duration and cost"},
	solver.Steady:   {"Fewest changes", "has fewer tasks change hands"},
	solver.Front:    {"Cheapest for its duration", "is as short and costs less"},
}

// claim is what is proved of an optimal or an infeasible result.
func claim(p *project.Project, r *solver.Result) string {
	if r.Status == solver.Infeasible && r.Nearest != nil {
		return "no schedule keeps to the limits"
	} else if r.Status == solver.Infeasible {
		return "no schedule keeps every rule"
	}
	// A limit on the first criterion hides nothing better, so it goes unsaid.
	limits, due := []string{}, tracking.HasDueDates(p)
	deadline, budget := limitsOf(r)
	if deadline > 0 && (r.Lateness > 0 || r.Goal == solver.Cheapest || r.Goal == solver.Weighted || r.Goal == solver.Steady) {
		limits = append(limits, "done by "+dates.Of(p).Deadline(deadline/p.StepMinutes()))
	}
	if budget > 0 && (r.Lateness > 0 || r.Goal != solver.Cheapest && r.Goal != solver.Front) {
		limits = append(limits, "within the budget of "+words.Money(budget, p.Currency))
	}
	none, better := strings.TrimSpace("no schedule "+words.List(limits)), criteria[r.Goal].better
	switch {
	case r.Lateness > 0:
		return fmt.Sprintf("%s misses the due dates by less than %s in all, and none that is as punctual %s", none, dates.Of(p).Length(r.Lateness), better)
	case due:
		none += " that keeps the due dates"
	}
	return none + " " + better
}

// doubt is what a better schedule might gain.
func doubt(p *project.Project, r *solver.Result) string {
	if r.Lateness > r.LatenessBound {
		return "could miss the due dates by up to " + dates.Of(p).Length(r.Lateness-r.LatenessBound) + " less"
	}
	switch r.Goal {
	case solver.Steady:
		return "may have fewer tasks change hands"
	case solver.Fastest, solver.Duration:
		return "could save " + dates.Of(p).Length(r.Duration-r.DurationBound) + " at most"
	case solver.Cheapest, solver.Front:
		// Without a deadline, the cheapest goal's bound says nothing of longer schedules.
		if deadline, _ := limitsOf(r); deadline > 0 || r.Goal == solver.Front {
			return "could save " + words.Money(max(r.Cost-r.CostBound, cent), p.Currency) + " at most"
		}
	}
	return "may exist"
}

// limitsOf returns the limits that the result's schedule was solved for, the deadline
// in minutes; 0 is none.
func limitsOf(r *solver.Result) (deadline int, budget float64) {
	if r.Schedule == nil || r.Schedule.Proof == nil {
		return 0, 0
	}
	return r.Schedule.Proof.Deadline, r.Schedule.Proof.Budget
}
