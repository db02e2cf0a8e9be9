// Package validatortab is the tab that checks a schedule against the project's rules.
package validatortab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/host"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/words"
	"skillplan/validator"
)

// Tab is the verdict on the selected schedule, and every rule that it breaks.
type Tab struct {
	content     fyne.CanvasObject
	projectName *widgets.Text
	summary     *widgets.Summary
	checks      *checks
	table       widgets.Table
	// One of these three is in view.
	empty, clean, problems fyne.CanvasObject

	violations []validator.Violation
}

// New builds the tab.
func New(h *host.Host) *Tab {
	t := &Tab{projectName: widgets.Strong("").Clipped(), summary: widgets.NewSummary(), checks: newChecks()}
	t.table = widgets.NewTable([]widgets.Header{{Title: "Check", Weight: 1}, {Title: "What is wrong", Weight: 11}},
		func() int { return len(t.violations) },
		func(row int) []string { return []string{ruleName(t.violations[row].Kind), t.violations[row].Message} })
	t.table.OnSelected = func(row int) {
		v := t.violations[row]
		t.table.UnselectAll()
		h.ShowInChart(workspace.Spotlight{Reason: v.Message, Tasks: v.Tasks, Resources: v.Resources})
	}
	heading := widgets.Row(widgets.Gap, widgets.Heading("Problems"), widgets.Middle(widgets.Note("Click one to see it in the Gantt chart")))
	t.problems = container.NewBorder(heading, nil, nil, nil, t.table.Content)
	t.clean = widgets.Empty("No problems", "This schedule can be carried out as it stands.",
		widgets.Primary("View the Gantt chart", theme.VisibilityIcon(), h.Visualise), h.ExportButton())
	t.empty = h.NoSchedule("No schedule to check yet")

	source := func(label string, value fyne.CanvasObject, open func()) fyne.CanvasObject {
		button := widget.NewButtonWithIcon("Open…", theme.FolderOpenIcon(), open)
		return widgets.Labelled(label, 76, widgets.Frame(nil, nil, nil, button, value))
	}
	sources := widgets.Column(6,
		source("Project", widgets.Middle(t.projectName), h.ChooseProject),
		source("Schedule", h.ScheduleChooser(), h.ChooseSchedule))
	purpose := widgets.Note("Checks that a schedule can be carried out, such as one that you changed by hand or were sent.").Clipped()
	top := widgets.Columns([]float32{3, 5}, widgets.Card(sources), widgets.Card(widgets.Middle(t.summary.Content)))
	t.content = widgets.Page(widgets.Frame(widgets.Column(widgets.Gap, purpose, top, t.checks.content), nil, nil, nil,
		widgets.Card(container.NewStack(t.empty, t.clean, t.problems))))
	return t
}

// Content is the tab's widgets.
func (t *Tab) Content() fyne.CanvasObject { return t.content }

// Show brings the tab up to date.
func (t *Tab) Show(state workspace.State) {
	plan := state.Selected
	t.projectName.Set(state.Project.Name)
	t.checks.show(state.Project, plan)
	t.violations = nil
	switch {
	case plan == nil:
		t.summary.ClearFigures()
		t.summary.Badge.Set(workspace.Verdict{Title: "Nothing to check", Detail: "There is no schedule yet"})
	case plan.Report.Valid():
		t.summary.SetFigures(state.Project, plan.Report.Duration, plan.Report.Cost)
		detail := "The schedule passes every check"
		if late := len(plan.Report.LateTasks); late > 0 {
			detail = "No rule is broken, but " + words.Count(late, "task is", "tasks are") + " late"
		}
		t.summary.Badge.Set(workspace.Verdict{Mood: workspace.Good, Title: "Valid", Detail: detail})
	default:
		t.violations = plan.Report.Violations
		t.summary.ClearFigures()
		t.summary.Badge.Set(workspace.Verdict{Mood: workspace.Bad, Title: "Not valid",
			Detail: words.Count(len(t.violations), "problem", "problems") + " to put right"})
	}
	t.table.Refresh()
	widgets.SetVisible(t.empty, plan == nil)
	widgets.SetVisible(t.clean, plan != nil && len(t.violations) == 0)
	widgets.SetVisible(t.problems, len(t.violations) > 0)
	t.content.Refresh()
}
