package gantt

import (
	"cmp"
	"fmt"
	"slices"

	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// Bar is one assignment.
type Bar struct {
	Task, Resource int    // ids
	Name           string // empty when the task has none
	Person         string
	Start, Finish  int
	Paused         int // hours between Start and Finish without work
	Pauses         []project.Period
	Critical       bool
	Pinned         bool
	Fault          string // what is plainly wrong with it, if anything
	Group          string
	when           dates.Speaker
}

// makeBars returns a bar for each assignment, in order of time.
func makeBars(p *project.Project, s *project.Schedule, path []int, when dates.Speaker) []Bar {
	tasks, people := p.TaskIndex(), p.ResourceIndex()
	critical, finishes := set(path), p.Finishes(s)
	away := make([][]project.Period, len(p.Resources))
	for r := range away {
		away[r] = bookings(&p.Resources[r])
	}
	bars := make([]Bar, len(s.Assignments))
	for i, a := range s.Assignments {
		start := min(max(a.Start, -farthestHour), farthestHour)
		bar := Bar{Task: a.Task, Resource: a.Resource, Start: start, Finish: start, Critical: critical[a.Task], when: when}
		r, staffed := people[a.Resource]
		t, known := tasks[a.Task]
		switch {
		case staffed:
			bar.Person = p.Resources[r].Title()
		case a.Resource == 0:
			bar.Person = "Nobody"
			if known && !p.Tasks[t].NeedsNobody() {
				bar.Fault = "needs a person"
			}
		default:
			bar.Person = (&project.Resource{ID: a.Resource}).Title()
			bar.Fault = "the project has no such person"
		}
		if known {
			bar.Name, bar.Pinned = p.Tasks[t].Name, p.Tasks[t].Pin != project.Pin{}
			bar.Group = GroupPath(&p.Tasks[t])
			bar.Paused = finishes[i] - a.Start - p.Tasks[t].Hours
			bar.Finish += max(p.Tasks[t].Hours, 0) + bar.Paused
		} else {
			bar.Fault = "the project has no such task"
		}
		if staffed {
			bar.meetAbsences(away[r], p.Absences)
		}
		bars[i] = bar
	}
	slices.SortStableFunc(bars, func(a, b Bar) int {
		return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(a.Finish, b.Finish))
	})
	markOverlaps(bars)
	return bars
}

func markOverlaps(bars []Bar) {
	const fault = "overlaps another task of the same person"
	endsLast := map[int]*Bar{}
	for i := range bars {
		bar := &bars[i]
		if bar.Start == bar.Finish || bar.Resource == 0 {
			continue
		}
		earlier := endsLast[bar.Resource]
		if earlier != nil && earlier.Finish > bar.Start {
			bar.Fault, earlier.Fault = cmp.Or(bar.Fault, fault), cmp.Or(earlier.Fault, fault)
		}
		if earlier == nil || bar.Finish > earlier.Finish {
			endsLast[bar.Resource] = bar
		}
	}
}

// Title is the task's name, or "Task 7".
func (b *Bar) Title() string { return (&project.Task{ID: b.Task, Name: b.Name}).Title() }

// Label is "Task 7 [12]": the title and the hours.
func (b *Bar) Label() string { return fmt.Sprintf("%s [%d]", b.Title(), b.Hours()) }

// Hours is the time worked, without pauses.
func (b *Bar) Hours() int { return b.Finish - b.Start - b.Paused }

// Details says in full what the bar stands for.
func (b *Bar) Details() string {
	details := fmt.Sprintf("%s: %s, %s", b.Label(), b.Person, Span(b.when, b.Start, b.Finish))
	if b.Group != "" {
		details += "; in " + b.Group
	}
	if b.Paused > 0 {
		details += "; paused for " + words.Hours(b.Paused)
	}
	if b.Critical {
		details += "; on the critical path"
	}
	if b.Pinned {
		details += "; pinned"
	}
	if b.Fault != "" {
		details += "; " + b.Fault
	}
	return details
}
