package compareview

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"

	"skillplan/bench"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/words"
	"skillplan/solver"
)

// column is one of the figures in a row.
type column struct {
	title  string
	weight float32
	places int
	read   func(bench.Row) float64
}

func columns(goal solver.Goal, m measure) []column {
	if goal == solver.Front {
		return []column{
			{"Hypervolume", 4, 4, func(r bench.Row) float64 { return r.Hypervolume }},
			{"IGD", 3, 4, func(r bench.Row) float64 { return r.IGD }},
			{"Size", 3, 1, func(r bench.Row) float64 { return r.Size }},
			{"Purity", 3, 2, func(r bench.Row) float64 { return r.Purity }},
		}
	}
	places := 1
	if goal == solver.Weighted {
		places = 4
	} else if m.unit != 1 {
		places = 2 // so that an hour shows
	}
	return []column{
		{"Best", 4, places, func(r bench.Row) float64 { return r.Best / m.unit }},
		{"Mean", 4, places, func(r bench.Row) float64 { return r.Mean / m.unit }},
		{"Deviation", 3.5, places, func(r bench.Row) float64 { return r.Deviation / m.unit }},
		{"Gap (%)", 3, 2, func(r bench.Row) float64 { return r.Gap }},
	}
}

// newTable puts the totals first, where there is more than one project.
func newTable(report *bench.Report, m measure) widgets.Table {
	var rows []bench.Row
	if slices.ContainsFunc(report.Rows, func(r bench.Row) bool { return r.Project != report.Rows[0].Project }) {
		for _, total := range report.Totals {
			total.Project = "All projects"
			rows = append(rows, total)
		}
	}
	rows = append(rows, report.Rows...)

	figures := columns(report.Goal, m)
	headers := []widgets.Header{{Title: "Project", Weight: 6}, {Title: "Method", Weight: 7}, {Title: "Solved", Weight: 3.5, Align: fyne.TextAlignTrailing}}
	for _, c := range figures {
		headers = append(headers, widgets.Header{Title: c.title, Weight: c.weight, Align: fyne.TextAlignTrailing})
	}
	headers = append(headers, widgets.Header{Title: "Seconds", Weight: 3, Align: fyne.TextAlignTrailing})
	return widgets.NewTable(headers, func() int { return len(rows) }, func(i int) []string {
		row := rows[i]
		cells := []string{row.Project, workspace.MethodTitle(row.Method), fmt.Sprintf("%d of %d", row.Runs-row.Missed, row.Runs)}
		for _, c := range figures {
			if !row.HasFigures() {
				cells = append(cells, "–")
			} else {
				cells = append(cells, words.Decimal(c.read(row), c.places))
			}
		}
		return append(cells, words.Decimal(row.Seconds, 3))
	})
}

func remark(report *bench.Report, m measure) string {
	text := m.name + ": lower is better. The gap is to the proved bound."
	if report.Goal == solver.Front {
		text = "Higher hypervolume and purity are better, and lower IGD."
	}
	if report.Partial {
		return "Stopped early: only the finished runs count. " + text
	}
	return text
}

// testSentences has the differences that are significant first.
func testSentences(report *bench.Report) []string {
	if len(report.Tests) == 0 {
		return []string{"A test needs finished runs of at least two methods."}
	}
	var significant, others []string
	for _, test := range report.Tests {
		p := fmt.Sprintf("p = %.3f", test.P)
		if test.P < 0.001 {
			p = "p < 0.001"
		}
		evidence := fmt.Sprintf(" (%s, W = %g, %s).", p, test.W, words.Count(test.Pairs, "pair", "pairs"))
		a, b := workspace.MethodTitle(test.A), workspace.MethodTitle(test.B)
		switch test.Better {
		case "":
			others = append(others, "No significant difference between "+a+" and "+b+evidence)
		case test.A:
			significant = append(significant, a+" is better than "+b+evidence)
		default:
			significant = append(significant, b+" is better than "+a+evidence)
		}
	}
	return append(significant, others...)
}
