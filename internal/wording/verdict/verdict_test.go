package verdict

import (
	"testing"
	"time"

	"skillplan/project"
	"skillplan/solver"
)

func within(deadlineHours int, budget float64) *project.Schedule {
	return &project.Schedule{Proof: &project.Proof{Deadline: 60 * deadlineHours, Budget: budget}}
}

func TestAnUnprovedResultStatesItsGap(t *testing.T) {
	undated, dated := &project.Project{}, &project.Project{Start: time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC)}
	for _, c := range []struct {
		project  *project.Project
		goal     solver.Goal
		deadline int
		want     string
	}{
		{undated, solver.Fastest, 0, "could save 16 hours at most"},
		{dated, solver.Fastest, 0, "could save 2 working days at most"},
		{undated, solver.Cheapest, 120, "could save 30 at most"},
		{undated, solver.Cheapest, 0, "may exist"}, // a longer one may cost less than 470
		{undated, solver.Weighted, 0, "may exist"},
	} {
		r := &solver.Result{Status: solver.Feasible, Goal: c.goal, Schedule: within(c.deadline, 0), Duration: 116, DurationBound: 100, Cost: 500, CostBound: 470}
		if got, want := Of(c.project, r), (Verdict{Neutral, "Best found", "A better one " + c.want}); got != want {
			t.Errorf("%s: got %+v, want %+v", c.goal, got, want)
		}
	}
}

func TestAProofNamesTheLimitsThatItRestsOn(t *testing.T) {
	for goal, want := range map[solver.Goal]string{
		solver.Fastest:  "no schedule within the budget of 900 finishes sooner",
		solver.Cheapest: "no schedule done by hour 20 costs less",
		solver.Weighted: "no schedule done by hour 20 and within the budget of 900 has a better mix of duration and cost",
	} {
		p, r := &project.Project{}, &solver.Result{Status: solver.Optimal, Goal: goal, Schedule: within(20, 900)}
		if got := Of(p, r); got.Mood != Good || got.Detail != "Proved: "+want || Status(p, r) != "optimal: it is proved that "+want {
			t.Errorf("%s: got %+v and %q", goal, got, Status(p, r))
		}
	}
}

func TestACostThatOnlyReadsLikeItsBoundIsNotProved(t *testing.T) {
	if got := Cost(&project.Project{}, &solver.Result{Cost: 869.004, CostBound: 869}); got != "869, within 0.01 of the least possible in that time" {
		t.Error(got)
	}
}

func TestAVerdictSpeaksOfLatenessFirst(t *testing.T) {
	p := &project.Project{Step: 30, Tasks: []project.Task{{ID: 1, Due: project.At(4)}}}
	for want, r := range map[Verdict]solver.Result{
		{Good, "Shortest possible", "Proved: no schedule that keeps the due dates finishes sooner"}:           {Status: solver.Optimal, Goal: solver.Fastest},
		{Good, "Fewest changes", "Proved: no schedule that keeps the due dates has fewer tasks change hands"}: {Status: solver.Optimal, Goal: solver.Steady},
		{Neutral, "Least late possible", "Proved: no schedule misses the due dates by less than 1.5 hours in all, and none that is as punctual costs less"}: {
			Status: solver.Optimal, Goal: solver.Cheapest, Lateness: 3, LatenessBound: 3,
		},
		{Neutral, "Best found", "A better one could miss the due dates by up to 30 minutes less"}: {Status: solver.Feasible, Goal: solver.Fastest, Lateness: 3, LatenessBound: 2},
	} {
		if got := Of(p, &r); got != want {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
}

func TestABoundEndsWithTheDueDatesThatItRestsOn(t *testing.T) {
	p, r := &project.Project{Tasks: []project.Task{{ID: 1, Due: project.At(4)}}}, &solver.Result{Duration: 9, DurationBound: 8}
	if got := Duration(p, r); got != "9 hours; nothing can be shorter than 8 hours without being later for the due dates" {
		t.Error(got)
	}
}

func TestTheLimitsAreBlamedOnlyWhereAScheduleExistsWithoutThem(t *testing.T) {
	for want, nearest := range map[string]*solver.Point{"keeps every rule": nil, "keeps to the limits": {}} {
		if got := Status(&project.Project{}, &solver.Result{Status: solver.Infeasible, Nearest: nearest}); got != "infeasible: it is proved that no schedule "+want {
			t.Error(got)
		}
	}
}
