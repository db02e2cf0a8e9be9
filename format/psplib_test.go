package format

import (
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"skillplan/internal/testfiles"
)

const tinyGraph = `PRECEDENCE RELATIONS:
jobnr. #modes #successors successors
1 1 1 2
2 1 1 3
3 1 1 4
4 1 0
****
REQUESTS/DURATIONS:
1 1 0 0
2 1 5 9
3 1 7 9
4 1 0 0
****
`

func TestPSPLIB(t *testing.T) {
	doc, err := Read("a.sm", []byte(tinyGraph))
	if err != nil {
		t.Fatal(err)
	}
	if f := doc.Project.Facts(); f.Tasks != 2 || f.Links != 1 || f.CriticalPath != 12 || f.Resources != 4 || len(doc.Warnings) != 1 {
		t.Errorf("got %+v with warnings %q", f, doc.Warnings)
	}
	for _, c := range []struct {
		old, new string
		line     int
		cause    string
	}{
		{"2 1 1 3", "2 3 1 3", 4, "single-mode"},
		{"2 1 1 3", "2 1 2 3", 4, "lists 1"},
		{"2 1 1 3", "2 1 1 9", 4, "does not exist"},
		{"3 1 1 4", "3 1 1 2", 4, "cycle"},
		{"3 1 7", "3 1 -7", 11, "negative"},
		{"4 1 0 0\n****\n", "", 11, "cut off"},
	} {
		_, err := Read("a.sm", []byte(strings.Replace(tinyGraph, c.old, c.new, 1)))
		wantError(t, err, c.line, c.cause)
	}
}

func TestPSPLIBFilesGiveTheirStatedCriticalPath(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(testfiles.Shared(t, "psplib"), "*.sm"))
	if len(paths) == 0 {
		t.Fatal("there are no .sm files")
	}
	for _, path := range paths {
		doc, err := Open(path)
		if err != nil {
			t.Fatal(err)
		}
		_, after, _ := strings.Cut(content(t, path), "MPM-Time")
		stated, facts := strings.Fields(after), doc.Project.Facts()
		if strconv.Itoa(facts.Tasks) != stated[1] || strconv.Itoa(facts.CriticalPath) != stated[5] {
			t.Errorf("%s states %v, and gives %+v", path, stated[:6], facts)
		}
	}
}
