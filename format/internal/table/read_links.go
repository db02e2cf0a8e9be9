package table

import (
	"fmt"
	"strconv"
	"strings"

	"skillplan/format/internal/text"
	"skillplan/internal/limits"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// reference makes "0080" and "80", or two spellings of a name, the same.
func reference(s string) string {
	if number, err := notation.Whole(s, ""); err == nil {
		return strconv.Itoa(number)
	}
	return text.Key(s)
}

func (r *reader) readLinks() {
	t := r.Tasks
	const ambiguous = -1
	// Rows are numbered from 1 here, as 0 is "not found".
	byID, byName := make(map[string]int, len(r.rows)), make(map[string]int, len(r.rows))
	for i, row := range r.rows {
		id := t.cell(row.Row, "id")
		if !t.has("id") {
			id = strconv.Itoa(i + 1)
		}
		if byID[reference(id)] != 0 && id != "" {
			r.fail(t.Sheet, row.Line, fmt.Errorf("two tasks have the id %s", notation.Quote(id)))
		}
		byID[reference(id)] = i + 1
		for _, name := range []string{reference(row.name), t.cell(row.Row, "outline")} {
			if byName[name] != 0 && byName[name] != i+1 {
				byName[name] = ambiguous
			} else {
				byName[name] = i + 1
			}
		}
	}
	find := func(s string) int {
		if place := byID[reference(s)]; place != 0 || s == "" {
			return place
		}
		return byName[reference(s)]
	}
	unit, _ := r.bareUnit()
	made := 0
	for _, row := range r.rows {
		cell := t.cell(row.Row, "predecessors")
		if cell == "-" || strings.EqualFold(cell, "none") && find(cell) == 0 {
			continue
		}
		links, err := notation.Links(cell, unit, &r.p.Calendar, find)
		r.fail(t.Sheet, row.Line, err)
		for _, link := range links {
			if link.Task == ambiguous {
				r.fail(t.Sheet, row.Line, fmt.Errorf("more than one task has a name in the predecessors %s; use ids", notation.Quote(cell)))
				return
			}
			before := r.rows[link.Task-1]
			if made += (row.to - row.from) * (before.to - before.from); made > limits.Links {
				r.fail(t.Sheet, row.Line, fmt.Errorf("there are more than %d links between tasks", limits.Links))
				return
			}
			r.join(before, row, link)
		}
	}
}

func (r *reader) join(before, after *row, link project.Link) {
	if before.summary || after.summary {
		if before.from == before.to || after.from == after.to {
			return
		}
		if before.from < after.to && after.from < before.to {
			r.notes.Add(after.Line, "links between a summary and a task under it are left out", after.name)
			return
		}
		r.notes.Add(after.Line, "a link on a summary applies to each task under it", after.name)
	}
	for t := after.from; t < after.to; t++ {
		for _, earlier := range r.p.Tasks[before.from:before.to] {
			link.Task = earlier.ID
			r.p.Tasks[t].After = append(r.p.Tasks[t].After, link)
		}
	}
}
