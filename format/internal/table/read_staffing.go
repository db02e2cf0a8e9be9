package table

import (
	"slices"
	"strings"

	"skillplan/format/internal/text"
	"skillplan/internal/wording/language"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// readAssignments reads who does what from Project's third sheet, or GanttProject's column of ids.
func (r *reader) readAssignments() {
	r.assigned = map[*row][]project.Need{}
	assign := func(row *row, id int, units string) bool {
		if slices.ContainsFunc(r.assigned[row], func(need project.Need) bool { return need.People[0] == id }) {
			return false
		}
		amount, _ := share(units, "") // all of them, if that cannot be read
		if id != 0 && len(r.assigned[row]) < mostAssigned {
			r.assigned[row] = append(r.assigned[row], project.Need{People: []int{id}, Units: amount})
		}
		return true
	}
	for _, row := range r.tasks {
		for _, piece := range notation.List(r.Tasks.raw(row.Row, "shares")) {
			if id, percent, cut := strings.Cut(piece, ":"); cut {
				assign(row, r.listedIDs[id], percent+"%")
			}
		}
	}
	t := r.assignments
	if t == nil {
		return
	}
	// The sheet has only the tasks' names, but is in their order.
	named, at := map[string][]*row{}, 0
	for _, row := range r.tasks {
		named[text.Key(row.name)] = append(named[text.Key(row.name)], row)
	}
	for _, cells := range t.Body {
		name, person := t.raw(cells, "name"), t.cell(cells, "person")
		rows := named[text.Key(name)]
		if person == "" {
			continue
		} else if len(rows) == 0 {
			r.notes.Add(0, "assignments to summaries, and to tasks that are left out, are left out", name)
			continue
		}
		first, _ := slices.BinarySearchFunc(rows, at, func(row *row, at int) int { return row.position - at })
		ids := r.names.People(person)
		if ids == nil {
			ids = []int{r.stranger(person)}
		}
		if first %= len(rows); !assign(rows[first], ids[0], t.raw(cells, "units")) && first+1 < len(rows) {
			first++
			assign(rows[first], ids[0], t.raw(cells, "units"))
		}
		if at = rows[first].position; len(rows) > 1 {
			r.notes.Add(0, "assignments to tasks that share a name are matched by their order", name)
		}
	}
}

// mostAssigned is more than a task may need, so that the project's check still says so.
const mostAssigned = 200

// staffTheRest decides about the new tasks for which the table names no one.
func (r *reader) staffTheRest() {
	nobodyAtAll := len(r.p.Resources) == 0
	if nobodyAtAll {
		r.notes.Add(0, "there are no people, so the tasks need nobody; add a table of people to plan who does them", "")
	}
	for _, row := range r.tasks {
		task := &r.p.Tasks[row.place]
		switch open := row.isNew && task.People == nil && task.Needs == nil; {
		case nobodyAtAll:
			task.People, task.Needs = []int{}, nil
		case !open || r.Tasks.has("who-can") || task.Hours == 0:
		case r.meansEverybody(r.Tasks.raw(row.Row, "assignee")) && len(r.p.Resources) <= mostAssigned/2:
			var needs []project.Need
			for _, person := range r.p.Resources {
				if !person.Equipment {
					needs = append(needs, project.Need{People: []int{person.ID}})
				}
			}
			task.SetNeeds(needs)
			row.crew = crewOf(needs)
			r.notes.Add(row.Line, "tasks for everybody need all the people at once", task.Title())
		case task.Skill != "":
		case task.Elapsed || r.tool.planner && (r.assignments != nil || r.Tasks.has("assignee") && (r.People == nil || r.People.Sheet == r.Tasks.Sheet)),
			r.listed == 0 && row.start.Given && !r.tool.tracker:
			task.People = []int{}
			r.notes.Add(row.Line, "tasks with no names keep nobody busy", task.Title())
		case r.listed == 0 && row.status != language.Done:
			r.notes.Add(row.Line, "tasks with no names may go to anybody", task.Title())
		}
	}
}

// dropUnmetNeeds is for what nobody can do. Unless the table of people says so, that is no fault.
func (r *reader) dropUnmetNeeds() {
	if !r.SkipFaults && r.listed > 0 {
		return
	}
	for _, problem := range r.p.Problems() {
		row := r.rowOf[problem.Task]
		if row == nil || !slices.Contains([]string{"Skill", "Level", "People", "Needs"}, problem.Field) {
			continue
		}
		task, field := &r.p.Tasks[row.place], "skill"
		if r.Tasks.raw(row.Row, field) == "" {
			field = "assignee"
		}
		task.People, task.Needs, task.Level, row.crew = []int{}, nil, 0, nil
		if r.listed > 0 {
			r.fault(r.Tasks, row.Row, field, &problem)
		} else {
			r.notes.Add(row.Line, "tasks that none of those named is known to be able to do keep nobody busy", task.Title())
		}
	}
}
