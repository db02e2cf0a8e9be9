package projecttab

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/grid"
	"skillplan/gui/internal/widgets"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// skills is the page with a row for each person and, after their name, a column for each skill.
type skills struct {
	roster
	grid    *grid.Grid
	names   []string
	columns []grid.Column
	lacking map[string]string // by skill: what tasks need and nobody has
	typed   *widgets.Field
	remark  remark
}

func newSkills(e *editor) *skills {
	s := &skills{
		typed:  widgets.NewField("The new skill", ""),
		remark: newRemark(""),
	}
	// Columns stay put during edits, even those that nobody holds.
	s.roster = roster{e, func() { s.list(s.names) }}
	s.typed.PlaceHolder = "Another skill"
	s.typed.OnSubmitted = func(string) { s.addTyped() }
	s.columns = peopleColumns[:1]
	s.grid = grid.New(s, e.host.Window.Canvas(), e.host.Say)
	s.grid.Help = func(int) string {
		return "Type each person's level. An empty cell means that they don't have the skill; 0 is a level."
	}
	return s
}

func (s *skills) content() fyne.CanvasObject {
	add := widgets.Row(6, widgets.AtLeast(200, 0, s.typed), widget.NewButtonWithIcon("Add skill", theme.ContentAddIcon(), s.addTyped))
	heading := widgets.Frame(nil, nil, widgets.Middle(widgets.Title("Who has which skill")), add, widgets.Middle(s.remark.Text))
	return widgets.Frame(heading, nil, nil, nil, s.grid)
}

func (s *skills) show(p *project.Project) {
	known := map[string]int{}
	for i := range p.Resources {
		maps.Copy(known, p.Resources[i].Skills)
	}
	for i := range p.Tasks {
		known[p.Tasks[i].Skill] = 0
	}
	delete(known, "")
	s.remark.report(nil)
	s.list(slices.Sorted(maps.Keys(known)))
}

func (s *skills) list(names []string) {
	p := s.editor.project
	unmet := unmetNeeds(p)
	s.names, s.columns, s.lacking = names, []grid.Column{peopleColumns[personName]}, map[string]string{}
	for _, name := range names {
		title := name
		if task := unmet[name]; task != nil {
			title = fmt.Sprintf("%s (needs %d)", name, task.Level)
			s.lacking[name] = fmt.Sprintf("%s needs %s at level %d or higher, which nobody has", task.Title(), name, task.Level)
		}
		width := fyne.MeasureText(title, theme.TextSize(), fyne.TextStyle{Bold: true}).Width + 24
		s.columns = append(s.columns, grid.Column{Title: title, Width: min(max(width, 70), 260)})
	}
	s.grid.Refresh()
}

// unmetNeeds finds, for each skill, the task that needs it furthest above everybody's level.
func unmetNeeds(p *project.Project) map[string]*project.Task {
	best := map[string]int{}
	for i := range p.Resources {
		for name, level := range p.Resources[i].Skills {
			best[name] = max(best[name], level)
		}
	}
	unmet := map[string]*project.Task{}
	for i := range p.Tasks {
		task := &p.Tasks[i]
		if level, held := best[task.Skill]; task.Skill == "" || task.NeedsNobody() || held && level >= task.Level {
			continue
		}
		if worst := unmet[task.Skill]; worst == nil || task.Level > worst.Level {
			unmet[task.Skill] = task
		}
	}
	return unmet
}

func (s *skills) addTyped() {
	switch name := strings.TrimSpace(s.typed.Text); {
	case name == "":
	case strings.ContainsAny(name, ",;:"):
		s.remark.report(fmt.Errorf("the name %s has a comma, a colon or a semicolon in it", notation.Quote(name)))
	case slices.Contains(s.names, name):
		s.remark.report(fmt.Errorf("the skill %s is already there", notation.Quote(name)))
	default:
		s.typed.SetText("")
		s.remark.report(nil)
		s.list(append(s.names, name))
	}
}

// Columns implements grid.Source.
func (s *skills) Columns() []grid.Column { return s.columns }

// Text implements grid.Source.
func (s *skills) Text(row, column int) string {
	r := &s.editor.project.Resources[row]
	if column == personName {
		return r.Title()
	}
	if level, held := r.Skills[s.names[column-1]]; held {
		return strconv.Itoa(level)
	}
	return ""
}

// Problem implements grid.Source.
func (s *skills) Problem(_, column int) string {
	if column == personName {
		return ""
	}
	return s.lacking[s.names[column-1]]
}

// Set implements grid.Source.
func (s *skills) Set(row, column int, cells [][]string) error {
	return s.setCells(row, column, len(s.columns), cells, func(r *project.Resource, column int, text string) (err error) {
		if column == personName {
			return storePerson(r, column, text)
		}
		name, levels := s.names[column-1], map[string]int{}
		maps.Copy(levels, r.Skills)
		if delete(levels, name); text != "" {
			levels[name], err = notation.Whole(text, "the level of "+name)
		}
		r.Skills = levels
		return err
	})
}
