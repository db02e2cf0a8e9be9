// Package table reads projects from tables (CSV, TSV and workbooks), and writes
// them with their schedules.
package table

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"skillplan/internal/wording/language"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// field is something that a column can hold. Its headings are in package language,
// but for those that only our own exports have, whose heading is their label.
type field struct {
	name, label string
	fits        func(cells []string) bool // nil for any text
	// vital fields are those of which a cell that cannot be read stops the reading.
	vital   bool
	several bool // columns may hold it
}

// taskFields choose their columns in this order.
var taskFields = []field{
	{name: "id", label: "ID", fits: areIDs, vital: true},
	{name: "name", label: "Name", fits: areNames, vital: true},
	{name: "subtask", label: "Subtask", fits: mostly(hasLetters)},
	{name: "duration", label: "Duration", fits: mostly(isLength), vital: true},
	{name: "work", label: "Work", fits: mostly(isLength)},
	{name: "points", label: "Story points", fits: mostly(isNumber), several: true},
	{name: "skill", label: "Skill", vital: true},
	{name: "level", label: "Level", fits: mostly(isNumber), vital: true},
	{name: "predecessors", label: "Predecessors", vital: true, several: true},
	{name: "successors", label: "Successors", several: true},
	{name: "assignee", label: "Assignee", fits: mostly(hasLetters), vital: true, several: true},
	{name: "milestone", label: "Milestone", fits: mostly(isTick)},
	{name: "summary", label: "Summary", fits: mostly(isTick)},
	{name: "group", label: "Group"},
	{name: "parent", label: "Parent", several: true},
	{name: "outline", label: "WBS", vital: true},
	{name: "depth", label: "Outline level", fits: areDepths, vital: true},
	{name: "type", label: "Type"},
	{name: "start", label: "Start", fits: mostly(isPoint), vital: true},
	{name: "finish", label: "Finish", fits: mostly(isPoint), vital: true},
	{name: "dates", label: "Start and finish", fits: mostly(isDateRange)},
	{name: "due", label: "Due", fits: mostly(isDue)},
	{name: "earliest", label: "Earliest start", fits: mostly(isPoint), vital: true},
	{name: "actual-start", label: "Actual start", fits: mostly(isDue)},
	{name: "actual-finish", label: "Actual finish", fits: mostly(isDue)},
	{name: "percent", label: "% complete", fits: mostly(isPercent)},
	{name: "status", label: "Status", fits: mostly(hasLetters), several: true},
	{name: "resolution", label: "Resolution"},
	{name: "active", label: "Active", fits: mostly(isTick)},
	{name: "archived", label: "Archived"},
	{name: "remaining", label: "Remaining", fits: mostly(isLength)},
	{name: "spent", label: "Spent", fits: mostly(isLength)},
	{name: "worked-by", label: "Worked by"},
	{name: "status-date", label: "Status date", fits: mostly(isDue)},
	{name: "low", label: "Low", fits: mostly(isLength)},
	{name: "high", label: "High", fits: mostly(isLength)},
	{name: "fixed-cost", label: "Fixed cost"},
	{name: "baseline-start", label: "Baseline start", fits: mostly(isDue)},
	{name: "baseline-finish", label: "Baseline finish", fits: mostly(isDue)},
	{name: "baseline-crew", label: "Baseline crew"},
	{name: "baseline-cost", label: "Baseline cost"},
	{name: "created", label: "Created", fits: mostly(isDate)},
	{name: "updated", label: "Updated", fits: mostly(isDate)},
	{name: "label", label: "Label"},
	{name: "second-id", label: "Second ID"},
	{name: "shares", label: "Shares by person ID"},
	{name: "who-can", label: "Who can do it", vital: true},
	{name: "start-hour", label: "Start hour", vital: true},
}

var personFields = []field{
	{name: "person-id", label: "Person ID"},
	{name: "person", label: "Person", vital: true},
	{name: "rate", label: "Rate", vital: true},
	{name: "skills", label: "Skills", vital: true},
	{name: "away", label: "Away", vital: true},
	{name: "deployment", label: "Deployment cost", vital: true},
	{name: "overtime", label: "Overtime rate", vital: true},
	{name: "kind", label: "Kind"},
	{name: "units", label: "Units", fits: mostly(isPercent)},
	{name: "speed", label: "Speed", vital: true},
	{name: "week", label: "Week"},
	{name: "total-cost", label: "Total cost"},
	{name: "total-load", label: "Total load"},
}

// assignmentFields are those of Project's sheet that gives people to tasks.
var assignmentFields = []field{{name: "name"}, {name: "person"}, {name: "units"}, {name: "work"}}

// derived are the headings of our own exports that reading has no use for.
var derived = []string{"finishhour", "cost", "slack", "critical"}

func fieldNamed(name string) field {
	for _, f := range slices.Concat(taskFields, personFields) {
		if f.name == name {
			return f
		}
	}
	return field{}
}

func mostly(is func(cell string) bool) func([]string) bool {
	return func(cells []string) bool {
		fit := 0
		for _, cell := range cells {
			if is(cell) {
				fit++
			}
		}
		return 5*fit >= 3*len(cells)
	}
}

func distinct(cells []string) int { return len(slices.Compact(slices.Sorted(slices.Values(cells)))) }

func areIDs(cells []string) bool {
	return 5*distinct(cells) >= 4*len(cells) && mostly(func(cell string) bool { return len(cell) <= 40 && strings.Count(cell, " ") <= 1 })(cells)
}

func areNames(cells []string) bool {
	return 2*distinct(cells) > len(cells) && mostly(func(cell string) bool { return hasLetters(cell) && !isDate(cell) })(cells)
}

// areDepths goes down by one level at a time.
func areDepths(cells []string) bool {
	last := 1
	for _, cell := range cells {
		depth, err := notation.Whole(cell, "")
		if err != nil || depth > last+1 {
			return false
		}
		last = depth
	}
	return true
}

var (
	hasLetters = regexp.MustCompile(`[\pL\p{So}]`).MatchString
	isCode     = regexp.MustCompile(`^\pL{0,4}[-_ ]?\d[\d.]*$|^[A-Z]$`).MatchString
	isAcronym  = regexp.MustCompile(`^[A-Z][A-Z\d_-]+$`).MatchString
	isDotted   = regexp.MustCompile(`^\d+(\.\d+)*\.?$`).MatchString
)

func isNumber(cell string) bool {
	_, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
	return err == nil && !hasLetters(strings.Replace(cell, "E+", "", 1))
}

func isPercent(cell string) bool { return isNumber(strings.TrimSpace(strings.TrimSuffix(cell, "%"))) }

func isLength(cell string) bool {
	_, err := notation.ReadEstimate(minutesSpelt(cell), notation.Day, &project.Calendar{})
	return err == nil || inThousands(cell)
}

func isYes(cell string) bool {
	return cell == "1" || strings.ContainsAny(cell, "✓✔✅☑") || language.Means(cell, language.Yes)
}

func isTick(cell string) bool { return isYes(cell) || cell == "0" || language.Means(cell, language.No) }

// isBlank is true also of the ways in which people say that a cell is empty.
func isBlank(cell string) bool {
	return strings.Trim(cell, "-–—?/[] ") == "" || language.Means(cell, language.Blank)
}
