package projecttab

import (
	"fmt"
	"slices"
	"strings"

	"skillplan/project"
)

// roster is what the grids with a row for each person have in common.
type roster struct {
	editor  *editor
	changed func() // called after each edit
}

// Rows implements grid.Source.
func (s roster) Rows() int { return len(s.editor.project.Resources) }

// setCells stores a block of cells, or none of it. Rows past the end become new people.
func (s roster) setCells(row, column, columns int, cells [][]string, store func(r *project.Resource, column int, text string) error) error {
	defer s.changed()
	return s.editor.change(func(p *project.Project) error {
		lastID := 0
		for i := range p.Resources {
			lastID = max(lastID, p.Resources[i].ID)
		}
		for _, line := range cells {
			if row >= len(p.Resources) {
				if strings.TrimSpace(strings.Join(line, "")) == "" {
					continue
				}
				lastID++
				row, p.Resources = len(p.Resources), append(p.Resources, project.Resource{ID: lastID})
			}
			person := &p.Resources[row]
			for i, text := range line {
				text = strings.TrimSpace(text)
				if column+i < columns {
					if err := store(person, column+i, text); err != nil {
						return fmt.Errorf("for %s, %w", person.Title(), err)
					}
				} else if text != "" {
					return fmt.Errorf("the cells for %s run past the last column", person.Title())
				}
			}
			row++
		}
		redate(p)
		return nil
	})
}

// Delete implements grid.Source. A task that was for this person alone becomes one for anybody.
func (s roster) Delete(row int) error {
	defer s.changed()
	return s.editor.change(func(p *project.Project) error {
		id := p.Resources[row].ID
		p.Resources, p.Tasks = slices.Delete(p.Resources, row, row+1), slices.Clone(p.Tasks)
		for i := range p.Tasks {
			task := &p.Tasks[i]
			if task.Pin.Resource == id {
				task.Pin.Resource = 0
			}
			if slices.Contains(task.People, id) {
				if task.People = slices.DeleteFunc(slices.Clone(task.People), func(other int) bool { return other == id }); len(task.People) == 0 {
					task.People = nil
				}
			}
		}
		return nil
	})
}
