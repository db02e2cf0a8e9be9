// Package riskview shows how likely the selected schedule is to hold.
package riskview

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/exports"
	"skillplan/gui/internal/host"
	"skillplan/gui/internal/plot"
	"skillplan/gui/internal/reportview"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/report"
	"skillplan/internal/risk"
)

// View is a forecast's dates, its curve and the tasks behind it.
type View struct {
	Content *fyne.Container

	host   *host.Host
	back   func()
	shown  workspace.State
	cancel context.CancelFunc // the simulation
}

// New returns a view that shows nothing until it is opened.
func New(h *host.Host, back func()) *View {
	return &View{Content: container.NewStack(), host: h, back: back, cancel: func() {}}
}

// Open simulates the selected schedule, which there must be. A deadline of 0 is the project's own.
func (v *View) Open(deadline int) {
	state, options := v.host.State(), risk.Usual
	v.host.OfferLikely()
	v.cancel()
	ctx, cancel := context.WithCancel(v.host.Lifetime())
	v.shown, v.cancel, options.Deadline = state, cancel, deadline
	v.say(widgets.Empty("Working it out…", "The schedule is being played through, thousands of times."))
	v.host.Background(func() func() {
		forecast, err := risk.Simulate(ctx, state.Project, &state.Selected.Schedule, options)
		return func() {
			switch {
			case ctx.Err() != nil:
			case err != nil:
				v.say(widgets.Empty("There is no date to promise yet", widgets.Sentence(err.Error()), widgets.Primary("Solve again", theme.MediaPlayIcon(), v.host.Solve)))
			default:
				v.show(forecast)
			}
		}
	})
}

func (v *View) heading(buttons fyne.CanvasObject) fyne.CanvasObject {
	return widgets.Frame(nil, nil, widgets.Middle(widget.NewButtonWithIcon("Back", theme.NavigateBackIcon(), v.back)), buttons,
		widgets.Column(0, widgets.Title(risk.Question).Clipped(), widgets.Note("For the schedule “"+v.shown.Selected.Schedule.Name+"”").Clipped()))
}

func (v *View) set(top, rest fyne.CanvasObject) {
	v.Content.Objects = []fyne.CanvasObject{widgets.Page(widgets.Frame(widgets.Card(top), nil, nil, nil, rest))}
	v.Content.Refresh()
}

func (v *View) say(message fyne.CanvasObject) { v.set(v.heading(nil), widgets.Card(message)) }

func (v *View) show(f *risk.Forecast) {
	page := f.Page()
	inReports := widget.NewCheck("Put the 80% date in the reports", nil)
	inReports.Checked, inReports.OnChanged = v.host.LikelyWanted(), v.host.WantLikely
	answer := widgets.Column(2, widgets.Strong(f.Answer()).Wrapped())
	if page.Caution != "" {
		answer.Add(widgets.Body(page.Caution).Colored(theme.ColorNameWarning).Wrapped())
	}
	answer.Add(widgets.Body(f.Basis() + " A range is typed on the Project tab, as a duration such as 3d-6d.").Wrapped())
	top := widgets.Column(10,
		v.heading(widgets.Middle(exports.PageButtons(func(extension string) { v.host.ExportRisk(extension, page) }))),
		widgets.Callout(widgets.Frame(nil, nil, nil, widgets.Middle(inReports), answer)),
		reportview.Facts(page.Facts))
	curve, tasks := plot.New(v.host), reportview.NewList()
	tasks.Set(page.Sections)
	tasks.OnTask = v.host.ShowTask
	v.set(top, widgets.Columns([]float32{1, 1}, widgets.Card(container.NewBorder(widgets.Heading("The chance of ending in time"), nil, nil, nil, curve)), widgets.Card(tasks.List)))
	curve.Set(curveOf(v.shown.Project, f))
}

// IfWanted gives the selected schedule's 80% date to then, later and on the UI thread, if the reports are to have one.
func IfWanted(h *host.Host, then func(report.Fact)) {
	if !h.LikelyWanted() {
		return
	}
	state, ctx := h.State(), h.Lifetime()
	h.Background(func() func() {
		forecast, err := risk.Simulate(ctx, state.Project, &state.Selected.Schedule, risk.Usual)
		return func() {
			if err == nil {
				then(forecast.Fact(risk.Promised))
			}
		}
	})
}
