package bench

import (
	"math"
	"slices"

	"skillplan/solver"
)

// Report is the outcome of a study. Its values are the goal's first criterion,
// with durations in hours, or, for fronts, the hypervolume, of which more is better.
type Report struct {
	Goal    solver.Goal
	Partial bool  // the study was stopped early
	Rows    []Row // by project, then method
	// Totals has one row for each method, over all projects, with no Project.
	// Its figures leave out a project on which some method found nothing.
	// Best, Mean, Bound, Known and Seconds are sums, and Deviation is that of the sum, but for
	// fronts the hypervolumes are averaged. The other figures are means.
	Totals []Row
	Tests  []Test
	Curves []Curve
}

// Row sums up a method's runs on a project. Its figures are of the runs that
// found a schedule, and 0 when none did; Seconds is the mean of all.
type Row struct {
	Project, Method       string
	Runs, Missed, Proved  int // finished; with no schedule; proved optimal
	Best, Mean, Deviation float64
	// Gap is the mean percent above the best bound that any run proved. For a
	// front, it is that of the shortest schedule.
	Gap, Seconds                   float64
	Hypervolume, IGD, Size, Purity float64 // means, for fronts only

	// Bound is the best that this method's runs proved; for a front, on the duration.
	Bound float64
	Known Known
	// Contradiction says why the runs and Known cannot both be right, or is "".
	Contradiction string
}

// Test is a two-sided Wilcoxon signed-rank test between two methods. The pairs
// are the projects' means, or the runs when there is one project.
type Test struct {
	A, B   string
	Pairs  int
	W, P   float64 // the smaller rank sum, and the p-value
	Better string  // "" when the difference is not significant at 0.05
}

// Curve is the mean of the runs' best values so far. Each value holds until the next.
type Curve struct {
	Project, Method string
	Evaluations     []int64
	Values          []float64
}

func (s Study) report(trials [][][]*trial) *Report {
	r := &Report{Goal: s.Options.Goal}
	rows := make([][]Row, len(trials))
	samples := make([][]float64, len(s.Methods)) // by method, with NaN for no schedule
	for p, name := range s.projectNames() {
		j := newJudge(s.Projects[p], s.Options, trials[p])
		for m, method := range s.Methods {
			row, values := j.row(trials[p][m])
			row.Project, row.Method = name, method
			if s.Known != nil {
				row.Known, row.Contradiction = s.Known[p], j.contradiction(trials[p][m], s.Known[p])
			}
			rows[p] = append(rows[p], row)
			r.Partial = r.Partial || row.Runs < s.Runs
			if row.Runs > 0 {
				r.Rows = append(r.Rows, row)
			}
			sample := math.NaN()
			if row.found() {
				sample = row.Mean
				curve := j.curve(trials[p][m])
				curve.Project, curve.Method = name, method
				r.Curves = append(r.Curves, curve)
			}
			if samples[m] = append(samples[m], sample); len(trials) == 1 {
				samples[m] = values
			}
		}
	}
	r.Totals = totals(rows, r.Goal == solver.Front)
	for a := range s.Methods {
		for b := a + 1; b < len(s.Methods); b++ {
			r.Tests = append(r.Tests, newTest(s.Methods[a], s.Methods[b], samples[a], samples[b], r.Goal == solver.Front))
		}
	}
	return r
}

func (r Row) found() bool { return r.Runs > r.Missed }

// row also returns each run's value, or NaN where it has none.
func (j judge) row(trials []*trial) (row Row, byRun []float64) {
	var values, gaps, seconds, igds, sizes, purities []float64
	byRun = slices.Repeat([]float64{math.NaN()}, len(trials))
	for k, t := range trials {
		if t == nil {
			continue
		}
		seconds = append(seconds, t.seconds)
		if !t.found() {
			continue
		}
		if t.proved {
			row.Proved++
		}
		byRun[k], row.Bound = j.value(t.last()), max(row.Bound, j.boundOf(t))
		values, gaps = append(values, byRun[k]), append(gaps, j.gap(t.last()))
		if front := t.last().points; j.reference != nil {
			igds, purities = append(igds, j.reference.igd(front)), append(purities, j.reference.purity(front))
			sizes = append(sizes, float64(len(front)))
		}
	}
	if row.Runs, row.Missed = len(seconds), len(seconds)-len(values); row.Runs > 0 {
		row.Seconds = mean(seconds)
	}
	if !row.found() {
		return row, byRun
	}
	row.Best, row.Mean, row.Deviation, row.Gap = slices.Min(values), mean(values), deviation(values), mean(gaps)
	if j.reference != nil {
		row.Best, row.Hypervolume = slices.Max(values), row.Mean
		row.IGD, row.Size, row.Purity = mean(igds), mean(sizes), mean(purities)
	}
	return row, byRun
}

// totals takes the rows by project and method.
func totals(rows [][]Row, fronts bool) []Row {
	all := make([]Row, len(rows[0]))
	var shared [][]Row
	for _, byMethod := range rows {
		if !slices.ContainsFunc(byMethod, func(r Row) bool { return !r.found() }) {
			shared = append(shared, byMethod)
		}
		for m, row := range byMethod {
			t := &all[m]
			t.Method, t.Runs, t.Missed, t.Proved = row.Method, t.Runs+row.Runs, t.Missed+row.Missed, t.Proved+row.Proved
		}
	}
	projects, divisor := float64(len(shared)), 1.0
	if fronts {
		divisor = projects
	}
	var known []Known
	for _, byMethod := range shared {
		known = append(known, byMethod[0].Known)
		for m, row := range byMethod {
			t := &all[m]
			t.Best += row.Best / divisor
			t.Mean += row.Mean / divisor
			t.Deviation = math.Hypot(t.Deviation, row.Deviation/divisor)
			t.Bound += row.Bound
			t.Seconds += row.Seconds
			t.Gap += row.Gap / projects
			t.Hypervolume += row.Hypervolume / projects
			t.IGD += row.IGD / projects
			t.Size += row.Size / projects
			t.Purity += row.Purity / projects
		}
	}
	for m := range all {
		all[m].Known = sumKnown(known)
	}
	return all
}

func newTest(nameA, nameB string, a, b []float64, moreIsBetter bool) Test {
	var pairedA, pairedB []float64
	for i := range a {
		if !math.IsNaN(a[i]) && !math.IsNaN(b[i]) {
			pairedA, pairedB = append(pairedA, a[i]), append(pairedB, b[i])
		}
	}
	below, above, p := signedRank(pairedA, pairedB)
	test := Test{A: nameA, B: nameB, Pairs: len(pairedA), W: min(below, above), P: p}
	if p < significance {
		if test.Better = nameA; below > above == moreIsBetter {
			test.Better = nameB
		}
	}
	return test
}

// HasFigures reports whether Best and the figures after it mean anything. They
// do not when there was no schedule to take them from.
func (r Row) HasFigures() bool {
	// A total with no project in it has taken no time.
	return r.found() && (r.Project != "" || r.Seconds > 0 || r.Mean > 0)
}
