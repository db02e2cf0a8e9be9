package mspdi

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"skillplan/format/internal/settle"
	"skillplan/internal/money"
	"skillplan/project"
)

func (r *reader) readAssignments() {
	for _, a := range r.Assignments {
		if row, who := r.byID[r.Whole(a.line, "TaskUID", a.TaskUID, 0)], r.whose(a); row != nil && who != nil {
			row.assigned = append(row.assigned, a)
			who.uses++
		}
	}
}

// whose is nil for an assignment to nobody.
func (r *reader) whose(a *assignment) *person {
	return r.people[r.Whole(a.line, "ResourceUID", a.ResourceUID, 0)]
}

// readCrew gives a task its needs, and its row the crew that the file assigns.
func (r *reader) readCrew(row *row, t *project.Task, roster *project.Roster) {
	var skilled project.Need
	// Text1 is anyone's to use, so it names a skill only if somebody has that skill.
	if skill, level, ok := parseSkill(valueOf(row.ExtendedAttribute, taskSkillField)); ok {
		if need := (project.Need{Skill: skill, Level: level}); r.own || len(roster.Capable(need)) > 0 {
			skilled = need
		}
	}
	bookings, people := r.bookings(row, t), valueOf(row.ExtendedAttribute, taskPeopleField)
	if r.own && (people != "" || skilled.Skill != "" || row.extra.Needs != nil) {
		r.readOwnNeeds(row, t, skilled, people)
		for _, b := range bookings {
			r.draft.Rows[row.Row.From].Crew = append(r.draft.Rows[row.Row.From].Crew, b.Resource.ID)
		}
		return
	}
	for i := range bookings {
		if b := &bookings[i]; skilled.Skill != "" && (len(bookings) == 1 || b.Resource.CanFill(skilled)) {
			b.Need = skilled
		} else {
			b.Need.People = r.pool(r.people[b.Resource.ID])
		}
	}
	switch {
	case len(bookings) > 0:
		r.draft.Staff(row.Row.From, bookings)
	case skilled.Skill != "" && !t.Elapsed:
		t.SetNeeds([]project.Need{skilled})
	case t.Hours > 0:
		t.SetNeeds(nil)
		r.notes.Add(row.line, "tasks that nobody is assigned to need nobody", row.Row.Title)
	}
}

// bookings returns the task's people, and adds the cost of all else that is assigned to it.
func (r *reader) bookings(row *row, t *project.Task) (bookings []settle.Booking) {
	for _, a := range row.assigned {
		who, units, work := r.whose(a), r.Number(a.line, "Units", a.Units, 1), 60*r.hours(a.line, "Work", a.Work)
		if who.place < 0 {
			r.addCost(t, r.costOf(a))
			continue
		}
		resource, share := &r.p.Resources[who.place], units
		if work > 0 && t.Hours > 0 && !r.own {
			if even := work / float64(t.Hours); math.Abs(even-units)*float64(t.Hours) > 1 {
				if share = even; math.Abs(even-units) >= 0.005 {
					r.notes.Add(a.line, "where an assignment's work is not its units times the duration, the work is spread evenly over the task", row.Row.Title)
				}
			}
		}
		if share <= 0 {
			r.notes.Add(a.line, "assignments with no units and no work are left out", row.Row.Title)
			continue
		}
		if perUse := money.Round(who.perUse * max(units, 0)); perUse > 0 && who.uses == 1 && t.Hours > 0 {
			resource.DeploymentCost = perUse
			r.notes.Add(a.line, "the cost per use of somebody with one task is a deployment cost", resource.Title())
		} else if perUse > 0 {
			r.addCost(t, perUse)
			r.notes.Add(a.line, "a cost per use is a fixed cost of each task that the person is assigned to", row.Row.Title)
		}
		bookings = append(bookings, settle.Booking{Resource: resource, Share: share})
	}
	return bookings
}

// costOf is what the file says that an assignment costs, or else what its rates come to.
func (r *reader) costOf(a *assignment) float64 {
	who := r.whose(a)
	switch {
	case !isBlank(a.Cost):
		return r.amount(a.line, "Cost", a.Cost)
	case who.place >= 0:
		return who.rate*r.hours(a.line, "Work", a.Work) + who.perUse
	}
	return who.rate*r.Number(a.line, "Units", a.Units, 1) + who.perUse
}

func (r *reader) addCost(t *project.Task, amount float64) {
	if amount < 0 {
		r.notes.Add(0, "costs below zero are left out", t.Title())
	} else if amount > 0 {
		t.FixedCost = money.Round(t.FixedCost + amount)
	}
}

// readOwnNeeds reads what our exports say of who can do a task, apart from who does it.
func (r *reader) readOwnNeeds(row *row, t *project.Task, skilled project.Need, people string) {
	if row.extra.Needs != nil {
		for _, n := range row.extra.Needs {
			t.Needs = append(t.Needs, project.Need(n))
		}
	} else if t.Skill, t.Level = skilled.Skill, skilled.Level; people != "" && people != "anybody" {
		t.People = []int{}
		for id := range strings.SplitSeq(people, ",") {
			if number, err := strconv.Atoi(strings.TrimSpace(id)); err == nil {
				t.People = append(t.People, number)
			} else if people != "nobody" {
				r.Fail(row.line, "%s must be anybody, nobody or a list of resource UIDs, not %q", taskPeopleAlias, people)
			}
		}
	}
	if t.Elapsed && !t.NeedsNobody() {
		t.SetNeeds(nil)
		r.notes.Add(row.line, "a task in elapsed time holds nobody", row.Row.Title)
	}
}

// known leaves out those who were deleted in Project since the export.
func (r *reader) known(ids []int) []int {
	return slices.DeleteFunc(slices.Clone(ids), func(id int) bool { return r.people[id] == nil || r.people[id].place < 0 })
}
