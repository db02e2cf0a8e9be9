// Package visualisertab is the tab that shows the selected schedule as a Gantt chart.
package visualisertab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/ganttview"
	"skillplan/gui/internal/host"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/render"
)

var (
	groupings = []string{render.ByResource: "By person", render.ByTask: "By task", render.ByLoad: "Load"}
	paths     = []string{"Critical path", "Path of links", "No path"}
)

// Tab is the chart, its toolbar and its sidebar.
type Tab struct {
	host       *host.Host
	content    fyne.CanvasObject
	Chart      *ganttview.View
	sidebar    *sidebar
	steering   *steering
	search     *search
	reason     *widgets.Text
	rows       *widget.Select
	peopleless bool // whether the project last had tasks to show, and nobody

	empty, filled, banner fyne.CanvasObject

	shown workspace.State
}

// New builds the tab.
func New(h *host.Host) *Tab {
	t := &Tab{host: h, Chart: ganttview.New(), reason: widgets.Body("").Wrapped()}
	t.steering = newSteering(h, t.Chart)
	t.sidebar = newSidebar(h, t.Chart)
	t.search = newSearch(t.highlight, t.Chart.Select, func() { h.Window.Canvas().Focus(t.Chart) })
	t.Chart.OnSelect = t.sidebar.showTask
	t.Chart.Menu = func(id int) []*fyne.MenuItem { return append(t.sidebar.menu(id), t.steering.unlinking(id)...) }
	t.Chart.OnBooking = t.sidebar.showBooking
	t.sidebar.people.OnSelected = func(row int) { h.PointOut(t.sidebar.personSpotlight(row)) }

	showAll := widget.NewButtonWithIcon("Clear", theme.CancelIcon(), func() { h.PointOut(nil) })
	t.banner = widgets.Pad(4, 4, widgets.Callout(widgets.Frame(nil, nil, nil, widgets.Middle(showAll), widgets.Middle(t.reason))))
	t.banner.Hide()
	chart := widgets.TightCard(container.NewBorder(widgets.Column(0, t.steering.content, t.banner), nil, nil, nil, widgets.Pad(2, 2, t.Chart)))
	t.filled = widgets.Frame(t.newToolbar(), nil, nil, nil, container.New(widgets.Aside{Least: sidebarWidth, Wanted: t.sidebar.wantedWidth}, chart, t.sidebar.content))
	h.Watch(t.suitRows)
	t.empty = widgets.Card(h.NoSchedule("No schedule to show yet"))
	t.content = widgets.Page(container.NewStack(t.empty, t.filled))
	return t
}

func (t *Tab) newToolbar() fyne.CanvasObject {
	rows, critical := widget.NewSelect(groupings, nil), widget.NewSelect(paths, nil)
	t.rows, rows.Selected, critical.Selected = rows, groupings[0], paths[0]
	rows.PlaceHolder, critical.PlaceHolder = rows.Selected, critical.Selected // these set the widths
	links := widget.NewCheck("Links", func(on bool) {
		t.host.NoLinks = !on
		t.Chart.SetLinks(on)
	})
	links.Checked, links.Hidden = true, true
	rows.OnChanged = func(string) {
		t.host.Grouping = render.Grouping(rows.SelectedIndex())
		widgets.SetVisible(links, t.host.Grouping == render.ByTask)
		t.filled.Refresh()
		t.Chart.SetBy(t.host.Grouping)
		t.explain()
	}
	critical.OnChanged = func(choice string) {
		t.host.LinksOnly = choice == paths[1]
		t.Chart.SetPath(choice != paths[2], t.host.LinksOnly)
		t.explain()
	}
	load := widget.NewCheck("Details", func(on bool) {
		widgets.SetVisible(t.sidebar.content, on)
		t.filled.Refresh()
	})
	load.Checked = true
	tools := widgets.Row(8, links, rows, critical, load, layout.NewSpacer(),
		widget.NewButtonWithIcon("", theme.ZoomOutIcon(), t.Chart.ZoomOut),
		widget.NewButtonWithIcon("", theme.ZoomInIcon(), t.Chart.ZoomIn),
		widget.NewButtonWithIcon("Fit", theme.ZoomFitIcon(), t.Chart.Fit),
		t.host.ExportButton())
	return widgets.TightCard(widgets.Pad(6, 5, widgets.Frame(nil, nil, widgets.AtLeast(230, 0, t.host.ScheduleChooser()), tools, t.search.content)))
}

// suitRows turns to rows by task for a plan without people, whose rows would all be "Nobody",
// and back when there are some. In between, the user's choice stands.
func (t *Tab) suitRows(state workspace.State) {
	if peopleless := len(state.Project.Resources) == 0; state.Selected != nil && peopleless != t.peopleless {
		by := render.ByResource
		if t.peopleless = peopleless; peopleless {
			by = render.ByTask
		}
		t.rows.SetSelectedIndex(int(by))
	}
}

// explain brings the sidebar up to date with the way that the chart is drawn.
func (t *Tab) explain() {
	if plan := t.shown.Selected; plan != nil {
		t.sidebar.show(t.shown.Project, plan)
	}
}

// Content is the tab's widgets.
func (t *Tab) Content() fyne.CanvasObject { return t.content }

// Show brings the tab up to date.
func (t *Tab) Show(state workspace.State) {
	plan := state.Selected
	widgets.SetVisible(t.empty, plan == nil)
	widgets.SetVisible(t.filled, plan != nil)
	if plan == nil || plan == t.shown.Selected && state.Spotlight == t.shown.Spotlight {
		return
	}
	before := t.shown
	t.shown = state
	if plan != before.Selected {
		if state.SameOrigin(before) {
			t.Chart.Revise(state.Project, &plan.Schedule, plan.Report.Violations)
		} else {
			t.Chart.SetPlan(state.Project, &plan.Schedule, plan.Report.Violations...)
		}
		t.sidebar.show(state.Project, plan)
		t.steering.show(state)
	}
	widgets.SetVisible(t.banner, state.Spotlight != nil)
	if state.Spotlight == nil {
		t.sidebar.people.UnselectAll()
	} else {
		t.reason.Set(state.Spotlight.Reason)
	}
	t.filled.Refresh()
	if state.Spotlight != nil || !state.SameOrigin(before) {
		t.search.SetText("")
	}
	t.highlight()
}

// Find puts the cursor in the search field.
func (t *Tab) Find() {
	if t.filled.Visible() {
		t.host.Window.Canvas().Focus(t.search)
		t.search.TypedShortcut(&fyne.ShortcutSelectAll{})
	}
}

// highlight marks what the search finds or, without one, the spotlight.
func (t *Tab) highlight() {
	tasks, people := t.search.run(t.shown)
	if spotlight := t.shown.Spotlight; spotlight != nil && t.search.Text == "" {
		tasks, people = spotlight.Tasks, spotlight.Resources
	}
	t.Chart.Highlight(tasks, people)
}
