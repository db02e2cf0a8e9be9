package solvertab

import (
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/words"
	"skillplan/project"
	"skillplan/solver"
)

const tasksNamed = 12 // on one line of the tree

// supervisorPage shows the rules that made a plan, which must have a supervisor.
func supervisorPage(p *project.Project, plan *workspace.Kept, back func()) fyne.CanvasObject {
	lines, children, index := map[string]string{}, map[string][]string{}, p.TaskIndex()
	var add func(parent string, node solver.Supervisor)
	add = func(parent string, node solver.Supervisor) {
		id := strconv.Itoa(len(lines))
		lines[id], children[parent] = node.Text+taskList(p, index, node), append(children[parent], id)
		for _, part := range node.Parts {
			add(id, part)
		}
	}
	add("", *plan.Result.Supervisor)

	tree := widget.NewTree(
		func(id string) []string { return children[id] },
		func(id string) bool { return len(children[id]) > 0 },
		func(bool) fyne.CanvasObject { return widgets.Body("").Clipped() },
		func(id string, _ bool, row fyne.CanvasObject) { row.(*widgets.Text).Set(lines[id]) })
	tree.OpenAllBranches()
	heading := widgets.Frame(nil, nil, widgets.Middle(widget.NewButtonWithIcon("Back", theme.NavigateBackIcon(), back)), nil, widgets.Column(2,
		widgets.Title("The supervisor of "+plan.Schedule.Name).Clipped(),
		widgets.Note("Each branch divides its tasks among the lines under it. A line with nothing under it says who gets its tasks.").Wrapped()))
	return widgets.Page(widgets.Card(widgets.Frame(heading, nil, nil, nil, tree)))
}

// taskList names the tasks of a leaf whose text gives only the two ends of their range.
func taskList(p *project.Project, index map[int]int, node solver.Supervisor) string {
	if len(node.Parts) > 0 || len(node.Tasks) <= 2 {
		return ""
	}
	var names []string
	for _, id := range node.Tasks[:min(len(node.Tasks), tasksNamed)] {
		names = append(names, p.Tasks[index[id]].Title())
	}
	return "  ·  " + words.Some(names, len(node.Tasks))
}
