package cells

import (
	"cmp"
	"strconv"
	"strings"

	"skillplan/internal/wording/notation"
	"skillplan/project"
)

type taskField = field[project.Task]

var planFields = fields[project.Task]{taskID, taskName, taskGroup, taskDuration, taskSkill, taskLevel, taskWho, taskLinks, taskDue, taskEarliest, taskFixedCost, taskKey}

var taskID = &taskField{
	Column:   Column{"ID", 45, "The number that predecessors call the task by. Links and schedules follow it when it changes."},
	headings: []string{"#", "no", "no.", "task id"},
	number:   func(_ *view, task *project.Task) float64 { return float64(task.ID) },
	text:     func(_ *view, task *project.Task) string { return strconv.Itoa(task.ID) },
	// A block's numbers change together, before any cell is written.
	write: func(_ *writer, task *project.Task, text string) error {
		_, label, err := readTaskID(text)
		task.Label = cmp.Or(label, task.Label)
		return err
	},
}

var taskKey = &taskField{
	Column:   Column{"Key", 110, "What a tracker or a file calls the task, such as APP-12. Updates, the filter and Predecessors know it by that too."},
	headings: []string{"issue key", "label"},
	used:     func(task *project.Task) bool { return task.Label != "" },
	text:     func(_ *view, task *project.Task) string { return task.Label },
	write: func(_ *writer, task *project.Task, text string) error {
		task.Label = text
		return nil
	},
}

var taskName = &taskField{
	Column:   Column{"Name", 210, "Type to replace a cell, or double-click to change it. Ctrl+click selects several rows. Drag a row by its left edge, click a heading to sort or filter, and right-click for more."},
	headings: []string{"task", "task name", "activity", "title"},
	text:     func(_ *view, task *project.Task) string { return task.Name },
	write: func(_ *writer, task *project.Task, text string) error {
		task.Name = text
		return nil
	},
}

var taskGroup = &taskField{
	Column:   Column{"Group", 100, "The heading that the task stands under, such as Build, or Build > Server."},
	headings: []string{"phase", "section"},
	words:    groupNames,
	text:     func(_ *view, task *project.Task) string { return strings.Join(task.Group, " > ") },
	write:    (*writer).writeGroup,
}

var taskDuration = &taskField{
	Column:   Column{"Duration", 85, "Working time, as 20min, 7.5h or 3d, or a range, as 3d-6d. 0 makes a milestone, and 2ed is two days of waiting by the clock."},
	headings: []string{"hours", "days", "weeks", "work", "effort", "estimate"},
	problems: []string{"Hours", "Low", "High"},
	number:   func(_ *view, task *project.Task) float64 { return float64(task.Hours) },
	text: func(v *view, task *project.Task) string {
		return notation.FormatEstimate(notation.EstimateOf(v.Project, task), v.unit, &v.Project.Calendar)
	},
	write: (*writer).writeDuration,
}

var taskSkill = &taskField{
	Column:   Column{"Skill", 100, "The skill that the task needs. Leave it empty if it needs none. To ask for a level as well, write Fitting:2."},
	headings: []string{"skills", "required skill", "role"},
	problems: []string{"Skill"},
	words:    skillNames,
	text:     func(_ *view, task *project.Task) string { return soleNeed(task).Skill },
	write:    (*writer).writeSkill,
}

var taskLevel = &taskField{
	Column:   Column{"Level", 55, "The lowest level of the skill that will do. Leave it empty if any will."},
	headings: []string{"skill level"},
	problems: []string{"Level"},
	used:     func(task *project.Task) bool { return soleNeed(task).Level != 0 },
	text: func(_ *view, task *project.Task) string {
		if need := soleNeed(task); need.Level != 0 {
			return strconv.Itoa(need.Level)
		}
		return ""
	},
	write: (*writer).writeLevel,
}

var taskWho = &taskField{
	Column:   Column{"Who", 130, "Designer + Developer for both, Designer or Developer, 2 × Fitting, Tester 50%, anybody or nobody. “Choose who…” has lists."},
	headings: []string{"people", "person", "resource", "resources", "resource names", "assigned to"},
	problems: []string{"People", "Needs", "Pin"},
	words:    crewNames,
	text:     (*view).who,
	write:    (*writer).writeWho,
}

var taskLinks = &taskField{
	Column:   Column{"Predecessors", 110, "IDs or names of tasks, such as 2, 5SS+1d. The types are FS, SS, FF and SF, and a lag may be negative, or by the clock, as 2+3ed."},
	headings: []string{"predecessor", "after", "depends on", "dependencies"},
	problems: []string{"After"},
	words:    taskNames,
	text: func(v *view, task *project.Task) string {
		return notation.FormatPredecessors(task.After, v.step, &v.Project.Calendar)
	},
	write: func(w *writer, task *project.Task, text string) (err error) {
		task.After, err = notation.Predecessors(text, w.unit, &w.Calendar, w.findTask)
		return err
	},
}

var taskEarliest = &taskField{
	Column:   Column{"Earliest start", 110, "A date such as 1 Mar or 2027-03-01, with a time if you like. A project with no start date counts working hours from 0."},
	headings: []string{"not before"},
	problems: []string{"EarliestStart", "EarliestDay"},
	dated:    true,
	text: func(v *view, task *project.Task) string {
		return v.moment(project.Moment{Given: task.EarliestStart != 0, Step: task.EarliestStart, Date: task.EarliestDay}, false)
	},
	write: func(w *writer, task *project.Task, text string) error {
		earliest, err := Moment(w.Draft, text, w.order, false)
		task.EarliestStart, task.EarliestDay = earliest.Step, earliest.Date
		return err
	},
}

var taskDue = &taskField{
	Column:   Column{"Due", 110, "The day by whose end the task should be done, as 2027-03-12. A plan is late only where it must be, and says by how much."},
	headings: []string{"due date", "deadline"},
	problems: []string{"Due"},
	dated:    true,
	text:     func(v *view, task *project.Task) string { return v.moment(task.Due, true) },
	write: func(w *writer, task *project.Task, text string) (err error) {
		task.Due, err = Moment(w.Draft, text, w.order, true)
		return err
	},
}

var taskFixedCost = &taskField{
	Column:   Column{"Fixed cost", 90, "What the task costs besides its people's time, such as materials or a fee."},
	headings: []string{"fixed costs"},
	problems: []string{"FixedCost"},
	number:   func(_ *view, task *project.Task) float64 { return task.FixedCost },
	used:     func(task *project.Task) bool { return task.FixedCost != 0 },
	text: func(_ *view, task *project.Task) string {
		if task.FixedCost == 0 {
			return ""
		}
		return formatNumber(task.FixedCost)
	},
	write: func(w *writer, task *project.Task, text string) (err error) {
		task.FixedCost, err = w.readMoney(text, "the fixed cost")
		return err
	},
}
