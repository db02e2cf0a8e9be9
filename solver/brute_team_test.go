package solver

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"skillplan/internal/objective"
	"skillplan/project"
	"skillplan/solver/internal/bruteforce"
	"skillplan/validator"
)

func TestTeamsEqualBruteForce(t *testing.T) {
	t.Parallel()
	for seed := range bruteforce.Seeds(2000) {
		p := bruteforce.Team(seed)
		checkTeam(t, seed, p, bruteforce.Outcomes(p, nil, bruteforce.Lateness, bruteforce.Duration, bruteforce.Cost), nil)
	}
}

func TestReplanningEqualsBruteForce(t *testing.T) {
	t.Parallel()
	for seed := range bruteforce.Seeds(1000) {
		p := bruteforce.Team(seed)
		if seed%4 == 0 {
			p = bruteforce.Rich(seed)
		}
		earlier := bruteforce.Earlier(p, seed)
		checkTeam(t, seed, p, bruteforce.Outcomes(p, earlier), earlier)
	}
}

func checkTeam(t *testing.T, seed int, p *project.Project, all []bruteforce.Outcome, like *project.Schedule) {
	t.Helper()
	deadline, budget := 20, 100.0
	if len(all) > 0 {
		deadline, budget = max(1, all[seed%len(all)].Duration+seed%4-1), max(0.1, all[seed/2%len(all)].Cost-float64(seed%3)/20)
	}
	goals := []Options{
		{Goal: Duration}, {Goal: Fastest, Budget: budget}, {Goal: Fastest, Budget: budget, Deadline: deadline},
		{Goal: Cheapest}, {Goal: Cheapest, Deadline: deadline}, {Goal: Weighted, Weight: float64(seed%11) / 10},
	}
	if like == nil {
		goals = append(goals, Options{Goal: Front}, Options{Goal: Front, Deadline: deadline, Budget: budget})
	} else {
		goals = append(goals, Options{Goal: Steady}, Options{Goal: Steady, Deadline: deadline})
	}
	for i, o := range goals {
		// The first projects get every goal, and the others a third of them.
		if seed >= 100 && (seed+i)%3 > 0 {
			continue
		}
		o.Method = [...]string{"auto", "exact"}[(seed/2+i)%2]
		o.Like, o.Seed, o.Workers, o.Evaluations = like, int64(seed), 1+seed%2, 50_000_000
		got, err := Solve(t.Context(), p, o)
		if err != nil {
			t.Fatalf("seed %d, %+v: %v", seed, o, err)
		}
		if fault := judgeTeam(p, all, o, got); fault != "" {
			t.Fatalf("seed %d, %+v: %s\n%+v\n%+v", seed, o, fault, got, p)
		}
	}
}

func judgeTeam(p *project.Project, all []bruteforce.Outcome, o Options, got *Result) (fault string) {
	allowed := bruteforce.Within(all, o.Deadline, o.Budget)
	switch {
	case len(allowed) == 0 && got.Status != Infeasible:
		return "not proved infeasible"
	case len(allowed) == 0 && (got.Nearest == nil) != (len(all) == 0):
		return "the nearest schedule is missing"
	case len(allowed) == 0:
		return ""
	case got.Status != Optimal || got.Stop != StopProved:
		return "not proved optimal"
	case !validator.Check(p, got.Schedule).Valid():
		return "not valid in the user's steps"
	}
	lateness := bruteforce.Best(allowed, bruteforce.Lateness).Lateness
	late := func(x bruteforce.Outcome) bool { return x.Lateness > lateness }
	allowed = slices.DeleteFunc(allowed, late)
	own := bruteforce.Outcome{Lateness: got.Lateness, Duration: got.Duration, Cost: got.Cost}
	if o.Like != nil {
		own.Changed, own.Shift = got.Changes.People, got.Changes.Shift
	}
	for _, other := range allowed {
		if order := slices.CompareFunc(criteriaOf(p, o, other), criteriaOf(p, o, own), compareRoughly); order < 0 {
			return fmt.Sprintf("%v beats %v", criteriaOf(p, o, other), criteriaOf(p, o, own))
		}
		matches := func(point Point) bool { return point.Duration <= other.Duration && point.Cost <= other.Cost+1e-9 }
		if o.Goal == Front && !slices.ContainsFunc(got.Front, matches) {
			return fmt.Sprintf("the front lacks %+v", other)
		}
	}
	within := o.Deadline
	if within == 0 {
		within = got.Duration
	}
	for _, other := range slices.DeleteFunc(slices.Clone(all), late) {
		if other.Duration < got.DurationBound && (o.Budget == 0 || other.Cost <= o.Budget) || other.Duration <= within && other.Cost < got.CostBound-1e-9 {
			return fmt.Sprintf("a bound passes %+v", other)
		}
	}
	return ""
}

// criteriaOf lists what the goal judges an outcome by.
func criteriaOf(p *project.Project, o Options, x bruteforce.Outcome) []float64 {
	duration, changes := float64(x.Duration), []float64{float64(x.Changed), float64(x.Shift)}
	if p.StepMinutes() < 60 {
		changes = changes[:1] // the shift is least among starts on the coarsest step
	}
	byTime, byCost := objective.Weights(p, o.Weight)
	own := map[Goal][]float64{
		Duration: {duration}, Fastest: {duration, x.Cost}, Front: {duration, x.Cost}, Cheapest: {x.Cost, duration}, Weighted: {byTime*duration + byCost*x.Cost},
	}[o.Goal]
	if o.Like != nil {
		own = slices.Concat(own[:min(len(own), 1)], changes)
	}
	return append([]float64{float64(x.Lateness)}, own...)
}

func compareRoughly(a, b float64) int {
	if math.Abs(a-b) < 1e-9 {
		return 0
	}
	return int(math.Copysign(1, a-b))
}
