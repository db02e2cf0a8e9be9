// Package validatortab is the tab that checks a schedule against the project's rules.
package validatortab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/desk"
	"skillplan/gui/internal/look"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/dates"
	"skillplan/internal/words"
	"skillplan/validator"
)

// Tab is the verdict on the selected schedule, and every rule that it breaks.
type Tab struct {
	content     fyne.CanvasObject
	projectName *look.Text
	summary     *look.Summary
	checks      *checks
	table       look.Table
	// One of these three is in view.
	empty, clean, problems fyne.CanvasObject

	violations []validator.Violation
}

// New builds the tab.
func New(d *desk.Desk) *Tab {
	t := &Tab{projectName: look.Strong("").Clipped(), summary: look.NewSummary(), checks: newChecks()}
	t.table = look.NewTable([]look.Header{{Title: "Check", Weight: 1}, {Title: "What is wrong", Weight: 11}},
		func() int { return len(t.violations) },
		func(row int) []string { return []string{ruleName(t.violations[row].Kind), t.violations[row].Message} })
	t.table.OnSelected = func(row int) {
		v := t.violations[row]
		t.table.UnselectAll()
		d.ShowInChart(workspace.Spotlight{Reason: v.Message, Tasks: v.Tasks, Resources: v.Resources})
	}
	heading := look.Row(look.Gap, look.Heading("Problems"), look.Middle(look.Note("Click one to see it in the Gantt chart")))
	t.problems = container.NewBorder(heading, nil, nil, nil, t.table.Content)
	t.clean = look.Empty("No problems", "This schedule can be carried out as it stands.",
		look.Primary("View the Gantt chart", theme.VisibilityIcon(), d.Visualise), d.ExportButton())
	t.empty = d.NoSchedule("No schedule to check yet")

	source := func(label string, value fyne.CanvasObject, open func()) fyne.CanvasObject {
		button := widget.NewButtonWithIcon("Open…", theme.FolderOpenIcon(), open)
		return look.Labelled(label, 76, look.Frame(nil, nil, nil, button, value))
	}
	sources := look.Column(6,
		source("Project", look.Middle(t.projectName), d.ChooseProject),
		source("Schedule", d.ScheduleChooser(), d.ChooseSchedule))
	top := look.Columns([]float32{3, 5}, look.Card(sources), look.Card(look.Middle(t.summary.Content)))
	t.content = look.Page(look.Frame(look.Column(look.Gap, top, t.checks.content), nil, nil, nil,
		look.Card(container.NewStack(t.empty, t.clean, t.problems))))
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
		t.summary.SetFigures(dates.Of(state.Project), plan.Report.Duration, plan.Report.Cost)
		t.summary.Badge.Set(workspace.Verdict{Mood: workspace.Good, Title: "Valid", Detail: "The schedule passes every check"})
	default:
		t.violations = plan.Report.Violations
		t.summary.ClearFigures()
		t.summary.Badge.Set(workspace.Verdict{Mood: workspace.Bad, Title: "Not valid",
			Detail: words.Count(len(t.violations), "problem", "problems") + " to put right"})
	}
	t.table.Refresh()
	look.SetVisible(t.empty, plan == nil)
	look.SetVisible(t.clean, plan != nil && len(t.violations) == 0)
	look.SetVisible(t.problems, len(t.violations) > 0)
	t.content.Refresh()
}
