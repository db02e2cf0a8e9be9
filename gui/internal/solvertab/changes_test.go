package solvertab

import (
	"testing"

	"skillplan/project"
	"skillplan/solver"
)

func TestTheOfferSaysWhenOtherWorkMovesToo(t *testing.T) {
	for starts, end := range map[int]string{1: ".", 2: " and other work moves."} {
		steady := &solver.Result{Duration: 16, Changes: &project.Changes{}}
		best := &solver.Result{Goal: solver.Fastest, Duration: 8, Changes: &project.Changes{People: 1, Starts: starts}}
		want := "Ends at hour 16 with nobody's work changed, or at hour 8 if this task changes hands" + end
		if got := offerSentence(&project.Project{}, steady, best); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
