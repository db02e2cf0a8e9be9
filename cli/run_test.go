package cli

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"skillplan/solver"
)

func mustRun(t *testing.T, line string) string {
	t.Helper()
	o := run(t.Context(), line)
	if o.code != exitDone {
		t.Fatalf("%s: %+v", line, o)
	}
	return o.stdout
}

func decode[T any](t *testing.T, text string) (value T) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatalf("%v in %q", err, text)
	}
	return value
}

func TestBadOutputIsRefusedBeforeTheInputIsRead(t *testing.T) {
	inScratch(t)
	if err := errors.Join(os.Link("cycle.def", "same.sol"), os.Link("cycle.def", "golden/front.csv"), os.Mkdir("taken.sol", 0o700)); err != nil {
		t.Fatal(err)
	}
	before, _ := filepath.Glob("*")
	for line, cause := range map[string]string{
		"solve cycle.def -o plan.txt":                  "must end in .sol",
		"solve cycle.def -o missing/plan.sol":          "folder does not exist",
		"solve cycle.def -o taken.sol":                 "is a folder",
		"solve cycle.def -o same.sol":                  "overwrite the input",
		"solve cycle.def --goal front -o plan.sol":     "names a folder",
		"solve cycle.def --goal front -o shop.def":     "names a folder",
		"solve cycle.def --goal front -o missing/more": "folder does not exist",
		"solve cycle.def --goal front -o golden":       "overwrite the input",
		"convert cycle.def -o ./cycle.def":             "overwrite the input",
		"convert cycle.def shop.sol -o shop.sol":       "overwrite the input",
		"convert cycle.def":                            "with -o",
		"render cycle.def shop.sol -o plan.gif":        "must end in .html",
		"generate -o taken.def --assign":               "is a folder",
	} {
		if o := run(t.Context(), line); o.code != exitBadInput || o.stdout != "" || !strings.Contains(o.stderr, cause) {
			t.Errorf("%s: got %+v, want %q", line, o, cause)
		}
	}
	if after, _ := filepath.Glob("*"); !slices.Equal(before, after) {
		t.Errorf("the files went from %v to %v", before, after)
	}
}

func TestATaskThatNoCrewCanDoIsRefusedAtOnce(t *testing.T) {
	inScratch(t)
	const monday, tuesday = `"week": {"mon": ["09:00-13:00"]}`, `"week": {"tue": ["09:00-13:00"]}`
	for _, c := range []struct{ resources, needs, cause string }{
		{`{"id": 1, "skills": {"Welding": 1}}`, `{"skill": "Welding", "count": 2}`, "Lift needs 2 people with Welding"},
		{`{"id": 1, "name": "Hoist", "kind": "equipment"}`, `{"people": [1], "units": 2}`, "Lift needs 2 units of Hoist, which has only 1"},
		{`{"id": 1, "name": "Welder", "speed": 0}`, `{}`, `Welder has "speed": 0`},
		{`{"id": 1, ` + monday + `}, {"id": 2, ` + tuesday + `}`, `{"count": 2}`, "Lift needs its crew together, but the weeks"},
		{`{"id": 1, "name": "Welder", "away": [{"from": "2027-03-02"}]}`, `{}`, "Lift cannot end before Welder leaves"},
	} {
		file := `{"format": "skillplan", "version": 2, "start": "2027-03-01", "resources": [` + c.resources + `],
			"tasks": [{"id": 1, "name": "Lift", "hours": 12, "needs": [` + c.needs + `]}]}`
		if err := os.WriteFile("a.skillplan", []byte(file), 0o600); err != nil {
			t.Fatal(err)
		}
		if o := run(t.Context(), "solve a.skillplan"); o.code != exitBadInput || !strings.Contains(o.stderr, "a.skillplan, line ") || !strings.Contains(o.stderr, c.cause) {
			t.Errorf("got %+v, want %s", o, c.cause)
		}
	}
}

func TestSolverRefusalsAreBadInput(t *testing.T) {
	inScratch(t)
	for _, flags := range []string{"--method guess", "--param nothing=1", "--weight 2", "--workers -1"} {
		if o := run(t.Context(), "solve shop.def "+flags); o.code != exitBadInput || o.stdout != "" {
			t.Errorf("%s: got %+v", flags, o)
		}
	}
}

func TestWeightChoosesBetweenSoonAndCheap(t *testing.T) {
	inScratch(t)
	for weight, want := range map[string]figures{"0.9": {18, 869}, "0.1": {24, 692}} {
		if got := decode[figures](t, mustRun(t, "solve shop.def --json --time 200ms --weight "+weight)); got != want {
			t.Errorf("weight %s: got %v, want %v", weight, got, want)
		}
	}
}

