package format

import (
	"path/filepath"
	"reflect"
	"strconv"
	"strings"
	"testing"

	"skillplan/internal/testfiles"
	"skillplan/project"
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

func TestPSPLIBCapacitiesBecomeEquipment(t *testing.T) {
	const file = tinyGraph + "RESOURCEAVAILABILITIES:\n R 1\n 12\n****\n"
	doc, err := read("a.sm", file, Options{Capacities: true})
	if err != nil || doc.Warnings != nil {
		t.Fatal(err, doc)
	}
	if p := doc.Project; !reflect.DeepEqual(p.Resources, []project.Resource{{ID: 1, Name: "R1", Equipment: true, Units: 1200}}) ||
		len(p.Tasks) != 2 || !reflect.DeepEqual(p.Tasks[1].Needs, []project.Need{{People: []int{1}, Units: 900}}) {
		t.Errorf("got %+v", p)
	}
	for _, c := range []struct {
		old, new string
		line     int
		cause    string
	}{
		{" 12\n", " 8\n", 10, "job 2 needs 9 units of R1, which has only 8"},
		{" 12\n", " 12 4\n", 9, "requests for 1 resources, and the file has 2"},
		{" 12\n****\n", " 1", 16, "cut off"},
		{" R 1", " R 1  N 1", 15, "only renewable"},
	} {
		_, err := read("a.sm", strings.Replace(file, c.old, c.new, 1), Options{Capacities: true})
		wantError(t, err, c.line, c.cause)
	}
}
