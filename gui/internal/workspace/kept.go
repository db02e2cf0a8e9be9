package workspace

import (
	"fmt"

	"skillplan/internal/wording/words"
	"skillplan/project"
	"skillplan/solver"
	"skillplan/validator"
)

// Kept is a schedule with what is known about it.
type Kept struct {
	Schedule project.Schedule
	Report   validator.Report
	Duration int
	Cost     float64

	// These two are set only for a schedule that was solved here.
	Result *solver.Result
	Trace  []solver.Progress
}

// NewKept checks and measures a schedule of p.
func NewKept(p *project.Project, s project.Schedule) Kept {
	if s.Name == "" {
		s.Name = "Schedule"
	}
	return Kept{Schedule: s, Report: validator.Check(p, &s), Duration: p.Duration(&s), Cost: p.Cost(&s)}
}

// KeptOfPoint is one schedule of a trade-off. Its result keeps the whole curve,
// but has the point's own figures, proof and explanation.
func KeptOfPoint(p *project.Project, front *solver.Result, point solver.Point) Kept {
	result := *front
	result.Schedule, result.Explanation = point.Schedule, point.Explanation
	result.Duration, result.Cost, result.CostBound = point.Duration, point.Cost, point.CostBound
	if result.Status = solver.Feasible; point.CostBound >= point.Cost {
		result.Status = solver.Optimal
	}
	plan := NewKept(p, *point.Schedule)
	plan.Schedule.Name, plan.Result = ByMethod("Trade-off at "+words.Hours(point.Duration), front.Method), &result
	return plan
}

// ByMethod adds the method to a schedule's name, unless it is the default one.
func ByMethod(name, method string) string {
	if method == solver.Methods()[0].Name {
		return name
	}
	return name + " (" + method + ")"
}

// Mood is whether a verdict is good news.
type Mood int

// The moods.
const (
	Neutral Mood = iota
	Good
	Bad
)

// Verdict is how good a plan is, in a project manager's words.
type Verdict struct {
	Mood   Mood
	Title  string
	Detail string
}

// Verdict claims no more than the validator and the solver have shown.
func (p *Kept) Verdict() Verdict {
	switch {
	case !p.Report.Valid():
		return Verdict{Bad, "Breaks the rules", words.Count(len(p.Report.Violations), "problem", "problems") + ", listed in the Validator"}
	case p.Result == nil:
		return Verdict{Neutral, "Valid", "Solve to see whether a better one exists"}
	}
	return Judge(p.Result)
}

// Judge words a solver's result, with or without a schedule.
func Judge(r *solver.Result) Verdict {
	byCost := r.Goal == solver.Cheapest || r.Goal == solver.Front
	switch {
	case r.Status == solver.Infeasible:
		return Verdict{Bad, "Can't be done", "Proved: no schedule keeps to the limits and pins"}
	case r.Status == solver.Unknown:
		return Verdict{Bad, "No schedule found", "One may still exist: allow more time"}
	case r.Status == solver.Optimal && r.Goal == solver.Front:
		return Verdict{Good, "Cheapest for its duration", "Proved: nothing as short costs less"}
	case r.Status == solver.Optimal && r.Goal == solver.Weighted:
		return Verdict{Good, "Best for this weight", "Proved: no schedule has a better mix of duration and cost"}
	case r.Status == solver.Optimal && byCost:
		return Verdict{Good, "Cheapest possible", "Proved: no schedule for this goal costs less"}
	case r.Status == solver.Optimal:
		return Verdict{Good, "Shortest possible", "Proved: no schedule for this goal finishes sooner"}
	}
	room := words.Hours(r.Duration - r.DurationBound)
	if byCost {
		room = words.Money(r.Cost - r.CostBound)
	}
	title := "Best found"
	if r.Stop == solver.StopCancelled {
		title = "Best when stopped"
	}
	if r.Goal == solver.Weighted {
		return Verdict{Neutral, title, "A better mix of duration and cost may exist"}
	}
	return Verdict{Neutral, title, fmt.Sprintf("A better one could save %s at most", room)}
}
