package cells

import (
	"errors"
	"slices"

	"skillplan/gui/internal/workspace"
)

// Mark finds a row again after an edit: a task's, or that of the heading so many levels above it.
type Mark struct{ ID, Up int }

// Mark marks a row.
func (t *Tasks) Mark(row int) Mark {
	if task := t.task(row); t.rows[row].Heading {
		return Mark{task.ID, len(task.Group) - t.rows[row].Depth}
	}
	return Mark{ID: t.task(row).ID}
}

// Find returns the marked row, or the folded heading that hides it, or else -1.
func (t *Tasks) Find(m Mark) int {
	i := slices.IndexFunc(t.order, func(place int) bool { return t.Project.Tasks[place].ID == m.ID })
	if i < 0 {
		return -1
	}
	depth := len(t.Project.Tasks[t.order[i]].Group) - m.Up
	return slices.IndexFunc(t.rows, func(r row) bool {
		return r.from <= i && i < r.to && (!r.Heading || r.Folded || r.Depth >= depth)
	})
}

// picks are the tasks of some rows, with all those under a heading among them.
func (t *Tasks) picks(rows Rows) (picks []workspace.Pick) {
	next := 0
	for _, row := range rows {
		r := t.rows[row]
		for next = max(next, r.from); next < r.to; next++ {
			pick := workspace.Pick{Place: t.order[next], Depth: r.Depth}
			if !r.Heading {
				pick.Depth = len(t.Project.Tasks[pick.Place].Group) // sorted rows show no depth
			}
			picks = append(picks, pick)
		}
	}
	return picks
}

// whole adds to rows those under their headings.
func (t *Tasks) whole(rows Rows) (all Rows) {
	next := 0
	for _, row := range rows {
		for next = max(next, row); next < len(t.rows) && t.rows[next].from < t.rows[row].to; next++ {
			all = append(all, next)
		}
	}
	return all
}

// placeIn is where the task at one of the table's places has got to in a draft.
func (t *Tasks) placeIn(d *workspace.Draft) func(place int) int {
	places := d.TaskIndex()
	return func(place int) int { return places[t.Project.Tasks[place].ID] }
}

// spot is before a row, or after it and all that is under it.
func (t *Tasks) spot(row int, after bool) workspace.Spot {
	switch {
	case row >= len(t.rows):
		return workspace.Spot{Place: len(t.Project.Tasks)}
	case after:
		return workspace.Spot{Group: t.parent(row), Place: t.order[t.rows[row].to-1], After: true}
	}
	return workspace.Spot{Group: t.parent(row), Place: t.Place(row)}
}

var (
	errSorted   = errors.New("the rows are sorted; press Show all first, or choose Keep this order at a column's heading")
	errFiltered = errors.New("some rows are filtered out; press Show all first")
	// ErrStays is a move that leads nowhere.
	ErrStays = errors.New("the rows stay where they are")
	// ErrGone is a paste of rows that have since been deleted, or are another project's.
	ErrGone = errors.New("the copied rows are no longer there")
)

// rearrangeable refuses to move rows among others that are out of order, or out of sight.
func (t *Tasks) rearrangeable() error {
	if t.arrangement.Sorted() {
		return errSorted
	} else if len(t.order) < len(t.Project.Tasks) {
		return errFiltered
	}
	return nil
}

// Insert adds a task for each of the rows, above each run of them, and returns the new ids.
func (t *Tasks) Insert(d *workspace.Draft, rows Rows) (ids []int, err error) {
	if t.arrangement.Sorted() {
		return nil, errSorted
	}
	for _, run := range rows.Runs() {
		at := t.spot(run.First, false)
		if run.First < len(t.rows) {
			at.Place = t.placeIn(d)(at.Place)
		} else {
			at.Place = len(d.Tasks)
		}
		added, err := d.InsertTasks(run.Count(), at)
		if err != nil {
			return nil, err
		}
		ids = append(ids, added...)
	}
	return ids, nil
}

// Drop moves rows to the upper or the lower edge of another.
func (t *Tasks) Drop(d *workspace.Draft, rows Rows, row int, lower bool) error {
	if rows = t.whole(rows); slices.Contains(rows, row) {
		return ErrStays
	}
	if lower && row < len(t.rows) && t.rows[row].Heading && !t.rows[row].Folded {
		row, lower = row+1, false // into the group
	}
	return t.move(d, rows, t.spot(row, lower))
}

func (t *Tasks) move(d *workspace.Draft, rows Rows, to workspace.Spot) error {
	if err := t.rearrangeable(); err != nil {
		return err
	}
	d.MoveTasks(t.picks(rows), to)
	return nil
}

// MoveUp takes rows past the task or group above them, or else out of their group.
func (t *Tasks) MoveUp(d *workspace.Draft, rows Rows) error {
	for above := rows[0] - 1; above >= 0; above-- {
		if t.rows[above].Depth <= t.rows[rows[0]].Depth {
			return t.move(d, rows, t.spot(above, false))
		}
	}
	return ErrStays
}

