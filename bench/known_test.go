package bench

import (
	"slices"
	"strings"
	"testing"
)

func TestRunsAreSetBesideKnownValues(t *testing.T) {
	s := pair()
	s.Methods, s.Projects = s.Methods[:1], slices.Repeat(s.Projects, 3)
	// Each takes 4 hours. A rounded 3.996 is no contradiction, but a peer's 3 is.
	s.Known = []Known{{Bound: 2, Best: 5, Peer: 6}, {Best: 3.996, Peer: 4, PeerProved: 1}, {Bound: 3, Best: 4.004, Peer: 3}}
	r, err := Run(t.Context(), s)
	if err != nil {
		t.Fatal(err)
	}
	if got := r.Contradictions(); len(got) != 1 || got[0] != "On =<b>pair (3), auto proves a bound of 4, but 3 is known to be possible." {
		t.Errorf("got %q", got)
	}
	rows := r.Tables()[2].Rows
	for i, want := range map[int]string{0: "=<b>pair|auto|new best|2|4|4|2|5|-20.00%|6|0", 3: "Sum|auto||6|12|12|-|13|-7.69%|13|1"} {
		if got := strings.Join(rows[i], "|"); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	var csv, page strings.Builder
	if err := r.WriteCSV(&csv); err != nil || !strings.Contains(csv.String(), `,4,3,4.004,3,0,"proves a bound of 4`) {
		t.Errorf("got %s, %v", &csv, err)
	}
	if err := r.WriteHTML(&page); err != nil || !strings.Contains(page.String(), "On =&lt;b&gt;pair (3), auto proves") {
		t.Errorf("got %s, %v", &page, err)
	}
}
