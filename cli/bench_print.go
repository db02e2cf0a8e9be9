package cli

import (
	"fmt"
	"io"
	"strings"

	"skillplan/bench"
	"skillplan/solver"
)

func (l *progressLine) showBar(done, total int) {
	const width = 30
	filled := width * done / total
	line := fmt.Sprintf("[%s%s] %d of %d runs. Ctrl-C stops.", strings.Repeat("#", filled), strings.Repeat(".", width-filled), done, total)
	l.width = len(line)
	fmt.Fprint(l.w, "\r", line)
}

func printComparison(w io.Writer, report *bench.Report) {
	if len(report.Rows) == 0 {
		fmt.Fprintln(w, "Stopped before any run had finished.")
		return
	}
	for i, part := range report.Tables() {
		if i > 0 {
			fmt.Fprintln(w)
		}
		fmt.Fprintln(w, part.Title)
		cells := table(w)
		for _, row := range append([][]string{part.Head}, part.Rows...) {
			fmt.Fprintln(cells, strings.Join(row, "\t"))
		}
		cells.Flush()
	}
	if sentences := report.Contradictions(); sentences != nil {
		fmt.Fprintln(w, "\n"+strings.Join(sentences, "\n"))
	}
	if report.Partial {
		fmt.Fprintln(w, "\nStopped early: only the runs that had finished are counted.")
	}
}

type comparisonJSON struct {
	Goal     solver.Goal `json:"goal"`
	Partial  bool        `json:"partial"`
	Rows     []rowJSON   `json:"rows"`
	Totals   []rowJSON   `json:"totals"`
	Tests    []testJSON  `json:"tests"`
	Curves   []curveJSON `json:"curves"`
	Warnings []string    `json:"warnings"`
}

type rowJSON struct {
	Project     string   `json:"project,omitempty"`
	Method      string   `json:"method"`
	Runs        int      `json:"runs"`
	Missed      int      `json:"missed"`
	Proved      int      `json:"proved"`
	Seconds     float64  `json:"seconds"`
	Best        *float64 `json:"best,omitempty"`
	Mean        *float64 `json:"mean,omitempty"`
	Deviation   *float64 `json:"deviation,omitempty"`
	Gap         *float64 `json:"gap_percent,omitempty"`
	Hypervolume *float64 `json:"hypervolume,omitempty"`
	IGD         *float64 `json:"igd,omitempty"`
	Size        *float64 `json:"size,omitempty"`
	Purity      *float64 `json:"purity,omitempty"`

	Bound         *float64 `json:"bound,omitempty"`
	KnownBound    float64  `json:"known_bound,omitempty"`
	KnownBest     float64  `json:"known_best,omitempty"`
	Peer          float64  `json:"peer,omitempty"`
	PeerProved    int      `json:"peer_proved,omitempty"`
	Contradiction string   `json:"contradiction,omitempty"`
}

type testJSON struct {
	A      string  `json:"a"`
	B      string  `json:"b"`
	Pairs  int     `json:"pairs"`
	W      float64 `json:"w"`
	P      float64 `json:"p"`
	Better string  `json:"better,omitempty"`
}

type curveJSON struct {
	Project     string    `json:"project"`
	Method      string    `json:"method"`
	Evaluations []int64   `json:"evaluations"`
	Values      []float64 `json:"values"`
}

func comparisonForScripts(r *bench.Report, warnings []string) comparisonJSON {
	out := comparisonJSON{r.Goal, r.Partial, rowsForScripts(r.Rows, r.Goal), rowsForScripts(r.Totals, r.Goal), []testJSON{}, []curveJSON{}, list(warnings)}
	for _, test := range r.Tests {
		out.Tests = append(out.Tests, testJSON(test))
	}
	for _, curve := range r.Curves {
		out.Curves = append(out.Curves, curveJSON(curve))
	}
	return out
}

func rowsForScripts(rows []bench.Row, goal solver.Goal) []rowJSON {
	out := []rowJSON{}
	for _, r := range rows {
		row := rowJSON{Project: r.Project, Method: r.Method, Runs: r.Runs, Missed: r.Missed, Proved: r.Proved, Seconds: r.Seconds}
		row.KnownBound, row.KnownBest, row.Peer, row.PeerProved = r.Known.Bound, r.Known.Best, r.Known.Peer, r.Known.PeerProved
		if row.Contradiction = r.Contradiction; r.HasFigures() {
			row.Best, row.Mean, row.Deviation, row.Gap, row.Bound = &r.Best, &r.Mean, &r.Deviation, &r.Gap, &r.Bound
			if goal == solver.Front {
				row.Hypervolume, row.IGD, row.Size, row.Purity = &r.Hypervolume, &r.IGD, &r.Size, &r.Purity
			}
		}
		out = append(out, row)
	}
	return out
}
