package projecttab

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"skillplan/internal/wording/notation"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// taskWriter puts a block of cells into a project's tasks.
type taskWriter struct {
	project *project.Project
	row     int // of the block's first line
	lines   [][]string
	places  map[int]int // in a line, by column
	unit    notation.Unit
	order   notation.DateOrder
	names   map[string]int // built when a link needs it
	rounded int
	remarks []string
}

// writeTasks changes nothing that p shares with other projects. It remarks on what it rounded or left out.
func writeTasks(p *project.Project, row, column int, cells [][]string) (remarks []string, err error) {
	w := &taskWriter{project: p, row: row, lines: cells}
	if !w.matchHeadings() {
		if err := w.placeFrom(column); err != nil {
			return nil, err
		}
	}
	w.addRows()
	before := slices.Clone(p.Tasks[row : row+len(w.lines)])
	// Column by column, so that a link can name a task further down.
	for column := range taskColumns {
		if err := w.writeColumn(column); err != nil {
			return nil, err
		}
		if _, given := w.places[column]; given && column == idColumn {
			if err := w.renumber(before); err != nil {
				return nil, err
			}
		}
	}
	if w.rounded > 0 {
		w.remarks = append(w.remarks, "Rounded "+words.Count(w.rounded, "duration", "durations")+" to whole hours.")
	}
	return w.remarks, nil
}

func blankLine(line []string) bool { return strings.TrimSpace(strings.Join(line, "")) == "" }

func (w *taskWriter) matchHeadings() bool {
	if len(w.lines) < 2 {
		return false
	}
	places, unit := map[int]int{}, notation.Hour
	var unknown []string
	for place, heading := range w.lines[0] {
		column, given := taskHeading(heading)
		if _, taken := places[column]; column >= 0 && !taken {
			if places[column] = place; column == durationColumn {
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
		w.remarks = append(w.remarks, "These columns were left out: "+strings.Join(unknown, ", ")+".")
	}
	w.places, w.unit, w.lines = places, unit, slices.DeleteFunc(slices.Clone(w.lines[1:]), blankLine)
	return true
}

func (w *taskWriter) placeFrom(column int) error {
	w.places = map[int]int{}
	var kept [][]string
	for _, line := range w.lines {
		if blankLine(line) && w.row+len(kept) >= len(w.project.Tasks) {
			continue // it would make an empty task
		}
		kept = append(kept, line)
		for place, cell := range line {
			if column+place < len(taskColumns) {
				w.places[column+place] = place
			} else if strings.TrimSpace(cell) != "" {
				return errors.New("the cells run past the last column; paste them further left, or with their headings")
			}
		}
	}
	w.lines = kept
	return nil
}

// addRows gives new tasks a day's work, and ids that neither the project nor the block has.
func (w *taskWriter) addRows() {
	p, last := w.project, 0
	for i := range p.Tasks {
		last = max(last, p.Tasks[i].ID)
	}
	day, _ := notation.WholeHours(p.Calendar.DayHours())
	p.Tasks = slices.Clone(p.Tasks)
	wanted := map[int]bool{}
	for i := range w.lines {
		text, _ := w.cell(i, idColumn)
		id, _ := splitTaskID(text)
		wanted[id] = true
	}
	for len(p.Tasks) < w.row+len(w.lines) {
		for last++; wanted[last]; {
			last++
		}
		p.Tasks = append(p.Tasks, project.Task{ID: last, Hours: day})
	}
}

func (w *taskWriter) cell(line, column int) (text string, given bool) {
	place, given := w.places[column]
	if !given || place >= len(w.lines[line]) {
		return "", false
	}
	return strings.TrimSpace(w.lines[line][place]), true
}

func (w *taskWriter) writeColumn(column int) error {
	for i := 0; column == earliestColumn && w.order == notation.UnknownOrder && i < len(w.lines); i++ {
		text, _ := w.cell(i, column)
		w.order = notation.OrderShown(text)
	}
	for i := range w.lines {
		text, given := w.cell(i, column)
		if !given {
			continue
		}
		if err := w.writeCell(&w.project.Tasks[w.row+i], column, text); err != nil && len(w.lines) > 1 {
			return fmt.Errorf("pasted row %d, %s: %w", i+1, taskColumns[column].title, err)
		} else if err != nil {
			return err
		}
	}
	return nil
}

// renumber makes links follow the ids that have changed.
func (w *taskWriter) renumber(before []project.Task) error {
	tasks, moved, seen := w.project.Tasks, map[int]int{}, map[int]bool{}
	for i := range before {
		moved[before[i].ID] = tasks[w.row+i].ID
	}
	for i := range tasks {
		task := &tasks[i]
		if seen[task.ID] {
			return fmt.Errorf("another task has the ID %d", task.ID)
		}
		seen[task.ID], task.After = true, slices.Clone(task.After)
		for l, link := range task.After {
			if id, found := moved[link.Task]; found {
				task.After[l].Task = id
			}
		}
	}
	return nil
}
