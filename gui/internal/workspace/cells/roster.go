package cells

import (
	"fmt"
	"strings"

	"skillplan/gui/internal/workspace"
	"skillplan/project"
)

// roster is a table with a row for each person.
type roster struct {
	*view
	fields[project.Resource]
}

func newRoster(state workspace.State, columns ...*resourceField) *roster {
	t := &roster{newView(state), columns}
	for _, problem := range state.Problems {
		if problem.Resource >= 0 {
			t.problems[Cell{problem.Resource, t.marking(problem.Field)}] = problem.Message
		}
	}
	return t
}

func (t *roster) Rows() int { return len(t.Project.Resources) }

func (t *roster) Text(row, column int) string {
	return t.fields[column].text(t.view, &t.Project.Resources[row])
}

func (t *roster) Write(d *workspace.Draft, row, column int, block [][]string) error {
	w := &writer{Draft: d}
	for _, line := range block {
		place := row
		if row >= t.Rows() {
			if blank(line) {
				continue
			}
			place = d.AddResource()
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

func (t *roster) Delete(d *workspace.Draft, row int) error {
	d.DeleteResource(row)
	return nil
}
