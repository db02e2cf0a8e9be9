// Package compareview runs methods side by side, and shows how they differ.
package compareview

import (
	"context"
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/bench"
	"skillplan/gui/internal/host"
	"skillplan/gui/internal/searchform"
	"skillplan/gui/internal/widgets"
	"skillplan/project"
)

// View is a study's form beside its results.
type View struct {
	Content fyne.CanvasObject

	host        *host.Host
	form        *form
	results     *results
	start, stop *widget.Button
	bar         *widget.ProgressBar
	cancel      context.CancelFunc // nil when idle
}

// New builds the view. It calls back when the user wants to leave.
func New(h *host.Host, back func()) *View {
	v := &View{host: h, form: newForm(h), results: newResults(h), bar: widget.NewProgressBar()}
	v.start = widgets.Primary("Start", theme.MediaPlayIcon(), v.run)
	v.stop = widget.NewButtonWithIcon("Stop", theme.MediaStopIcon(), v.Stop)
	v.bar.TextFormatter = func() string { return fmt.Sprintf("%.0f of %.0f runs", v.bar.Value, v.bar.Max) }
	v.setRunning(nil)

	heading := widgets.Frame(nil, nil, widget.NewButtonWithIcon("Back", theme.NavigateBackIcon(), back), nil, widgets.Middle(widgets.Title("Compare methods")))
	buttons := widgets.Column(8, v.bar, widgets.AtLeast(0, 40, widgets.Columns([]float32{3, 2}, v.start, v.stop)))
	left := widgets.TightCard(container.NewBorder(widgets.Pad(14, 8, heading), widgets.Pad(14, 8, buttons), nil, nil,
		container.NewVScroll(widgets.Pad(14, 0, v.form.content))))
	v.Content = widgets.Page(widgets.Frame(nil, nil, widgets.AtLeast(400, 0, left), nil, v.results.content))
	return v
}

// Use has the form speak as the open project does.
func (v *View) Use(p *project.Project) { v.form.deadline.UseProject(p) }

// Stop ends the study, if there is one, and keeps the runs that have finished.
func (v *View) Stop() {
	if v.cancel != nil {
		v.cancel()
	}
}

func (v *View) run() {
	study, err := v.form.read()
	if err != nil {
		v.host.Fail("The methods can't be compared with these settings", err)
		return
	}
	// A study has its own list of projects, so it outlives the open one.
	ctx, cancel := context.WithCancel(context.Background())
	begun := false // it begins once every method has accepted every project
	study.Progress = func(done, total int) {
		begun = true
		v.host.Do(func() { v.showProgress(done, total) })
	}
	v.showProgress(0, len(study.Projects)*len(study.Methods)*study.Runs)
	v.setRunning(cancel)
	v.results.showStart()
	v.host.Say("Comparing…")
	v.host.Background(func() func() {
		defer cancel()
		report, err := bench.Run(ctx, study)
		return func() { v.finish(report, measureOf(study), err, begun) }
	})
}

func (v *View) showProgress(done, total int) {
	v.bar.Max = float64(total)
	v.bar.SetValue(float64(done))
}

func (v *View) finish(report *bench.Report, m measure, err error, begun bool) {
	v.setRunning(nil)
	switch {
	case err != nil && !begun:
		v.results.showLast()
		v.host.Say("Nothing was run")
		v.host.Tell("These methods and projects don't go together", searchform.WithTitle(err).Error()+".\n\nUntick that method, or leave the project out, and start again.")
	case err != nil:
		v.results.showLast()
		v.host.Fail("The methods could not be compared", err)
	case len(report.Rows) == 0:
		v.results.showLast()
		v.host.Say("Stopped before any run had finished")
	default:
		v.results.show(report, m)
		v.host.Say("The comparison has ended")
	}
}

func (v *View) setRunning(cancel context.CancelFunc) {
	v.cancel = cancel
	widgets.SetEnabled(v.start, cancel == nil)
	widgets.SetEnabled(v.stop, cancel != nil)
	widgets.SetVisible(v.bar, cancel != nil)
	if v.Content != nil {
		v.Content.Refresh()
	}
}
