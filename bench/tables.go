package bench

import (
	"cmp"
	"strconv"

	"skillplan/internal/wording/words"
	"skillplan/solver"
)

// Table is a part of a report, worded for people.
type Table struct {
	Title string
	Head  []string
	Rows  [][]string
	Names int // how many of the first columns hold names, not figures
}

// Tables words the rows, the totals where there are several projects, the known values, and the tests.
func (r *Report) Tables() []Table {
	tables := []Table{r.table(r.criterion()+" by project", r.Rows, 2)}
	if r.hasSeveralProjects() {
		title := "Sum over the projects"
		if r.Goal == solver.Front {
			title = "Mean over the projects"
		}
		tables = append(tables, r.table(title, r.Totals, 1))
	}
	if r.hasKnown() {
		tables = append(tables, r.knownTable())
	}
	if len(r.Tests) == 0 {
		return tables
	}
	tests := Table{Title: "Wilcoxon signed-rank test", Head: []string{"Method", "Against", "Better at 0.05", "Pairs", "W", "p"}, Names: 3}
	for _, t := range r.Tests {
		tests.Rows = append(tests.Rows, []string{
			t.A, t.B, cmp.Or(t.Better, "neither"), words.Number(t.Pairs), plain(t.W), strconv.FormatFloat(t.P, 'g', 3, 64),
		})
	}
	return append(tables, tests)
}

func (r *Report) hasSeveralProjects() bool {
	return len(r.Rows) > 0 && r.Rows[0].Project != r.Rows[len(r.Rows)-1].Project
}

func (r *Report) criterion() string {
	switch r.Goal {
	case solver.Cheapest:
		return "Cost"
	case solver.Weighted:
		return "Weighted value"
	case solver.Front:
		return "Hypervolume"
	}
	return "Duration in hours"
}

func (r *Report) table(title string, rows []Row, names int) Table {
	head := []string{"Project", "Method", "Runs", "Missed", "Proved", "Best", "Mean", "Deviation", "Gap"}
	places := 2
	if r.Goal == solver.Front || r.Goal == solver.Weighted {
		places = 4
	}
	if r.Goal == solver.Front {
		head = append(head, "IGD", "Size", "Purity")
	}
	t := Table{Title: title, Head: append(head[2-names:], "Seconds"), Names: names}
	for _, row := range rows {
		cells := []string{row.Project, row.Method, words.Number(row.Runs), words.Number(row.Missed), words.Number(row.Proved)}
		if row.HasFigures() {
			cells = append(cells, words.Decimal(row.Best, places), words.Decimal(row.Mean, places), words.Decimal(row.Deviation, places),
				words.Decimal(row.Gap, 2)+"%", words.Decimal(row.IGD, 4), words.Decimal(row.Size, 1), words.Decimal(row.Purity, 2))
		}
		for len(cells) < len(head) {
			cells = append(cells, "-")
		}
		t.Rows = append(t.Rows, append(cells[2-names:len(head)], words.Decimal(row.Seconds, 3)))
	}
	return t
}
