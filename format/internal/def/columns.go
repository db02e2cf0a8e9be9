package def

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"skillplan/format/internal/text"
	"skillplan/internal/wording/notation"
)

type table int

const (
	noTable table = iota
	peopleTable
	taskTable
	tableCount
)

// layouts hold each table's columns in order, each with its squashed spellings, longest first.
var layouts = [tableCount]struct {
	rows, id, heading string
	columns           [][]string
}{
	peopleTable: {"resources", "ResourceID", "ResourceID \t Salary \t Skills ",
		[][]string{{"resourceid", "resource"}, {"salary", "rate"}, {"skills", "skill"}}},
	taskTable: {"tasks", "TaskID", "TaskID \t Duration \t Skill \t Predecessor IDs ",
		[][]string{{"taskid", "task"}, {"duration"}, {"skills", "skill"}, {"predecessorids", "predecessorid", "predecessors", "predecessor"}}},
}

// squash keeps a heading's letters, in lower case.
func squash(s string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsLetter(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, s)
}

// tableOf tells which table the line is the heading of.
func tableOf(line text.Line) (table, bool) {
	if !strings.ContainsRune("RrTt", rune(line.Text[0])) {
		return noTable, false
	}
	letters := squash(line.Text)
	for t := peopleTable; t < tableCount; t++ {
		columns := layouts[t].columns
		if strings.HasPrefix(letters, columns[0][0]) || strings.HasPrefix(letters, columns[0][1]+columns[1][0]) {
			return t, true
		}
	}
	return noTable, false
}

// checkColumns refuses the tables of related problems, whose extra numbers would pass for predecessors.
func checkColumns(t table, heading string) error {
	rest := squash(heading)
	for _, spellings := range layouts[t].columns {
		i := slices.IndexFunc(spellings, func(s string) bool { return strings.HasPrefix(rest, s) })
		if i < 0 {
			break
		}
		rest = rest[len(spellings[i]):]
	}
	if rest == "" {
		return nil
	}
	return fmt.Errorf("the table of %s has the columns %s, where a .def file has exactly: %s", layouts[t].rows,
		notation.Quote(strings.Join(strings.Fields(heading), " ")), strings.ReplaceAll(strings.TrimSpace(layouts[t].heading), " \t", ","))
}
