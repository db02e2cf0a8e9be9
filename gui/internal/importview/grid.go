package importview

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"skillplan/format"
	"skillplan/gui/internal/widgets"
)

const (
	leftOut                 = "(left out)"
	rowsShown, columnsShown = 10, 256
	columnWidth             = 138
)

var fieldLabels = map[string]string{
	"id": "Task's id", "name": "Task's name", "duration": "Duration", "skill": "Skill needed", "level": "Skill level",
	"predecessors": "Predecessors", "assignee": "Assigned to", "group": "Group", "outline": "Outline number",
	"depth": "Outline level", "type": "Type of row", "start": "Start date", "finish": "Finish date",
	"earliest": "Earliest start", "label": "Task's label", "who-can": "Who can do it", "start-hour": "Start hour",
	"person-id": "Person's id", "person": "Name", "rate": "Hourly rate", "skills": "Skills", "away": "Days away",
	"deployment": "Deployment cost", "overtime": "Overtime rate",
}

// grid is the first rows of a table, under a choice of field for each column.
type grid struct {
	content *fyne.Container
	empty   fyne.CanvasObject // stands in for a table that isn't there
	table   *format.Table
	fields  []*widget.Select
	chosen  func(t *format.Table, heading, field string)
}

func (g *grid) show(t *format.Table) {
	old := g.table
	g.table = t
	if t == nil {
		g.content.Objects = []fyne.CanvasObject{g.empty}
		g.content.Refresh()
		return
	}
	// Building it again would lose the place that the user has scrolled to.
	if old == nil || !slices.Equal(old.Headings, t.Headings) || !slices.EqualFunc(old.Rows, t.Rows, slices.Equal) {
		g.build(t)
	}
	for _, choice := range g.fields {
		choice.Selected = leftOut
	}
	for field, heading := range t.Columns {
		if i := slices.Index(t.Headings, heading); i >= 0 && i < len(g.fields) {
			g.fields[i].Selected = cmp.Or(fieldLabels[field], field)
		}
	}
	for _, choice := range g.fields {
		choice.Refresh()
	}
}

func (g *grid) build(t *format.Table) {
	fields, labels := append([]string{""}, t.Fields...), []string{leftOut}
	for _, field := range t.Fields {
		labels = append(labels, cmp.Or(fieldLabels[field], field))
	}
	g.fields = nil
	columns := widgets.Row(8)
	for i, heading := range t.Headings[:min(len(t.Headings), columnsShown)] {
		choice := widget.NewSelect(labels, nil)
		choice.PlaceHolder = leftOut
		choice.OnChanged = func(string) { g.chosen(g.table, heading, fields[choice.SelectedIndex()]) }
		// A column is chosen by its heading, so it needs one of its own.
		widgets.SetEnabled(choice, heading != "" && slices.Index(t.Headings, heading) == i)
		g.fields = append(g.fields, choice)
		column := widgets.Column(6, choice, widgets.Strong(oneLine(heading)).Clipped(), widget.NewSeparator())
		for _, row := range t.Rows[:min(len(t.Rows), rowsShown)] {
			column.Add(widgets.Body(oneLine(row[i])).Clipped())
		}
		columns.Add(widgets.AtLeast(columnWidth, 0, column))
	}
	g.content.Objects = []fyne.CanvasObject{container.NewScroll(widgets.Pad(2, 8, columns))}
	g.content.Refresh()
}

func oneLine(cell string) string {
	letters := []rune(strings.Join(strings.Fields(cell), " "))
	return string(letters[:min(len(letters), 60)])
}
