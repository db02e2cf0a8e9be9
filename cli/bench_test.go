package cli

import (
	"os"
	"strings"
	"testing"
)

func TestBenchReportsAndWrites(t *testing.T) {
	inScratch(t)
	report := decode[comparisonJSON](t, mustRun(t, "bench shop.def ./shop.def --method auto,exact --runs 2 --goal cheapest -o out.csv --json"))
	if len(report.Rows) != 2 || *report.Rows[1].Mean != 692 || report.Rows[1].Proved != 2 || report.Tests[0].P != 1 {
		t.Errorf("got %+v", report)
	}
	if got := content(t, "out.csv"); !strings.Contains(got, "\nshop,exact,cheapest,2,0,2,") {
		t.Errorf("out.csv is %q", got)
	}
	if got := mustRun(t, "bench shop.def -o out.html"); !strings.Contains(got, "18.00") || !strings.Contains(content(t, "out.html"), "<svg") {
		t.Errorf("got %s", got)
	}
	if got := run(t.Context(), "bench shop.def --deadline 17 --json"); got.code != exitNo || strings.Contains(got.stdout, "best") {
		t.Errorf("got %+v", got)
	}
}

func TestAMethodsOwnParameterWins(t *testing.T) {
	got, err := paramsByMethod([]string{"ga.population=8", "population=20"}, []string{"auto", "ga", "degr"})
	if err != nil || got["ga"]["population"] != "8" || got["degr"]["population"] != "20" || len(got["auto"]) != 0 {
		t.Error(got, err)
	}
}

func TestBenchReportsAgainstKnownValues(t *testing.T) {
	inScratch(t)
	against := func(table, line string) outcome {
		if err := os.WriteFile("known.csv", []byte(table), 0o600); err != nil {
			t.Fatal(err)
		}
		return run(t.Context(), "bench --known known.csv --runs 1 --cores 2 --evaluations 50000 "+line)
	}
	// The shop takes 18 hours at least, and costs 692 at least.
	for _, c := range []struct {
		table, line string
		code        int
		want        string
	}{
		{"project,bound,best\nshop,16,20", "shop.def", exitDone, "new best"},
		{"project,bound,best\nshop,16,18", "shop.def", exitDone, "new bound"},
		{"project,best\nshop,17", "shop.def", exitNo, "On shop, auto proves a bound of 18, but 17 is known to be possible."},
		{"project,best\nlift,1", "lift.skillplan shop.def --json", exitNo, `"contradiction": "proves a bound of`},
		{"project,best\nshop,18", "lift.skillplan shop.def", exitDone, "warning: known.csv has no row for lift.skillplan"},
		{"project,deadline,cost_bound\nshop,500,700\nshop,18,", "shop.def --goal cheapest", exitNo, "On shop by 500, auto reaches 692, but the known bound is 700."},
		{"project,deadline,best_cost\nshop,17,900\nshop,18,", "shop.def --goal cheapest", exitNo, "On shop by 17, auto finds that there is no schedule"},
		{"project,best\nshop,18", "shop.def --goal cheapest", exitBadInput, "cost_bound or best_cost"},
		{"project,best\nother,18", "shop.def", exitBadInput, "none of the projects"},
		{"project,best\nshop,18", "shop.def --goal front", exitBadInput, "--known goes with"},
		{"project,best\nshop,18", "shop.def --budget 700", exitBadInput, "takes no --deadline or --budget"},
		{"project,best\nshop,18", "shop.def -o known.csv", exitBadInput, "would overwrite the input"},
	} {
		if got := against(c.table, c.line); got.code != c.code || !strings.Contains(got.stdout+got.stderr, c.want) {
			t.Errorf("%q, %s: got %+v, want %s", c.table, c.line, got, c.want)
		}
	}
}
