package projecttab

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"skillplan/internal/wording/notation"
	"skillplan/project"
)

const (
	idColumn = iota
	nameColumn
	groupColumn
	durationColumn
	skillColumn
	levelColumn
	whoColumn
	predecessorsColumn
	earliestColumn
)

var taskColumns = []struct {
	title    string
	width    float32
	headings []string // besides the title, in lower case
	help     string
}{
	{"ID", 60, []string{"#", "no", "no.", "task id"}, "The number that predecessors call the task by. Links follow it when it changes."},
	{"Name", 220, []string{"task", "task name", "activity", "title"}, "Type to replace a cell, or click it again to change it. You can paste from a spreadsheet, with its headings."},
	{"Group", 120, []string{"phase", "section"}, "The heading that the task stands under, such as Build, or Build > Server."},
	{"Duration", 85, []string{"hours", "days", "weeks", "work", "effort", "estimate"}, "Working time, such as 4h, 3d or 1w 2d. A number alone is hours, and 0 makes a milestone."},
	{"Skill", 120, []string{"skills", "required skill", "role"}, "The skill that the task needs. Leave it empty if it needs none."},
	{"Level", 60, []string{"skill level"}, "The lowest level of the skill that will do."},
	{"Who", 130, []string{"people", "person", "resource", "resources", "resource names", "assigned to"}, "Anybody, nobody (for waiting time), or the names of those to choose from."},
	{"Predecessors", 140, []string{"predecessor", "after", "depends on", "dependencies"}, "IDs or names of tasks, such as 2, 5SS+1d. The types are FS, SS, FF and SF, and a lag may be negative."},
	{"Earliest start", 115, []string{"not before"}, "A date such as 2027-03-01, or a working hour counted from 0."},
}

// columnOfField places a project.Problem. Any other goes to the ID.
var columnOfField = map[string]int{
	"Hours": durationColumn, "Skill": skillColumn, "Level": levelColumn, "People": whoColumn, "Pin": whoColumn,
	"After": predecessorsColumn, "EarliestStart": earliestColumn, "EarliestDay": earliestColumn,
}

// taskHeading finds the column that a heading names, or -1, and the unit that it gives, as "Duration (days)" does.
func taskHeading(heading string) (column int, unit notation.Unit) {
	name, note, _ := strings.Cut(strings.ToLower(heading), "(")
	name = strings.TrimSpace(name)
	for _, word := range []string{name, strings.Trim(note, ") ")} {
		if named, found := notation.UnitNamed(word); found {
			unit = named
		}
	}
	for i, c := range taskColumns {
		if strings.EqualFold(c.title, name) || slices.Contains(c.headings, name) {
			return i, unit
		}
	}
	return -1, unit
}

func (t *tasks) Text(row, column int) string {
	task, calendar := &t.shown.Tasks[row], &t.shown.Calendar
	switch column {
	case idColumn:
		if task.Label != "" {
			return strconv.Itoa(task.ID) + " (" + task.Label + ")"
		}
		return strconv.Itoa(task.ID)
	case nameColumn:
		return task.Name
	case groupColumn:
		return strings.Join(task.Group, " > ")
	case durationColumn:
		return notation.FormatDuration(task.Hours, calendar)
	case skillColumn:
		return task.Skill
	case levelColumn:
		if task.Skill != "" || task.Level != 0 {
			return strconv.Itoa(task.Level)
		}
	case whoColumn:
		return t.who(task)
	case predecessorsColumn:
		return notation.FormatLinks(task.After, calendar)
	case earliestColumn:
		if !task.EarliestDay.IsZero() {
			return task.EarliestDay.Format(time.DateOnly)
		} else if task.EarliestStart != 0 {
			return strconv.Itoa(task.EarliestStart)
		}
	}
	return ""
}

func (t *tasks) who(task *project.Task) string {
	if task.NeedsNobody() && len(task.People) == 0 {
		return "nobody"
	} else if task.People == nil {
		return "anybody"
	}
	var names []string
	for _, id := range task.People {
		if r, known := t.people[id]; known {
			names = append(names, t.shown.Resources[r].Title())
		} else {
			names = append(names, strconv.Itoa(id))
		}
	}
	return strings.Join(names, "; ")
}
