package mspdi

import (
	"slices"
	"strconv"

	"skillplan/project"
)

// outline is a task, or a group with what stands under it.
type outline struct {
	task   *project.Task
	name   string
	parts  []*outline
	groups map[string]*outline
}

// outlineOf gathers each group's tasks where the first of them stands.
func outlineOf(p *project.Project) *outline {
	root := &outline{}
	for t := range p.Tasks {
		group := root
		for _, name := range p.Tasks[t].Group {
			if group.groups == nil {
				group.groups = map[string]*outline{}
			}
			if group.groups[name] == nil {
				group.groups[name] = &outline{name: name}
				group.parts = append(group.parts, group.groups[name])
			}
			group = group.groups[name]
		}
		group.parts = append(group.parts, &outline{task: &p.Tasks[t]})
	}
	return root
}

// writeOutline writes the rows under a group, and returns the hours that they span.
func (w *writer) writeOutline(group *outline, number string) (span timed, scheduled bool) {
	level := 1
	for _, letter := range number {
		if letter == '.' {
			level++
		}
	}
	for i, part := range group.parts {
		place, own := len(w.Tasks), number+strconv.Itoa(i+1)
		w.Tasks = append(w.Tasks, task{})
		var row task
		var when timed
		var known bool
		if part.task != nil {
			when, known = w.schedule[part.task.ID]
			row = w.taskRow(part.task, when, known)
		} else {
			w.spareUID++
			row = task{UID: strconv.Itoa(w.spareUID), Name: part.name, Manual: "0", Summary: "1"}
			if when, known = w.writeOutline(part, own+"."); known {
				row.Start, row.Finish, row.Duration = w.startOf(when.start), w.finishOf(when.finish), durationOf(when.finish-when.start)
			}
		}
		row.ID, row.Active, row.IsNull = strconv.Itoa(place+1), "1", "0"
		row.WBS, row.OutlineNumber, row.OutlineLevel = own, own, strconv.Itoa(level)
		w.Tasks[place] = row
		if known && !scheduled {
			span, scheduled = when, true
		} else if known {
			span.start, span.finish = min(span.start, when.start), max(span.finish, when.finish)
		}
	}
	return span, scheduled
}

func (w *writer) taskRow(t *project.Task, when timed, scheduled bool) task {
	const fixedDuration, inHours, startNoEarlierThan = "1", "5", "4"
	hours := durationOf(t.Hours)
	row := task{
		UID: w.taskUID(t.ID), Name: t.Title(), Manual: "0", Type: fixedDuration, Duration: hours, DurationFormat: inHours,
		Work: durationOf(0), Milestone: "0", Summary: "0", RemainingDuration: hours, RemainingWork: durationOf(0), ConstraintType: "0",
	}
	if t.Hours == 0 {
		row.Milestone = "1"
	}
	if t.EarliestStart > 0 {
		row.ConstraintType, row.ConstraintDate = startNoEarlierThan, w.startOf(t.EarliestStart)
	}
	for _, after := range t.After {
		row.PredecessorLink = append(row.PredecessorLink, link{
			PredecessorUID: w.taskUID(after.Task), Type: strconv.Itoa(slices.Index(linkTypes[:], after.Type)),
			CrossProject: "0", LinkLag: strconv.Itoa(600 * after.Lag), LagFormat: inHours,
		})
	}
	if t.Skill != "" {
		row.ExtendedAttribute = []field{{FieldID: taskSkillField, Value: strconv.Itoa(t.Level) + " " + t.Skill}}
	}
	if t.Skill == "" || t.People != nil {
		row.ExtendedAttribute = append(row.ExtendedAttribute, field{FieldID: taskPeopleField, Value: w.peopleValue(t)})
	}
	if scheduled {
		// Project would move a task that is not manual as soon as it opened the file.
		row.Start, row.Finish = w.startOf(when.start), w.finishOf(when.finish)
		if t.Hours == 0 {
			row.Start = row.Finish
		}
		row.Manual, row.ManualStart, row.ManualFinish, row.ManualDuration = "1", row.Start, row.Finish, hours
	} else if len(t.People) == 1 {
		when.person = t.People[0]
	}
	if when.person != 0 {
		row.Work, row.RemainingWork = hours, hours
		w.Assignments = append(w.Assignments, assignment{
			UID: strconv.Itoa(len(w.Assignments) + 1), TaskUID: row.UID, ResourceUID: w.personUID(when.person),
			Start: row.Start, Finish: row.Finish, Units: "1", Work: hours, RemainingWork: hours,
		})
	}
	return row
}
