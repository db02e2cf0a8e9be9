package visualisertab

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/ganttview"
	"skillplan/gui/internal/host"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
	"skillplan/solver"
	"skillplan/validator"
)

// mostTasksPreviewed is the largest project that is checked at each step of a drag, and not only at the drop.
const mostTasksPreviewed = 2000

// steering is the bar above the chart: how the plan stands, and what to do after a drag.
// It is always there, so that the rows don't jump at a drop.
type steering struct {
	host            *host.Host
	chart           *ganttview.View
	content         fyne.CanvasObject
	figures, advice *widgets.Text
	solve, unpinAll *widget.Button

	unsteered workspace.State // before the first drag
	last      workspace.State
	reshaped  *project.Project // as the last stretch or link left it
}

func newSteering(h *host.Host, chart *ganttview.View) *steering {
	s := &steering{host: h, chart: chart, figures: widgets.Strong("").Clipped(), advice: widgets.Body("").Wrapped()}
	s.solve = widgets.Primary("Solve again", theme.MediaPlayIcon(), func() { h.Solve() })
	s.unpinAll = widget.NewButton("Unpin all", h.UnpinAll)
	s.content = widgets.Pad(10, 6, widgets.Frame(nil, nil, nil, widgets.Middle(widgets.Row(8, s.unpinAll, s.solve)), widgets.Column(2, s.figures, s.advice)))
	chart.OnMove, chart.OnUnpin, chart.Objection = s.move, h.Unpin, s.objection
	chart.OnStretch, chart.Stretching, chart.OnLink, chart.MayLink = s.stretch, s.stretching, s.link, s.mayLink
	h.Watch(s.returnToChart)
	return s
}

func (s *steering) move(to project.Assignment) {
	if state := s.host.State(); state.Pins() == 0 && state.Selected.Schedule.Name != workspace.Adjusted || !state.SameOrigin(s.unsteered) {
		s.unsteered = state
	}
	if err := s.host.Move(s.chart.Member(), to); err != nil {
		s.host.Fail("The task can't be moved there", err)
	}
}

func (s *steering) objection(to project.Assignment) string {
	if state := s.host.State(); len(state.Project.Tasks) <= mostTasksPreviewed {
		return firstOf(state.WouldBreak(s.chart.Member(), to))
	}
	return ""
}

// returnToChart shows a schedule that has just been solved around the user's pins.
// A trade-off stays in the Solver, where its curve is.
func (s *steering) returnToChart(state workspace.State) {
	last, plan := s.last, state.Selected
	s.last = state
	solved := plan != nil && plan.Result != nil && plan.Result.Goal != solver.Front &&
		state.Project == last.Project && !slices.Contains(last.Kept, plan)
	if solved && last.Selected != nil && (last.Selected.Schedule.Name == workspace.Adjusted || last.Selected.Result == nil && last.Project == s.reshaped || !last.Selected.Report.Valid() && state.Pins() > 0) {
		s.host.Visualise()
	}
}

func (s *steering) show(state workspace.State) {
	plan, pins := state.Selected, state.Pins()
	when := dates.Of(state.Project)
	figures := when.Duration(plan.Duration) + "  ·  cost " + words.Money(plan.Cost, state.Project.Currency)
	if late := len(s.chart.Layout().Figures.LateTasks); late > 0 {
		figures += "  ·  " + words.Count(late, "task", "tasks") + " late"
	}
	figures += "  ·  " + plan.Verdict().Title
	if pins > 0 {
		// What is proved holds only with the pins.
		figures += ", with " + words.Count(pins, "pin", "pins")
	}
	s.figures.Set(figures)
	widgets.SetVisible(s.unpinAll, pins > 0)
	widgets.SetVisible(s.solve, plan.Result == nil && (pins > 0 || plan.Schedule.Name == workspace.Adjusted || state.Project.Status.Given || state.Project == s.reshaped || !plan.Report.Valid()))

	advice, colour := "Drag a task to pin it elsewhere, its end to stretch it, or its ring to link it. Right-click it to record progress.", widgets.ColorMuted
	switch before := s.undragged(state); {
	case !plan.Report.Valid():
		advice, colour = "! "+firstOf(plan.Report.Violations), theme.ColorNameError
	case pins > 0 && before != nil && plan.Result != nil:
		advice, colour = fmt.Sprintf("Planned around your pins. Against “%s”: %s.", before.Schedule.Name, change(state.Project, before, plan)), theme.ColorNameForeground
	case before != nil && plan.Schedule.Name == workspace.Adjusted:
		advice, colour = fmt.Sprintf("No rule is broken. Against “%s”: %s.", before.Schedule.Name, change(state.Project, before, plan)), theme.ColorNameForeground
	}
	s.advice.Colored(colour).Set(advice)
}

// undragged is the schedule before the first drag, as the project now has it.
func (s *steering) undragged(state workspace.State) *workspace.Kept {
	if s.unsteered.Selected == nil || !state.SameOrigin(s.unsteered) {
		return nil
	}
	for _, kept := range state.Kept {
		if kept != state.Selected && kept.Schedule.Name == s.unsteered.Selected.Schedule.Name {
			return kept
		}
	}
	return nil
}

// change reads "8 hours longer, 320 dearer".
func change(p *project.Project, before, after *workspace.Kept) string {
	when := dates.Of(p)
	const halfACent = 0.005
	time, money := "the same duration", "the same cost"
	if hours := after.Duration - before.Duration; hours > 0 {
		time = when.Length(hours) + " longer"
	} else if hours < 0 {
		time = when.Length(-hours) + " shorter"
	}
	if cost := after.Cost - before.Cost; cost >= halfACent {
		money = words.Money(cost, p.Currency) + " dearer"
	} else if cost <= -halfACent {
		money = words.Money(-cost, p.Currency) + " cheaper"
	}
	return time + ", " + money
}

// firstOf words the first violation, and counts the rest.
func firstOf(violations []validator.Violation) string {
	switch len(violations) {
	case 0:
		return ""
	case 1:
		return violations[0].Message
	}
	return violations[0].Message + " And " + words.Count(len(violations)-1, "more problem", "more problems") + "."
}
