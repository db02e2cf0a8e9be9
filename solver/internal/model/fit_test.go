package model

import (
	"testing"

	"skillplan/solver/internal/bruteforce"
)

func TestStretchAndFitByAgreeWithFit(t *testing.T) {
	for seed := range 300 {
		p := Compile(bruteforce.Booked(seed))
		for task, hours := range p.Hours {
			for _, r := range p.Capable(task) {
				lastStart, lastFinish, wantStart, wantFinish := seed%13, seed%17+3, -1, -1
				for from := range 20 {
					start, finish := p.Fit(task, r, from, 0)
					if finish-start > hours+p.Stretch(task) {
						t.Fatalf("seed %d: %d hours last from %d to %d, with a stretch of %d", seed, hours, start, finish, p.Stretch(task))
					}
					if start <= lastStart && finish <= lastFinish {
						wantStart, wantFinish = start, finish
					}
				}
				if start, finish := p.FitBy(task, r, lastStart, lastFinish); max(start, -1) != wantStart || start >= 0 && finish != wantFinish {
					t.Fatalf("seed %d: FitBy gives %d to %d, want %d to %d", seed, start, finish, wantStart, wantFinish)
				}
			}
		}
	}
}
