package bench

import (
	"math"
	"reflect"
	"slices"
	"testing"
)

func near(t *testing.T, what string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) < 1e-6) {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}

func TestSignedRank(t *testing.T) {
	for name, c := range map[string]struct {
		differences []float64
		w, p        float64
		better      string
	}{
		"all equal":    {[]float64{0, 0}, 0, 1, ""},
		"five one way": {[]float64{1, 2, 3, 4, 5, 0}, 0, 2.0 / 32, ""},
		"six one way":  {[]float64{1, 2, 3, 4, 5, 6}, 0, 2.0 / 64, "b"},
		"the other":    {[]float64{-1, -2, -3, -4, -5, -6, math.NaN()}, 0, 2.0 / 64, "a"},
		// Sums of at most 3: none, 1, 2, 3 and 1+2.
		"one against": {[]float64{1, 2, -3, 4, 5}, 3, 10.0 / 32, ""},
		// Ranks 1.5, 1.5, 3 and 4; sums of at most 1.5: none, and either of the two.
		"ties": {[]float64{-1, 1, 2, 3}, 1.5, 6.0 / 16, ""},
		// 64 ranks of 32.5: W is 24 × 32.5, the centre 1040, the deviation 130, and z 259.5 / 130.
		"normal": {append(slices.Repeat([]float64{1}, 40), slices.Repeat([]float64{-1}, 24)...), 780, math.Erfc(259.5 / 130 / math.Sqrt2), "b"},
	} {
		got := newTest("a", "b", c.differences, make([]float64, len(c.differences)), false)
		near(t, name+": W", got.W, c.w)
		near(t, name+": p", got.P, c.p)
		if got.Better != c.better {
			t.Errorf("%s: %q is better, want %q", name, got.Better, c.better)
		}
	}
	if got := newTest("a", "b", []float64{1, 2, 3, 4, 5, 6}, make([]float64, 6), true); got.Better != "a" {
		t.Errorf("where more is better, got %+v", got)
	}
}

func TestFrontMeasures(t *testing.T) {
	// Scaled, the reference is (0, 1), (0.5, 0.5), (1, 0), and the front (0, 1), (1, 0.5).
	r := newReference([]point{{30, 100}, {10, 300}, {30, 200}, {20, 200}, {10, 300}})
	front := []point{{10, 300}, {30, 200}}
	near(t, "the reference's hypervolume", r.hypervolume(r.front), (1.1*0.1+0.6*0.5+0.1*0.5)/1.21)
	near(t, "hypervolume", r.hypervolume(front), (1.1*0.1+0.1*0.5)/1.21)
	near(t, "hypervolume beyond the corner", r.hypervolume([]point{{10, 400}, {40, 100}}), 0)
	near(t, "IGD", r.igd(front), (0+0.5+0.5)/3)
	near(t, "purity", r.purity(front), 0.5)
	near(t, "a lone point's hypervolume", newReference([]point{{5, 0}}).hypervolume([]point{{5, 0}}), 1)
}

func ended(duration float64) *trial {
	return &trial{seconds: 1, history: []moment{{10, []point{{duration, 0}}}}}
}

func TestRowsAndTotals(t *testing.T) {
	j := judge{weights: point{duration: 1}, bound: 10}
	row, _ := j.row([]*trial{ended(10), ended(13), nil, ended(16), {seconds: 5}})
	if want := (Row{Runs: 4, Missed: 1, Best: 10, Mean: 13, Deviation: 3, Gap: 30, Seconds: 2}); row != want {
		t.Errorf("got %+v, want %+v", row, want)
	}
	other := Row{Runs: 4, Best: 20, Mean: 22, Deviation: 4, Gap: 10, Seconds: 1}
	got := totals([][]Row{{row, row}, {other, other}, {other, {Runs: 4, Missed: 4}}}, false)[0]
	if want := (Row{Runs: 12, Missed: 1, Best: 30, Mean: 35, Deviation: 5, Gap: 20, Seconds: 3}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestCurveIsTheMeanSoFar(t *testing.T) {
	slow := &trial{history: []moment{{1, []point{{40, 0}}}, {20, []point{{30, 0}}}, {40, []point{{20, 0}}}}}
	got := judge{weights: point{duration: 1}}.curve([]*trial{slow, ended(10), nil})
	if want := (Curve{Evaluations: []int64{10, 20, 40}, Values: []float64{25, 20, 15}}); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
}
