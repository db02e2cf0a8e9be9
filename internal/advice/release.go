package advice

import (
	"context"
	"slices"

	"skillplan/internal/money"
	"skillplan/project"
)

// releases lets each resource go that the unfinished work could do without. One who has a
// past in the project stays in it, and is away from now on.
func releases(p *project.Project) (all []*Change) {
	for r := range p.Resources {
		resource, worked, tied := &p.Resources[r], false, false
		id := resource.ID
		for t := range p.Tasks {
			task := &p.Tasks[t]
			did := slices.Contains(task.Progress.By, id)
			alone := slices.ContainsFunc(task.AllNeeds(), func(n project.Need) bool { return slices.Contains(n.People, id) && len(n.People) <= n.Members() })
			worked = worked || did || task.Pin.Resource == id || (task.Done() || task.Hours == 0) && names(task, id)
			tied = tied || !task.Done() && (did || alone || task.Pin.Resource == id)
		}
		if gone := slices.ContainsFunc(resource.Away, func(a project.Period) bool { return a.From <= p.Status.Step && a.To == project.Forever }); gone || tied {
			continue
		}
		c := &Change{Kind: Release, Key: keyOf(Release, id), Clause: resource.Title() + " leaves the project", Name: "Without " + resource.Title(), Resource: id, subject: keyOf(Release, id), topic: string(Release)}
		if resource.Equipment {
			c.Clause = "you do without " + resource.Title()
		}
		c.apply = func(p *project.Project) {
			if worked {
				r := resourceOf(p, id)
				r.Away = append(r.Away, project.Period{From: p.Status.Step, FirstDay: p.Status.Date, To: project.Forever, Note: "Released"})
				return
			}
			p.Resources = slices.DeleteFunc(p.Resources, func(r project.Resource) bool { return r.ID == id })
			editNeeds(p, func(need *project.Need) {
				need.People = slices.DeleteFunc(need.People, func(other int) bool { return other == id })
			})
		}
		all = append(all, c)
	}
	return all
}

func names(task *project.Task, id int) bool {
	return slices.Contains(task.People, id) || slices.ContainsFunc(task.Needs, func(n project.Need) bool { return slices.Contains(n.People, id) })
}

// letGo tries the project without each resource, the least busy first.
func (s *search) letGo(ctx context.Context) {
	if s.present.plan == nil || s.aim.rescue {
		return
	}
	loads, place := s.project.Loads(s.present.plan.Schedule), s.project.ResourceIndex()
	changes := s.allowed(releases(s.project))
	for _, c := range changes {
		c.distance = loads[place[c.Resource]].Hours
	}
	slices.SortStableFunc(changes, func(a, b *Change) int { return a.distance - b.distance })
	s.releases = changes
	var trials []*trial
	for _, c := range changes {
		trials = append(trials, s.enter(set{c}))
	}
	s.tryAll(ctx, trials, 1, s.present.schedule())
	trials = slices.DeleteFunc(trials, func(t *trial) bool { return s.noDelay(t) || s.delays(t) })
	s.tryAll(ctx, trials[:min(len(trials), 12)], 2, s.present.schedule())
}

// noDelay reports whether a release leaves the project no later and, where cost is the goal, no dearer.
func (s *search) noDelay(t *trial) bool {
	plan, present := t.plan, s.present.plan
	if t.polished() {
		plan = &t.offer.Plan
	}
	return plan != nil && plan.Lateness <= present.Lateness && plan.Duration <= present.Duration && !(s.aim.cheaper && money.Below(present.Cost, plan.Cost))
}

// delays reports whether it is proved that a release cannot match the present plan.
func (s *search) delays(t *trial) bool {
	const cent = 0.01
	worse := *s.present.plan
	worse.Duration, worse.Cost = worse.Duration+1, worse.Cost+cent
	return t.cannotBeat(s.aim, &worse)
}
