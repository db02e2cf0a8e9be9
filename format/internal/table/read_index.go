package table

import (
	"slices"
	"strconv"
	"strings"

	"skillplan/format/internal/text"
	"skillplan/internal/wording/notation"
)

// index finds rows by what links call them. Its values are places in the rows, from 1.
type index struct {
	byID, byNumber, byOutline, byName map[string]int
}

// ambiguous is the place of what several rows are called.
const ambiguous = -1

// reference makes "0080" and "80", or two spellings of a name, the same.
func reference(s string) string {
	if number, err := strconv.Atoi(strings.TrimSuffix(strings.TrimSuffix(strings.TrimPrefix(s, "#"), ".00"), ".0")); err == nil {
		return strconv.Itoa(number)
	}
	return text.Key(strings.ReplaceAll(strings.ReplaceAll(s, ",", ", "), ";", ", "))
}

func enter(places map[string]int, name string, place int) {
	if key := reference(name); places[key] != 0 && places[key] != place {
		places[key] = ambiguous
	} else if key != "" {
		places[key] = place
	}
}

func (r *reader) indexRows() {
	t := r.Tasks
	r.index = index{byID: map[string]int{}, byOutline: map[string]int{}, byName: map[string]int{}}
	for i, row := range r.rows {
		enter(r.byID, row.id, i+1)
		enter(r.byID, t.raw(row.Row, "second-id"), i+1)
		enter(r.byOutline, strings.Trim(t.raw(row.Row, "outline"), "."), i+1)
		enter(r.byName, row.name, i+1)
	}
}

// numberRows lets links give the rows' numbers, where there are no ids and they give no WBS codes.
func (r *reader) numberRows() {
	t := r.Tasks
	usesOutline := func(row *row) bool {
		return slices.ContainsFunc(notation.List(t.raw(row.Row, "predecessors")), func(piece string) bool {
			return strings.Contains(piece, ".") && r.byOutline[reference(piece)] != 0
		})
	}
	if t.has("id") || len(r.rows) == 0 || !t.has("predecessors") && !t.has("successors") || slices.ContainsFunc(r.rows, usesOutline) {
		return
	}
	number := func(first int) (faults int) {
		r.byNumber = map[string]int{}
		for i, row := range r.rows {
			n := row.position
			if r.tool.planner { // whose empty rows count
				n = row.Number - t.Heading.Number
			}
			r.byNumber[strconv.Itoa(n-1+first)] = i + 1
		}
		for _, row := range r.rows {
			links, err := r.linkReader().Read(t.cell(row.Row, "predecessors"))
			for _, link := range links {
				if link.Task > 0 && isUnder(row, r.rows[link.Task-1]) {
					faults++
				}
			}
			if err != nil {
				faults++
			}
		}
		return faults
	}
	// Project's own summary is row 0, which only the links may show.
	mayBeZero := len(r.rows) > 1 && r.rows[len(r.rows)-1].parent != nil && isUnder(r.rows[len(r.rows)-1], r.rows[0]) && r.tool.planner
	if r.isWholeProject(r.rows[0]) || mayBeZero && number(0) < number(1) {
		number(0)
	} else {
		number(1)
	}
}

// find gives 0 for what no row is called. Past the rows come the tasks that only the base has.
func (r *reader) find(s string) int {
	key := reference(s)
	for _, places := range []map[string]int{r.byID, r.byNumber, r.byOutline, r.byName} {
		if place := places[key]; place != 0 {
			return place
		}
	}
	return 0
}
