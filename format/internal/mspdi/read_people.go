package mspdi

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"skillplan/project"
)

// person is a resource of any kind.
type person struct {
	place        int    // in the project; -1 for a material or a cost
	peers        *[]int // everyone in the same Group; nil with none
	rate, perUse float64
	uses         int
}

func (r *reader) readPeople() {
	r.people, r.held = map[int]*person{}, map[string]bool{}
	groups, shiftsOn := map[string]*[]int{}, shiftsByDate(&r.p.Calendar)
	for i := range r.Resources {
		row := &r.Resources[i]
		id := r.Whole(row.line, "a resource's UID", row.UID, 0)
		if id <= 0 || isSet(row.IsNull) || r.Err != nil {
			continue
		}
		added := project.Resource{ID: id, Name: strings.TrimSpace(row.Name)}
		rates := r.ratesAtStart(row, added.Title())
		who := &person{place: -1, rate: r.Number(row.line, "StandardRate", rates.StandardRate, 0), perUse: r.amount(row.line, "CostPerUse", rates.CostPerUse)}
		if r.people[id] = who; r.Whole(row.line, "a resource's Type", row.Type, 1) != 1 || isSet(row.IsCostResource) {
			r.notes.Add(row.line, "material and cost resources are fixed costs of the tasks that use them", added.Title())
			continue
		}
		extra := extraOf[personExtra](r, row.line, row.ExtendedAttribute, personExtraField)
		added.Rate, added.OvertimeRate = who.rate, r.Number(row.line, "OvertimeRate", rates.OvertimeRate, 0)
		added.Skills, added.Equipment, added.Speed = skillsOf(row), extra.Equipment, extra.Speed
		for skill := range added.Skills {
			r.held[skill] = true
		}
		r.readOwnCalendar(&added, row, extra, shiftsOn)
		units := cmp.Or(max(r.readAvailability(&added, row), 0), r.Number(row.line, "MaxUnits", row.MaxUnits, 1))
		if units <= 0 {
			r.notes.Add(row.line, "resources with no units are taken to have one", added.Title())
		} else if percent := project.Percent(max(math.Round(100*min(units, 1e5)), 1)); percent != project.Whole {
			added.Units = percent
		}
		if group := strings.ToLower(strings.TrimSpace(row.Group)); group != "" {
			if groups[group] == nil {
				groups[group] = new([]int)
			}
			*groups[group], who.peers = append(*groups[group], id), groups[group]
		}
		who.place = len(r.p.Resources)
		r.p.Resources, r.personLines = append(r.p.Resources, added), append(r.personLines, row.line)
	}
}

// ratesAtStart returns the entry of the first rate table that is in force when the project starts.
func (r *reader) ratesAtStart(row *resource, title string) rate {
	rates := rate{StandardRate: row.StandardRate, OvertimeRate: row.OvertimeRate, CostPerUse: row.CostPerUse}
	if row.Rates == nil {
		return rates
	}
	table := slices.DeleteFunc(slices.Clone(row.Rates.Rate), func(entry rate) bool { return r.Whole(row.line, "RateTable", entry.RateTable, 0) != 0 })
	slices.SortStableFunc(table, func(a, b rate) int { return strings.Compare(a.RatesFrom, b.RatesFrom) })
	for _, entry := range table {
		if !dayOf(r.Moment(row.line, "RatesFrom", entry.RatesFrom)).After(r.p.Start) {
			rates = rate{StandardRate: cmp.Or(entry.StandardRate, rates.StandardRate), OvertimeRate: cmp.Or(entry.OvertimeRate, rates.OvertimeRate), CostPerUse: cmp.Or(entry.CostPerUse, rates.CostPerUse)}
		} else {
			r.notes.Add(row.line, "rates that change after the project's start stay as they are at its start", title)
		}
	}
	return rates
}

func skillsOf(row *resource) (skills map[string]int) {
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

// pool lists who may take a place that has no skill and is assigned to the person.
func (r *reader) pool(assigned *person) []int {
	if assigned.peers != nil && len(*assigned.peers) > 1 {
		if r.HasGroups = true; r.PoolGroups {
			return slices.Clone(*assigned.peers)
		}
	}
	return []int{r.p.Resources[assigned.place].ID}
}
