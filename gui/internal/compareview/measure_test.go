package compareview

import (
	"testing"
	"time"

	"skillplan/bench"
	"skillplan/project"
	"skillplan/solver"
)

func TestDatedProjectsAreComparedInDays(t *testing.T) {
	dated := &project.Project{Start: time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC)}
	study := bench.Study{Projects: []*project.Project{dated}, Options: solver.Options{Goal: solver.Duration}}
	if m := measureOf(study); m.name != "Working days" || columns(solver.Duration, m)[0].read(bench.Row{Best: 20}) != 2.5 {
		t.Errorf("a dated project is measured in %v", m)
	}
	study.Projects = append(study.Projects, &project.Project{})
	if m := measureOf(study); m != (measure{"Hours", 1}) {
		t.Errorf("a mix is measured in %v", m)
	}
}
