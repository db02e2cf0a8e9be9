package solver

import (
	"context"
	"reflect"
	"testing"

	"skillplan/project"
	"skillplan/solver/internal/bruteforce"
	"skillplan/validator"
)

// lifts has three lifts of four hours that nothing links.
func lifts(resources []project.Resource, needs ...project.Need) *project.Project {
	p := &project.Project{Resources: resources}
	for id := 1; id <= 3; id++ {
		p.Tasks = append(p.Tasks, project.Task{ID: id, Hours: 4, Needs: needs})
	}
	return p
}

func TestATeamsExplanationNamesWhatIsScarce(t *testing.T) {
	welding := map[string]int{"Welding": 0}
	welders := []project.Resource{{ID: 1, Name: "Welder", Skills: welding}, {ID: 2, Name: "Apprentice", Skills: welding}, {ID: 3, Name: "Driver"}}
	hoist := append(welders, project.Resource{ID: 4, Name: "Hoist", Equipment: true})
	halfTimer := []project.Resource{{ID: 1, Name: "Inspector", Units: 50, Skills: welding}}
	for _, c := range []struct {
		p        *project.Project
		duration int
		want     string
	}{
		{lifts(welders, project.Need{Skill: "Welding", Count: 2}), 12, "Only Welder and Apprentice can do this work. Each of these 3 tasks needs both, so no two can run at once; they take 12 hours in all."},
		{lifts(hoist, project.Need{Skill: "Welding"}, project.Need{People: []int{4}}), 12, "There is one Hoist, and these 3 tasks need one for at least 12 hours in all."},
		{lifts(halfTimer, project.Need{Skill: "Welding"}), 24, "Only Inspector can do this work, at 50% of full time, and these 3 tasks need at least 12 hours of work in all."},
	} {
		if got := solve(t, c.p, Options{Goal: Duration}); got.Status != Optimal || got.Duration != c.duration || got.Explanation.Text != c.want {
			t.Errorf("%s in %d h: %q", got.Status, got.Duration, got.Explanation.Text)
		}
	}
}

func TestAFinerStepChangesNeitherTheAnswerNorTheEffort(t *testing.T) {
	for seed := range 20 {
		p := bruteforce.Crowded(seed, 12)
		fine, _ := p.Restep(5, nil)
		o := Options{Goal: Duration, Workers: 1, Evaluations: 1_000_000}
		want, got := solve(t, p, o), solve(t, fine, o)
		if got.Duration != 12*want.Duration || got.Status != want.Status || got.Evaluations != want.Evaluations {
			t.Errorf("seed %d: %d twelfths after %d evaluations, against %d h after %d", seed, got.Duration, got.Evaluations, want.Duration, want.Evaluations)
		}
	}
}

func TestATeamsSearchRepeatsAndKeepsItsLimit(t *testing.T) {
	for seed := range 4 {
		p, o := bruteforce.Crowded(seed, 40), Options{Goal: Duration, Seed: 7, Workers: 3, Evaluations: 100_000}
		first, second := solve(t, p, o), solve(t, p, o)
		if !reflect.DeepEqual(first.Schedule.Assignments, second.Schedule.Assignments) || first.Evaluations > o.Evaluations {
			t.Errorf("seed %d: %d h, then %d h, after %d evaluations", seed, first.Duration, second.Duration, first.Evaluations)
		}
	}
}

func TestCancellingATeamsSearchKeepsTheBestSoFar(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	p := bruteforce.Crowded(0, 200)
	got, err := Solve(ctx, p, Options{Goal: Duration, Evaluations: 1 << 40, Progress: func(Progress) { cancel() }})
	if err != nil || got.Stop != StopCancelled || !validator.Check(p, got.Schedule).Valid() {
		t.Errorf("got %+v, %v", got, err)
	}
}
