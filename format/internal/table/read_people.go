package table

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"skillplan/format/internal/table/sheet"
	"skillplan/format/internal/text"
	"skillplan/internal/wording/language"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// team is what the reader knows of the people.
type team struct {
	names       *notation.Names
	skills      map[string]string // as first spelled, by key
	people      map[string]int    // ids, by the key of a name; 0 for a material
	listedIDs   map[string]int    // ids, by those in the table of people
	places      map[int]int       // by id
	listed      int               // people who were not added for a task
	lastID      int
	personLines map[int]int // by place

	who      map[string][]project.Need // as read, by cell
	assigned map[*row][]project.Need   // in a sheet of their own
	alone    map[string]bool           // the keys of cells that have one name
}

func (r *reader) readPeople() {
	r.team = team{skills: map[string]string{}, people: map[string]int{}, listedIDs: map[string]int{}, places: map[int]int{},
		personLines: map[int]int{}, who: map[string][]project.Need{}}
	for place := range r.p.Resources {
		r.enrol(place)
		for skill := range r.p.Resources[place].Skills {
			r.skill(skill)
		}
	}
	if t := r.People; t != nil {
		for _, row := range t.Body {
			id, _ := notation.Whole(t.raw(row, "person-id"), "")
			r.lastID = max(r.lastID, id)
		}
		for _, row := range t.Body {
			if t.raw(row, "person")+t.raw(row, "rate") != "" && !t.isHeading(row) && !r.isTotal(t, row, "person") {
				r.readPerson(row)
			}
		}
	}
	r.listed, r.names = len(r.p.Resources), notation.NamesOf(r.p)
	r.names.Stranger = r.stranger
}

func (r *reader) enrol(place int) {
	person := &r.p.Resources[place]
	if key := text.Key(person.Title()); r.people[key] == 0 {
		r.people[key] = person.ID
	}
	r.places[person.ID], r.lastID = place, max(r.lastID, person.ID)
}

// add gives the person the id, or a new one if that is 0 or taken.
func (r *reader) add(id int, name string) (place int) {
	if _, taken := r.places[id]; taken || id == 0 {
		id = r.lastID + 1
	}
	r.p.Resources = append(r.p.Resources, project.Resource{ID: id, Name: name})
	r.enrol(len(r.p.Resources) - 1)
	return len(r.p.Resources) - 1
}

func (r *reader) readPerson(row sheet.Row) {
	t := r.People
	name, kind := t.raw(row, "person"), t.raw(row, "kind")
	if language.Means(kind, language.Material) {
		r.people[text.Key(name)] = 0
		r.notes.Add(row.Line, materialsNote, name)
		return
	}
	if name == "" && t.raw(row, "person-id") == "" {
		r.fault(t, row, "person", errors.New("a person has no name"))
		return
	}
	id, _ := notation.Whole(t.raw(row, "person-id"), "")
	place, known := r.places[r.people[text.Key(name)]]
	known = known && name != "" // people with only an id are not namesakes
	if byID, has := r.places[id]; has && r.own && r.Base != nil {
		place, known = byID, true
	}
	if known && r.personLines[place] != 0 && r.p.Resources[place].Name == name && !r.tool.planner {
		r.fault(t, row, "person", fmt.Errorf("two people are called %s", notation.Quote(name)))
		return
	}
	if !known || r.personLines[place] != 0 {
		if place = r.add(id, name); t.raw(row, "rate") == "" {
			r.notes.Add(0, "people with no rate cost nothing", r.p.Resources[place].Title())
		}
	}
	person := &r.p.Resources[place]
	r.people[text.Key(name)] = cmp.Or(r.people[text.Key(name)], person.ID)
	r.personLines[place], r.listedIDs[t.raw(row, "person-id")] = row.Line, person.ID
	if kind != "" {
		person.Equipment = language.Means(kind, language.Equipment)
	}
	read := func(field string, set func(cell string) error) {
		if cell := t.cell(row, field); cell != "" || field == "skills" && r.own && t.raw(row, field) != "" {
			r.fault(t, row, field, set(t.raw(row, field)))
		}
	}
	read("rate", func(cell string) (err error) { person.Rate, err = r.rate(row, "rate", cell); return err })
	read("overtime", func(cell string) (err error) { person.OvertimeRate, err = r.rate(row, "overtime", cell); return err })
	read("deployment", func(cell string) (err error) {
		person.DeploymentCost, err = notation.Money(cell, "the deployment cost")
		return err
	})
	read("skills", func(cell string) error { return r.readSkills(person, cell) })
	read("units", func(cell string) (err error) { person.Units, err = share(cell, "the units"); return err })
	read("speed", func(cell string) (err error) { person.Speed, err = share(cell, "the speed"); return err })
	read("week", func(cell string) (err error) { person.Week, err = notation.WorkingWeek(cell); return err })
	read("away", func(cell string) error {
		if date, isStored := stored(cell, t.Epoch); isStored {
			cell = notation.FormatDate(date)
		}
		away, err := notation.AbsencesWithReasons(cell, r.Order)
		reasoned := slices.ContainsFunc(away, func(period project.Period) bool { return period.Note != "" })
		if reasoned {
			r.notes.Add(row.Line, "words after the dates of an absence are taken as its reason, and change no dates", notation.Quote(cell))
		}
		if err == nil && (reasoned || notation.FormatAbsences(away, 1) != notation.FormatAbsences(person.Away, 1)) { // the old ones have notes
			person.Away = away
		}
		return err
	})
}

