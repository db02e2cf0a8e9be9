package format

import (
	"math/rand/v2"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"skillplan/internal/testfiles"
	"skillplan/project"
)

const secondSample = "testdata/version-2.skillplan"

func inMarch(day, hour, minute int) time.Time {
	return time.Date(2027, 3, day, hour, minute, 0, 0, time.UTC)
}

func savedText(t *testing.T, doc *Document) string {
	t.Helper()
	var file strings.Builder
	if err := writeNative(&file, "", doc, SaveOptions{}); err != nil {
		t.Fatal(err)
	}
	return file.String()
}

// There are six steps to the hour, and the first day has seven hours.
func TestVersionTwoStaysReadable(t *testing.T) {
	doc, err := Open(secondSample)
	if err != nil || doc.Warnings != nil {
		t.Fatal(err, doc)
	}
	on := func(step int, date time.Time) project.Moment {
		return project.Moment{Given: true, Step: step, Date: date}
	}
	steps := func(n int) project.Amount { return project.Amount{Given: true, Steps: n} }
	p := doc.Project
	for what, pair := range map[string][2]any{
		"terms": {[]any{p.Step, p.Start, p.StartMinute, p.Status, p.Spread, p.Deadline},
			[]any{10, inMarch(1, 0, 0), 600, on(90, inMarch(3, 0, 0)), [2]float64{0.9, 1.25}, 6 * 103}},
		"days":       {p.Calendar.Days, []project.Day{{Date: inMarch(6, 0, 0), Shifts: []project.Shift{{From: 540, To: 780}}}, {Date: inMarch(11, 0, 0)}}},
		"course":     {p.Resources[0].Away[0], project.Period{From: 426, To: 441, Note: "Course", FirstDay: inMarch(15, 14, 0), LastDay: inMarch(15, 16, 30)}},
		"apprentice": {[]any{p.Resources[1].Speed, p.Resources[1].Leaves()}, []any{project.Percent(80), true}},
		"inspector": {p.Resources[2], project.Resource{ID: 3, Name: "Inspector", Rate: 70, Units: 50, Away: []project.Period{{To: 234, LastDay: inMarch(5, 0, 0)}},
			Week: project.Week{time.Monday: {{From: 540, To: 780}, {From: 840, To: 1080}}}}},
		"hoist":   {p.Resources[3], project.Resource{ID: 4, Name: "Hoist", Rate: 15, Equipment: true, Units: 200}},
		"history": {p.Tasks[0].Progress, project.Progress{Start: project.At(0), Finish: on(54, inMarch(2, 11, 0)), Spent: steps(54), By: []int{1}}},
		"crew": {p.Tasks[1], project.Task{ID: 2, Name: "Lift in", Hours: 96, Low: steps(72), High: steps(192), FixedCost: 400, After: []project.Link{{Task: 1}},
			Needs: []project.Need{{Skill: "Fitting", Count: 2}, {People: []int{4}}}, Due: on(126, inMarch(3, 16, 0)),
			Progress: project.Progress{Start: on(54, inMarch(2, 11, 0)), Remaining: 36, By: []int{1, 2, 4}}}},
		"elapsed": {p.Tasks[2], project.Task{ID: 3, Name: "Cure", Hours: 288, Elapsed: true, People: []int{}, After: []project.Link{{Task: 2}}}},
		"minutes": {p.Tasks[3], project.Task{ID: 4, Name: "Inspect", Hours: 2, Needs: []project.Need{{People: []int{3}, Units: 50}}, Due: project.At(480),
			After: []project.Link{{Task: 3, Lag: 9, Elapsed: true}}, EarliestStart: 261, EarliestDay: inMarch(8, 9, 30), Pin: project.Pin{Resource: 3}}},
		"baseline": {[]any{p.Baseline.Name, p.Baseline.End, p.Baseline.Cost, p.Baseline.Tasks[0]}, []any{"Agreed", on(263, inMarch(8, 9, 50)), 2486.67,
			project.Agreed{Task: 1, Crew: []int{1}, Start: on(0, inMarch(1, 10, 0)), Finish: on(45, inMarch(2, 9, 30)), Cost: 375}}},
		"assignment": {doc.Schedules[0].Assignments[2], project.Assignment{Task: 2, Resource: 4, Need: 1, Start: 90}},
		"file":       {savedText(t, doc), content(t, secondSample)},
	} {
		if !reflect.DeepEqual(pair[0], pair[1]) {
			t.Errorf("%s:\ngot  %+v\nwant %+v", what, pair[0], pair[1])
		}
	}
}

