// Package solvertab is the tab that finds schedules, and says how good they are.
package solvertab

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/adviceview"
	"skillplan/gui/internal/compareview"
	"skillplan/gui/internal/host"
	"skillplan/gui/internal/riskview"
	"skillplan/gui/internal/searchform"
	"skillplan/gui/internal/sidebyside"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/project"
	"skillplan/solver"
)

// Tab is the goal and its settings, the answer, and the schedules so far.
type Tab struct {
	host        *host.Host
	content     *fyne.Container
	page        fyne.CanvasObject // the tab's own, which a comparison or a supervisor can replace
	compare     *compareview.View // nil until it is asked for
	pair        *sidebyside.View  // nil unless it is in view
	reopen      func()            // the page in view, if that follows the selected schedule
	advice      *adviceview.View  // nil until it is asked for
	risk        *riskview.View    // likewise
	settings    *settings
	answer      *answer
	schedules   *schedules
	solve, stop *widget.Button

	running *run // nil when idle
	// What the answer was last set to; a failure stays up until either changes.
	project *project.Project
	plan    *workspace.Kept
}

type run struct {
	project *project.Project
	cancel  context.CancelFunc
}

// New builds the tab.
func New(h *host.Host) *Tab {
	t := &Tab{host: h, settings: newSettings(solver.Methods())}
	t.settings.deadline.UseDateOrder(&h.DateOrder)
	t.answer = newAnswer(h, t.OpenChanges)
	t.schedules = newSchedules(h, func() { t.openPair(sidebyside.Charts) }, t.OpenStatus)
	t.solve = widgets.Primary("Solve", theme.MediaPlayIcon(), t.Solve)
	t.stop = widget.NewButtonWithIcon("Stop", theme.MediaStopIcon(), t.Stop)
	t.answer.supervisor.OnTapped, t.answer.better.OnTapped, t.answer.promise.OnTapped = t.openSupervisor, t.OpenAdvice, t.OpenRisk
	t.setRunning(nil)

	controls := widgets.Column(widgets.Gap,
		widgets.Title("Goal"),
		t.settings.goalPanel,
		widgets.AtLeast(0, 40, widgets.Columns([]float32{3, 2}, t.solve, t.stop)),
		widget.NewSeparator(),
		widgets.Folded("Method and limits", widgets.Column(8,
			widget.NewButtonWithIcon("Compare methods…", theme.ListIcon(), t.openComparison),
			t.settings.methodPanel)))
	left := widgets.AtLeast(310, 0, widgets.TightCard(container.NewVScroll(widgets.Pad(14, 10, controls))))
	t.page = widgets.Page(widgets.Frame(nil, nil, left, nil, widgets.Frame(nil, t.schedules.content, nil, nil, t.answer.content)))
	t.content = container.NewStack(t.page)
	return t
}

func (t *Tab) openComparison() {
	if t.compare == nil {
		t.compare = compareview.New(t.host, func() { t.turnTo(t.page) })
	}
	t.turnTo(t.compare.Content)
}

// OpenChanges lists what the selected schedule changes for each person.
func (t *Tab) OpenChanges() { t.openPair(sidebyside.People) }

func (t *Tab) openPair(first sidebyside.Page) {
	if !sidebyside.Possible(t.host.State()) {
		t.host.Tell("There is nothing to compare yet", "It takes two schedules, or one and a baseline.")
		return
	}
	pair := sidebyside.New(t.host, first, func() { t.turnTo(t.page) })
	t.turnTo(pair.Content)
	t.pair = pair
}

// OpenStatus shows the status report, which then follows every change.
func (t *Tab) OpenStatus() {
	if t.host.State().Selected == nil {
		t.host.Ask("There is no schedule yet", "The status report takes what is still to come from a schedule.", "Solve", t.Solve)
		return
	}
	page := statusPage(t.host, func() { t.turnTo(t.page) })
	t.turnTo(page)
	t.reopen = t.OpenStatus
}

