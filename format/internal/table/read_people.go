package table

import (
	"fmt"
	"slices"
	"strings"

	"skillplan/format/internal/text"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

func (r *reader) readPeople() {
	t := r.People
	if t == nil {
		return
	}
	for _, row := range t.Body {
		if slices.Equal(row.Cells, t.Heading.Cells) || r.isTotal(t, row, "person") {
			continue
		}
		check := func(err error) { r.fail(t.Sheet, row.Line, err) }
		money := func(field, what string) (amount float64) {
			if cell := t.cell(row, field); cell != "" {
				var err error
				amount, err = notation.Money(cell, what)
				check(err)
			}
			return amount
		}
		person := project.Resource{
			ID: len(r.p.Resources) + 1, Name: t.cell(row, "person"), Rate: money("rate", "the rate"),
			DeploymentCost: money("deployment", "the deployment cost"), OvertimeRate: money("overtime", "the overtime rate"),
		}
		if id, err := notation.Whole(t.cell(row, "person-id"), ""); err == nil {
			person.ID = id
		}
		if t.cell(row, "rate") == "" {
			r.notes.Add(0, "people with no rate cost nothing", person.Title())
		}
		for _, piece := range notation.List(t.cell(row, "skills")) {
			name, level, err := notation.Skill(piece)
			check(err)
			r.teach(&person, r.skill(name), level)
		}
		var err error
		person.Away, err = notation.Periods(t.typed(t.cell(row, "away")), r.Order)
		check(err)
		key := text.Key(person.Title())
		if _, taken := r.people[key]; taken {
			check(fmt.Errorf("two people are called %s", notation.Quote(person.Title())))
		}
		r.people[key], r.personLines = len(r.p.Resources), append(r.personLines, row.Line)
		r.p.Resources = append(r.p.Resources, person)
	}
	r.listed = len(r.p.Resources)
}

func (r *reader) teach(person *project.Resource, skill string, level int) {
	if person.Skills == nil {
		person.Skills = map[string]int{}
	}
	person.Skills[skill] = max(person.Skills[skill], level)
}

// skill returns the spelling in which a skill was first met.
func (r *reader) skill(name string) string {
	key := text.Key(name)
	if r.skills[key] == "" {
		r.skills[key] = name
	}
	return r.skills[key]
}

// named returns the ids of the people in a cell. Someone new is added, and is taken
// to have the skill of whatever they are named for.
func (r *reader) named(cell string, task *project.Task, line int) (ids []int) {
	names := notation.List(cell)
	if _, whole := r.people[text.Key(cell)]; whole {
		names = []string{cell}
	}
	for _, name := range names {
		if front, _, units := strings.Cut(name, "["); units && strings.HasSuffix(name, "%]") {
			name = strings.TrimSpace(front)
			r.notes.Add(line, "part-time units are left out", task.Title())
		}
		place, known := r.people[text.Key(name)]
		if !known {
			place = len(r.p.Resources)
			r.people[text.Key(name)], r.p.Resources = place, append(r.p.Resources, project.Resource{ID: r.nextPersonID(), Name: name})
			r.notes.Add(line, "names that are not among the people are added, at the rate 0", name)
		}
		if place >= r.listed && task.Skill != "" {
			r.teach(&r.p.Resources[place], task.Skill, task.Level)
			r.notes.Add(line, "people who were added are taken to have the skills of their tasks", "")
		}
		ids = append(ids, r.p.Resources[place].ID)
	}
	return ids
}

func (r *reader) nextPersonID() (id int) {
	// Those who were added have rising ids, so only the last of them matters.
	for _, person := range r.p.Resources[:r.listed] {
		id = max(id, person.ID)
	}
	if added := r.p.Resources[r.listed:]; len(added) > 0 {
		id = added[len(added)-1].ID
	}
	return id + 1
}
