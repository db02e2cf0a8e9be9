package solvertab

import (
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/look"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/words"
	"skillplan/project"
	"skillplan/solver"
)

const tasksNamed = 12 // on one line of the tree

// supervisorPage shows the rules that made a plan, which must have a supervisor.
func supervisorPage(p *project.Project, plan *workspace.Plan, back func()) fyne.CanvasObject {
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
		func(bool) fyne.CanvasObject { return look.Body("").Clipped() },
		func(id string, _ bool, row fyne.CanvasObject) { row.(*look.Text).Set(lines[id]) })
	tree.OpenAllBranches()
	heading := look.Frame(nil, nil, look.Middle(widget.NewButtonWithIcon("Back", theme.NavigateBackIcon(), back)), nil, look.Column(2,
		look.Title("The supervisor of "+plan.Schedule.Name).Clipped(),
		look.Note("Each branch divides its tasks among the lines under it. A line with nothing under it says who gets its tasks.").Wrapped()))
	return look.Page(look.Card(look.Frame(heading, nil, nil, nil, tree)))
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
