package solvertab

import (
	"fmt"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/desk"
	"skillplan/gui/internal/look"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/words"
	"skillplan/solver"
)

// answer shows a search, running or ended: its figures, verdict, reason and chart.
type answer struct {
	content  fyne.CanvasObject
	summary  *look.Summary
	question *look.Text
	reason   *look.Text
	showThem *widget.Button
	effort   *look.Text
	plot     *plot

	spotlight workspace.Spotlight
}

func newAnswer(d *desk.Desk) *answer {
	a := &answer{
		summary: look.NewSummary(), question: look.Strong(""), reason: look.Body("").Wrapped(),
		effort: look.Note("").Aligned(fyne.TextAlignTrailing), plot: newPlot(d),
	}
	a.showThem = widget.NewButtonWithIcon("Show them", theme.VisibilityIcon(), func() { d.ShowInChart(a.spotlight) })
	why := look.Callout(look.Frame(nil, nil, nil, look.Middle(a.showThem), look.Column(2, a.question, a.reason)))
	heading := look.Frame(nil, nil, look.Heading("Progress"), nil, look.Middle(a.effort))
	a.content = look.Frame(look.Card(look.Column(8, a.summary.Content, why)), nil, nil, nil,
		look.Card(container.NewBorder(heading, nil, nil, nil, a.plot)))
	return a
}

func (a *answer) explain(question, reason string, canShow bool) {
	a.question.Set(question)
	a.reason.Set(reason)
	look.SetVisible(a.showThem, canShow)
	a.content.Refresh()
}

func (a *answer) showNothing(state workspace.State) {
	a.summary.ClearFigures()
	a.summary.Badge.Set(workspace.Verdict{Title: "Not solved yet", Detail: "Choose a goal and press Solve"})
	a.effort.Set("")
	a.plot.show(nil, "While Skillplan solves, this chart shows the best schedule so far closing in on the best that is possible.")
	a.explain("Ready to plan "+words.Count(state.Facts.Tasks, "task", "tasks")+" for "+words.Count(state.Facts.Resources, "person", "people"),
		"Skillplan decides who does which task, and when. It then tells you what keeps the project from finishing sooner.", false)
}

func (a *answer) showPlan(plan *workspace.Plan) {
	a.summary.SetFigures(plan.Duration, plan.Cost)
	a.summary.Badge.Set(plan.Verdict())
	if plan.Result == nil {
		a.effort.Set("")
		a.plot.show(nil, "This schedule was not solved here, so it has no search to show.")
		a.explain("Can it be better?", "Press Solve to find out. This schedule stays in the list below, to compare with.", false)
		return
	}
	why := plan.Result.Explanation
	a.spotlight = workspace.Spotlight{Reason: why.Text, Tasks: why.Tasks, Resources: why.Resources}
	a.showSearch(plan.Result, plan.Trace)
	a.explain("Why not sooner?", why.Text, len(why.Tasks)+len(why.Resources) > 0)
}

func (a *answer) showFailure(end outcome) {
	a.summary.ClearFigures()
	a.summary.Badge.Set(workspace.Judge(end.result))
	a.showSearch(end.result, end.trace)
	a.explain("Why not?", end.result.Explanation.Text, false)
}

func (a *answer) showSearch(result *solver.Result, history []solver.Progress) {
	a.effort.Set(effort(result.Evaluations, result.Elapsed))
	a.plot.show(progressChart(result.Goal, history), "The search found no schedule to chart.")
}

func (a *answer) showStart() {
	a.summary.ClearFigures()
	a.summary.Badge.Set(workspace.Verdict{Title: "Solving…", Detail: "The figures are the best so far"})
	a.showProgress("", nil)
	a.explain("Searching", "You can stop at any time, and keep the best schedule found so far.", false)
}

func (a *answer) showProgress(goal solver.Goal, history []solver.Progress) {
	a.plot.show(progressChart(goal, history), "Looking for a first schedule…")
	if len(history) == 0 {
		a.effort.Set("")
		return
	}
	now := history[len(history)-1]
	a.effort.Set(effort(now.Evaluations, now.Elapsed))
	if now.Found {
		a.summary.SetFigures(now.Duration, now.Cost)
	}
}

func effort(evaluations int64, elapsed time.Duration) string {
	return fmt.Sprintf("%s tried in %.2f seconds", words.Count(int(evaluations), "schedule", "schedules"), elapsed.Seconds())
}
