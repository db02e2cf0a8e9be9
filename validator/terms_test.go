package validator_test

import (
	"slices"
	"testing"

	"skillplan/project"
	"skillplan/validator"
)

// In every case Person 1 does task 1 from 2 to 6, and Person 2 task 2 from 7 to 10, for 7 in all.
func TestRulesAtTheirLimits(t *testing.T) {
	type change = func(*project.Project)
	link := func(kind project.LinkType, lag int) change {
		return func(p *project.Project) { p.Tasks[1].After = []project.Link{{Task: 1, Type: kind, Lag: lag}} }
	}
	away := func(rule project.AbsenceRule, from, to int) change {
		return func(p *project.Project) {
			p.Absences, p.Resources[0].Away = rule, []project.Period{{From: from, To: to}}
		}
	}
	pausedUntil := func(hour int) change {
		return func(p *project.Project) { away(project.Pause, 3, hour)(p); link(project.FinishToStart, 0)(p) }
	}
	pin := func(pin project.Pin) change { return func(p *project.Project) { p.Tasks[0].Pin = pin } }
	earliest := func(hour int) change { return func(p *project.Project) { p.Tasks[0].EarliestStart = hour } }
	named := func(ids ...int) change { return func(p *project.Project) { p.Tasks[0].People = ids } }
	deadline := func(hour int) change { return func(p *project.Project) { p.Deadline = hour } }
	budget := func(most float64) change {
		return func(p *project.Project) { p.Budget, p.OperatingCost, p.Resources[0].DeploymentCost = most, 1, 20 }
	}
	for name, c := range map[string]struct {
		kept, broken change
		kind         validator.Kind
	}{
		"FS":             {link(project.FinishToStart, 1), link(project.FinishToStart, 2), validator.Relation},
		"SS":             {link(project.StartToStart, 5), link(project.StartToStart, 6), validator.Relation},
		"FF":             {link(project.FinishToFinish, 4), link(project.FinishToFinish, 5), validator.Relation},
		"SF":             {link(project.StartToFinish, 8), link(project.StartToFinish, 9), validator.Relation},
		"earliest start": {earliest(2), earliest(3), validator.Relation},
		"paused link":    {pausedUntil(4), pausedUntil(5), validator.Relation},
		"pause":          {away(project.Pause, 3, 5), away(project.Pause, 2, 5), validator.Absence},
		"avoid after":    {away(project.Avoid, 6, 8), away(project.Avoid, 5, 8), validator.Absence},
		"avoid before":   {away(project.Avoid, 0, 2), away(project.Avoid, 0, 3), validator.Absence},
		"named people":   {named(1, 2), named(2), validator.Skill},
		"pinned person":  {pin(project.Pin{Resource: 1}), pin(project.Pin{Resource: 2}), validator.Pin},
		"pinned start":   {pin(project.Pin{Timed: true, Start: 2}), pin(project.Pin{Timed: true}), validator.Pin},
		"deadline":       {deadline(10), deadline(9), validator.Deadline},
		"budget":         {budget(37), budget(36.99), validator.Budget},
		"nobody":         {func(*project.Project) {}, func(p *project.Project) { p.Tasks[2].People = nil }, validator.Assignment},
	} {
		kinds := func(apply change) (found []validator.Kind) {
			p := &project.Project{
				Resources: []project.Resource{{ID: 1, Rate: 1}, {ID: 2, Rate: 1}},
				Tasks:     []project.Task{{ID: 1, Hours: 4}, {ID: 2, Hours: 3}, {ID: 3, Hours: 5, People: []int{}}},
			}
			apply(p)
			for _, v := range validator.Check(p, schedule([][3]int{{1, 1, 2}, {2, 2, 7}, {3, 0, 0}})).Violations {
				found = append(found, v.Kind)
			}
			return found
		}
		if got := kinds(c.kept); got != nil {
			t.Errorf("%s, kept: %v", name, got)
		}
		if got := kinds(c.broken); !slices.Equal(got, []validator.Kind{c.kind}) {
			t.Errorf("%s, broken: %v, want %s", name, got, c.kind)
		}
	}
}
