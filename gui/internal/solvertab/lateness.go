package solvertab

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/dialogs"
	"skillplan/gui/internal/host"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/tracking"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

const lateTasksNamed = 3

// lateness is the line that says whether a schedule keeps to the due dates.
type lateness struct {
	content fyne.CanvasObject
	host    *host.Host
	text    *widgets.Text
	list    *widget.Button
}

func newLateness(h *host.Host) *lateness {
	l := &lateness{host: h, text: widgets.Body("").Wrapped(), list: widget.NewButtonWithIcon("Late tasks", theme.WarningIcon(), nil)}
	l.content = widgets.Frame(nil, nil, nil, widgets.Middle(l.list), widgets.Middle(l.text))
	return l
}

func (l *lateness) show(p *project.Project, plan *workspace.Kept) {
	if plan.Lateness > 0 {
		l.text.Colored(theme.ColorNameWarning).Set(lateSentence(p, plan))
	} else {
		which := "task"
		if slices.ContainsFunc(p.Tasks, func(t project.Task) bool { return t.Done() }) {
			which = "unfinished task"
		}
		l.text.Colored(widgets.ColorMuted).Set("No " + which + " ends after its due date.")
	}
	l.list.OnTapped = func() { l.present(p, plan) }
	widgets.SetVisible(l.list, plan.Lateness > 0)
	widgets.SetVisible(l.content, tracking.HasDueDates(p) && (plan.Lateness > 0 || plan.Report.Valid()))
}

func lateSentence(p *project.Project, plan *workspace.Kept) string {
	when, late := dates.Of(p), plan.Late
	text := p.Tasks[late[0].Place].Title() + " is late by " + when.Length(plan.Lateness) + "."
	if len(late) > 1 {
		var named []string
		for _, placed := range late[:min(len(late), lateTasksNamed)] {
			named = append(named, p.Tasks[placed.Place].Title()+" ("+when.Length(placed.Late)+")")
		}
		text = words.Number(len(late)) + " tasks are late, by " + when.Length(plan.Lateness) + " in all: " + words.Some(named, len(late)) + "."
	}
	return text
}

// present lists all the late tasks.
func (l *lateness) present(p *project.Project, plan *workspace.Kept) {
	when := dates.Of(p)
	table := widgets.NewTable([]widgets.Header{
		{Title: "Task", Weight: 5}, {Title: "Due", Weight: 4}, {Title: "Ends", Weight: 4}, {Title: "Late by", Weight: 3, Align: fyne.TextAlignTrailing},
	}, func() int { return len(plan.Late) }, func(row int) []string {
		placed := plan.Late[row]
		task := &p.Tasks[placed.Place]
		return []string{task.Title(), when.Deadline(task.Due.Step), when.Finish(placed.Finish), when.Length(placed.Late)}
	})
	table.OnSelected = table.Unselect
	spotlight := workspace.Spotlight{Reason: lateSentence(p, plan)}
	for _, placed := range plan.Late {
		spotlight.Tasks = append(spotlight.Tasks, placed.Task)
	}
	l.host.ShowDialog("Late tasks", widgets.AtLeast(760, 260, table.Content), nil,
		dialogs.Choice{Label: "Show them in the chart", Then: func() { l.host.ShowInChart(spotlight) }}, dialogs.Choice{Label: "Close"})
}
