package table

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"skillplan/format/internal/outline"
	"skillplan/format/internal/text"
	"skillplan/internal/limits"
	"skillplan/internal/wording/language"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// linkReader gives links whose Task is a place in the rows, from 1.
func (r *reader) linkReader() notation.LinkReader {
	unit, _ := r.bareUnit("duration")
	return notation.LinkReader{Bare: unit, Calendar: &r.p.Calendar, Find: r.find, Minutes: func(place int) int {
		if place < 1 || !r.rows[place-1].isTask {
			return 0
		}
		return r.p.Tasks[r.rows[place-1].place].Hours
	}}
}

// joint is a link between two rows, and where it was written.
type joint struct {
	before, after *row
	link          project.Link
	in            *row
	column        int
}

func (r *reader) readLinks() {
	t, rows := r.Tasks, r.rows
	r.indexBase()
	var joints []joint
	reader := r.linkReader()
	for _, row := range rows {
		if row.isTask && t.cell(row.Row, "predecessors") != "" {
			r.p.Tasks[row.place].After = nil
		}
		for _, column := range slices.Concat(t.Columns["predecessors"], t.Columns["successors"]) {
			for _, link := range r.linksAt(reader, row, column) {
				j := joint{r.rows[link.Task-1], row, link, row, column}
				if slices.Contains(t.Columns["successors"], column) {
					j.before, j.after = j.after, j.before
				}
				joints = append(joints, j)
			}
			if len(joints) > 2*limits.Links { // each may be written at both its ends
				r.refuse(t.Sheet, row.Line, fmt.Errorf("there are more than %d links between tasks", limits.Links), "")
				return
			}
		}
	}
	if r.SkipFaults || r.tool.tracker {
		joints = r.withoutCircles(joints)
	}
	if len(joints) > 0 && len(r.p.Tasks) > 0 {
		r.join(joints)
	}
}

func (r *reader) linksAt(reader notation.LinkReader, row *row, column int) []project.Link {
	t, cell := r.Tasks, row.Cell(column)
	if cell == "" || row.leftOut || r.find(cell) == 0 && (isBlank(cell) || cell == "0" || language.Means(cell, language.No)) {
		return nil
	}
	if r.tool.planner {
		cell = minutesSpelt(cell)
	}
	links, err := reader.Read(cell)
	if err != nil && r.tool.source == "" && !r.own {
		links, err = r.linksWithRanges(reader, row, cell)
	}
	known := slices.DeleteFunc(slices.Clone(links), func(link project.Link) bool { return link.Task == ambiguous })
	if len(known) < len(links) {
		err = fmt.Errorf("more than one task has an id or a name in %s; give each task an id of its own", notation.Quote(cell))
	}
	if err != nil && r.tool.tracker && len(known) == len(links) {
		r.notes.Add(row.Line, "links to what the export lacks are left out", notation.Quote(cell))
	} else if err != nil {
		r.faultAt(t, row.Row, column, !r.tool.tracker && slices.Contains(t.Columns["predecessors"], column), err)
	}
	return known
}

// linksWithRanges reads "2-4" as the tasks from 2 to 4, where the row comes after them.
func (r *reader) linksWithRanges(reader notation.LinkReader, row *row, cell string) ([]project.Link, error) {
	const longest = 100
	var links []project.Link
	var rest []string
	for _, piece := range notation.List(cell) {
		from, to := ends(piece)
		first, last := r.find(strings.TrimSpace(from)), r.find(strings.TrimSpace(to))
		if first <= 0 || last <= first || last-first > longest || len(links) > longest || r.rows[last-1].position >= row.position || r.find(piece) != 0 {
			rest = append(rest, piece)
			continue
		}
		for place := first; place <= last; place++ {
			if r.rows[place-1].isTask || place == first || place == last {
				links = append(links, project.Link{Task: place})
			}
		}
		r.notes.Add(row.Line, "a range of ids is taken as a link with each", notation.Quote(piece))
	}
	if links == nil {
		return reader.Read(cell)
	}
	others, err := reader.Read(strings.Join(rest, "; "))
	return append(links, others...), err
}

// indexBase lets links name the tasks that the table leaves as they are.
func (r *reader) indexBase() {
	for place := range r.p.Tasks {
		if task := &r.p.Tasks[place]; r.rowOf[place] == nil {
			r.rows = append(r.rows, &row{name: task.Title(), isTask: true, place: place})
			for _, name := range []string{strconv.Itoa(task.ID), task.Label, task.Name} {
				if name != "" && r.find(name) == 0 {
					r.byName[reference(name)] = len(r.rows)
				}
			}
		}
	}
}

// join lists the rows with each summary's tasks right after it, as package outline needs them.
func (r *reader) join(joints []joint) {
	under := map[*row][]*row{}
	for _, row := range r.rows {
		above := row.parent
		for above != nil && !above.summary {
			above = above.parent
		}
		under[above] = append(under[above], row)
	}
	var list []*outline.Row
	var places []int
	listed := make(map[*row]*outline.Row, len(r.rows))
	var add func(above *row, level int)
	add = func(above *row, level int) {
		for _, row := range under[above] {
			if !row.isTask && under[row] == nil {
				continue
			}
			listed[row] = &outline.Row{Line: row.Line, Level: level, Title: row.name, Summary: !row.isTask, Start: row.start.Date, Finish: row.finish.Date}
			if list = append(list, listed[row]); row.isTask {
				places = append(places, row.place)
			}
			add(row, level+1)
		}
	}
	add(nil, 0)
	links := make([]outline.Link, 0, len(joints))
	for _, j := range joints {
		if listed[j.before] != nil && listed[j.after] != nil {
			links = append(links, outline.Link{Before: listed[j.before], After: listed[j.after], Link: j.link})
		}
	}
	err := outline.Nest(list)
	if err == nil {
		err = outline.Join(r.p, places, list, links, &r.notes)
	}
	if remark, ok := errors.AsType[*text.Remark](err); ok {
		r.refuse(r.Tasks.Sheet, remark.Line, err, "")
	}
}

// withoutCircles leaves out the link that closes each: where it can, one that names a later row.
func (r *reader) withoutCircles(joints []joint) []joint {
	const unseen, open, closed = 0, 1, 2
	into, state := map[*row][]*joint{}, map[*row]int{}
	for i, j := range joints {
		into[j.after] = append(into[j.after], &joints[i])
	}
	var visit func(*row)
	visit = func(after *row) {
		state[after] = open
		for _, j := range into[after] {
			if state[j.before] == unseen {
				visit(j.before)
			} else if state[j.before] == open {
				r.faultAt(r.Tasks, j.in.Row, j.column, false, fmt.Errorf("the link from %s to %s closes a circle", j.before.name, after.name))
				j.before = nil
			}
		}
		state[after] = closed
	}
	for _, row := range slices.Backward(r.rows) {
		if state[row] == unseen {
			visit(row)
		}
	}
	return slices.DeleteFunc(joints, func(j joint) bool { return j.before == nil })
}
