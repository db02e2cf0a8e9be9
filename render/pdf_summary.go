package render

import (
	"slices"
	"strconv"
	"strings"

	"skillplan/internal/drawing/gantt"
)

var rateColumn, costColumn = column{"Rate", true}, column{"Cost", true}

// summary writes the figures, the verdict and a table of the people, on as many pages as they need.
func (b *booklet) summary(plan Plan, l *gantt.Layout) {
	b.opening("", figures(plan, l))
	for i, paragraph := range []string{plan.Status, plan.Explanation, costSplit(plan, l)} {
		b.paragraph(paragraph, i == 0)
	}
	people := table{Columns: []column{{"Person", false}, rateColumn, {"Tasks", true}, {"Hours", true}, {"Busy", true}, costColumn}}
	for _, person := range personLines(plan.Project, l) {
		people.Rows = append(people.Rows, []string{person.Name, person.Rate, person.Tasks, person.Hours, strconv.Itoa(person.Busy) + "%", person.Cost})
	}
	people.dropUnwanted(plan)
	b.y += 12
	b.table(people, b.columnWidths(people))
}

func (b *booklet) tasks(plan Plan, l *gantt.Layout) {
	lines := taskLines(plan.Project, l)
	t := table{Title: "Tasks", Columns: []column{{"Task", false}, {"Who", false}, {"Start", true}, {"Finish", true}, {"Due", true}, {lengthHeading(l.When), true}, {"Slack", true}, costColumn, {"Notes", false}}}
	for _, line := range lines {
		notes := []string{"", line.Late, line.Note, line.Fault}
		if line.Critical {
			notes[0] = "critical"
		}
		notes = slices.DeleteFunc(notes, func(note string) bool { return note == "" })
		name := strings.TrimPrefix(line.Group+" › "+line.Name, " › ")
		t.Rows = append(t.Rows, []string{name, line.Person, line.Start, line.Finish, line.Due, line.Length, line.Slack, line.Cost, strings.Join(notes, "; ")})
	}
	t.dropUnwanted(plan)
	if len(lines) > 0 {
		b.heading(t.Title, 0)
		b.table(t, b.columnWidths(t))
	}
}

// dropUnwanted leaves out the columns that no row has anything in, and those of money if the plan asks for that.
func (t *table) dropUnwanted(plan Plan) {
	for c, heading := range slices.Backward(t.Columns) {
		unused := t.Rows != nil && !slices.ContainsFunc(t.Rows, func(row []string) bool { return row[c] != "" })
		if unused || plan.NoCosts && (heading == rateColumn || heading == costColumn) {
			t.Columns = slices.Delete(t.Columns, c, c+1)
			for r := range t.Rows {
				t.Rows[r] = slices.Delete(t.Rows[r], c, c+1)
			}
		}
	}
}
