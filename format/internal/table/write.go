package table

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"skillplan/internal/csvtext"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// day is a date with no time.
type day time.Time

// WriteWorkbook writes the project, and the schedule unless it is nil, so that they read back.
func WriteWorkbook(w io.Writer, p *project.Project, s *project.Schedule) error {
	e := newExport(p, s)
	if s == nil {
		return writeWorkbook(w, e.tasks(), e.people(), e.terms())
	}
	return writeWorkbook(w, e.tasks(), e.byPerson(), e.people(), e.terms())
}

// WriteText writes the table of tasks or, byPerson, that of the schedule by person.
func WriteText(w io.Writer, p *project.Project, s *project.Schedule, separator rune, byPerson bool) error {
	e := newExport(p, s)
	g := e.tasks
	if byPerson {
		g = e.byPerson
	}
	if _, err := io.WriteString(w, "\ufeff"); err != nil { // without which Excel does not read UTF-8
		return err
	}
	table := g()
	records := [][]string{table.headings}
	for _, row := range table.rows {
		record := make([]string, len(row))
		for i, value := range row {
			if record[i] = cellText(value); record[i] == value {
				record[i] = csvtext.Cell(record[i])
			}
		}
		records = append(records, record)
	}
	writer := csv.NewWriter(w)
	writer.Comma = separator
	return writer.WriteAll(records)
}

func cellText(value any) string {
	switch value := value.(type) {
	case nil:
		return ""
	case float64:
		return strconv.FormatFloat(value, 'f', -1, 64)
	case time.Time:
		return value.Format("2006-01-02 15:04")
	case day:
		return time.Time(value).Format(time.DateOnly)
	}
	return fmt.Sprint(value)
}

type export struct {
	p         *project.Project
	s         *project.Schedule
	clock     *project.Clock
	finishes  []int
	taskIndex map[int]int
	names     map[int]string // people's, by id: all different, as tables know people by name
	rates     map[int]float64
}

func newExport(p *project.Project, s *project.Schedule) *export {
	e := &export{p: p, s: s, clock: p.Clock(), taskIndex: p.TaskIndex(), names: map[int]string{}, rates: map[int]float64{}}
	if s != nil {
		e.finishes = p.Finishes(s)
	}
	taken := map[string]bool{nobody: true, anybody: true}
	for _, person := range p.Resources {
		name := strings.Join(strings.Fields(strings.NewReplacer(",", " ", ";", " ").Replace(person.Title())), " ")
		for name == "" || taken[strings.ToLower(name)] {
			name = strings.TrimSpace(fmt.Sprintf("%s (%d)", name, person.ID))
		}
		taken[strings.ToLower(name)], e.names[person.ID], e.rates[person.ID] = true, name, person.Rate
	}
	return e
}

func (e *export) timeHeadings() []string {
	if e.clock == nil {
		return []string{"Start hour", "Finish hour", "Cost"}
	}
	return []string{"Start", "Finish", "Start hour", "Finish hour", "Cost"}
}

func (e *export) times(i int, t *project.Task) []any {
	a, finish := e.s.Assignments[i], e.finishes[i]
	cost, _ := strconv.ParseFloat(strconv.FormatFloat(float64(t.Hours)*e.rates[a.Resource], 'g', 14, 64), 64)
	if e.clock == nil {
		return []any{a.Start, finish, cost}
	}
	start := e.clock.Start(a.Start)
	if t.Hours == 0 {
		start = e.clock.Finish(finish)
	}
	return []any{start, e.clock.Finish(finish), a.Start, finish, cost}
}

func (e *export) tasks() grid {
	g := grid{name: "Tasks", headings: []string{"ID", "Name", "Group", "Hours", "Skill", "Level", "Who can do it", "Predecessors", "Earliest start", "Label"}}
	assigned := map[int]int{}
	if e.s != nil {
		g.headings = slices.Insert(g.headings, 4, append([]string{"Assignee"}, e.timeHeadings()...)...)
		for i, a := range e.s.Assignments {
			assigned[a.Task] = i
		}
	}
	for i := range e.p.Tasks {
		t := &e.p.Tasks[i]
		row := []any{t.ID, t.Title(), strings.Join(t.Group, groupSeparator), t.Hours}
		if place, scheduled := assigned[t.ID]; scheduled {
			row = append(append(row, e.names[e.s.Assignments[place].Resource]), e.times(place, t)...)
		} else if e.s != nil {
			row = append(row, make([]any, 1+len(e.timeHeadings()))...)
		}
		var level, earliest any
		if t.Skill != "" {
			level = t.Level
		}
		if !t.EarliestDay.IsZero() {
			earliest = day(t.EarliestDay)
		} else if t.EarliestStart > 0 {
			earliest = strconv.Itoa(t.EarliestStart) + "h"
		}
		g.rows = append(g.rows, append(row, t.Skill, level, e.whoCan(t), notation.FormatLinks(t.After, nil), earliest, t.Label))
	}
	return g
}

func (e *export) whoCan(t *project.Task) string {
	var names []string
	for _, id := range t.People {
		names = append(names, e.names[id])
	}
	if t.People != nil && names == nil {
		return nobody
	}
	return strings.Join(names, ", ")
}

func (e *export) byPerson() grid {
	g := grid{name: "By person", headings: append([]string{"Person", "Task ID", "Task", "Hours"}, e.timeHeadings()...)}
	people, all := e.p.ResourceIndex(), e.s.Assignments
	people[0] = len(people) // those that need nobody come last
	order := make([]int, len(all))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int {
		return cmp.Or(people[all[a].Resource]-people[all[b].Resource], cmp.Compare(all[a].Start, all[b].Start))
	})
	for _, i := range order {
		if place, known := e.taskIndex[all[i].Task]; known {
			t := &e.p.Tasks[place]
			g.rows = append(g.rows, append([]any{e.names[all[i].Resource], t.ID, t.Title(), t.Hours}, e.times(i, t)...))
		}
	}
	return g
}

func (e *export) people() grid {
	g := grid{name: "People", headings: []string{"ID", "Name", "Rate", "Skills", "Away", "Deployment cost", "Overtime rate"}}
	for _, r := range e.p.Resources {
		g.rows = append(g.rows, []any{r.ID, e.names[r.ID], r.Rate, notation.FormatSkills(r.Skills), notation.FormatPeriods(r.Away), r.DeploymentCost, r.OvertimeRate})
	}
	return g
}

func (e *export) terms() grid {
	p := e.p
	g := grid{name: "Project", headings: []string{"Setting", "Value"}}
	add := func(setting string, value any, set bool) {
		if !set {
			value = nil
		}
		g.rows = append(g.rows, []any{setting, value})
	}
	add("Name", p.Name, true)
	add("Start", day(p.Start), !p.Start.IsZero())
	add("Deadline", day(p.DeadlineDay), !p.DeadlineDay.IsZero())
	if p.Deadline > 0 && p.DeadlineDay.IsZero() {
		add("Deadline hour", p.Deadline, true)
	}
	add("Budget", p.Budget, p.Budget > 0)
	add("Operating cost", p.OperatingCost, p.OperatingCost > 0)
	add("Absences", absenceRules[p.Absences], true)
	for i := range time.Weekday(7) {
		add(((i + 1) % 7).String(), notation.FormatShifts(p.Calendar.Shifts((i+1)%7)...), true)
	}
	for _, holiday := range p.Calendar.Holidays {
		add("Holiday", day(holiday), true)
	}
	return g
}
