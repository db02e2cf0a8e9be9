package table

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"skillplan/format/internal/table/sheet"
	"skillplan/format/internal/text"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// WriteWorkbook writes the project, and the schedule unless it is nil, so that they read back.
func WriteWorkbook(w io.Writer, p *project.Project, s *project.Schedule) error {
	e := newExport(p, s)
	if s == nil {
		return sheet.WriteWorkbook(w, e.tasks(false), e.people(), e.terms())
	}
	return sheet.WriteWorkbook(w, e.tasks(false), e.byPerson(), e.people(), e.terms())
}

// WriteText writes the table of tasks or, byPerson, that of the schedule by person.
func WriteText(w io.Writer, p *project.Project, s *project.Schedule, separator rune, byPerson bool) error {
	if byPerson {
		return sheet.WriteText(w, newExport(p, s).byPerson(), separator)
	}
	return sheet.WriteText(w, newExport(p, s).tasks(true), separator)
}

type export struct {
	p      *project.Project
	s      *project.Schedule
	clock  *project.Clock
	titles map[int]string // people's, by id: all different, as tables know people by name
	names  *notation.Names
	crews  map[string]string // as written
}

func newExport(p *project.Project, s *project.Schedule) *export {
	e := &export{p: p, s: s, clock: p.Clock(), titles: map[int]string{}, names: notation.NamesOf(&project.Project{}), crews: map[string]string{}}
	e.names.Quoting = true
	taken := map[string]bool{"": true, "nobody": true, "anybody": true}
	for _, person := range p.Resources {
		name := strings.TrimSpace(person.Title())
		for taken[text.Key(name)] {
			name = strings.TrimSpace(fmt.Sprintf("%s (%d)", name, person.ID))
		}
		taken[text.Key(name)], e.titles[person.ID] = true, name
		e.names.AddPerson(person.ID, name)
	}
	return e
}

// column is a heading, and the cell under it for each of so many things.
type column struct {
	heading string
	cell    func(i int) any
	always  bool // even if all its cells are empty
}

func grid(name string, rows int, columns []column) sheet.Grid {
	g := sheet.Grid{Name: name, Rows: make([][]any, rows)}
	for _, c := range columns {
		cells := make([]any, rows)
		for i := range cells {
			cells[i] = c.cell(i)
		}
		if c.always || slices.ContainsFunc(cells, func(cell any) bool { return cell != nil && cell != "" }) {
			g.Headings = append(g.Headings, c.heading)
			for i, cell := range cells {
				g.Rows[i] = append(g.Rows[i], cell)
			}
		}
	}
	return g
}

// only is the value, or an empty cell.
func only(given bool, value any) any {
	if !given {
		return nil
	}
	return value
}

// hours has enough decimals to tell all minutes apart.
func (e *export) hours(steps int) any {
	if minutes := steps * e.p.StepMinutes(); minutes%60 != 0 {
		return math.Round(float64(minutes)/60*100) / 100
	}
	return steps * e.p.StepMinutes() / 60
}

func (e *export) length(steps int, elapsed bool) any {
	if elapsed {
		return notation.FormatMinutes(steps*e.p.StepMinutes(), true, nil)
	}
	return e.hours(steps)
}

func (e *export) moment(m project.Moment) any {
	switch {
	case !m.Date.IsZero():
		return dateCell(m.Date)
	case m.Given:
		return notation.FormatMoment(m, e.p.StepMinutes()) + "h"
	}
	return nil
}

func dateCell(date time.Time) any {
	if minuteOf(date) == 0 {
		return sheet.Day(date)
	}
	return date
}

// crew names them all: "Designer + Developer".
func (e *export) crew(ids []int) string {
	key := fmt.Sprint(ids)
	if _, known := e.crews[key]; !known {
		pieces := make([]string, len(ids))
		for i, id := range ids {
			if pieces[i] = "#" + strconv.Itoa(id); e.titles[id] != "" {
				pieces[i] = e.names.FormatNeeds([]project.Need{{People: []int{id}}})
			}
		}
		e.crews[key] = strings.Join(pieces, " + ")
	}
	return e.crews[key]
}
