package gan

import (
	"cmp"
	"maps"
	"strings"

	"skillplan/format/internal/settle"
	"skillplan/project"
)

// A file names these roles only by their keys.
var builtInRoles = map[string]string{
	"Default:1": "Project manager", "SoftwareDevelopment:2": "Developer", "SoftwareDevelopment:3": "Technical writer",
	"SoftwareDevelopment:4": "Tester", "SoftwareDevelopment:5": "Graphic designer", "SoftwareDevelopment:6": "Translator",
	"SoftwareDevelopment:7": "Packager", "SoftwareDevelopment:8": "Analyst", "SoftwareDevelopment:9": "Web designer",
}

func (r *reader) readPeople() {
	r.roles, r.holders = maps.Clone(builtInRoles), map[string]int{}
	for _, role := range r.Roles {
		r.roles[role.ID] = strings.TrimSpace(role.Name)
	}
	for _, row := range r.Resources {
		person := project.Resource{ID: r.id(row.line, "a resource's id", row.ID), Name: strings.TrimSpace(row.Name)}
		if person.Rate = r.Number(row.line, "a rate", row.Rate.PerDay, 0) / dayHours; person.Rate != 0 {
			r.notes.Add(row.line, "GanttProject's rates are for a day, and a day is taken as 8 hours", "")
		}
		r.giveRole(&person, row.Role)
		r.p.Resources, r.personLines = append(r.p.Resources, person), append(r.personLines, row.line)
	}
	r.people = r.p.ResourceIndex()
	for _, a := range r.Allocations {
		if person := r.person(a.line, a.Resource); person != nil {
			r.giveRole(person, a.Role)
		}
	}
	for _, v := range r.Vacations {
		first, back := r.day(v.line, "the start of days off", v.Start), r.day(v.line, "the end of days off", v.Return)
		last := back.AddDate(0, 0, -1)
		if last.Before(first) {
			last = first
		}
		if person := r.person(v.line, v.Resource); person != nil && !first.IsZero() && !last.Before(r.p.Start) {
			person.Away = append(person.Away, project.Period{FirstDay: first, LastDay: last})
		}
	}
}

// person is nil for an id that nobody has.
func (r *reader) person(line int, id string) *project.Resource {
	if place, known := r.people[r.id(line, "a resource's id", id)]; known {
		return &r.p.Resources[place]
	}
	return nil
}

func (r *reader) giveRole(person *project.Resource, key string) {
	role := r.roles[key]
	if _, held := person.Skills[role]; role == "" || held {
		return
	}
	if person.Skills == nil {
		person.Skills = map[string]int{}
	}
	person.Skills[role] = 0
	r.holders[role]++
}

// bookings returns the allocations, by row.
func (r *reader) bookings() map[int][]settle.Booking {
	bookings := map[int][]settle.Booking{}
	for _, a := range r.Allocations {
		row, known := r.rowByID[r.id(a.line, "a task's id", a.Task)]
		person, percent := r.person(a.line, a.Resource), r.Number(a.line, "an allocation's load", a.Percent, 100)
		switch {
		case !known || person == nil:
			r.notes.Add(a.line, "allocations of tasks or people that are not in the plan are left out", "")
		case percent <= 0:
			r.notes.Add(a.line, "allocations with no load are left out", r.rows[row].Title)
		default:
			need := project.Need{People: []int{person.ID}}
			if role := cmp.Or(r.roles[a.Role], r.roles[r.Resources[r.people[person.ID]].Role]); r.holders[role] > 1 {
				if r.HasRoles = true; r.PoolRoles {
					need = project.Need{Skill: role}
				}
			}
			bookings[row] = append(bookings[row], settle.Booking{Resource: person, Share: percent / 100, Need: need})
		}
	}
	return bookings
}
