package bench

import (
	"context"
	"errors"
	"strings"
	"testing"

	"skillplan/project"
	"skillplan/solver"
)

// pair has two tasks of 4 hours, for people at 10 and 30: 4 hours for 160, or 8 for 80.
func pair() Study {
	skills := map[string]int{"Q0": 1}
	return Study{Methods: []string{"auto", "exact"}, Runs: 2, Options: solver.Options{Evaluations: 5000}, Projects: []*project.Project{{
		Name:      "=<b>pair",
		Tasks:     []project.Task{{ID: 1, Hours: 4, Skill: "Q0"}, {ID: 2, Hours: 4, Skill: "Q0"}},
		Resources: []project.Resource{{ID: 1, Rate: 10, Skills: skills}, {ID: 2, Rate: 30, Skills: skills}},
	}}}
}

func TestEachGoalHasItsCriterion(t *testing.T) {
	for goal, want := range map[solver.Goal]float64{
		solver.Fastest: 4, solver.Cheapest: 80,
		solver.Weighted: 0.75*4/8 + 0.25*160/(8*20),
		solver.Front:    (1.1*0.1 + 0.1*1) / 1.21,
	} {
		s := pair()
		s.Methods, s.Options.Goal, s.Options.Weight = s.Methods[:1], goal, 0.75
		r, err := Run(t.Context(), s)
		if err != nil || r.Partial {
			t.Fatal(r, err)
		}
		near(t, string(goal), r.Rows[0].Mean, want)
		near(t, string(goal)+" gap", r.Rows[0].Gap, 0)
		near(t, string(goal)+" curve", r.Curves[0].Values[len(r.Curves[0].Values)-1], want)
	}
}

func TestStoppingKeepsFinishedRuns(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	s := pair()
	s.Options.Workers = 1
	s.Progress = func(done, _ int) {
		if done == 3 {
			cancel()
		}
	}
	r, err := Run(ctx, s)
	if err != nil || !r.Partial || r.Rows[0].Runs != 2 || r.Rows[1].Runs != 1 || r.Tests[0].Pairs != 1 {
		t.Errorf("got %+v, %v", r, err)
	}
}

func TestBadStudiesNeverStart(t *testing.T) {
	for want, spoil := range map[string]func(*Study){
		"one project": func(s *Study) { s.Projects = nil },
		"no method":   func(s *Study) { s.Methods[1] = "magic" },
		"runs":        func(s *Study) { s.Runs = 0 },
		"workers":     func(s *Study) { s.Options.Workers = -1 },
		"size":        func(s *Study) { s.Params = map[string]map[string]string{"exact": {"size": "1"}} },
		"pair":        func(s *Study) { s.Projects[0].Resources = nil },
	} {
		s := pair()
		s.Progress = func(int, int) { t.Errorf("%s: it started", want) }
		spoil(&s)
		if _, err := Run(t.Context(), s); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q in it", err, want)
		}
	}
}

func TestExportsKeepNamesAsText(t *testing.T) {
	s := pair()
	s.Projects = append(s.Projects, s.Projects[0])
	r, err := Run(t.Context(), s)
	if err != nil {
		t.Fatal(err)
	}
	var table, page strings.Builder
	if err := errors.Join(r.WriteCSV(&table), r.WriteHTML(&page)); err != nil {
		t.Fatal(err)
	}
	if got := table.String(); !strings.HasPrefix(got, "\ufeffproject,") || !strings.Contains(got, "\n'=<b>pair (2),exact,") || !strings.HasSuffix(got, ",8,8,0,0,1,\n") {
		t.Errorf("the CSV is %q", got)
	}
	if got := page.String(); strings.Contains(got, "<b>pair") || strings.Count(got, "<figure>") != 2 {
		t.Errorf("the page is %s", got)
	}
}

func TestAFinerStepChangesNoFigure(t *testing.T) {
	// Within 4 hours, both people work.
	for goal, want := range map[solver.Goal]float64{solver.Fastest: 4, solver.Cheapest: 160, solver.Weighted: 0.75*4/8 + 0.25*160/(8*20)} {
		s := pair()
		s.Projects[0], _ = s.Projects[0].Restep(20, nil)
		s.Options.Goal, s.Options.Weight, s.Options.Deadline = goal, 0.75, 4
		r, err := Run(t.Context(), s)
		if err != nil {
			t.Fatal(err)
		}
		near(t, string(goal), r.Rows[0].Mean, want)
		near(t, string(goal)+" gap", r.Rows[0].Gap, 0)
	}
}
