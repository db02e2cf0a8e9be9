package visualisertab

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"skillplan/gui/internal/workspace"
	"skillplan/internal/drawing/gantt"
	"skillplan/internal/wording/notation"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

const mostNamed = 4 // of a task's links, or of its crew

func (s *sidebar) showBooking(away project.Period) {
	s.say("Booking", gantt.BookingDetails(s.chart.Layout().When, away), nil)
}

// task is nil for an id that no task has.
func (s *sidebar) task(id int) *project.Task {
	if t := slices.IndexFunc(s.project.Tasks, func(task project.Task) bool { return task.ID == id }); t >= 0 {
		return &s.project.Tasks[t]
	}
	return nil
}

// showTask takes an id that no task has to mean that none is selected.
func (s *sidebar) showTask(id int) {
	task := s.task(id)
	if task == nil {
		s.say("", "", nil)
		return
	}
	lines := []string{"Not in this schedule"}
	if bar := s.chart.Layout().Find(id); bar != nil {
		lines = slices.Concat([]string{bar.Times()}, s.crew(bar), bar.Facts())
	}
	if !task.Done() {
		lines = append(lines, "Needs "+gantt.Needs(notation.NamesOf(s.project), task), s.links(task), s.pin(task.Pin))
	}
	if broken := workspace.Concerning(s.plan.Report, id); len(broken) > 0 {
		lines = slices.Insert(lines, 0, "! "+firstOf(broken))
	}
	s.say(task.Title(), strings.Join(slices.DeleteFunc(lines, func(line string) bool { return line == "" }), "\n"), s.menu(id))
}

// crew says who does the task and what it costs, and then each member's part.
func (s *sidebar) crew(bar *gantt.Bar) []string {
	placed, task := bar.Placed, &s.project.Tasks[bar.Placed.Place]
	cost := words.Money(placed.Cost, s.project.Currency)
	if task.FixedCost > 0 && task.FixedCost != placed.Cost {
		cost += ", of which " + words.Money(task.FixedCost, s.project.Currency) + " is fixed"
	}
	switch {
	case len(placed.Crew) == 0 && placed.Cost == 0:
		return nil
	case len(placed.Crew) == 0:
		return []string{"Costs " + cost}
	case len(placed.Crew) == 1:
		return []string{"By " + bar.Person + ", for " + cost}
	}
	lines := []string{fmt.Sprintf("By a crew of %d, for %s:", len(placed.Crew), cost)}
	for i, m := range placed.Crew {
		if i == mostNamed && len(placed.Crew) > mostNamed+1 {
			return append(lines, "•  and "+words.Count(len(placed.Crew)-i, "other", "others"))
		} else if m.Place >= 0 {
			lines = append(lines, fmt.Sprintf("•  %s: %s h, %s", gantt.WithShare(s.project.Resources[m.Place].Title(), m.Units), words.Trimmed(m.Work, 2), words.Money(m.Cost, s.project.Currency)))
		}
	}
	return lines
}

func (s *sidebar) links(task *project.Task) string {
	if len(task.After) > mostNamed {
		return "After " + words.Count(len(task.After), "task", "tasks")
	}
	var names []string
	for _, link := range task.After {
		if earlier := s.task(link.Task); earlier != nil {
			names = append(names, earlier.Title()+gantt.LinkNote(s.chart.Layout().When, link))
		}
	}
	if names == nil {
		return ""
	}
	return "After " + words.List(names)
}

func (s *sidebar) pin(pin project.Pin) string {
	var held []string
	if r, known := s.project.ResourceIndex()[pin.Resource]; known {
		held = append(held, s.project.Resources[r].Title())
	}
	if pin.Timed {
		held = append(held, gantt.Start(s.chart.Layout().When, pin.Start))
	}
	if held == nil {
		return ""
	}
	return "Pinned to " + words.List(held)
}

// menu lists what can be done to a task, for a right click and for the buttons under its details.
func (s *sidebar) menu(id int) (items []*fyne.MenuItem) {
	task := s.task(id)
	if task == nil {
		return nil
	}
	add := func(offered bool, label string, action func()) {
		if offered {
			items = append(items, fyne.NewMenuItem(label, action))
		}
	}
	add(!task.Progress.Start.Given && task.Hours > 0, "Started…", func() { askProgress(s.host, id, false) })
	add(task.UnderWay(), "Remaining…", func() { askProgress(s.host, id, false) })
	add(!task.Done(), "Done…", func() { askProgress(s.host, id, true) })
	add(task.Done(), "Real dates…", func() { askProgress(s.host, id, true) })
	add(task.Progress.Start.Given, "Not started", func() { forgetProgress(s.host, id) })
	add(task.Pin != project.Pin{}, "Unpin", func() { s.host.Unpin(id) })
	return items
}
