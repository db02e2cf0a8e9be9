package solver

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"skillplan/internal/testfiles"
	"skillplan/project"
)

func BenchmarkProveD36(b *testing.B) {
	paths, _ := filepath.Glob(filepath.Join(testfiles.Shared(b, "instances/d36"), "*.def"))
	var projects []*project.Project
	for _, path := range paths {
		projects = append(projects, official(b, "d36/"+strings.TrimSuffix(filepath.Base(path), ".def")))
	}
	for seed := int64(1); b.Loop(); seed++ {
		for _, p := range projects {
			if got := solve(b, p, Options{Goal: Duration, Workers: 1, Seed: seed}); got.Status != Optimal {
				b.Errorf("%s, seed %d: %d h against a bound of %d", p.Name, seed, got.Duration, got.DurationBound)
			}
		}
	}
}

func BenchmarkFirstSchedule(b *testing.B) {
	for _, tasks := range []int{1_000, 10_000, 100_000} {
		b.Run(fmt.Sprint(tasks), func(b *testing.B) {
			p := generated(b, tasks, 60, tasks*3/2)
			b.ReportAllocs()
			for b.Loop() {
				solve(b, p, Options{Goal: Duration, Evaluations: 1})
			}
		})
	}
}

func BenchmarkPublishedMethod(b *testing.B) {
	p := official(b, "d36/200_40_133_15")
	for _, method := range []string{"ea-t", "hantco"} {
		b.Run(method, func(b *testing.B) {
			for seed := int64(1); b.Loop(); seed++ {
				solve(b, p, Options{Method: method, Seed: seed})
			}
		})
	}
}
