package workspace

import (
	"slices"

	"skillplan/internal/money"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/verdict"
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
	Lateness int
	Late     []project.Placement // the latest first

	Result *solver.Result    // nil unless what the solver said of the schedule still holds
	Trace  []solver.Progress // only until the project is edited or closed

	project *project.Project // that it was checked against
}

// NewKept checks and measures a schedule of p, and recalls its proof.
func NewKept(p *project.Project, s project.Schedule) Kept {
	if s.Name == "" {
		s.Name = "Schedule"
	}
	placements := p.Placements(&s)
	figures := p.Figures(placements)
	var late []project.Placement
	for _, placed := range placements {
		if placed.Late > 0 {
			late = append(late, placed)
		}
	}
	slices.SortStableFunc(late, func(a, b project.Placement) int { return b.Late - a.Late })
	return Kept{
		Schedule: s, Report: validator.Check(p, &s), Result: solver.Recall(p, &s), project: p,
		Duration: figures.Duration, Cost: figures.Cost, Lateness: figures.Lateness, Late: late,
	}
}

// KeptOfPoint is one schedule of a trade-off. Its result keeps the whole curve,
// but has the point's own figures, proof and explanation.
func KeptOfPoint(p *project.Project, front *solver.Result, point solver.Point) Kept {
	result := *front
	result.Schedule, result.Explanation = point.Schedule, point.Explanation
	result.Duration, result.Cost, result.CostBound = point.Duration, point.Cost, point.CostBound
	if result.Status = solver.Feasible; money.Proved(point.Cost, point.CostBound) {
		result.Status = solver.Optimal
	}
	plan := NewKept(p, *point.Schedule)
	plan.Schedule.Name, plan.Result = ByMethod("Trade-off at "+dates.Of(p).Hours(point.Duration), front.Method), &result
	return plan
}

// ByMethod adds the method to a schedule's name, unless it is the default one.
func ByMethod(name, method string) string {
	if method == solver.Methods()[0].Name {
		return name
	}
	return name + " (" + method + ")"
}

// Verdict is how good a plan is, in a project manager's words.
type Verdict = verdict.Verdict

// The moods of a verdict.
const (
	Neutral = verdict.Neutral
	Good    = verdict.Good
	Bad     = verdict.Bad
)

// Verdict claims no more than the validator and the solver have shown.
func (p *Kept) Verdict() Verdict {
	switch {
	case !p.Report.Valid():
		return Verdict{Mood: Bad, Title: "Breaks the rules", Detail: words.Count(len(p.Report.Violations), "problem", "problems") + ", listed in the Validator"}
	case p.Result == nil:
		return Verdict{Title: "Valid", Detail: "Solve to see whether a better one exists"}
	}
	return verdict.Of(p.project, p.Result)
}
