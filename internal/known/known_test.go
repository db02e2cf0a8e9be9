package known

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

func read(t *testing.T, text string, c Columns) (*Table, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "known.tsv")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return Read(path, c)
}

func TestATableIsReadHoweverItWasSaved(t *testing.T) {
	const plain = "project\tnote\tbound\tbest\tpeer\tpeer_proved\nshop\tx\t17.5\t1800\t\t1\n"
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(plain)
	for _, text := range []string{
		plain, wide, "\ufeffProject, Bound, Best, Peer proved\r\nshop.def, 17.5,\"1,800.00\", yes\r\n,,,\r\n",
		"best;bound;project;peer_proved;peer\r1800;17,5;shop;TRUE;-",
	} {
		table, err := read(t, text, Durations)
		if err != nil {
			t.Fatal(err)
		}
		rows, err := table.Find("some/shop.def")
		if err != nil || len(rows) != 1 || rows[0] != (Row{Line: 2, Project: rows[0].Project, Bound: 17.5, Best: 1800, PeerProved: true}) {
			t.Errorf("%q gives %+v, %v", text, rows, err)
		}
	}
}

func TestFaultsNameTheirLine(t *testing.T) {
	for text, cause := range map[string]string{
		"":                               "needs the heading project, and bound or best",
		"project,best_cost\na,1":         "needs the heading project, and bound or best",
		"Title\n\nproject,best\na,soon":  `line 4: best is "soon", which is not a number`,
		"project,best\na,-1":             "line 2: best is \"-1\"; it cannot be negative",
		"project,best\na,17,5":           "line 2: there are 3 cells under 2 headings",
		"project;best\na;1.200":          "write 1200 or 1.2000",
		"project,best\n,1":               "line 2: the row names no project",
		"project,best\na,1\na,2":         `line 3: "a" is on line 2 already`,
		"project,best,best\na,1,2":       "line 2: two columns are headed best",
		"project,bound,best\na,3,2":      "line 2: bound is 3, which is above best, 2",
		"project,best,peer_proved\na,,x": "line 2: peer_proved is \"x\"; write 1 or 0",
	} {
		if _, err := read(t, text, Durations); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%q: got %v, want %s", text, err, cause)
		}
	}
}

func TestTheFolderTellsSetsApart(t *testing.T) {
	table, err := read(t, "set,project,deadline,best_cost\na,1,,5\nb,1,10,7\nb,1,20,6\nb,2,,8", Costs)
	if err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string][]float64{"a/1.sm": {5}, "b/1.sm": {7, 6}, "c/2.sm": {8}, "a/3.sm": nil} {
		rows, err := table.Find(path)
		if err != nil || !slices.EqualFunc(rows, want, func(row Row, best float64) bool { return row.Best == best }) {
			t.Errorf("%s: got %+v, %v; want %v", path, rows, err, want)
		}
	}
	if _, err := table.Find("c/1.sm"); err == nil || !strings.Contains(err.Error(), "lines 2 and 3 could both mean") {
		t.Errorf("got %v", err)
	}
}
