package assets_test

import (
	"context"
	"slices"
	"testing"

	"skillplan/assets"
	"skillplan/format"
	"skillplan/internal/drawing/gantt"
	"skillplan/project"
	"skillplan/solver"
)

func TestEachExampleOpensCleanlyAndIsProved(t *testing.T) {
	for i, example := range assets.Examples() {
		doc, err := format.Read(example.Name, example.Content)
		if err != nil || len(doc.Warnings) > 0 {
			t.Fatalf("%s: %v, %+v", example.Name, err, doc)
		}
		got, err := solver.Solve(context.Background(), doc.Project, solver.Options{Goal: solver.Duration, Workers: 1, Evaluations: 10_000_000})
		if err != nil || got.Status != solver.Optimal {
			t.Fatalf("%s: %v, %+v", example.Name, err, got)
		}
		if critical, _ := doc.Project.CriticalPath(); i == 0 && got.Duration == critical {
			t.Errorf("%s is held by its critical path alone", example.Name)
		}
		if i == 0 {
			wantAmber(t, doc.Project, got)
		}
	}
}

// wantAmber checks that the chart's critical row has no hole, and has the tasks that the explanation names.
func wantAmber(t *testing.T, p *project.Project, result *solver.Result) {
	reached, inRow := 0, map[int]bool{}
	for _, bar := range gantt.New(p, result.Schedule, gantt.Options{Critical: true}).Rows[0].Bars {
		if bar.Start > reached {
			t.Errorf("the critical path has a hole before %s", bar.Title())
		}
		reached, inRow[bar.Task] = bar.Finish, true
	}
	named := result.Explanation.Tasks
	if reached != result.Duration || len(named) == 0 || slices.ContainsFunc(named, func(task int) bool { return !inRow[task] }) {
		t.Errorf("the critical path ends at %d with tasks %v; the explanation names %v", reached, inRow, named)
	}
}
