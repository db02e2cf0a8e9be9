package assets_test

import (
	"context"
	"testing"

	"skillplan/assets"
	"skillplan/format"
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
	}
}
