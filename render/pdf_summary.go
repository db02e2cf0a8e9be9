package render

import (
	"slices"
	"strconv"
	"strings"

	"skillplan/internal/drawing/gantt"
)

// summary writes the figures, the verdict and a table of the people, on as many pages as they need.
func (b *booklet) summary(plan Plan, l *gantt.Layout) {
	s := plan.Schedule
	origin := s.Name
	if s.Method != "" {
		origin = strings.TrimPrefix(origin+" · Method: "+s.Method, " · ")
	}
	b.opening(origin, figures(plan, l))
	for i, paragraph := range []string{plan.Status, plan.Explanation, costSplit(l, plan.Project.Currency)} {
		b.paragraph(paragraph, i == 0)
	}
	people := table{Columns: []column{{"Person", false}, {"Rate", true}, {"Tasks", true}, {"Hours", true}, {"Busy", true}, {"Cost", true}}}
	for _, person := range personLines(plan.Project, l) {
		people.Rows = append(people.Rows, []string{person.Name, person.Rate, person.Tasks, person.Hours, strconv.Itoa(person.Busy) + "%", person.Cost})
	}
	b.y += 12
	b.table(people, b.columnWidths(people))
}

// tasks leaves out a column that no task has anything in.
func (b *booklet) tasks(lines []taskLine) {
	t := table{Title: "Tasks", Columns: []column{{"Task", false}, {"Who", false}, {"Start", true}, {"Finish", true}, {"Due", true}, {"Hours", true}, {"Slack", true}, {"Cost", true}, {"Notes", false}}}
	for _, line := range lines {
		notes := []string{"", line.Late, line.Note, line.Fault}
		if line.Critical {
			notes[0] = "critical"
		}
		notes = slices.DeleteFunc(notes, func(note string) bool { return note == "" })
		name := strings.TrimPrefix(line.Group+" › "+line.Name, " › ")
		t.Rows = append(t.Rows, []string{name, line.Person, line.Start, line.Finish, line.Due, line.Hours, line.Slack, line.Cost, strings.Join(notes, "; ")})
	}
	for c := range slices.Backward(t.Columns) {
		if !slices.ContainsFunc(t.Rows, func(row []string) bool { return row[c] != "" }) {
			t.Columns = slices.Delete(t.Columns, c, c+1)
			for r := range t.Rows {
				t.Rows[r] = slices.Delete(t.Rows[r], c, c+1)
			}
		}
	}
	if len(lines) > 0 {
		b.heading(t.Title, 0)
		b.table(t, b.columnWidths(t))
	}
}
