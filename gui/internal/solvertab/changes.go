package solvertab

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/host"
	"skillplan/gui/internal/reportview"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/report"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
	"skillplan/solver"
)

// changes is what a replanned schedule asks of the team, and the choice between two that were offered.
type changes struct {
	content, offer   fyne.CanvasObject
	host             *host.Host
	summary, choices *widgets.Text
	other, all       *widget.Button
	list             *reportview.List

	project *project.Project
}

const showAll = "Show all"

const keepGoing = "To keep begun work going all the same, drag it to the status line in the Visualiser, which pins it, and solve again."

func newChanges(h *host.Host, details func()) *changes {
	c := &changes{
		host: h, summary: widgets.Body("").Clipped(), choices: widgets.Strong("").Wrapped(), list: reportview.NewList(),
		other: widget.NewButton("", nil), all: widget.NewButton(showAll, nil),
	}
	c.list.OnTask = h.ShowTask
	c.offer = widgets.Frame(nil, nil, nil, widgets.Middle(c.other), widgets.Middle(c.choices))
	heading := widgets.Frame(nil, nil, widgets.Middle(widgets.Heading("What changed")),
		widgets.Row(8, c.all, widget.NewButtonWithIcon("For each person", theme.AccountIcon(), details)), widgets.Middle(c.summary))
	c.content = widgets.TightCard(container.NewBorder(widgets.Pad(10, 2, heading), nil, nil, nil, widgets.Pad(4, 0, c.list.List)))
	return c
}

// show takes a plan that has a Like.
func (c *changes) show(p *project.Project, plan *workspace.Kept) {
	changed := report.ChangesSince(p, plan.Like, &plan.Schedule)
	c.project = p
	added := ""
	if changed.New > 0 {
		added = words.Count(changed.New, "task is", "tasks are") + " new, "
	}
	c.summary.Set("Against " + changed.Earlier + ", " + added + handOvers(changed.HandedOver) + " and " + moves(changed.Moved) + ".")
	rows := changed.Brief()
	if len(rows) > 0 && rows[0].Bad {
		rows = slices.Insert(rows, 1, report.Row{Cells: []string{keepGoing}})
	}
	c.list.SetRows(rows, 5, 5, 5)
}

// showOffer words the choice between the plan and its rival, while that is in the list.
func (c *changes) showOffer(plan *workspace.Kept) {
	kept := c.host.State().Kept
	i := slices.IndexFunc(kept, func(other *workspace.Kept) bool { return plan.Rival != nil && other.Result == plan.Rival })
	if widgets.SetVisible(c.offer, i >= 0); i < 0 {
		return
	}
	steady, best, label := plan.Rival, plan.Result, "Choose the fewest changes"
	if best.Goal == solver.Steady {
		steady, best = best, steady
		label = "Hand over " + words.Count(best.Changes.People, "task", "tasks")
	}
	c.choices.Set(offerSentence(c.project, steady, best))
	c.other.OnTapped = func() { c.host.Select(kept[i]) }
	c.other.SetText(label)
}

// offerSentence reads "Ends 5 Feb with nobody's work changed, or 2 Feb if these 3 tasks change hands."
func offerSentence(p *project.Project, steady, best *solver.Result) string {
	when := dates.Of(p)
	end := when.Day
	if when.Day(steady.Duration, true) == when.Day(best.Duration, true) {
		end = func(hour int, _ bool) string { return when.Finish(hour) }
	}
	figures := func(r *solver.Result) string {
		text := end(r.Duration, true)
		if !when.Names(r.Duration) {
			text = "at " + text
		}
		if best.Goal != solver.Fastest && best.Goal != solver.Duration {
			text += " for " + words.Money(r.Cost, p.Currency)
		}
		if steady.Lateness != best.Lateness {
			text += " (lateness: " + when.Length(r.Lateness) + ")"
		}
		return text
	}
	few, many := "with nobody's work changed", "if this task changes hands"
	if n := best.Changes.People; n > 1 {
		many = "if these " + words.Number(n) + " tasks change hands"
	}
	if best.Changes.Starts-best.Changes.People > steady.Changes.Starts { // or the hand-over would get the credit for all of the gain
		many += " and other work moves"
	}
	if steady.Changes.People > 0 {
		few = "if " + handOvers(steady.Changes.People)
	}
	return "Ends " + figures(steady) + " " + few + ", or " + figures(best) + " " + many + "."
}

func handOvers(tasks int) string {
	if tasks == 0 {
		return "no task changes hands"
	}
	return words.Count(tasks, "task changes", "tasks change") + " hands"
}

func moves(tasks int) string {
	if tasks == 0 {
		return "no start moves"
	}
	return words.Count(tasks, "moves", "move")
}
