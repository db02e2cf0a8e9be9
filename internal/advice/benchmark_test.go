package advice

import (
	"fmt"
	"testing"
	"time"

	"skillplan/generator"
	"skillplan/project"
	"skillplan/solver"
)

func BenchmarkAdviceForTheExample(b *testing.B) { timeAdvice(b, example(b)) }

func BenchmarkAdviceFor200Tasks(b *testing.B) {
	for seed := range int64(3) {
		b.Run(fmt.Sprint("seed ", seed+1), func(b *testing.B) {
			o := generator.Defaults()
			o.Tasks, o.Resources, o.Links, o.Seed = 200, 20, 150, seed+1
			p, _, err := generator.Generate(o)
			if err != nil {
				b.Fatal(err)
			}
			timeAdvice(b, p)
		})
	}
}

// timeAdvice sets no time limit, so the whole search is measured.
func timeAdvice(b *testing.B, p *project.Project) {
	var first time.Duration
	var report *Report
	for b.Loop() {
		began, listed := time.Now(), false
		adviser, err := New(p, solver.Options{Time: time.Hour, Seed: 1})
		if err != nil {
			b.Fatal(err)
		}
		report, err = adviser.Advise(b.Context(), nil, func(r *Report) {
			if !listed && r.Options != nil {
				first, listed = first+time.Since(began), true
			}
		})
		if err != nil || !listed {
			b.Fatalf("no advice: %v", err)
		}
	}
	b.ReportMetric(first.Seconds()/float64(b.N), "s-to-first")
	b.ReportMetric(float64(report.Tried), "trials")
}
