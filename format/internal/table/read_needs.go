package table

import (
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"skillplan/format/internal/text"
	"skillplan/internal/wording/language"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

func (r *reader) readNeeds(row *row, task *project.Task) {
	r.readSkill(row, task)
	needs, given := r.assigned[row]
	if !given {
		needs, given = r.needsAt(row, "assignee")
	}
	row.crew = crewOf(needs)
	// Our own exports say who can do a task apart from who does it in their schedule.
	if r.Tasks.has("who-can") {
		needs, given = r.needsAt(row, "who-can")
	} else if len(needs) > 1 && !r.tool.planner && !strings.Contains(r.Tasks.cell(row.Row, "assignee"), "+") {
		r.notes.Add(row.Line, `a task with several names needs them all, each for its whole duration; write "or" between them for a choice`, task.Title())
	}
	switch {
	case !given:
	case !r.own && !row.isNew && (task.Progress.Start.Given || r.hasBegun(row) || sameCrew(needs, task.AllNeeds())):
		// The names say who did it, or nothing new.
	case len(needs) == 0:
		task.People, task.Needs = []int{}, nil
	default:
		if len(needs) == 1 && needs[0].Skill == "" {
			needs[0].Skill, needs[0].Level = task.Skill, task.Level
		}
		task.SetNeeds(needs)
	}
	r.fitPeople(row, task)
}

func (r *reader) readSkill(row *row, task *project.Task) {
	t := r.Tasks
	name, level := t.raw(row.Row, "skill"), t.cell(row.Row, "level")
	if name == "" || !r.own && isBlank(name) || task.Needs != nil {
		return
	}
	var err error
	if level != "" {
		task.Level, err = notation.Whole(level, "the level")
		r.fault(t, row.Row, "level", err)
	} else if name, task.Level, err = notation.Skill(name); r.fault(t, row.Row, "skill", err) {
		return
	}
	task.Skill = r.skill(name)
}

// crewOf is nil unless each need names one person.
func crewOf(needs []project.Need) (crew []int) {
	for _, need := range needs {
		if len(need.People) != 1 {
			return nil
		}
		crew = append(crew, need.People[0])
	}
	return crew
}

func sameCrew(a, b []project.Need) bool {
	return slices.EqualFunc(a, b, func(a, b project.Need) bool { return slices.Equal(a.People, b.People) && a.Share() == b.Share() })
}

// fitPeople makes those who are named able to do the task in the time that the table gives it.
func (r *reader) fitPeople(row *row, task *project.Task) {
	needs := task.AllNeeds()
	for n, need := range needs {
		named := need.People
		for place, id := range row.crew {
			if task.NeedOfPlace(place) == n {
				named = append(slices.Clip(named), id)
			}
		}
		for _, id := range named {
			person := &r.p.Resources[r.places[id]]
			isAdded := r.places[id] >= r.listed
			if isAdded && need.Skill != "" {
				teach(person, need.Skill, need.Level)
				r.notes.Add(row.Line, "people who were added are taken to have the skills of their tasks", "")
			}
			if need.Share() > person.Capacity() && isAdded {
				person.Units = need.Share()
			} else if need.Share() > person.Capacity() && r.tool.planner {
				needs[n].Units = person.Capacity()
				task.SetNeeds(needs)
				r.notes.Add(row.Line, "a task that asks more of somebody than they have keeps its duration, and gets all of them", task.Title())
			}
		}
	}
}

// needsAt reads a cell of names. The caller may change what it gets.
func (r *reader) needsAt(row *row, field string) (needs []project.Need, given bool) {
	const longest = 1 << 20
	t := r.Tasks
	var cells []string
	for _, column := range t.Columns[field] {
		if cell := row.Cell(column); cell != "" && (r.own || !isBlank(cell) && !r.meansEverybody(cell)) {
			cells = append(cells, cell)
		}
	}
	cell := strings.Join(cells, ", ")
	if cell == "" || len(cell) > longest && r.fault(t, row.Row, field, errors.New("the cell has too many names")) {
		return nil, false
	}
	needs, known := r.who[field+cell]
	if !known {
		var err error
		r.names.Together = field != "who-can"
		if needs, err = r.names.Needs(r.inNotation(cell)); r.fault(t, row.Row, field, err) {
			return nil, false
		}
		seen := map[int]bool{0: true} // which is a material
		needs = slices.DeleteFunc(needs, func(need project.Need) bool {
			if len(need.People) != 1 || r.own && need.People[0] != 0 {
				return slices.Contains(need.People, 0)
			}
			twice := seen[need.People[0]]
			seen[need.People[0]] = true
			return twice
		})
		r.who[field+cell] = needs
	}
	needs = slices.Clone(needs)
	for n := range needs {
		needs[n].People = slices.Clone(needs[n].People)
	}
	return needs, true
}

func (r *reader) meansEverybody(cell string) bool {
	place, known := r.places[r.people[text.Key(cell)]]
	return language.Means(cell, language.Everybody) && (!known || place >= r.listed)
}

var (
	material   = regexp.MustCompile(`(?:^|[,;])([^,;\[]*)\[[^\]%]*\]`)
	inBrackets = regexp.MustCompile(`\([^()%]*\)`)
	joiners    = strings.NewReplacer("&&", " + ", " / ", " + ", " | ", " + ", "\n", " + ", "・", " + ", "／", " + ")
	separators = strings.NewReplacer(",", " ", ";", " ", "/", " ", " + ", " ", " & ", " ", " and ", " ")
)

// inNotation respells the ways in which tools and people list names.
func (r *reader) inNotation(cell string) string {
	if r.own || r.names.People(cell) != nil {
		return cell
	} else if r.tool.onePerson {
		return strconv.Quote(cell)
	}
	if inside, bracketed := strings.CutPrefix(cell, "["); bracketed {
		cell = strings.NewReplacer("'", "", `"`, "").Replace(strings.TrimSuffix(inside, "]"))
	}
	for _, found := range material.FindAllStringSubmatch(cell, -1) {
		r.notes.Add(0, materialsNote, strings.TrimSpace(found[1]))
	}
	if cell = strings.TrimLeft(material.ReplaceAllString(cell, ""), ",; "); cell == "" {
		return "nobody"
	}
	if parts := strings.Split(cell, "/"); len(parts) > 1 && slices.ContainsFunc(parts, r.standsAlone) { // names of several words
		cell = strings.Join(parts, " / ")
	}
	words := strings.Fields(joiners.Replace(inBrackets.ReplaceAllStringFunc(cell, separators.Replace)))
	for i, word := range words {
		// "Design/QA" is two where each also stands alone, and "UI/UX" one.
		parts := strings.FieldsFunc(word, func(r rune) bool { return r == '/' || r == '&' || r == '+' })
		if len(parts) > 1 && slices.ContainsFunc(parts, r.standsAlone) {
			words[i] = strings.Join(parts, " + ")
		} else if i > 0 && i+1 < len(words) && word == strings.ToLower(word) && language.Means(word, language.And) {
			words[i] = "+"
		}
	}
	return strings.Trim(strings.Join(words, " "), "+& ")
}

func (r *reader) standsAlone(name string) bool {
	if r.alone == nil {
		r.alone = map[string]bool{}
		for _, row := range r.rows {
			r.alone[text.Key(r.Tasks.raw(row.Row, "assignee"))] = true
		}
	}
	key := text.Key(strings.Trim(name, ",;"))
	return r.alone[key] || r.people[key] != 0
}
