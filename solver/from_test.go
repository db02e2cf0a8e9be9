package solver

import (
	"testing"

	"skillplan/project"
	"skillplan/solver/internal/bruteforce"
)

func TestASearchIsNoWorseThanTheScheduleItStartsFrom(t *testing.T) {
	for seed := range 150 {
		for _, p := range []*project.Project{bruteforce.Any(seed), bruteforce.Team(seed)} {
			best, err := Solve(t.Context(), p, Options{Goal: Duration, Workers: 1, Evaluations: 100_000})
			if err != nil {
				t.Fatal(err)
			}
			if best.Schedule == nil {
				continue
			}
			got, err := Solve(t.Context(), p, Options{Goal: Duration, Workers: 1, Evaluations: 1, From: best.Schedule})
			if err != nil || got.Schedule == nil || got.Lateness > best.Lateness || got.Lateness == best.Lateness && got.Duration > best.Duration {
				t.Fatalf("seed %d: from %d steps, %d late, it made %+v, %v", seed, best.Duration, best.Lateness, got, err)
			}
		}
	}
}

func TestAStartThatBreaksTheRulesChangesNoOptimum(t *testing.T) {
	for seed := range 100 {
		p := bruteforce.Team(seed)
		if seed%2 == 0 {
			p = bruteforce.Any(seed)
		}
		o := Options{Goal: Duration, Workers: 1, Evaluations: 1_000_000}
		want, _ := Solve(t.Context(), p, o)
		other, _ := Solve(t.Context(), bruteforce.Any(seed+1), o)
		o.From = other.Schedule
		got, err := Solve(t.Context(), p, o)
		if err != nil || got.Status != want.Status || got.Duration != want.Duration || got.Lateness != want.Lateness {
			t.Fatalf("seed %d: got %+v, %v; want %+v", seed, got, err, want)
		}
	}
}
