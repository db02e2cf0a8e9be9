package format

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"skillplan/project"
)

var shopAssignments = []project.Assignment{
	{Task: 1, Resource: 5}, {Task: 12, Resource: 1}, {Task: 2, Resource: 1, Start: 6}, {Task: 20, Resource: 5, Start: 8},
}

func readSol(t *testing.T, content string) (*project.Schedule, []string, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "shop.sol")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return OpenSchedule(path, shop())
}

func TestSolIsWrittenInTheOriginalLayout(t *testing.T) {
	backwards := slices.Clone(shopAssignments)
	slices.Reverse(backwards)
	path := filepath.Join(t.TempDir(), "shop.sol")
	if err := Save(path, &Document{Schedules: []project.Schedule{{Assignments: backwards}}}); err != nil {
		t.Fatal(err)
	}
	if got, want := content(t, path), content(t, "testdata/shop.sol"); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSolLayoutsGiveTheSameSchedule(t *testing.T) {
	for _, c := range []struct{ content, warning string }{
		{content(t, "testdata/shop.sol"), ""},
		{"\uFEFFPlan for May\r\nHour\r\n\r\n0\t5-1\t1-12\r\n6 1-2\r\n8 5-20", ""},
		{"0 5-1 1-12\n6 1-2\n8 5-20\n", ""},
		{"Time;Resource assignments\n1;5-1;1-12;\n7;1-2;\n9;5-20;\n", "one hour earlier"},
		{"Instance name;Duration;Cost\n4_2_3_2;18;869;\nHour;Resource assignments\n1;5-1-8-;1-12-6-;\n7;1-2-4-12,;\n9;5-20-10-1,12,;\n", "one hour earlier"},
	} {
		s, warnings, err := readSol(t, c.content)
		if err != nil || !slices.Equal(s.Assignments, shopAssignments) ||
			(warnings == nil) != (c.warning == "") || !strings.Contains(strings.Join(warnings, ""), c.warning) {
			t.Errorf("%q: got %+v, %q, %v", c.content, s, warnings, err)
		}
	}
}

func TestSolFromHourOneIsKeptWithAWarning(t *testing.T) {
	s, warnings, err := readSol(t, "Hour\n1 5-1 1-12\n7 1-2\n9 5-20\n")
	if err != nil || shop().Duration(s) != 19 || len(warnings) != 1 || !strings.Contains(warnings[0], "18 rather than 19") {
		t.Errorf("got %+v, %q, %v", s, warnings, err)
	}
}

func TestSolKeepsARepeatedTaskForTheValidator(t *testing.T) {
	if s, _, err := readSol(t, "Hour\n0 5-1\n8 1-1\n"); err != nil || len(s.Assignments) != 2 {
		t.Errorf("got %+v, %v", s, err)
	}
}

func TestBadSolNamesLineAndCause(t *testing.T) {
	for _, c := range []struct {
		content string
		line    int
		cause   string
	}{
		{"Hour\n0 5-1\n6 1-", 3, "cut off"},
		{"Hour\n0 5-1\n6", 3, "cut off"},
		{"Hour\n-2 5-1\n", 2, "cannot be negative"},
		{"Hour\n9000000000000000000 5-1\n", 2, "far too large"},
		{"Hour\n0 5-x\n", 2, "not a whole number"},
		{"Hour\n0 5-1-2\n", 2, "not a whole number"},
		{"0 5:1\n6 1-2\n", 1, "such as 3-12"},
		{"Time;\n0;5-1\n", 2, "counts hours from 1"},
		{"", 1, "empty"},
		{"Dear all,\n", 1, "no schedule"},
		{content(t, "testdata/shop.def"), 1, "a project, not a schedule"},
	} {
		_, _, err := readSol(t, c.content)
		wantError(t, err, c.line, c.cause)
	}
}
