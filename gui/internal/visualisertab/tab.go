// Package visualisertab is the tab that shows the selected schedule as a Gantt chart.
package visualisertab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/desk"
	"skillplan/gui/internal/ganttview"
	"skillplan/gui/internal/look"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/words"
	"skillplan/render"
)

const byPerson, byTask = "By person", "By task"

// Tab is the chart, its toolbar and its sidebar.
type Tab struct {
	desk    *desk.Desk
	content fyne.CanvasObject
	Chart   *ganttview.View
	sidebar *sidebar
	figures *look.Text
	reason  *look.Text

	empty, filled, banner fyne.CanvasObject

	plan      *workspace.Plan
	spotlight *workspace.Spotlight
}

// New builds the tab.
func New(d *desk.Desk) *Tab {
	t := &Tab{desk: d, Chart: ganttview.New(), sidebar: newSidebar(), figures: look.Strong("").Clipped(), reason: look.Body("").Wrapped()}
	t.Chart.OnSelect = t.sidebar.showTask
	t.Chart.OnBooking = t.sidebar.showBooking
	t.sidebar.people.OnSelected = func(row int) { d.PointOut(t.sidebar.personSpotlight(row)) }

	showAll := widget.NewButtonWithIcon("Clear", theme.CancelIcon(), func() { d.PointOut(nil) })
	t.banner = look.Pad(4, 4, look.Callout(look.Frame(nil, nil, nil, look.Middle(showAll), look.Middle(t.reason))))
	t.banner.Hide()
	chart := look.TightCard(container.NewBorder(t.banner, nil, nil, nil, look.Pad(2, 2, t.Chart)))
	t.filled = look.Frame(t.newToolbar(), nil, nil, t.sidebar.content, chart)
	t.empty = look.Card(d.NoSchedule("No schedule to show yet"))
	t.content = look.Page(container.NewStack(t.empty, t.filled))
	return t
}

func (t *Tab) newToolbar() fyne.CanvasObject {
	rows := widget.NewSelect([]string{byPerson, byTask}, func(choice string) {
		t.desk.Grouping = render.ByResource
		if choice == byTask {
			t.desk.Grouping = render.ByTask
		}
		t.Chart.SetBy(t.desk.Grouping)
	})
	rows.SetSelected(byPerson)
	critical := widget.NewCheck("Critical path", t.Chart.SetCritical)
	critical.SetChecked(true)
	load := widget.NewCheck("Details", func(on bool) {
		look.SetVisible(t.sidebar.content, on)
		t.filled.Refresh()
	})
	load.Checked = true
	tools := look.Row(8, rows, critical, load, layout.NewSpacer(),
		widget.NewButtonWithIcon("", theme.ZoomOutIcon(), t.Chart.ZoomOut),
		widget.NewButtonWithIcon("", theme.ZoomInIcon(), t.Chart.ZoomIn),
		widget.NewButtonWithIcon("Fit", theme.ZoomFitIcon(), t.Chart.Fit),
		t.desk.ExportButton())
	return look.TightCard(look.Pad(6, 5, look.Frame(nil, nil, look.AtLeast(230, 0, t.desk.ScheduleChooser()), tools, look.Middle(t.figures))))
}

// Content is the tab's widgets.
func (t *Tab) Content() fyne.CanvasObject { return t.content }

// Show brings the tab up to date.
func (t *Tab) Show(state workspace.State) {
	plan := state.Selected
	look.SetVisible(t.empty, plan == nil)
	look.SetVisible(t.filled, plan != nil)
	if plan == nil || plan == t.plan && state.Spotlight == t.spotlight {
		return
	}
	if plan != t.plan {
		t.Chart.SetPlan(state.Project, &plan.Schedule)
		t.sidebar.show(state.Project, plan)
		t.figures.Set(words.Hours(plan.Duration) + "  ·  cost " + words.Money(plan.Cost) + "  ·  " + plan.Verdict().Title)
	}
	t.plan, t.spotlight = plan, state.Spotlight
	look.SetVisible(t.banner, t.spotlight != nil)
	if t.spotlight == nil {
		t.sidebar.people.UnselectAll()
		t.filled.Refresh()
		t.Chart.Highlight(nil, nil)
		return
	}
	t.reason.Set(t.spotlight.Reason)
	t.filled.Refresh()
	t.Chart.Highlight(t.spotlight.Tasks, t.spotlight.Resources)
}