func TestBadVersionTwoFiles(t *testing.T) {
	for _, c := range []struct {
		old, new string
		line     int
		cause    string
	}{
		{`"step": 10`, `"step": 7`, 5, "must divide 60"},
		{`"step": 10`, `"step": 0`, 5, "must divide 60"},
		{`01T10:00",`, `01T25:00",`, 6, "no date and time"},
		{`01T10:00",`, `01T10:00+02:00",`, 6, "no date and time"},
		{`"2027-03-11"`, `"11 March"`, 12, `"days" is "11 March", which is no date`},
		{`[0.9, 1.25]`, `[0, 0]`, 16, "two factors"},
		{`[0.9, 1.25]`, `[1.25, 0.9]`, 16, "the spread is 1.25 to 0.9"},
		{`"speed": 0.8`, `"speed": 0`, 21, `Apprentice has "speed": 0; it must be above 0`},
		{`"speed": 0.8`, `"speed": 0.333`, 21, "a whole percent, such as 0.33"},
		{`"speed": 0.8`, `"speed": 1e-9`, 21, "a whole percent, such as 0.01"},
		{`"speed": 0.8`, `"speed": 1e300`, 21, "far too large"},
		{`{"from": "2027-06-01"}`, `{}`, 22, "neither"},
		{`"units": 2`, `"units": 0`, 27, `Hoist has "units": 0`},
		{`"equipment"`, `"tool"`, 27, "person or equipment"},
		{`"hours": 7.5`, `"hours": 1e300`, 30, "far too large"},
		{`"start": 0, "finish"`, `"start": 10, "finish"`, 30, "Strip out finishes before it starts"},
		{`"spent": 9`, `"remaining": 9`, 30, "Strip out has both"},
		{`"count": 2`, `"count": 0`, 31, `Lift in has "count": 0`},
		{`"remaining": 6, `, ``, 31, "Lift in has started, so"},
		{`"start": "2027-03-02T11:00", "remaining"`, `"remaining"`, 31, "not the time at which it started"},
		{`"elapsed": true`, `"elapsed": 1`, 32, "true or false"},
		{`[3], "units": 0.5`, `[3], "units": 0`, 33, `Inspect has "units": 0`},
	} {
		_, err := Read("a.skillplan", []byte(strings.Replace(content(t, secondSample), c.old, c.new, 1)))
		wantError(t, err, c.line, c.cause)
	}
}

