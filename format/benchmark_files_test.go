package format

import (
	"fmt"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"skillplan/internal/testfiles"
	"skillplan/validator"
)

func rowsOf(t *testing.T, name string) (rows [][]string) {
	for line := range strings.Lines(content(t, testfiles.Shared(t, name))) {
		rows = append(rows, strings.Split(strings.TrimSpace(line), "\t"))
	}
	return rows[1:]
}

// verdict words a schedule's report as the tables of expected values do.
func verdict(t *testing.T, projectFile, scheduleFile string) (string, []string) {
	t.Helper()
	doc, err := Open(testfiles.Shared(t, projectFile))
	if err != nil {
		t.Fatal(err)
	}
	s, warnings, err := OpenSchedule(testfiles.Shared(t, scheduleFile), doc.Project)
	if err != nil {
		t.Fatal(err)
	}
	report := validator.Check(doc.Project, s)
	if !report.Valid() {
		return "invalid", warnings
	}
	return fmt.Sprintf("valid, %d, %.1f", report.Duration, report.Cost), warnings
}

func TestOfficialProjectsReadAndSurviveARoundTrip(t *testing.T) {
	official, _ := filepath.Glob(filepath.Join(testfiles.Shared(t, "instances"), "*", "*.def"))
	older, _ := filepath.Glob(filepath.Join(testfiles.Shared(t, "published"), "*.def"))
	if len(official) != 161 || len(older) != 4 {
		t.Errorf("found %d and %d projects", len(official), len(older))
	}
	for _, path := range append(official, older...) {
		doc, err := Open(path)
		if err != nil || doc.Warnings != nil {
			t.Fatalf("%s: %+v, %v", path, doc, err)
		}
		var written strings.Builder
		if err := writeDef(&written, "copy.def", doc, SaveOptions{}); err != nil {
			t.Fatal(err)
		}
		if again, err := Read(path, []byte(written.String())); err != nil || !reflect.DeepEqual(again, doc) {
			t.Errorf("%s changed in a round trip: %v", path, err)
		}
	}
}

func TestPublishedSchedulesHaveTheirFigures(t *testing.T) {
	rows := rowsOf(t, "published/expected.tsv")
	if len(rows) != 36 {
		t.Errorf("found %d schedules", len(rows))
	}
	for _, row := range rows {
		if got, _ := verdict(t, row[1], row[0]); got != "valid, "+row[2]+", "+row[3] {
			t.Errorf("got %s, want %v", got, row)
		}
	}
}

func TestFilesFromTheWild(t *testing.T) {
	for _, row := range rowsOf(t, "files/expected-other.tsv") {
		name, note := "files/"+row[0], row[5]
		if !strings.HasPrefix(row[0], "wild/") {
			continue
		}
		t.Run(row[0], func(t *testing.T) {
			if filepath.Ext(name) == ".sol" {
				checkWildSchedule(t, name, note)
				return
			}
			doc, err := Open(testfiles.Shared(t, name))
			if refused := err != nil; refused != strings.HasPrefix(note, "must be refused") {
				t.Fatalf("got %v; %s", err, note)
			} else if refused {
				return
			}
			facts := doc.Project.Facts()
			if got := fmt.Sprint([]int{facts.Tasks, facts.Resources, facts.Links, facts.WorkHours}); got != fmt.Sprint(row[1:5]) {
				t.Errorf("got %s, want %v", got, row[1:5])
			}
		})
	}
}

func checkWildSchedule(t *testing.T, name, note string) {
	_, projectFile, _ := strings.Cut(note, "def: ")
	if official, found := strings.CutPrefix(projectFile, "official "); !found {
		projectFile = "files/" + projectFile
	} else if strings.HasPrefix(official, "100_") {
		projectFile = "instances/d36/" + official + ".def"
	} else {
		projectFile = "instances/Small/" + official + ".def"
	}
	got, warnings := verdict(t, projectFile, name)
	if !strings.HasPrefix(note, got) || (warnings != nil) != strings.Contains(note, "hours from 1") {
		t.Errorf("got %s and %q; want %s", got, warnings, note)
	}
}
