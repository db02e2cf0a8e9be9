package cells

import (
	"slices"
	"strings"
	"time"

	"skillplan/internal/sequence"
	"skillplan/project"
)

// The selected schedule's columns.
var (
	taskAssigned = &taskField{
		Column: Column{"Assigned", 110, "Whom the selected schedule gives the task. To insist on somebody, name them under Who."}, readOnly: true,
		text: func(v *view, task *project.Task) string { return strings.Join(v.crew(task), " + ") },
	}
	taskStart = &taskField{
		Column: Column{"Start", 92, "Solve works this out. To hold a task back, give it an Earliest start."}, readOnly: true,
		text:   func(v *view, task *project.Task) string { return v.edge(v.times(task), false) },
		number: func(v *view, task *project.Task) float64 { return float64(v.times(task).Start) },
	}
	taskFinish = &taskField{
		Column: Column{"Finish", 92, "Solve works this out. To have a task end by some day, type that under Due."}, readOnly: true,
		text:   func(v *view, task *project.Task) string { return v.edge(v.times(task), true) },
		number: func(v *view, task *project.Task) float64 { return float64(v.times(task).Finish) },
	}
	taskSlack = &taskField{
		Column: Column{"Slack", 62, "How much later the task could finish without moving the project's end. A critical task has none. “Due” marks less, where a due date would be overrun first."}, readOnly: true,
		text: func(v *view, task *project.Task) string {
			switch bar := v.bar(task); {
			case bar.Done:
				return "Done"
			case bar.Critical:
				return "Critical"
			case bar.ForDue:
				return v.speaker.Short(bar.Slack) + " (due)"
			case bar.Slack > 0:
				return v.speaker.Short(bar.Slack)
			}
			return ""
		},
		number: func(v *view, task *project.Task) float64 {
			if task.Done() {
				return project.Forever
			}
			return float64(v.bar(task).Slack)
		},
	}

	scheduleFields = fields[project.Task]{taskAssigned, taskStart, taskFinish, taskSlack}
)

// scheduled is what the selected schedule makes of the tasks. Each part is worked out when it is first needed.
type scheduled struct {
	places map[int]int // of the tasks, by id
	people map[int]int
	placed []*project.Placement
	slack  []sequence.Slack
}

func (v *view) placeOf(id int) (place int, found bool) {
	if v.scheduled.places == nil {
		v.scheduled.places = v.Project.TaskIndex()
	}
	place, found = v.scheduled.places[id]
	return place, found
}

// placement is nil if no selected schedule has the task.
func (v *view) placement(task *project.Task) *project.Placement {
	if v.Selected == nil {
		return nil
	} else if v.placed == nil {
		v.placed = v.Project.PlacementsByTask(&v.Selected.Schedule)
	}
	place, _ := v.placeOf(task.ID)
	return v.placed[place]
}

func (v *view) crew(task *project.Task) (names []string) {
	placed := v.placement(task)
	if placed == nil {
		return nil
	} else if v.people == nil {
		v.people = v.Project.ResourceIndex()
	}
	for _, id := range placed.Resources() {
		if r, known := v.people[id]; known {
			names = append(names, v.Project.Resources[r].Title())
		}
	}
	return slices.Compact(names)
}

// Bar is when the selected schedule has a row's work, in steps.
type Bar struct {
	Given                bool
	Start, Finish, Slack int
	Critical, Done, Late bool
	ForDue               bool // Slack is what a due date leaves, which is less than the end does
}

// times is a task's bar without its slack.
func (v *view) times(task *project.Task) Bar {
	placed := v.placement(task)
	if placed == nil {
		return Bar{}
	}
	return Bar{Given: true, Start: placed.Began, Finish: placed.Finish, Done: placed.Done, Late: placed.Late > 0}
}

// bar has slack only in a schedule that keeps the rules, as any other's would mislead.
func (v *view) bar(task *project.Task) Bar {
	bar := v.times(task)
	if bar.Given && v.Problems == nil && v.Selected.Report.Valid() {
		if v.slack == nil {
			v.slack = sequence.New(v.Project, v.placed).Slack()
		}
		place, _ := v.placeOf(task.ID)
		slack := v.slack[place]
		bar.Slack, bar.Critical, bar.ForDue = slack.KeepingDues, slack.Critical, slack.KeepingDues < slack.Steps
	}
	return bar
}

// Bar is a task's, or spans those under a heading.
func (t *Tasks) Bar(row int) (span Bar) {
	r := t.rows[row]
	if !r.Heading {
		return t.bar(t.task(row))
	}
	for _, place := range t.order[r.from:r.to] {
		if bar := t.times(&t.Project.Tasks[place]); bar.Given && span.Given {
			span.Start, span.Finish = min(span.Start, bar.Start), max(span.Finish, bar.Finish)
		} else if bar.Given {
			span = Bar{Given: true, Start: bar.Start, Finish: bar.Finish}
		}
	}
	return span
}

const dayLayout = "2 Jan 2006"

// edge words a bar's start or finish. A milestone is reached in the evening, with the work before it.
func (v *view) edge(bar Bar, finish bool) string {
	step := bar.Start
	if finish {
		step = bar.Finish
	}
	switch {
	case !bar.Given:
		return ""
	case !v.speaker.Names(step):
		return v.speaker.Number(step)
	case step > 0 && (finish || bar.Start == bar.Finish):
		return v.clock.Finish(step).Add(-time.Second).Format(dayLayout) // midnight ends the day before it
	}
	return v.clock.Start(step).Format(dayLayout)
}

// Waits lists the rows among some that a row's task waits for, with each link's type.
func (t *Tasks) Waits(row int, among Span) (waits []Wait) {
	if t.rows[row].Heading {
		return nil
	}
	for _, link := range t.task(row).After {
		for other := among.First; other <= among.Last; other++ {
			if !t.rows[other].Heading && t.task(other).ID == link.Task {
				waits = append(waits, Wait{other, link.Type})
			}
		}
	}
	return waits
}

// Wait is a link from the task of a row.
type Wait struct {
	Row  int
	Type project.LinkType
}
