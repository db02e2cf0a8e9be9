package visualisertab

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/drawing/gantt"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

const maxNamedLinks = 4

// sidebar has the selected task's details, and each person's share of the schedule.
type sidebar struct {
	content        fyne.CanvasObject
	title, details *widgets.Text
	split          *widgets.Text
	unpin          *widget.Button
	people         widgets.Table

	project *project.Project
	plan    *workspace.Kept
	loads   []project.Load
}

func newSidebar(unpin func()) *sidebar {
	s := &sidebar{title: widgets.Heading("").Wrapped(), details: widgets.Body("").Wrapped(), split: widgets.Body("").Wrapped()}
	s.unpin = widget.NewButton("Unpin", unpin)
	s.people = widgets.NewTable([]widgets.Header{
		{Title: "Person", Weight: 12},
		{Title: "Hours", Weight: 4, Align: fyne.TextAlignTrailing},
		{Title: "Busy", Weight: 4, Align: fyne.TextAlignTrailing},
		{Title: "Cost", Weight: 7, Align: fyne.TextAlignTrailing},
	}, func() int { return len(s.loads) }, func(row int) []string {
		load := s.loads[row]
		if load.Hours > 0 {
			load.Cost += s.project.Resources[row].DeploymentCost
		}
		busy := 100 * float64(load.Hours) / float64(max(s.plan.Duration, 1))
		return []string{s.project.Resources[row].Title(), words.Number(load.Hours), fmt.Sprintf("%.0f%%", busy), words.Decimal(load.Cost, 2)}
	})
	people := widgets.TightCard(container.NewBorder(widgets.Pad(12, 8, widgets.Column(4, widgets.Heading("Load and cost"), s.split)), nil, nil, nil, widgets.Pad(4, 0, s.people.Content)))
	s.content = widgets.AtLeast(350, 0, widgets.Frame(nil, widgets.Card(widgets.Column(4, widgets.Frame(nil, nil, nil, s.unpin, widgets.Middle(s.title)), s.details)), nil, nil, people))
	return s
}

func (s *sidebar) show(p *project.Project, plan *workspace.Kept) {
	s.project, s.plan, s.loads = p, plan, p.Loads(&plan.Schedule)
	c := p.Costs(&plan.Schedule)
	s.split.Set(fmt.Sprintf("Work %s + deployment %s + operating %s", words.Money(c.Work), words.Money(c.Deployment), words.Money(c.Operating)))
	widgets.SetVisible(s.split, c.Deployment > 0 || c.Operating > 0)
	s.people.UnselectAll()
	s.people.Refresh()
}

// personSpotlight points out the person in the given row, and their tasks.
func (s *sidebar) personSpotlight(row int) *workspace.Spotlight {
	person, load := &s.project.Resources[row], s.loads[row]
	spotlight := &workspace.Spotlight{
		Resources: []int{person.ID},
		Reason: fmt.Sprintf("%s has %s, %s in all, at %s an hour.", person.Title(),
			words.Count(load.Tasks, "task", "tasks"), words.Hours(load.Hours), words.Money(person.Rate)),
	}
	if person.DeploymentCost > 0 && load.Hours > 0 {
		spotlight.Reason += " Deployment adds " + words.Money(person.DeploymentCost) + "."
	} else if person.DeploymentCost > 0 {
		spotlight.Reason += " Deployment would add " + words.Money(person.DeploymentCost) + "."
	}
	for _, a := range s.plan.Schedule.Assignments {
		if a.Resource == person.ID {
			spotlight.Tasks = append(spotlight.Tasks, a.Task)
		}
	}
	return spotlight
}

func (s *sidebar) showBooking(away project.Period) {
	s.unpin.Hide()
	s.title.Set("Booking")
	s.details.Set(gantt.BookingDetails(dates.Of(s.project), away))
	s.content.Refresh()
}

// showTask takes an id that no task has to mean that none is selected.
func (s *sidebar) showTask(id int) {
	defer s.content.Refresh()
	tasks := s.project.TaskIndex()
	place, known := tasks[id]
	widgets.SetVisible(s.unpin, known && s.project.Tasks[place].Pin != project.Pin{})
	if !known {
		s.title.Set("No task selected")
		s.details.Set("Click a bar to see its details and links.")
		return
	}
	task := &s.project.Tasks[place]
	lines := s.placement(task)
	if len(task.Group) > 0 {
		lines = append(lines, "In "+gantt.GroupPath(task))
	}
	if task.NeedsNobody() {
		lines = append(lines, "Needs nobody")
	} else if task.Skill != "" {
		lines = append(lines, fmt.Sprintf("Needs %s at level %d or higher", task.Skill, task.Level))
	}
	if len(task.After) > maxNamedLinks {
		lines = append(lines, "Waits for "+words.Count(len(task.After), "task", "tasks"))
	} else if len(task.After) > 0 {
		var names []string
		for _, link := range task.After {
			names = append(names, s.project.Tasks[tasks[link.Task]].Title()+gantt.LinkNote(link))
		}
		lines = append(lines, "Waits for "+words.List(names))
	}
	if pin := s.pin(task.Pin); pin != "" {
		lines = append(lines, pin)
	}
	if broken := workspace.Concerning(s.plan.Report, id); len(broken) > 0 {
		lines = append(lines, "! "+firstOf(broken))
	}
	s.title.Set(task.Title())
	s.details.Set(strings.Join(lines, "\n"))
}

func (s *sidebar) pin(pin project.Pin) string {
	var held []string
	if r, known := s.project.ResourceIndex()[pin.Resource]; known {
		held = append(held, s.project.Resources[r].Title())
	}
	if pin.Timed {
		held = append(held, gantt.Start(dates.Of(s.project), pin.Start))
	}
	if held == nil {
		return ""
	}
	return "Pinned to " + words.List(held)
}

func (s *sidebar) placement(task *project.Task) []string {
	assignments := s.plan.Schedule.Assignments
	i := slices.IndexFunc(assignments, func(a project.Assignment) bool { return a.Task == task.ID })
	if i < 0 {
		return []string{"Not in this schedule"}
	}
	a, finish := assignments[i], s.project.Finishes(&s.plan.Schedule)[i]
	lines := []string{words.Hours(task.Hours) + ", " + gantt.Span(dates.Of(s.project), a.Start, finish)}
	if paused := finish - a.Start - task.Hours; paused > 0 {
		lines = append(lines, "Paused for "+words.Hours(paused)+", while its person is away")
	}
	if r, known := s.project.ResourceIndex()[a.Resource]; known {
		person := &s.project.Resources[r]
		lines = append(lines, fmt.Sprintf("Done by %s, for %s", person.Title(), words.Money(float64(task.Hours)*person.Rate)))
	}
	return lines
}
