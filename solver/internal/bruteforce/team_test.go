package bruteforce

import (
	"math"
	"testing"

	"skillplan/project"
)

func TestTheOutcomesOfAPairOnPaper(t *testing.T) {
	// The fitter takes 4 hours at 10; the half-timer takes 8, at half of 6. The task is due at 6.
	p := &project.Project{
		Resources: []project.Resource{{ID: 1, Rate: 10}, {ID: 2, Rate: 6, Units: 50}},
		Tasks:     []project.Task{{ID: 1, Hours: 4, Due: project.At(6)}},
	}
	got := Outcomes(p, &project.Schedule{Assignments: []project.Assignment{{Task: 1, Resource: 2, Start: 1}}})
	want := []Outcome{{0, 4, 40, 1, 1, nil}, {0, 5, 40, 1, 0, nil}, {2, 8, 24, 0, 1, nil}, {3, 9, 24, 0, 0, nil}}
	for i := range got {
		if got[i].Schedule = nil; len(got) != len(want) || got[i] != want[i] {
			t.Fatalf("got %+v", got)
		}
	}
	if best := Best(Within(got, 8, 30), Changed, Shift); best == nil || *best != want[2] {
		t.Errorf("the steadiest within 8 hours and 30 is %+v", best)
	}
}

func TestBothBruteForcesAgree(t *testing.T) {
	for seed := range 120 {
		p := Rich(seed)
		outcomes := Outcomes(p, nil, Duration, Cost)
		for deadline, want := range Solve(p) {
			got := math.Inf(1)
			if best := Best(Within(outcomes, deadline, 0), Cost); best != nil {
				got = best.Cost
			}
			if deadline > 0 && math.Abs(got-want) > noise {
				t.Fatalf("seed %d: %v within %d hours, want %v", seed, got, deadline, want)
			}
		}
	}
}

func TestTheModelGivesEachOutcomeTheSameFigures(t *testing.T) {
	solved := 0
	for seed := range 1000 {
		p := Team(seed)
		earlier := Earlier(p, seed)
		outcomes := Outcomes(p, earlier)
		for _, o := range outcomes {
			f, changes := p.Figures(p.Placements(o.Schedule)), p.Changes(earlier, o.Schedule)
			if got := (Outcome{f.Lateness, f.Duration, o.Cost, changes.People, changes.Shift, o.Schedule}); got != o || math.Abs(f.Cost-o.Cost) > noise {
				t.Fatalf("seed %d: %+v at %v, want %+v", seed, got, f.Cost, o)
			}
		}
		solved += min(len(outcomes), 1)
	}
	if solved < 750 {
		t.Errorf("only %d projects have a schedule", solved)
	}
}

func TestALaterHorizonFindsNothingMore(t *testing.T) {
	// A start that an earlier schedule names moves the horizon, even for a task that is gone.
	far := &project.Schedule{Assignments: []project.Assignment{{Task: 999, Start: 60}}}
	for seed := range 400 {
		p := Team(seed)
		near := Outcomes(p, nil)
		for _, o := range Outcomes(p, far) {
			if best := Best(Within(near, o.Duration, o.Cost), Lateness); best == nil || best.Lateness > o.Lateness {
				t.Fatalf("seed %d: %+v lies past the horizon", seed, o)
			}
		}
	}
}
