package bruteforce

import (
	"cmp"
	"slices"

	"skillplan/project"
)

// member is a resource, by place, in one of a task's needs.
type member struct {
	resource, need int
	asked, given   int // percent
}

type crew []member

func percent(amount project.Percent) int { return cmp.Or(int(amount), 100) }

// seats lists a need for each place in the task's crew, with the need's index.
func seats(t *project.Task) (needs []project.Need, indices []int) {
	listed := t.Needs
	if listed == nil {
		listed = []project.Need{{Skill: t.Skill, Level: t.Level, People: t.People}}
	}
	if t.Hours == 0 || t.People != nil && len(t.People) == 0 {
		return nil, nil
	}
	for n, need := range listed {
		for range max(need.Count, 1) {
			needs, indices = append(needs, need), append(indices, n)
		}
	}
	return needs, indices
}

func fills(r *project.Resource, need project.Need) bool {
	level, held := r.Skills[need.Skill]
	switch {
	case need.People != nil && !slices.Contains(need.People, r.ID), need.Skill != "" && (!held || level < need.Level):
		return false
	case r.Equipment:
		return (need.People != nil || need.Skill != "") && percent(r.Units) >= percent(need.Units)
	}
	return true
}

// crewsOf lists every crew that the task may have. For history, that is the one on record.
func crewsOf(p *project.Project, t *project.Task) (crews []crew) {
	needs, indices := seats(t)
	by, done := t.Progress.By, t.Progress.Finish.Given
	if done {
		needs = needs[:min(len(needs), len(by))]
	}
	var seat func(c crew)
	seat = func(c crew) {
		at := len(c)
		if at == len(needs) {
			if done || t.Pin.Resource == 0 || c.keepsPin(p, t) {
				crews = append(crews, slices.Clone(c))
			}
			return
		}
		for r := range p.Resources {
			allowed := fills(&p.Resources[r], needs[at])
			if at < len(by) {
				allowed = p.Resources[r].ID == by[at]
			} else if at > len(by) && indices[at] == indices[at-1] && r < c[at-1].resource {
				continue // the same crew in another order
			}
			if asked := percent(needs[at].Units); allowed && !slices.ContainsFunc(c, func(m member) bool { return m.resource == r }) {
				seat(append(c, member{r, indices[at], asked, min(asked, percent(p.Resources[r].Units))}))
			}
		}
	}
	seat(nil)
	return crews
}

// keepsPin lets a task for nobody name someone who could do it, as a milestone may.
func (c crew) keepsPin(p *project.Project, t *project.Task) bool {
	if len(c) > 0 {
		return slices.Contains(c.ids(p), t.Pin.Resource)
	}
	return slices.ContainsFunc(p.Resources, func(r project.Resource) bool {
		return r.ID == t.Pin.Resource && fills(&r, project.Need{Skill: t.Skill, Level: t.Level, People: t.People})
	})
}

// ids are ascending.
func (c crew) ids(p *project.Project) (ids []int) {
	for _, m := range c {
		ids = append(ids, p.Resources[m.resource].ID)
	}
	slices.Sort(ids)
	return ids
}

func remaining(t *project.Task) int {
	switch {
	case t.Progress.Finish.Given:
		return 0
	case t.Progress.Start.Given:
		return t.Progress.Remaining
	}
	return t.Hours
}

// length counts steps until the slowest member has done what remains.
func (c crew) length(p *project.Project, t *project.Task) (steps int) {
	if len(c) == 0 {
		return remaining(t)
	}
	for _, m := range c {
		for steps*percent(p.Resources[m.resource].Speed)*m.given < remaining(t)*100*m.asked {
			steps++
		}
	}
	return steps
}

func (c crew) cost(p *project.Project, t *project.Task) float64 {
	spent := max(t.Hours-remaining(t), 0)
	if t.Progress.Spent.Given {
		spent = t.Progress.Spent.Steps
	}
	cost, hours := t.FixedCost, float64((spent+c.length(p, t))*stepMinutes(p))/60
	for _, m := range c {
		cost += hours * float64(m.given) / 100 * p.Resources[m.resource].Rate
	}
	return cost
}

func (c crew) assignments(p *project.Project, t *project.Task, start int) (rows []project.Assignment) {
	if len(c) == 0 {
		return []project.Assignment{{Task: t.ID, Resource: t.Pin.Resource, Start: start}}
	}
	for _, m := range c {
		rows = append(rows, project.Assignment{Task: t.ID, Resource: p.Resources[m.resource].ID, Start: start, Need: m.need})
	}
	return rows
}
