package bench

import (
	"io"
	"slices"
	"strconv"

	"skillplan/internal/csvtext"
	"skillplan/solver"
)

// WriteCSV writes one table: the rows, then the totals, which have no project
// and give the p-value against each other method.
func (r *Report) WriteCSV(w io.Writer) error {
	head := []string{"project", "method", "goal", "runs", "missed", "proved", "seconds", "best", "mean", "deviation", "gap_percent"}
	if r.Goal == solver.Front {
		head = append(head, "hypervolume", "igd", "size", "purity")
	}
	knownAt, known := len(head), r.hasKnown()
	if known {
		head = append(head, "bound", "known_bound", "known_best", "peer", "peer_proved", "contradiction")
	}
	column := map[string]int{}
	if len(r.Tests) > 0 {
		for _, total := range r.Totals {
			column[total.Method] = len(head)
			head = append(head, "p_vs_"+total.Method)
		}
	}
	records := [][]string{head}
	for i, row := range slices.Concat(r.Rows, r.Totals) {
		cells := []string{csvtext.Cell(row.Project), csvtext.Cell(row.Method), string(r.Goal),
			strconv.Itoa(row.Runs), strconv.Itoa(row.Missed), strconv.Itoa(row.Proved), plain(row.Seconds)}
		if row.HasFigures() {
			cells = append(cells, plain(row.Best), plain(row.Mean), plain(row.Deviation), plain(row.Gap))
			if r.Goal == solver.Front {
				cells = append(cells, plain(row.Hypervolume), plain(row.IGD), plain(row.Size), plain(row.Purity))
			}
		}
		cells = append(cells, make([]string, len(head)-len(cells))...)
		if known {
			copy(cells[knownAt:], row.knownCells())
		}
		for _, test := range r.Tests {
			if other, in := map[string]string{test.A: test.B, test.B: test.A}[row.Method]; in && i >= len(r.Rows) {
				cells[column[other]] = plain(test.P)
			}
		}
		records = append(records, cells)
	}
	return csvtext.Write(w, records)
}

func (r Row) knownCells() (cells []string) {
	for _, figure := range [...]float64{r.Bound, r.Known.Bound, r.Known.Best, r.Known.Peer} {
		if cells = append(cells, ""); figure > 0 {
			cells[len(cells)-1] = plain(figure)
		}
	}
	return append(cells, strconv.Itoa(r.Known.PeerProved), r.Contradiction)
}

func plain(value float64) string { return strconv.FormatFloat(value, 'g', 12, 64) }
