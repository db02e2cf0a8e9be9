package cells

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/notation"
	"skillplan/internal/wording/words"
)

// taskBlock is a block of cells on its way into the tasks.
type taskBlock struct {
	writer
	room   int // the number of lines that go to tasks that are there already
	lines  [][]string
	filled bool               // the lines are one line repeated, and so have no headings
	places map[*taskField]int // in a line
}

func newTaskBlock(d *workspace.Draft, room int, block [][]string) *taskBlock {
	return &taskBlock{writer: writer{Draft: d}, room: room, lines: block}
}

// match matches a block that starts with headings to all the fields, and any other to those from the cursor on.
func (b *taskBlock) match(all, fromCursor []*taskField) error {
	if b.filled || !b.matchHeadings(all) {
		if err := b.placeIn(fromCursor); err != nil {
			return err
		}
	}
	b.single = len(b.lines) == 1
	b.pasted = !b.single || len(b.places) > 1
	for _, f := range all {
		for i := 0; f.dated && b.order == notation.UnknownOrder && i < len(b.lines); i++ {
			text, _ := b.cell(i, f)
			b.order = notation.OrderShown(WithYears(b.Project, text, notation.UnknownOrder))
		}
	}
	b.order = cmp.Or(b.order, b.DateOrder)
	return nil
}

// write puts the lines into the tasks at some places, and those left over into new tasks of a group.
func (b *taskBlock) write(tasks []int, group []string) error {
	had := len(b.Tasks)
	if err := b.number(tasks); err != nil {
		return err
	}
	for place := had; place < len(b.Tasks); place++ {
		tasks, b.Tasks[place].Group = append(tasks, place), slices.Clone(group)
	}
	// Column by column, so that a link can name a task further down.
	for _, f := range planFields {
		if err := b.writeColumn(f, tasks); err != nil {
			return err
		}
	}
	tellOfNewcomers(b.Draft, b.newcomers)
	var leftOut []string
	for _, f := range scheduleFields {
		if _, given := b.places[f]; given {
			leftOut = append(leftOut, f.Title)
		}
	}
	if leftOut != nil {
		b.Notice("What comes from the schedule was left as it is: %s.", words.List(leftOut))
	}
	return nil
}

// fieldHeaded finds the field that a heading names, or nil, and the unit that it gives, as "Duration (days)" does.
func fieldHeaded(heading string, among []*taskField, unit notation.Unit) (*taskField, notation.Unit) {
	name, note, _ := strings.Cut(strings.ToLower(heading), "(")
	name = strings.TrimSpace(name)
	for _, word := range []string{name, strings.Trim(note, ") ")} {
		if named, known := notation.UnitNamed(word); known {
			unit = named
		}
	}
	for _, f := range among {
		if strings.EqualFold(f.Title, name) || slices.Contains(f.headings, name) {
			return f, unit
		}
	}
	return nil, unit
}

func (b *taskBlock) matchHeadings(among []*taskField) bool {
	if len(b.lines) < 2 {
		return false
	}
	places, unit := map[*taskField]int{}, b.unit
	var unknown []string
	for place, heading := range b.lines[0] {
		f, given := fieldHeaded(heading, among, b.unit)
		if _, taken := places[f]; f != nil && !taken {
			if places[f] = place; f == taskDuration {
				unit = given
			}
		} else if strings.TrimSpace(heading) != "" {
			unknown = append(unknown, notation.Quote(heading))
		}
	}
	// One match among other words is more likely a task that is called "Work".
	if len(places) == 0 || len(places) == 1 && len(unknown) > 0 {
		return false
	}
	if unknown != nil {
		b.Notice("These columns were left out: %s.", strings.Join(unknown, ", "))
	}
	b.places, b.unit, b.lines = places, unit, slices.DeleteFunc(slices.Clone(b.lines[1:]), blank)
	return true
}

func (b *taskBlock) placeIn(columns []*taskField) error {
	b.places = map[*taskField]int{}
	var kept [][]string
	for _, line := range b.lines {
		if blank(line) && len(kept) >= b.room {
			continue // it would make an empty task
		}
		kept = append(kept, line)
		for place, cell := range line {
			if place < len(columns) {
				b.places[columns[place]] = place
			} else if strings.TrimSpace(cell) != "" {
				return errors.New("the cells run past the last column; paste them further left, or with their headings")
			}
		}
	}
	b.lines = kept
	return nil
}

// number gives the block's rows their ids, and adds those past the end.
func (b *taskBlock) number(tasks []int) error {
	renumbered := map[int]int{}
	var added []int
	for i := range b.lines {
		text, _ := b.cell(i, taskID)
		id, _, err := readTaskID(text)
		switch {
		case err != nil:
			return b.inLine(i, taskID, err)
		case i >= b.room:
			added = append(added, id)
		case id != 0 && id != b.Tasks[tasks[i]].ID:
			renumbered[tasks[i]] = id
		}
	}
	if err := b.Renumber(renumbered); err != nil {
		return err
	}
	return b.AddTasks(added...)
}

func (b *taskBlock) cell(line int, f *taskField) (text string, given bool) {
	place, given := b.places[f]
	if !given || place >= len(b.lines[line]) {
		return "", false
	}
	return strings.TrimSpace(b.lines[line][place]), true
}

func (b *taskBlock) writeColumn(f *taskField, tasks []int) error {
	for i := range b.lines {
		if text, given := b.cell(i, f); given {
			if err := f.write(&b.writer, &b.Tasks[tasks[i]], text); err != nil {
				return b.inLine(i, f, err)
			}
		}
	}
	return nil
}

func (b *taskBlock) inLine(line int, f *taskField, err error) error {
	if len(b.lines) == 1 {
		return err
	}
	return fmt.Errorf("%s, %s: %w", b.lineName(line), f.Title, err)
}

func (b *taskBlock) lineName(line int) string {
	if b.filled {
		return fmt.Sprint("selected row ", line+1)
	}
	return fmt.Sprint("pasted row ", line+1)
}