func readSmall(t *testing.T, version, terms, task string) *Document {
	t.Helper()
	doc, err := Read("a", []byte(`{"format": "skillplan", "version": `+version+`, `+terms+` "resources": [{"id": 1}], "tasks": [{"id": 1, `+task+`}]}`))
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

func TestAFileKeepsItsStepUnlessItNeedsALowerOne(t *testing.T) {
	const shortDay = `"start": "2027-03-01", "calendar": {"week": {"mon": ["09:00-16:30"]}},`
	for _, c := range []struct {
		version, terms, task string
		step, steps          int
	}{
		{"2", ``, `"hours": 2`, 60, 2},
		{"2", `"step": 15,`, `"hours": 2`, 15, 8},
		{"2", `"step": 30,`, `"hours": 0.33`, 10, 2},
		{"2", shortDay, `"hours": 2`, 30, 4},
		{"1", shortDay, `"hours": 2`, 60, 2},
		{"2", `"schedules": [{"assignments": [{"task": 1, "start": 0.25}]}],`, `"hours": 2`, 15, 8},
	} {
		if p := readSmall(t, c.version, c.terms, c.task).Project; p.StepMinutes() != c.step || p.Tasks[0].Hours != c.steps {
			t.Errorf("%+v: got %d steps of %d minutes", c, p.Tasks[0].Hours, p.StepMinutes())
		}
	}
}

func TestMidnightEndsTheDayBefore(t *testing.T) {
	for due, want := range map[string]int{"2027-03-02": 16, "2027-03-02T00:00": 8, "2027-03-02T24:00": 16, "2027-03-02 13:00:00": 12} {
		if got := readSmall(t, "2", `"start": "2027-03-01",`, `"hours": 1, "due": "`+due+`"`).Project.Tasks[0].Due.Step; got != want {
			t.Errorf("%s is hour %d, want %d", due, got, want)
		}
	}
}

func TestVersionOneKnowsNoNewerKey(t *testing.T) {
	doc := readSmall(t, "1", ``, `"hours": 1, "due": 4`)
	if doc.Project.Tasks[0].Due.Given || !slices.Equal(doc.Warnings, []string{`a, line 1: the key "due" is unknown, and is left out; it needs "version": 2`}) {
		t.Errorf("got %+v, with %q", doc.Project, doc.Warnings)
	}
}

func TestAPinInThePastIsReleased(t *testing.T) {
	doc := readSmall(t, "2", `"status_date": 8,`, `"hours": 1, "pin": {"start": 7}`)
	if doc.Project.Tasks[0].Pin.Timed || !slices.Equal(doc.Warnings, []string{"a, line 1: a pin before the status date is released: Task 1"}) {
		t.Errorf("got %+v, with %q", doc.Project, doc.Warnings)
	}
	if doc = readSmall(t, "2", `"status_date": 8,`, `"hours": 1, "pin": {"start": 8}`); !doc.Project.Tasks[0].Pin.Timed {
		t.Error("a pin at the status date was released")
	}
}

func TestProgressAfterTheStatusDateGetsAWarning(t *testing.T) {
	doc := readSmall(t, "2", `"status_date": 8,`, `"hours": 1, "progress": {"start": 7, "finish": 9}`)
	if len(doc.Warnings) != 1 || !strings.Contains(doc.Warnings[0], "line 1: there is progress after the status date") {
		t.Errorf("got %q", doc.Warnings)
	}
}

// newerThings each add one thing that version 1 cannot hold, with n from 1 to 9.
var newerThings = map[string]func(d *Document, p *project.Project, n int){
	"step":       func(_ *Document, p *project.Project, n int) { p.Step = []int{1, 2, 3, 4, 5, 6, 10, 12, 20, 30}[n] },
	"start time": func(_ *Document, p *project.Project, n int) { p.StartMinute = 60 * (9 + n) },
	"status":     func(_ *Document, p *project.Project, n int) { p.Status = project.At(n - 1) },
	"spread":     func(_ *Document, p *project.Project, n int) { p.Spread = [2]float64{0.1 * float64(n), 2} },
	"day": func(_ *Document, p *project.Project, n int) {
		p.Calendar.Days = []project.Day{{Date: inMarch(n, 0, 0)}}
	},
	"deadline":  func(_ *Document, p *project.Project, n int) { p.DeadlineDay = inMarch(30, 9+n, 0) },
	"baseline":  func(d *Document, p *project.Project, _ int) { p.Baseline = p.Freeze(&d.Schedules[0]) },
	"equipment": func(_ *Document, p *project.Project, _ int) { p.Resources[1].Equipment = true },
	"units":     func(_ *Document, p *project.Project, n int) { p.Resources[0].Units = project.Percent(29 * n) },
	"speed":     func(_ *Document, p *project.Project, n int) { p.Resources[0].Speed = project.Percent(57 * n) },
	"week": func(_ *Document, p *project.Project, n int) {
		p.Resources[0].Week[1+n%5] = []project.Shift{{From: 540, To: 720}}
	},
	"joins": func(_ *Document, p *project.Project, n int) {
		p.Resources[0].Away = []project.Period{{LastDay: inMarch(n, 0, 0)}}
	},
	"leaves": func(_ *Document, p *project.Project, n int) {
		p.Resources[2].Away = []project.Period{{From: n - 1, To: project.Forever}}
	},
	"needs": func(_ *Document, p *project.Project, n int) {
		p.Tasks[0].Needs = []project.Need{{Units: project.Percent(7 * n), Count: 1}}
	},
	"elapsed":     func(_ *Document, p *project.Project, _ int) { p.Tasks[1].Elapsed = true },
	"elapsed lag": func(_ *Document, p *project.Project, _ int) { p.Tasks[1].After[0].Elapsed = true },
	"low": func(_ *Document, p *project.Project, n int) {
		p.Tasks[0].Low = project.Amount{Given: true, Steps: n - 1}
	},
	"high": func(_ *Document, p *project.Project, n int) {
		p.Tasks[0].High = project.Amount{Given: true, Steps: 100 + n}
	},
	"fixed cost": func(_ *Document, p *project.Project, n int) { p.Tasks[0].FixedCost = 0.1 * float64(n) },
	"due":        func(_ *Document, p *project.Project, n int) { p.Tasks[0].Due = project.At(n - 1) },
	"earliest":   func(_ *Document, p *project.Project, n int) { p.Tasks[1].EarliestDay = inMarch(n, 11, 0) },
	"need":       func(d *Document, _ *project.Project, n int) { d.Schedules[0].Assignments[1].Need = n },
	"under way": func(_ *Document, p *project.Project, n int) {
		p.Tasks[0].Progress = project.Progress{Start: project.At(0), Remaining: n - 1, By: []int{1}}
	},
	"history": func(_ *Document, p *project.Project, n int) {
		p.Tasks[1].Progress = project.Progress{Start: project.At(0), Finish: project.On(inMarch(n, 0, 0)), Spent: project.Amount{Given: true, Steps: n - 1}}
	},
}

func TestEachNewerThingMakesVersionTwoAndReadsBack(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	var names []string
	for name := range newerThings {
		names = append(names, name)
	}
	slices.Sort(names)
	slices.Reverse(names) // the baseline is frozen when the calendar and the step are settled
	names = append(slices.DeleteFunc(names, func(name string) bool { return name == "baseline" }), "baseline")
	for round := range 500 {
		p := &project.Project{
			Name: "P", Start: inMarch(1, 0, 0), Resources: []project.Resource{{ID: 1}, {ID: 2}, {ID: 3}},
			Tasks: []project.Task{{ID: 1, Hours: 9 + random.IntN(90)}, {ID: 2, Hours: random.IntN(99), People: []int{}, After: []project.Link{{Task: 1, Lag: random.IntN(199) - 99}}}},
		}
		doc := &Document{Project: p, Schedules: []project.Schedule{{Assignments: []project.Assignment{{Task: 1, Resource: 1}, {Task: 2, Start: random.IntN(999)}}}}}
		want := `"version": 1`
		for i, name := range names {
			if i == round || round > len(names) && random.IntN(3) == 0 {
				newerThings[name](doc, p, 1+random.IntN(9))
				p.Redate()
				want = `"version": 2`
			}
		}
		file := savedText(t, doc)
		if again, err := Read("a", []byte(file)); err != nil || !reflect.DeepEqual(again.Project, p) || !reflect.DeepEqual(again.Schedules, doc.Schedules) || !strings.Contains(file, want) {
			t.Fatalf("%s\nshould have %s, and reads back as %+v, with the error %v", file, want, again, err)
		}
	}
}

func TestSharedTeamsReadBack(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(testfiles.Shared(t, "teams"), "*", "*.skillplan"))
	if len(paths) == 0 {
		t.Fatal("no projects")
	}
	for _, path := range paths {
		doc, err := Open(path)
		if err != nil || doc.Warnings != nil {
			t.Fatal(err, doc)
		}
		file := savedText(t, doc)
		if again, err := Read(path, []byte(file)); err != nil || !reflect.DeepEqual(again, doc) {
			t.Errorf("%s does not read back: %v", path, err)
		}
	}
}

