package table

import (
	"cmp"
	"slices"
	"strings"

	"skillplan/internal/wording/language"
	"skillplan/internal/wording/notation"
)

var statuses = []language.Term{language.Cancelled, language.Done, language.UnderWay, language.Waiting, language.Blocked, language.Open}

// statusOf reads "Done", "3 - Done" and "Done (late)".
func statusOf(cell string) (language.Term, bool) {
	front, _, _ := strings.Cut(cell, "(")
	for _, words := range []string{cell, strings.TrimLeft(front, "0123456789.-) ")} {
		if i := slices.IndexFunc(statuses, func(term language.Term) bool { return language.Means(words, term) }); i >= 0 {
			return statuses[i], true
		}
	}
	return language.Waiting, false
}

func isStatus(cell string) bool {
	_, is := statusOf(cell)
	return is || language.Means(cell, language.Health)
}

// readStatus goes by the first column that says anything, but by any that says "cancelled".
// "Blocked" says more than the category "in progress" that a tracker files it under.
func (r *reader) readStatus(row *row) {
	t := r.Tasks
	var cells []string
	for _, column := range t.Columns["status"] {
		if cell := row.Cell(column); isYes(cell) {
			cells = append(cells, "done")
		} else if isStatus(cell) || !isBlank(cell) && !isTick(cell) {
			cells = append(cells, cell)
		}
	}
	if group := t.raw(row.Row, "group"); r.tool.tracker && isStatus(group) { // a list on a board
		cells, row.group = append(cells, group), nil
	}
	// How well a task is going says that it has begun only where nothing else says otherwise.
	if i := slices.IndexFunc(cells, func(cell string) bool { return language.Means(cell, language.Health) }); i >= 0 {
		cells = append(slices.Delete(cells, i, i+1), "in progress")
	}
	row.status = language.Waiting
	for _, cell := range cells {
		status, known := statusOf(cell)
		if status == language.Blocked || language.Means(cell, language.Blocked) { // "Stuck" is under way too
			row.blocked = cell
		}
		if status == language.Blocked {
			status = language.Waiting
		}
		if known && (!row.saysStatus || status == language.Cancelled || status == language.Waiting && row.status == language.UnderWay) {
			row.status, row.saysStatus = status, true
		}
	}
	resolution := t.cell(row.Row, "resolution")
	if status, known := statusOf(resolution); status == language.Cancelled || isDate(resolution) {
		row.status, row.saysStatus = language.Cancelled, true
	} else if known && status == language.Done && !row.saysStatus {
		row.status, row.saysStatus = status, true
	}
	if len(cells) > 0 && !row.saysStatus {
		r.notes.Add(row.Line, "these statuses are not known, and say nothing of progress", notation.Quote(cells[0]))
	}
	active, archived := t.raw(row.Row, "active"), t.raw(row.Row, "archived")
	row.leftOut = row.status == language.Cancelled || isTick(active) && !isYes(active) || (isYes(archived) || isDate(archived)) && row.status != language.Done
	if row.leftOut {
		r.cancelled = append(r.cancelled, cmp.Or(row.name, row.id))
	}
}
