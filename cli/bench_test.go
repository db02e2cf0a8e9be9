package cli

import (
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