func TestADefOfTeamsOpensAndSaysWhatItLacks(t *testing.T) {
	doc, err := Open(secondSample)
	if err != nil {
		t.Fatal(err)
	}
	var file strings.Builder
	if err := writeDef(&file, "a.def", doc, SaveOptions{}); err != nil {
		t.Fatal(err)
	}
	again, err := Read("a.def", []byte(file.String()))
	if err != nil {
		t.Fatal(err)
	}
	if p := again.Project; len(p.Resources) != 3 || p.Tasks[0].Hours != 8 || p.Tasks[3].Hours != 1 || !slices.Equal(p.Capable()[1], []int{0, 1}) {
		t.Errorf("got %s", &file)
	}
	losses := strings.Join(Losses("a.def", doc), "\n")
	for _, lost := range []string{"minutes", "elapsed", "crews", "equipment", "units", "speeds", "own weeks", "fixed costs", "due dates", "estimates", "progress", "baseline"} {
		if !strings.Contains(losses, lost) {
			t.Errorf("no word of the %s in\n%s", lost, losses)
		}
	}
}

func TestAScheduleComesInTheProjectsStep(t *testing.T) {
	doc, err := Open(secondSample)
	if err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "a.sol")
	if err := Save(path, doc); err != nil {
		t.Fatal(err)
	}
	if s, warnings, err := OpenSchedule(path, doc.Project); err != nil || warnings != nil || !slices.Equal(s.Assignments, doc.Schedules[0].Assignments) {
		t.Errorf("the .sol gives %+v, %q, %v", s, warnings, err)
	}
	// Task 3 starts at hour 22.5.
	hourly := &Document{Project: &project.Project{Tasks: []project.Task{{ID: 1, Hours: 1}}}}
	if s, warnings, err := OpenSchedule(secondSample, hourly.Project); err != nil || len(warnings) != 1 || s.Assignments[3].Start != 23 {
		t.Errorf("got %+v, %q, %v", s, warnings, err)
	}
	if err := hourly.AddSchedule(secondSample); err != nil || hourly.Project.Tasks[0].Hours != 2 || hourly.Schedules[0].Assignments[3].Start != 45 {
		t.Errorf("got %+v, %v", hourly, err)
	}
}

func TestAWholeUnitIsNothingNew(t *testing.T) {
	doc, err := Read("a", []byte(`{"format": "skillplan", "version": 2, "resources": [{"id": 1, "rate": 1, "units": 1, "speed": 1}], "tasks": [{"id": 1, "hours": 1}]}`))
	if err != nil || doc.Project.Resources[0].Units != 0 || doc.Project.Resources[0].Speed != 0 {
		t.Errorf("%v, %+v", err, doc)
	}
}
