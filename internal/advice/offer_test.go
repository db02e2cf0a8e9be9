package advice

import (
	"testing"

	"skillplan/project"
	"skillplan/solver"
)

// Two experts can share the work, but the present search has not seen that. A trial that
// trains the novice has, and would claim the 8 hours as its own gain.
func TestAGainThatNeedsNoChangeIsNotListed(t *testing.T) {
	p := bottlenecks("Tiling")
	p.Resources = append(p.Resources, project.Resource{ID: 3, Rate: 50, Skills: map[string]int{"Tiling": 2}})
	planOf := func(second, start int) *Plan {
		return measure(p, &project.Schedule{Assignments: []project.Assignment{{Task: 1, Resource: 1}, {Task: 2, Resource: second, Start: start}}})
	}
	adviser, _ := New(p, solver.Options{})
	s := newSearch(t.Context(), adviser, nil, nil)
	defer s.release()
	poor := planOf(1, 8)
	s.present, s.trials = &trial{plan: poor, depth: deepest, offer: &offer{Plan: *poor, from: poor}}, map[string]*trial{}
	s.enter(set{trainings(p, demandsOf(p))[0]}).plan = planOf(2, 0)
	if r := s.report(false); len(s.heads()) != 1 || r.Options != nil {
		t.Errorf("the gain is listed before it is checked:\n%s", textOf(r))
	}
	s.publish()
	if r := s.report(false); r.Options != nil || r.Present.Duration != 8 {
		t.Errorf("the gain belongs to the present plan:\n%s", textOf(r))
	}
}
