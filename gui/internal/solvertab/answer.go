package solvertab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/host"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/advice"
	"skillplan/internal/risk"
	"skillplan/internal/wording/words"
	"skillplan/project"
	"skillplan/solver"
)

// answer shows a search, running or ended: its figures, verdict, reason and chart.
type answer struct {
	content, figures fyne.CanvasObject
	summary          *widgets.Summary
	question         *widgets.Text
	reason           *widgets.Text
	showThem         *widget.Button
	nearest          *widget.Button
	supervisor       *widget.Button
	better, promise  *widget.Button
	costs            *widgets.Text
	late             *lateness
	progress         *progress
	curve            *curve
	changes          *changes

	spotlight workspace.Spotlight
	project   *project.Project
}

func newAnswer(h *host.Host, openChanges func()) *answer {
	a := &answer{
		summary: widgets.NewSummary(), question: widgets.Strong(""), reason: widgets.Body("").Wrapped(),
		progress: newProgress(h), curve: newCurve(h), late: newLateness(h), changes: newChanges(h, openChanges),
		nearest:    widget.NewButton("Open the nearest", nil),
		supervisor: widget.NewButtonWithIcon("Show the supervisor", theme.ListIcon(), nil), costs: widgets.Body("").Colored(widgets.ColorMuted).Clipped(),
	}
	a.showThem = widget.NewButtonWithIcon("Show them", theme.VisibilityIcon(), func() { h.ShowInChart(a.spotlight) })
	a.better, a.promise = widget.NewButtonWithIcon(advice.Question, theme.MoveUpIcon(), nil), widget.NewButtonWithIcon(risk.Question, theme.CalendarIcon(), nil)
	buttons := widgets.Row(8, a.showThem, a.nearest, a.supervisor, a.better, a.promise)
	why := widgets.Callout(widgets.Column(2, widgets.Frame(nil, nil, nil, buttons, widgets.Middle(a.question)), a.reason))
	a.changes.all.OnTapped = func() { a.showFigures(!a.figures.Visible()) }
	a.figures = widgets.Card(widgets.Column(8, a.summary.Content, a.costs, a.late.content, a.changes.offer, why))
	detail := widgets.AtLeast(0, 160, container.NewStack(a.progress.content, a.curve.content, a.changes.content))
	a.content = container.NewVScroll(widgets.Frame(a.figures, nil, nil, nil, detail)) // on a small screen, the figures may leave too little room
	return a
}

// use sets the project whose steps the figures count.
func (a *answer) use(p *project.Project) {
	a.project, a.progress.project, a.curve.project = p, p, p
}

func (a *answer) explain(question, reason string, canShow bool) {
	a.question.Set(question)
	a.reason.Set(reason)
	widgets.SetVisible(a.showThem, canShow)
	a.better.Hide()
	a.promise.Hide()
	a.nearest.Hide()
	a.supervisor.Hide()
	a.costs.Hide()
	a.late.content.Hide()
	a.changes.offer.Hide()
	a.content.Refresh()
}

// showFigures can give their room to a long list of changes.
func (a *answer) showFigures(shown bool) {
	label := showAll
	if !shown {
		label = "Show less"
	}
	a.changes.all.SetText(label)
	widgets.SetVisible(a.figures, shown)
	a.content.Refresh()
}

// turnTo chooses the card under the figures.
func (a *answer) turnTo(wanted fyne.CanvasObject) {
	if !a.figures.Visible() {
		a.showFigures(true)
	}
	for _, card := range []fyne.CanvasObject{a.progress.content, a.curve.content, a.changes.content} {
		widgets.SetVisible(card, card == wanted)
	}
}

func (a *answer) showNothing(state workspace.State) {
	a.turnTo(a.progress.content)
	a.summary.ClearFigures()
	a.summary.Badge.Set(workspace.Verdict{Title: "Not solved yet", Detail: "Choose a goal and press Solve"})
	a.progress.say("While Skillplan solves, you see here the best schedule so far closing in on the best that is possible.")
	a.explain("Ready to plan "+words.Count(state.Facts.Tasks, "task", "tasks")+" for "+state.Team(),
		"Skillplan decides who does which task, and when. It then tells you what keeps the project from finishing sooner.", false)
}

