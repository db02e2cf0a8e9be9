// Package report works out what a manager sends round: the project's status, and what
// has changed for each person. Each comes as data, and as a Page of words that the
// command line, the window and the exports lay out in their own ways.
package report

import (
	"cmp"
	"fmt"
	"strings"

	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// Page is a report in words. All of it is plain text.
type Page struct {
	Title, Subtitle string
	ForOthers       string // if set, the subtitle in a saved file: it names no schedule
	Caution         string // why the figures are not to be relied on, if they are not
	Comment         string // the manager's own words, in lines
	Cause           string // why the end has moved, if the data shows that
	Facts           []Fact
	Sections        []Section
}

// Fact is one of the figures at the top of a page.
type Fact struct {
	Name, Value string
	Note        string // what it compares with
	Bad         bool
}

// Section is a table under a title.
type Section struct {
	Title    string
	Resource int // id, if it is about one
	Columns  []string
	Rows     []Row
	Empty    string // what to say when there are no rows
}

// Row has a cell for each column of its section.
type Row struct {
	Task  int // id
	Cells []string
	Bad   bool
}

// speaker words a project's tasks, people and times.
type speaker struct {
	dates.Speaker
	p             *project.Project
	tasks, people map[int]int
	named         map[string]int // how many tasks have each name
	deleted       map[int]string // the names that the baseline has kept, by id
}

func speakerOf(p *project.Project) speaker {
	named := map[string]int{}
	for i := range p.Tasks {
		named[p.Tasks[i].Title()]++
	}
	deleted := map[int]string{}
	for _, agreed := range p.Baseline.Tasks {
		if agreed.Name != "" {
			deleted[agreed.Task] = agreed.Name
		}
	}
	return speaker{dates.Of(p), p, p.TaskIndex(), p.ResourceIndex(), named, deleted}
}

// task tells namesakes apart by their groups, or else by their ids.
func (s speaker) task(id int) string {
	t, known := s.tasks[id]
	if !known {
		return cmp.Or(s.deleted[id], fmt.Sprintf("A deleted task (id %d)", id))
	}
	switch task := &s.p.Tasks[t]; {
	case s.named[task.Title()] == 1:
		return task.Title()
	case len(task.Group) > 0:
		return strings.Join(task.Group, " › ") + " › " + task.Title()
	default:
		return fmt.Sprintf("%s (task %d)", task.Title(), id)
	}
}

func (s speaker) person(id int) string {
	if r, known := s.people[id]; known {
		return s.p.Resources[r].Title()
	}
	return (&project.Resource{ID: id}).Title()
}

func (s speaker) crew(ids []int) string {
	names := make([]string, len(ids))
	for i, id := range ids {
		names[i] = s.person(id)
	}
	return words.List(names)
}

// shift is "2 working days later" or "3 hours sooner".
func (s speaker) shift(steps int) string {
	if steps < 0 {
		return s.Length(-steps) + " sooner"
	}
	return s.Length(steps) + " later"
}

// starts is when a span begins. A milestone falls on the evening of the work before it.
func (s speaker) starts(start, finish int) string {
	if start == finish {
		return s.Finish(finish)
	}
	return s.Start(start)
}

// ends words two ends by their days, and by their times too if that is what tells them apart.
func (s speaker) ends(now, then int) (string, string) {
	if now != then && s.Day(now, true) == s.Day(then, true) {
		return s.Finish(now), s.Finish(then)
	}
	return s.Day(now, true), s.Day(then, true)
}

// happened is the day on which something happened, which may be no working day.
func (s speaker) happened(m project.Moment, finish bool) string {
	if m.Date.IsZero() {
		return s.Day(m.Step, finish)
	}
	return m.Date.Format(dates.DayLayout)
}

func (s speaker) title(what string) string {
	if s.p.Name == "" {
		return what
	}
	return what + ": " + s.p.Name
}