// MoveDown takes rows past the task or group below them, or else out of their group.
func (t *Tasks) MoveDown(d *workspace.Draft, rows Rows) error {
	rows = t.whole(rows)
	depth := t.rows[rows[0]].Depth
	for _, row := range rows {
		depth = min(depth, t.rows[row].Depth)
	}
	if below := rows.Last() + 1; below < len(t.rows) && t.rows[below].Depth == depth {
		return t.move(d, rows, t.spot(below, true))
	}
	for above := rows[0] - 1; above >= 0; above-- {
		if t.rows[above].Depth < depth {
			return t.move(d, rows, t.spot(above, true))
		}
	}
	return ErrStays
}

// Indent puts each run of rows under the heading above it, and reports whether it had to make one for the first.
func (t *Tasks) Indent(d *workspace.Draft, rows Rows) (made bool, err error) {
	if err := t.rearrangeable(); err != nil {
		return false, err
	}
	for _, run := range slices.Backward(t.whole(rows).Runs()) {
		picks, moved := t.picks(run.Rows()), t.placeIn(d)
		for i := range picks {
			picks[i].Place = moved(picks[i].Place)
		}
		made = d.Indent(picks)
	}
	return made, nil
}

// Group puts rows under a new heading.
func (t *Tasks) Group(d *workspace.Draft, rows Rows) error {
	if err := t.rearrangeable(); err != nil {
		return err
	}
	d.GroupTasks(t.picks(rows))
	return nil
}

// Outdent takes rows out of their group.
func (t *Tasks) Outdent(d *workspace.Draft, rows Rows) error {
	if err := t.rearrangeable(); err != nil {
		return err
	}
	return d.Outdent(t.picks(rows))
}

// Link makes each task of the rows wait for the one before it. The rows may be in any order.
func (t *Tasks) Link(d *workspace.Draft, rows []int) error {
	var places []int
	linked := map[int]bool{}
	for _, row := range rows {
		for _, place := range t.placesUnder(Rows{row}) {
			if !linked[place] {
				linked[place], places = true, append(places, place)
			}
		}
	}
	return d.Chain(places)
}

// Unlink removes the links among the rows' tasks, or all those of a single task.
func (t *Tasks) Unlink(d *workspace.Draft, rows Rows) error { return d.Unlink(t.placesUnder(rows)) }

func (t *Tasks) placesUnder(rows Rows) (places []int) {
	for _, pick := range t.picks(rows) {
		places = append(places, pick.Place)
	}
	return places
}

// KeepOrder makes the order of sorted rows the project's own. Groups stay together.
func (t *Tasks) KeepOrder(d *workspace.Draft) error {
	if len(t.order) < len(t.Project.Tasks) {
		return errFiltered
	}
	d.Reorder(t.order)
	return nil
}

// NumberInOrder gives the tasks the ids from 1 on, down the outline.
func (t *Tasks) NumberInOrder(d *workspace.Draft) error {
	if err := t.rearrangeable(); err != nil {
		return err
	}
	ids := map[int]int{}
	for i, place := range t.order {
		ids[place] = i + 1
	}
	return d.Renumber(ids)
}

// Clip is rows that were copied or cut: their tasks, each marked with the heading that it was taken with.
type Clip []Mark

// Clip remembers rows for Paste.
func (t *Tasks) Clip(rows Rows) (clip Clip) {
	for _, pick := range t.picks(rows) {
		task := &t.Project.Tasks[pick.Place]
		clip = append(clip, Mark{task.ID, len(task.Group) - pick.Depth})
	}
	return clip
}

// Paste puts copies of a clip's tasks above a row, or moves the tasks themselves there, and marks the outcome.
func (t *Tasks) Paste(d *workspace.Draft, clip Clip, row int, move bool) (Clip, error) {
	if len(clip) == 0 {
		return nil, ErrGone
	} else if t.arrangement.Sorted() {
		return nil, errSorted
	}
	to, places := t.spot(row, false), t.Project.TaskIndex()
	var picks []workspace.Pick
	for _, m := range clip {
		place, found := places[m.ID]
		if !found {
			return nil, ErrGone
		}
		picks = append(picks, workspace.Pick{Place: place, Depth: max(len(t.Project.Tasks[place].Group)-m.Up, 0)})
	}
	if move {
		if slices.ContainsFunc(picks, func(pick workspace.Pick) bool { return pick.Place == to.Place }) {
			return nil, ErrStays
		}
		d.MoveTasks(picks, to)
		return clip, nil
	}
	ids, err := d.CopyTasks(picks, to)
	pasted := slices.Clone(clip)
	for i, id := range ids {
		pasted[i].ID = id
	}
	return pasted, err
}