func (a *answer) showPlan(plan *workspace.Kept) {
	a.showVerdict(plan)
	a.better.Show()
	a.promise.Show()
	a.changes.showOffer(plan)
	a.late.show(a.project, plan)
	parts := costParts(a.project.Costs(&plan.Schedule), a.project.Currency)
	a.costs.Set("The cost is " + words.List(parts) + ".")
	widgets.SetVisible(a.costs, len(parts) > 1)
	widgets.SetVisible(a.supervisor, plan.Result != nil && plan.Result.Supervisor != nil)
	a.content.Refresh()
}

func costParts(c project.Costs, currency string) []string {
	parts := []string{words.Money(c.Work, currency) + " for work"}
	add := func(amount float64, what string) {
		if amount > 0 {
			parts = append(parts, words.Money(amount, currency)+what)
		}
	}
	add(c.Fixed, " in the tasks' fixed costs")
	add(c.Deployment, " for deployment")
	add(c.Operating, " for operating")
	return parts
}

func (a *answer) showVerdict(plan *workspace.Kept) {
	a.summary.SetFigures(a.project, plan.Duration, plan.Cost)
	a.summary.Badge.Set(plan.Verdict())
	if plan.Result == nil {
		a.turnTo(a.progress.content)
		a.progress.say("This schedule was not solved here for the project as it stands, so it has no search to show.")
		question, hint := "Can it be better?", "Press Solve to find out."
		if !plan.Report.Valid() {
			question, hint = "It does not fit the project as it stands", "Press Solve for one that does."
		}
		if plan.OutOfDate() {
			hint = "The figures above are for today's project. " + hint
		}
		a.explain(question, hint+" This schedule stays in the list below, to compare with.", false)
		return
	}
	why := plan.Result.Explanation
	a.spotlight = workspace.Spotlight{Reason: why.Text, Tasks: why.Tasks, Resources: why.Resources}
	switch {
	case len(plan.Result.Front) > 0:
		a.turnTo(a.curve.content)
		a.curve.showResult(plan.Result)
	case plan.Like != nil:
		a.turnTo(a.changes.content)
		a.changes.show(a.project, plan)
	default:
		a.turnTo(a.progress.content)
		a.progress.show(plan.Trace, "This schedule was solved earlier. Nothing that its status rests on has changed since.")
	}
	a.explain("Why not sooner?", why.Text, len(why.Tasks)+len(why.Resources) > 0)
}

func (a *answer) showFailure(end outcome, openNearest func()) {
	a.turnTo(a.progress.content)
	a.summary.ClearFigures()
	a.summary.Badge.Set(end.verdict)
	a.progress.show(end.trace, "The search found no schedule to chart.")
	a.explain("Why not?", end.result.Explanation.Text, false)
	a.better.Show()
	a.nearest.OnTapped = openNearest
	widgets.SetVisible(a.nearest, end.result.Nearest != nil)
	a.content.Refresh()
}

func (a *answer) showStart() {
	a.summary.ClearFigures()
	a.summary.Badge.Set(workspace.Verdict{Title: "Solving…", Detail: "The figures are the best so far"})
	a.showProgress(nil)
	a.explain("Searching", "You can stop at any time, and keep the best schedule found so far.", false)
}

func (a *answer) showProgress(history []solver.Progress) {
	var now solver.Progress
	if len(history) > 0 {
		now = history[len(history)-1]
	}
	if len(now.Front) > 0 {
		a.turnTo(a.curve.content)
		a.curve.showSoFar(now.Front)
	} else {
		a.turnTo(a.progress.content)
		a.progress.show(history, "Looking for a first schedule…")
	}
	if now.Found {
		a.summary.SetFigures(a.project, now.Duration, now.Cost)
	}
}
