package table

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"skillplan/format/internal/table/sheet"
	"skillplan/internal/wording/language"
	"skillplan/project"
)

// row is a task, a summary of the tasks under it, or something that is left out but may be named.
type row struct {
	sheet.Row
	id, name string
	position int // among the rows that are not blank, from 1
	group    []string

	parent                      *row
	summary, milestone, leftOut bool
	withSubtasks                bool // it stands with them, under a heading of its name
	isTask                      bool

	start, finish, created project.Moment
	missed                 project.Moment // the start, once the status date has overtaken it
	shown                  time.Time      // the start as a date, where it is read as an hour
	status                 language.Term
	saysStatus             bool
	blocked                string // the status that says so
	guessesFinish          bool   // it is done, but nobody says when
	guessesStart           bool   // it is under way, since nobody says when

	place int  // of a task
	isNew bool // and whether the base lacks it
	crew  []int
}

const groupSeparator = " > "

func (r *reader) isTotal(t *Table, row sheet.Row, nameField string) bool {
	first := cmp.Or(row.Cells...)
	if id := t.raw(row, "id"); r.own || r.tool.tracker && !t.has("id") || !language.Means(first, language.Total) || id != "" && id != first {
		return false
	}
	r.notes.Add(row.Line, "a row of totals is left out", t.raw(row, nameField))
	return true
}

func (r *reader) readRows() {
	t := r.Tasks
	body := r.withoutFooter(r.withSteps(r.withSubitems()))
	r.zeroth = slices.ContainsFunc(body, func(cells sheet.Row) bool { return t.raw(cells, "start") == "0" || t.raw(cells, "earliest") == "0" })
	var section []string
	if t.title != "" && (r.tool.subitems != "" || slices.ContainsFunc(body, t.isHeading)) {
		section = []string{t.title}
	}
	sectioned, position := r.hasSections(body), 0
	for i, cells := range body {
		if len(cells.Cells) == 0 || t.isHeading(cells) || r.isTotal(t, cells, "name") {
			continue
		}
		position++
		added := &row{Row: cells, id: t.raw(cells, "id"), name: t.raw(cells, "name"), position: position, group: section}
		if title := r.sectionTitle(body, i, sectioned); title != "" {
			section, added.name, added.leftOut = []string{title}, title, true
			r.notes.Add(cells.Line, "rows with only a title head the tasks after them", title)
		} else if !r.isKept(added) {
			continue
		} else if group := t.raw(cells, "group"); group != "" {
			added.group = strings.Split(group, groupSeparator)
		}
		if r.rows = append(r.rows, added); !added.leftOut {
			r.readRow(added)
		}
	}
	r.fillGroupsDown()
}

func (r *reader) isKept(added *row) bool {
	t := r.Tasks
	hasMore := t.cell(added.Row, "predecessors") != "" || strings.Trim(t.cell(added.Row, "duration"), "0") != ""
	if added.name == "" && (added.id == "" && (t.has("name") && r.tool.subitems != "" || !hasMore) || t.has("name") && !hasMore && !r.own && r.Base == nil) {
		if !slices.ContainsFunc(added.Cells, func(cell string) bool { return len(cell) > 2 }) {
			return false // the letters of days, or what a formula leaves in an empty row
		}
		r.notes.Add(added.Line, "rows with no name are left out", "line "+strconv.Itoa(added.Line))
		return false
	}
	// Merged cells make one task of two rows.
	if last := len(r.rows) - 1; last >= 0 && !t.Epoch.IsZero() && r.rows[last].Line == added.Line-1 && !r.own {
		for _, field := range []string{"id", "name", "group", "start", "finish", "duration", "assignee"} {
			if t.raw(added.Row, field) != t.raw(r.rows[last].Row, field) {
				return true
			}
		}
		r.notes.Add(added.Line, "rows that repeat the one above are left out", added.name)
		return false
	}
	return true
}

func (r *reader) readRow(row *row) {
	t := r.Tasks
	kind := t.raw(row.Row, "type")
	row.summary = language.Means(kind, language.Summary) && !r.tool.tracker || isYes(t.raw(row.Row, "summary"))
	row.milestone = language.Means(kind, language.Milestone) || isYes(t.raw(row.Row, "milestone"))
	if r.readStatus(row); row.leftOut {
		return
	}
	row.created, _ = r.moment(t.cell(row.Row, "created"), "created", false)
	row.start = r.point(row.Row, "start", false)
	if t.has("start-hour") {
		start, err := hourOf(t.raw(row.Row, "start-hour"))
		r.fault(t, row.Row, "start-hour", err)
		row.shown, row.start = row.start.Date, start
		return
	}
	if row.finish = r.point(row.Row, "finish", true); !row.finish.Given {
		row.finish, _ = r.moment(t.cell(row.Row, "due"), "due", true)
	}
	if !t.has("start") && !t.has("finish") && !r.own && r.Base == nil && t.cell(row.Row, "baseline-start") != "" {
		row.start, _ = r.moment(t.cell(row.Row, "baseline-start"), "baseline-start", false) // reading the baseline reports a fault
		row.finish, _ = r.moment(t.cell(row.Row, "baseline-finish"), "baseline-finish", true)
		r.notes.Add(0, "the baseline's dates stand in for planned ones", "")
	}
	if cell := t.cell(row.Row, "dates"); cell != "" && !row.start.Given {
		from, to := ends(cell)
		start, errStart := r.moment(from, "dates", false)
		finish, errFinish := r.moment(to, "dates", true)
		if !r.fault(t, row.Row, "dates", cmp.Or(errStart, errFinish)) {
			row.start, row.finish = start, finish
		}
	}
}