func (t *Tab) openSupervisor() {
	t.turnTo(supervisorPage(t.project, t.plan, func() { t.turnTo(t.page) }))
}

func (t *Tab) comparing() bool { return t.compare != nil && t.content.Objects[0] == t.compare.Content }

func (t *Tab) turnTo(page fyne.CanvasObject) {
	if t.content.Objects[0] != page {
		if t.advising() {
			t.advice.Stop()
		}
		t.content.Objects[0], t.pair, t.reopen = page, nil, nil
		t.content.Refresh()
	}
}

// Content is the tab's widgets.
func (t *Tab) Content() fyne.CanvasObject { return t.content }

// Show brings the tab up to date.
func (t *Tab) Show(state workspace.State) {
	if t.running != nil && t.running.project != state.Project {
		t.setRunning(nil)
	}
	t.settings.show(state)
	if state.Project != t.project {
		t.answer.use(state.Project)
		if t.compare != nil {
			t.compare.Use(state.Project)
		}
	}
	if t.pair != nil && !t.pair.Current(state) {
		t.turnTo(t.page)
	}
	t.schedules.show(state)
	if t.running == nil && (state.Project != t.project || state.Selected != t.plan) {
		t.showAnswer(state)
	}
}

func (t *Tab) showAnswer(state workspace.State) {
	t.project, t.plan = state.Project, state.Selected
	if t.reopen != nil && state.Selected != nil {
		t.reopen()
	} else if !t.comparing() {
		t.turnTo(t.page)
	}
	if state.Selected == nil {
		t.answer.showNothing(state)
	} else {
		t.answer.showPlan(state.Selected)
	}
}

// Stop ends the comparison if that is in view, or else the search, and keeps what was found.
func (t *Tab) Stop() {
	if t.comparing() {
		t.compare.Stop()
		return
	}
	if t.advising() {
		t.advice.Stop()
	}
	if t.running != nil {
		t.running.cancel()
	}
}

// Solve starts a search, unless one is running.
func (t *Tab) Solve() {
	t.turnTo(t.page)
	if t.running != nil || !t.host.Ready() {
		return
	}
	options, err := t.settings.read()
	if err != nil {
		t.host.Fail("The project can't be solved with these settings", err)
		return
	}
	lifetime := t.host.Lifetime()
	ctx, cancel := context.WithCancel(lifetime)
	this := &run{project: t.host.State().Project, cancel: cancel}
	t.setRunning(this)
	t.answer.showStart()
	t.host.Say("Solving…")
	t.host.Background(func() func() {
		defer cancel()
		end, err := replan(ctx, this.project, options, func(history []solver.Progress) {
			t.host.Do(func() {
				if t.running == this {
					t.answer.showProgress(history)
				}
			})
		})
		return func() {
			if lifetime.Err() == nil {
				t.finish(end, err)
			}
		}
	})
}

func (t *Tab) finish(end outcome, err error) {
	t.setRunning(nil)
	switch {
	case err != nil:
		t.showAnswer(t.host.State())
		t.host.Fail("The project could not be solved", searchform.WithTitle(err))
	case end.plan == nil:
		t.plan = t.host.State().Selected
		t.answer.showFailure(end, func() {
			schedule := *end.result.Nearest.Schedule
			schedule.Name = "Nearest"
			t.host.Add(workspace.NewKept(t.host.State().Project, schedule))
		})
		t.host.Say(end.verdict.Title)
	default:
		t.host.AddAll(append(end.steady, *end.plan)...)
		if end.steady != nil { // the chart, where the user may be, has no room for the offer
			t.host.Say(offerSentence(t.host.State().Project, end.plan.Rival, end.result))
		} else {
			t.host.Say("Solved: " + end.plan.Verdict().Title)
		}
	}
}

func (t *Tab) setRunning(r *run) {
	t.running = r
	widgets.SetEnabled(t.solve, r == nil)
	widgets.SetEnabled(t.stop, r != nil)
}