func TestFrontReplacesAnEarlierOneAndNothingElse(t *testing.T) {
	inScratch(t)
	if err := errors.Join(os.Mkdir("curve", 0o700), os.Link("broken.sol", "curve/point-0009.sol"), os.Link("broken.sol", "curve/point-mine.sol")); err != nil {
		t.Fatal(err)
	}
	answer := decode[struct{ Front []pointJSON }](t, mustRun(t, "solve shop.def --goal front --time 200ms -o curve/ --json"))
	for _, point := range answer.Front {
		if got := decode[figures](t, mustRun(t, "validate shop.def --json curve/"+point.File)); got != point.figures {
			t.Errorf("%s has %v, not %v", point.File, got, point.figures)
		}
	}
	t.Chdir("curve")
	if got, _ := filepath.Glob("*"); !slices.Equal(got, []string{"front.csv", "point-0001.sol", "point-0002.sol", "point-mine.sol"}) {
		t.Errorf("the folder holds %v", got)
	}
	if got := content(t, "front.csv"); !strings.HasPrefix(got, "duration,cost,cost_bound,file\n18,869,") || !strings.HasSuffix(got, "\n24,692,692,point-0002.sol\n") {
		t.Errorf("front.csv is %q", got)
	}
}

func TestInterruptedSearchStillWritesItsBest(t *testing.T) {
	inScratch(t)
	mustRun(t, "generate -o big.def --tasks 300 --links 900")
	ctx, interrupt := context.WithCancel(t.Context())
	interrupt()
	o := run(ctx, "solve big.def -o big.sol --time 1h --json")
	if o.code != exitDone || decode[struct{ Stop solver.Stop }](t, o.stdout).Stop != solver.StopCancelled {
		t.Fatalf("got %+v", o)
	}
	mustRun(t, "validate big.def big.sol")
}

func TestGenerateHonoursItsFlags(t *testing.T) {
	inScratch(t)
	const line = "generate -o new.def --tasks 12 --resources 3 --links 7 --skill-types 2 --duration 5 --rate 2.5-2.5 --assign --seed "
	mustRun(t, line+"4")
	first := content(t, "new.def")
	info := decode[projectInfo](t, mustRun(t, "info new.def --json"))
	if info.Tasks != 12 || info.Resources != 3 || info.Links != 7 || info.SkillTypes != 2 || info.WorkHours != 60 || info.CostMax != 150 {
		t.Errorf("got %+v", info)
	}
	mustRun(t, "validate new.def new.sol")
	if mustRun(t, line+"4"); content(t, "new.def") != first {
		t.Error("the same seed gave another project")
	}
	if mustRun(t, line+"5"); content(t, "new.def") == first {
		t.Error("another seed gave the same project")
	}
}

func TestRenderMarksAnInvalidSchedule(t *testing.T) {
	inScratch(t)
	mustRun(t, "render shop.def shop.sol -o valid.html")
	run(t.Context(), "render shop.def broken.sol -o broken.html")
	const mark = "The schedule is invalid"
	if strings.Contains(content(t, "valid.html"), mark) || !strings.Contains(content(t, "broken.html"), mark) {
		t.Error("the mark is on the wrong page")
	}
}

func TestEveryListedMethodRunsWithItsDefaults(t *testing.T) {
	inScratch(t)
	methods, listing := decode[[]methodJSON](t, mustRun(t, "methods --json")), mustRun(t, "methods")
	if len(methods) != len(solver.Methods()) {
		t.Errorf("got %+v", methods)
	}
	for _, m := range methods {
		line := "solve shop.def --evaluations 200 --method " + m.Name + " --goal " + string(m.Goals[0])
		for _, p := range m.Params {
			line += " --param " + p.Name + "=" + p.Default
		}
		mustRun(t, line)
		if !strings.Contains(listing, m.Name+"\n  "+m.Summary) {
			t.Errorf("%s is not in\n%s", m.Name, listing)
		}
	}
}

func TestWindowGetsTheFile(t *testing.T) {
	var opened []string
	for _, args := range [][]string{nil, {"testdata/shop.def"}} {
		Run(t.Context(), args, io.Discard, io.Discard, func(file string) error {
			opened = append(opened, file)
			return nil
		})
	}
	if !slices.Equal(opened, []string{"", "testdata/shop.def"}) {
		t.Errorf("opened %q", opened)
	}
}

func TestProgressIsThrottledAndWiped(t *testing.T) {
	var screen strings.Builder
	line := progressLine{w: &screen}
	for _, ms := range []time.Duration{10, 300, 310} {
		line.show(solver.Progress{Elapsed: ms * time.Millisecond, Found: true, Duration: 20, DurationBound: 18, Cost: 869})
	}
	line.clear()
	const shown = "0.3 s: 20 hours (at least 18), cost 869. Ctrl-C stops."
	if want := "\r" + shown + "\r" + strings.Repeat(" ", len(shown+"^C")) + "\r"; screen.String() != want {
		t.Errorf("got %q, want %q", screen.String(), want)
	}
}
