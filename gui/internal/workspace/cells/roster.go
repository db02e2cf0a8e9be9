package cells

import (
	"fmt"
	"slices"
	"strings"

	"skillplan/gui/internal/workspace"
	"skillplan/project"
)

// roster is a table with a row for each person, or for each piece of equipment.
type roster struct {
	*view
	fields[project.Resource]
	equipment bool
	places    []int // in Resources, by row
}

func newRoster(state workspace.State, equipment, all bool, columns ...*resourceField) *roster {
	t := &roster{view: newView(state), equipment: equipment}
	var listed []project.Resource
	for place, r := range state.Project.Resources {
		if r.Equipment == equipment {
			t.places, listed = append(t.places, place), append(listed, r)
		}
	}
	t.fields = fields[project.Resource](columns).shown(listed, all)
	for _, problem := range state.Problems {
		if row, found := slices.BinarySearch(t.places, problem.Resource); found {
			t.problems[Cell{row, t.marking(problem.Field)}] = problem.Message
		}
	}
	return t
}

func (t *roster) Rows() int { return len(t.places) }

func (t *roster) Text(row, column int) string {
	return t.fields[column].text(t.view, &t.Project.Resources[t.places[row]])
}

func (t *roster) Write(d *workspace.Draft, row, column int, block [][]string) error {
	w := &writer{Draft: d, order: d.DateOrder}
	for _, line := range block {
		var place int
		if row < t.Rows() {
			place = t.places[row]
		} else if blank(line) {
			continue
		} else {
			place = d.AddResource()
			d.Resources[place].Equipment = t.equipment
		}
		r := &d.Resources[place]
		for i, text := range line {
			switch text = strings.TrimSpace(text); {
			case column+i >= len(t.fields):
				if text != "" {
					return fmt.Errorf("the cells for %s run past the last column", r.Title())
				}
			case row < t.Rows() && text == t.Text(row, column+i):
				// A nameless person's title is no name, and a skill from a file may not read back.
			default:
				if err := t.fields[column+i].write(w, r, text); err != nil {
					return fmt.Errorf("for %s, %w", r.Title(), err)
				}
			}
		}
		row++
	}
	return nil
}

func (t *roster) Suggest(column int, typed string) []Suggestion {
	return t.fields[column].words.suggest(t.view, typed)
}

func (t *roster) Fill(d *workspace.Draft, rows Rows, column int, line []string) error {
	for _, row := range rows {
		if err := t.Write(d, row, column, [][]string{line}); err != nil {
			return err
		}
	}
	return nil
}

func (t *roster) Delete(d *workspace.Draft, rows Rows) error {
	if len(rows) == 1 {
		d.Notice("Deleted %s.", d.Resources[t.places[rows[0]]].Title())
	} else {
		d.Notice("Deleted %d rows.", len(rows))
	}
	for _, row := range slices.Backward(rows) {
		d.DeleteResource(t.places[row])
	}
	return nil
}
