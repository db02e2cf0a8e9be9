// Package sidebyside compares a schedule of the open project with another, or with the baseline.
package sidebyside

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/exports"
	"skillplan/gui/internal/host"
	"skillplan/gui/internal/reportview"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/report"
	"skillplan/project"
)

// Page is one of the view's two ways to show the difference.
type Page int

// The pages.
const (
	Charts Page = iota
	People
)

// View is two schedules' differences: in words, in their charts, and for each person.
type View struct {
	Content fyne.CanvasObject

	project          *project.Project
	plans            []*workspace.Kept
	selected         *workspace.Kept
	chooseA, chooseB *widget.Select // A offers the baseline last, if there is one
	headline, detail *widgets.Text
	noCosts          *widget.Check
	charts           *charts
	people           *reportview.List
	page             report.Page
}

// Possible reports whether there are two things to compare.
func Possible(state workspace.State) bool {
	return len(state.Kept) > 1 || len(state.Kept) == 1 && !state.Project.Baseline.IsZero()
}

// New compares the selected schedule with the one that it came from. The comparison must be Possible.
func New(h *host.Host, first Page, back func()) *View {
	state := h.State()
	v := &View{
		project: state.Project, plans: state.Kept, selected: state.Selected, charts: newCharts(state.Project, "A", "B"), people: reportview.NewList(),
		headline: widgets.Heading("").Clipped(), detail: widgets.Body("").Clipped(),
	}
	var names []string
	for _, plan := range v.plans {
		names = append(names, plan.Schedule.Name)
	}
	v.chooseA, v.chooseB = widget.NewSelect(names, nil), widget.NewSelect(names, nil)
	a, b := firstPair(state)
	v.chooseB.SetSelectedIndex(b)
	if !v.project.Baseline.IsZero() {
		// A list finds its choice by the text, so no schedule may have this name.
		v.chooseA.Options = append(slices.Clip(names), "The\u00a0baseline")
	}
	v.chooseA.SetSelectedIndex(a)
	v.chooseA.OnChanged = func(string) { v.compare() }
	v.chooseB.OnChanged = v.chooseA.OnChanged

	pages := container.NewAppTabs(
		container.NewTabItem("Charts", widgets.Pad(0, 2, v.charts.content)),
		container.NewTabItem("For each person", widgets.Pad(0, 2, widgets.Card(v.people.List))))
	pages.SelectIndex(int(first))
	chooser := func(letter string, list *widget.Select) fyne.CanvasObject {
		return widgets.Row(8, widgets.Middle(widgets.Heading(letter)), widgets.AtLeast(270, 0, list))
	}
	controls := widgets.Row(20, widget.NewButtonWithIcon("Back", theme.NavigateBackIcon(), back), chooser("A", v.chooseA), chooser("B", v.chooseB))
	v.noCosts = h.NoCostsCheck(v.compare)
	save := exports.PageButtons(func(extension string) { h.ExportChanges(extension, v.page) })
	top := widgets.Card(widgets.Column(6, container.NewBorder(nil, nil, controls, save), widgets.Frame(nil, nil, nil, widgets.Middle(v.noCosts), widgets.Column(0, v.headline, v.detail))))
	v.Content = widgets.Page(container.NewBorder(top, nil, nil, nil, pages))
	v.compare()
	return v
}

// firstPair returns places in the list, where one past its end is the baseline.
func firstPair(state workspace.State) (a, b int) {
	selected := state.Selected
	b = slices.Index(state.Kept, selected)
	a = slices.IndexFunc(state.Kept, func(plan *workspace.Kept) bool {
		return selected.Like != nil && plan != selected && plan.Schedule.Name == selected.Like.Name
	})
	switch {
	case a >= 0:
		return a, b
	case !state.Project.Baseline.IsZero():
		return len(state.Kept), b
	}
	return max(b, 1) - 1, max(b, 1)
}

// Current reports whether state still has the project and schedules that the view was made of.
func (v *View) Current(state workspace.State) bool {
	return state.Project == v.project && slices.Equal(state.Kept, v.plans)
}

// changes takes each schedule as it was made, but for a selected B: people are working to that in today's project.
func (v *View) changes(a, b *workspace.Kept) *report.Changes {
	switch {
	case b.OutOfDate() && b != v.selected:
		earlier, later := v.project.Baseline, b.AsMade
		if earlier.Name, later.Name = "", b.Schedule.Name; a != nil {
			earlier = a.AsMade
			earlier.Name = a.Schedule.Name
		}
		return report.ChangesBetween(v.project, earlier, later)
	case a == nil:
		return report.ChangesSinceBaseline(v.project, &b.Schedule)
	}
	return report.ChangesSince(v.project, &a.Schedule, &b.Schedule)
}

func (v *View) compare() {
	var a *workspace.Kept // nil for the baseline
	b := v.plans[v.chooseB.SelectedIndex()]
	if i := v.chooseA.SelectedIndex(); i < len(v.plans) {
		a = v.plans[i]
	}
	changes := v.changes(a, b)
	v.headline.Set(headline(changes, a, b, v.noCosts.Checked))
	v.detail.Set(changes.Summary())
	v.page = changes.Page()
	sections := v.page.Sections
	if len(sections) == 0 {
		sections = []report.Section{{Title: "No changes", Empty: "Everybody has the same tasks at the same times."}}
	}
	v.people.Set(sections)
	v.charts.noCosts = v.noCosts.Checked
	v.charts.show(v.project, v.project, a, b, changedTasks(changes))
}
