package cells

import (
	"cmp"
	"strconv"
	"strings"

	"skillplan/internal/wording/notation"
	"skillplan/project"
)

type taskField = field[project.Task]

var planFields = fields[project.Task]{taskID, taskName, taskGroup, taskDuration, taskSkill, taskLevel, taskWho, taskLinks, taskEarliest}

var taskID = &taskField{
	Column:   Column{"ID", 60, "The number that predecessors call the task by. Links and schedules follow it when it changes."},
	headings: []string{"#", "no", "no.", "task id"},
	text: func(_ *view, task *project.Task) string {
		if task.Label != "" {
			return strconv.Itoa(task.ID) + " (" + task.Label + ")"
		}
		return strconv.Itoa(task.ID)
	},
	// A block's numbers change together, before any cell is written.
	write: func(_ *writer, task *project.Task, text string) (err error) {
		_, task.Label, err = readTaskID(text)
		return err
	},
}

var taskName = &taskField{
	Column:   Column{"Name", 220, "Type to replace a cell, or click it again to change it. You can paste from a spreadsheet, with its headings."},
	headings: []string{"task", "task name", "activity", "title"},
	text:     func(_ *view, task *project.Task) string { return task.Name },
	write: func(_ *writer, task *project.Task, text string) error {
		task.Name = text
		return nil
	},
}

var taskGroup = &taskField{
	Column:   Column{"Group", 120, "The heading that the task stands under, such as Build, or Build > Server."},
	headings: []string{"phase", "section"},
	text:     func(_ *view, task *project.Task) string { return strings.Join(task.Group, " > ") },
	write:    (*writer).writeGroup,
}

var taskDuration = &taskField{
	Column:   Column{"Duration", 85, "Working time, such as 4h, 3d or 1w 2d. A number alone is hours, and 0 makes a milestone."},
	headings: []string{"hours", "days", "weeks", "work", "effort", "estimate"},
	problems: []string{"Hours"},
	text: func(v *view, task *project.Task) string {
		return notation.FormatDuration(task.Hours, &v.Project.Calendar)
	},
	write: (*writer).writeDuration,
}

var taskSkill = &taskField{
	Column:   Column{"Skill", 120, "The skill that the task needs. Leave it empty if it needs none."},
	headings: []string{"skills", "required skill", "role"},
	problems: []string{"Skill"},
	text:     func(_ *view, task *project.Task) string { return task.Skill },
	write:    (*writer).writeSkill,
}

var taskLevel = &taskField{
	Column:   Column{"Level", 60, "The lowest level of the skill that will do."},
	headings: []string{"skill level"},
	problems: []string{"Level"},
	text: func(_ *view, task *project.Task) string {
		if task.Skill == "" && task.Level == 0 {
			return ""
		}
		return strconv.Itoa(task.Level)
	},
	write: func(_ *writer, task *project.Task, text string) (err error) {
		task.Level, err = notation.Whole(cmp.Or(text, "0"), "the level")
		return err
	},
}

var taskWho = &taskField{
	Column:   Column{"Who", 130, "Anybody, nobody (for waiting time), or the names of those to choose from."},
	headings: []string{"people", "person", "resource", "resources", "resource names", "assigned to"},
	problems: []string{"People", "Pin"},
	text:     (*view).who,
	write: func(w *writer, task *project.Task, text string) (err error) {
		task.People, err = w.readWho(text)
		return err
	},
}

var taskLinks = &taskField{
	Column:   Column{"Predecessors", 140, "IDs or names of tasks, such as 2, 5SS+1d. The types are FS, SS, FF and SF, and a lag may be negative."},
	headings: []string{"predecessor", "after", "depends on", "dependencies"},
	problems: []string{"After"},
	text: func(v *view, task *project.Task) string {
		return notation.FormatLinks(task.After, &v.Project.Calendar)
	},
	write: func(w *writer, task *project.Task, text string) (err error) {
		task.After, err = notation.Links(text, w.unit, &w.Calendar, w.findTask)
		return err
	},
}

var taskEarliest = &taskField{
	Column:   Column{"Earliest start", 115, "A date such as 2027-03-01, or a working hour counted from 0."},
	headings: []string{"not before"},
	problems: []string{"EarliestStart", "EarliestDay"},
	text:     (*view).earliest,
	write:    (*writer).writeEarliest,
}
