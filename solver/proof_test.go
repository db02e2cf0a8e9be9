package solver

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"skillplan/format"
	"skillplan/project"
	"skillplan/solver/internal/bruteforce"
)

// reopened saves the schedule with its project, makes the replacements in the file's text, and opens it.
func reopened(t *testing.T, p *project.Project, s *project.Schedule, oldNew ...string) (*project.Project, *project.Schedule) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "plan.skillplan")
	if err := format.Save(path, &format.Document{Project: p, Schedules: []project.Schedule{*s}}); err != nil {
		t.Fatal(err)
	}
	content, err := os.ReadFile(path)
	if err == nil {
		err = os.WriteFile(path, []byte(strings.NewReplacer(oldNew...).Replace(string(content))), 0o600)
	}
	if err != nil {
		t.Fatal(err)
	}
	doc, err := format.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	return doc.Project, &doc.Schedules[0]
}

func TestAProofOutlivesSavingAndARename(t *testing.T) {
	p := pair()
	p.Tasks[0].Skill, p.Tasks[1].Skill = "Review", "Review"
	s := solve(t, p, Options{}).Schedule
	got := Recall(reopened(t, p, s, `"Senior"`, `"Lead {task 11}"`))
	if got == nil || got.Status != Optimal || got.Explanation.Text != "Only Lead {task 11} can do these 3 tasks, 14 hours in all." {
		t.Errorf("got %+v", got)
	}
	for _, edit := range [][]string{{`"hours": 6`, `"hours": 5`}, {`"start": 0`, `"start": 20`}, {`"goal": "fastest"`, `"goal": "cheapest"`}} {
		if _, edited := reopened(t, p, s, edit...); edited.Proof != nil {
			t.Errorf("the proof outlived %q", edit)
		}
	}
	if p.Tasks[3].Hours--; Recall(p, s) != nil {
		t.Error("the proof outlived a changed duration")
	}
}

func rename(p *project.Project, name string) *project.Project {
	for t := range p.Tasks {
		p.Tasks[t].Name = name
	}
	for r := range p.Resources {
		p.Resources[r].Name = name
	}
	return p
}

func TestARecalledResultIsTheOneThatWasSolved(t *testing.T) {
	for seed := range 150 {
		p := []func(int) *project.Project{bruteforce.Any, bruteforce.Team, bruteforce.Team}[seed/4%3](seed)
		rename(p, "Named")
		o := Options{Goal: []Goal{Fastest, Duration, Cheapest, Weighted}[seed%4], Weight: 0.3, Deadline: seed % 5 * 15, Budget: float64(seed%7) * 100.1, Workers: 1, Evaluations: 5000}
		want := solve(t, p, o)
		if want.Schedule == nil {
			continue
		}
		if renamed := Recall(rename(p.Clone(), "Other"), want.Schedule); renamed == nil || strings.Contains(renamed.Explanation.Text, "Named") {
			t.Fatalf("seed %d: after a rename, %+v", seed, renamed)
		}
		want.Evaluations, want.Elapsed = 0, 0
		if got := Recall(reopened(t, p, want.Schedule)); !reflect.DeepEqual(got, want) {
			t.Fatalf("seed %d: got %+v, want %+v", seed, got, want)
		}
	}
}

func TestEachPointOfAFrontHasItsOwnProof(t *testing.T) {
	front := solve(t, pair(), Options{Goal: Front, Evaluations: 100_000}).Front
	if got := Recall(pair(), front[1].Schedule); got.Status != Optimal || got.Duration != 12 || got.CostBound != 300 || got.Explanation.Text != front[1].Explanation.Text {
		t.Errorf("got %+v", got)
	}
}
