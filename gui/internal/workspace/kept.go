package workspace

import (
	"slices"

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

	// AsMade has the dates and cost from before the project moved on; the figures above are today's.
	AsMade     project.Baseline
	IsBaseline bool
	today      project.Baseline

	Result *solver.Result    // nil unless what the solver said of the schedule still holds
	Trace  []solver.Progress // only until the project is edited or closed
	// These two last as long as Trace.
	Like  *project.Schedule // what it was solved to stay close to, if anything
	Rival *solver.Result    // that of the other plan, where one search offered two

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
	plan := Kept{
		Schedule: s, Report: validator.Check(p, &s), Result: solver.Recall(p, &s), project: p,
		Duration: figures.Duration, Cost: figures.Cost, Lateness: figures.Lateness, Late: late, today: p.FreezePlacements(s.Name, placements),
	}
	plan.recollect()
	return plan
}

// KeptOfPoint is one schedule of a trade-off. Its result keeps the whole curve,
// but has the point's own figures, proof and explanation.
func KeptOfPoint(p *project.Project, front *solver.Result, point solver.Point) Kept {
	result := *front
	result.Schedule, result.Explanation = point.Schedule, point.Explanation
	result.Duration, result.Cost, result.CostBound = point.Duration, point.Cost, point.CostBound
	result.Status = solver.Status(point.Schedule.Proof.Status)
	plan := NewKept(p, *point.Schedule)
	when := dates.Of(p)
	name := "Trade-off at " + when.Hours(point.Duration)
	if when.Dated() {
		name = "Trade-off to " + when.Deadline(point.Duration)
	}
	plan.Schedule.Name, plan.Result = ByMethod(name, front.Method), &result
	return plan
}

// AddAll is Add for several plans, as one change. The last is selected.
func (w *Workspace) AddAll(plans ...Kept) {
	state := w.state
	for _, plan := range plans {
		state = state.with(plan)
	}
	w.Replace(state)
}

// Current is the schedule that people are working to: the selected one, or else the
// baseline. It is nil if there is neither.
func (s State) Current() *project.Schedule {
	switch {
	case s.Selected != nil:
		return &s.Selected.Schedule
	case !s.Project.Baseline.IsZero():
		return s.Project.Baseline.AsSchedule(s.Project)
	}
	return nil
}

// Agreed reports whether anybody has come to rely on the current schedule: there is
// a baseline, work has begun, or the user has arranged tasks by hand.
func (s State) Agreed() bool {
	return s.Running() || s.Selected != nil && (s.Selected.Schedule.Name == Adjusted || s.Pins() > 0)
}

// Running reports whether the project has a baseline, a status date or any progress.
func (s State) Running() bool {
	p := s.Project
	return !p.Baseline.IsZero() || p.Status.Given || slices.ContainsFunc(p.Tasks, func(t project.Task) bool { return t.Done() || t.UnderWay() })
}

// Team reads "6 people", or "6 people and 2 kinds of equipment".
func (s State) Team() string {
	people, equipment := s.Project.HeadCount()
	text := words.Count(people, "person", "people")
	if equipment > 0 {
		text += " and " + words.Count(equipment, "kind", "kinds") + " of equipment"
	}
	return text
}

// ByMethod adds the method to a schedule's name, unless it is the default one.
func ByMethod(name, method string) string {
	if method == solver.Methods()[0].Name {
		return name
	}
	return name + " (" + MethodTitle(method) + ")"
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
	case p.OutOfDate():
		title := "Out of date"
		if p.IsBaseline {
			title = "Baseline"
		}
		return Verdict{Title: title, Detail: "It was to end " + dates.Of(p.project).Day(p.AsMade.End.Step, true) + ", at a cost of " + words.Money(p.AsMade.Cost, p.project.Currency)}
	case !p.Report.Valid():
		return Verdict{Mood: Bad, Title: "Breaks the rules", Detail: words.Count(len(p.Report.Violations), "problem", "problems") + ", listed in the Validator"}
	case p.Result == nil:
		return Verdict{Title: "Valid", Detail: "Solve to see whether a better one exists"}
	}
	return verdict.Of(p.project, p.Result)
}
