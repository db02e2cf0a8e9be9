package mspdi

import (
	"strings"

	"skillplan/project"
)

// person is a work resource.
type person struct {
	id    int
	peers *[]int // everyone in the same Group; nil with none
}

func (r *reader) readPeople() {
	r.people = map[int]*person{}
	groups := map[string]*[]int{}
	for _, row := range r.Resources {
		id := r.whole(row.line, "a resource's UID", row.UID, 0)
		if id <= 0 || isSet(row.IsNull) {
			continue
		}
		added := project.Resource{ID: id, Name: strings.TrimSpace(row.Name)}
		if r.whole(row.line, "a resource's Type", row.Type, 1) != 1 || isSet(row.IsCostResource) {
			r.notes.Add(row.line, "material and cost resources are left out", added.Title())
			continue
		}
		added.Rate = r.number(row.line, "StandardRate", row.StandardRate, 0)
		added.OvertimeRate = r.number(row.line, "OvertimeRate", row.OvertimeRate, 0)
		if added.DeploymentCost = r.number(row.line, "CostPerUse", row.CostPerUse, 0); added.DeploymentCost != 0 {
			r.notes.Add(row.line, "a cost per use is paid once, as a deployment cost", added.Title())
		}
		if r.number(row.line, "MaxUnits", row.MaxUnits, 1) != 1 {
			r.notes.Add(row.line, "each resource is one full-time person, whatever its units", added.Title())
		}
		added.Skills = skillsOf(row)
		r.readAbsences(&added, row)
		r.people[id] = &person{id: id}
		if group := strings.ToLower(strings.TrimSpace(row.Group)); group != "" {
			if groups[group] == nil {
				groups[group] = new([]int)
			}
			*groups[group], r.people[id].peers = append(*groups[group], id), groups[group]
		}
		r.p.Resources, r.personLines = append(r.p.Resources, added), append(r.personLines, row.line)
	}
}

func skillsOf(row resource) (skills map[string]int) {
	for _, id := range personSkillFields {
		for value := range strings.SplitSeq(valueOf(row.ExtendedAttribute, id), skillSeparator) {
			if name, level, ok := parseSkill(value); ok {
				if skills == nil {
					skills = map[string]int{}
				}
				skills[name] = max(skills[name], level)
			}
		}
	}
	return skills
}

// pool lists who may take a task that has no skill and is assigned to the person.
func (r *reader) pool(assigned *person) []int {
	if assigned.peers != nil && len(*assigned.peers) > 1 {
		if r.HasGroups = true; r.PoolGroups {
			return append([]int(nil), *assigned.peers...)
		}
	}
	return []int{assigned.id}
}

// readAssignments gives each task, by UID, the person with most units on it.
func (r *reader) readAssignments() map[int]*person {
	rows := make(map[int]*row, len(r.rows))
	for _, row := range r.rows {
		rows[row.id] = row
	}
	assigned, most := map[int]*person{}, map[int]float64{}
	for _, a := range r.Assignments {
		row, who := rows[r.whole(a.line, "TaskUID", a.TaskUID, 0)], r.people[r.whole(a.line, "ResourceUID", a.ResourceUID, 0)]
		if row == nil || who == nil {
			continue
		}
		units := r.number(a.line, "Units", a.Units, 1)
		if units != 1 {
			r.notes.Add(a.line, "part-time and overtime units are left out, so the task holds its person throughout", row.title)
		}
		if other := assigned[row.id]; other != nil && other != who {
			r.notes.Add(a.line, "of several people on one task, only the first with most units is kept", row.title)
		}
		if assigned[row.id] == nil || units > most[row.id] {
			assigned[row.id], most[row.id] = who, units
		}
	}
	return assigned
}