// share is 0 for a whole, as the model has it.
func share(cell, what string) (project.Percent, error) {
	amount, err := notation.Share(cell, what)
	if amount == project.Whole {
		amount = 0
	}
	return amount, err
}

// rate is for an hour, whatever time the cell, its heading or the person's totals show it to be for.
func (r *reader) rate(row sheet.Row, field, cell string) (float64, error) {
	t := r.People
	per, _ := t.unit(field)
	if slices.Contains(t.headings[t.Columns[field][0]].words, "daily") {
		per = notation.Day
	}
	if amount, time, cut := strings.Cut(cell, "/"); cut {
		if unit, named := notation.UnitNamed(time); named {
			cell, per = amount, unit
		}
	}
	rate, err := notation.Money(cell, "the "+strings.ToLower(fieldNamed(field).label))
	// GanttProject counts a person's load in days.
	cost, _ := notation.Money(t.raw(row, "total-cost"), "")
	if load, _ := notation.Decimal(t.raw(row, "total-load"), ""); r.tool.planner && cost > 0 && math.Abs(cost-rate*load) < 0.01*cost {
		per = notation.Day
	}
	if per != notation.Hour && rate > 0 {
		r.notes.Add(0, "rates that are given in "+per.String()+" are turned into hourly ones", "")
	}
	hours, _, _ := notation.Duration("1", per, &r.p.Calendar)
	return rate / hours, err
}

var quotedSkill = regexp.MustCompile(`"(?:[^"\\]|\\.)*":\d+`)

func (r *reader) readSkills(person *project.Resource, cell string) error {
	person.Skills = nil
	for _, piece := range append(quotedSkill.FindAllString(cell, -1), notation.List(quotedSkill.ReplaceAllString(cell, ""))...) {
		name, level, err := notation.Skill(piece)
		if err != nil {
			return err
		}
		if plain, err := strconv.Unquote(name); err == nil {
			name = plain
		}
		teach(person, r.skill(name), level)
	}
	return nil
}

func teach(person *project.Resource, skill string, level int) {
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

const materialsNote = "materials and costs are no people, and are left out"

// stranger adds somebody whom only a task names. It gives 0 for a material.
func (r *reader) stranger(name string) int {
	if id, known := r.people[text.Key(name)]; known {
		return id
	} else if id, known := r.listedIDs[strings.TrimPrefix(name, "#")]; known {
		return id
	}
	r.notes.Add(0, "names that are not among the people are added, at the rate 0", name)
	return r.p.Resources[r.add(0, name)].ID
}
