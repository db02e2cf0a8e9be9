package advice

import (
	"fmt"
	"slices"

	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// equipments adds a unit to each pool, and time to each part-timer. These have no covers:
// a quicker crew can break a link to its task's finish, so more does not always allow more.
func equipments(p *project.Project, demands []demand) (all []*Change) {
	const quarter = project.Whole / 4
	for r := range p.Resources {
		resource := &p.Resources[r]
		id, who, has := resource.ID, resource.Title(), resource.Capacity()
		add := func(c *Change, what string, edit func(*project.Resource)) {
			c.Kind, c.Key, c.Resource, c.Name = Equip, keyOf(Equip, id, what, c.rung), id, "More of "+who
			c.subject, c.topic = keyOf(Equip, id, what), keyOf(Equip, id, what)
			c.apply = func(p *project.Project) { edit(resourceOf(p, id)) }
			all = append(all, c)
		}
		larger := *resource
		if larger.Units = has + project.Whole; opened(demands, &larger, nil) == nil && !slices.ContainsFunc(p.Tasks, func(t project.Task) bool {
			return t.UnderWay() && slices.Contains(t.Progress.By, id)
		}) {
			continue
		}
		if resource.Equipment || has > project.Whole {
			more := func(times int) string {
				return fmt.Sprintf("you have %s of %s instead of %s", units(has+project.Percent(times)*project.Whole), who, units(has))
			}
			add(&Change{Clause: more(1), brief: "having one more " + who, several: more, rung: 1}, "units", func(r *project.Resource) { r.Units = r.Capacity() + project.Whole })
		}
		for rung, share := 1, has/quarter*quarter+quarter; !resource.Equipment && share <= project.Whole; rung, share = rung+1, share+quarter {
			clause, wanted := fmt.Sprintf("%s gives this project %d%% of their time instead of %d%%", who, share, has), share
			add(&Change{Clause: clause, brief: "having more of " + who + "'s time", rung: rung}, "time", func(r *project.Resource) { r.Units = wanted })
		}
		if !resource.Week.IsZero() {
			add(&Change{Clause: who + " is there for the project's whole working week", brief: "having " + who + " all week", rung: 1}, "week", func(r *project.Resource) { r.Week = project.Week{} })
		}
	}
	return all
}

func units(amount project.Percent) string {
	return words.Trimmed(float64(amount)/float64(project.Whole), 2)
}

// absences does without each absence that is still to come, and begins before the given step.
func absences(p *project.Project, until int) (all []*Change) {
	when := dates.Of(p)
	for r := range p.Resources {
		person := &p.Resources[r]
		for i, away := range person.Away {
			if away.To <= max(away.From, p.Status.Step) || away.From >= until || slices.Index(person.Away, away) < i {
				continue
			}
			key := keyOf(Absence, person.ID, away.From, away.To)
			all = append(all, &Change{
				Kind: Absence, Key: key, Clause: absenceClause(when, person.Title(), away), Name: person.Title() + " not away", Resource: person.ID,
				subject: key, topic: key, rung: 1, distance: min(away.To, until) - away.From,
				apply: func(p *project.Project) {
					r := resourceOf(p, person.ID)
					r.Away = slices.DeleteFunc(r.Away, func(other project.Period) bool { return other == away })
				},
			})
		}
	}
	return all
}

func absenceClause(when dates.Speaker, who string, away project.Period) string {
	note := ""
	if away.Note != "" {
		note = " (" + away.Note + ")"
	}
	first, last := when.Day(away.From, false), when.Day(away.To, true)
	switch {
	case away.To == project.Forever:
		return who + " stays to the end, and is not gone from " + first + note
	case first == last:
		return who + " is not away on " + first + note
	}
	return who + " is not away from " + first + " to " + last + note
}
