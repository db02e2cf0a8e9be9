package solvertab

import (
	"fyne.io/fyne/v2"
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
	progress *progress

	spotlight workspace.Spotlight
}

func newAnswer(d *desk.Desk) *answer {
	a := &answer{
		summary: look.NewSummary(), question: look.Strong(""), reason: look.Body("").Wrapped(),
		progress: newProgress(d),
	}
	a.showThem = widget.NewButtonWithIcon("Show them", theme.VisibilityIcon(), func() { d.ShowInChart(a.spotlight) })
	why := look.Callout(look.Frame(nil, nil, nil, look.Middle(a.showThem), look.Column(2, a.question, a.reason)))
	a.content = look.Frame(look.Card(look.Column(8, a.summary.Content, why)), nil, nil, nil, a.progress.content)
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
	a.progress.say("While Skillplan solves, you see here the best schedule so far closing in on the best that is possible.")
	a.explain("Ready to plan "+words.Count(state.Facts.Tasks, "task", "tasks")+" for "+words.Count(state.Facts.Resources, "person", "people"),
		"Skillplan decides who does which task, and when. It then tells you what keeps the project from finishing sooner.", false)
}

func (a *answer) showPlan(plan *workspace.Plan) {
	a.summary.SetFigures(plan.Duration, plan.Cost)
	a.summary.Badge.Set(plan.Verdict())
	if plan.Result == nil {
		a.progress.say("This schedule was not solved here, so it has no search to show.")
		a.explain("Can it be better?", "Press Solve to find out. This schedule stays in the list below, to compare with.", false)
		return
	}
	why := plan.Result.Explanation
	a.spotlight = workspace.Spotlight{Reason: why.Text, Tasks: why.Tasks, Resources: why.Resources}
	a.progress.show(plan.Trace, "")
	a.explain("Why not sooner?", why.Text, len(why.Tasks)+len(why.Resources) > 0)
}

func (a *answer) showFailure(end outcome) {
	a.summary.ClearFigures()
	a.summary.Badge.Set(workspace.Judge(end.result))
	a.progress.show(end.trace, "The search found no schedule to chart.")
	a.explain("Why not?", end.result.Explanation.Text, false)
}

func (a *answer) showStart() {
	a.summary.ClearFigures()
	a.summary.Badge.Set(workspace.Verdict{Title: "Solving…", Detail: "The figures are the best so far"})
	a.showProgress(nil)
	a.explain("Searching", "You can stop at any time, and keep the best schedule found so far.", false)
}

func (a *answer) showProgress(history []solver.Progress) {
	a.progress.show(history, "Looking for a first schedule…")
	if n := len(history); n > 0 && history[n-1].Found {
		a.summary.SetFigures(history[n-1].Duration, history[n-1].Cost)
	}
}
