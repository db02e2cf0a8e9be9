package format

import (
	"context"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"skillplan/generator"
	"skillplan/internal/testfiles"
	"skillplan/project"
	"skillplan/solver"
	"skillplan/validator"
)

func expected(t *testing.T, name string) (rows [][]string) {
	content, err := os.ReadFile(testfiles.Shared(t, "files/"+name))
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range strings.Split(strings.TrimSpace(string(content)), "\n")[1:] {
		rows = append(rows, strings.Split(line, "\t"))
	}
	return rows
}

func mustRead(t testing.TB, content string) *Document {
	t.Helper()
	doc, err := Read("file", []byte(content))
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

// reopen saves the document in a format and reads it back.
func reopen(t testing.TB, doc *Document, extension string) *Document {
	t.Helper()
	path := filepath.Join(t.TempDir(), "again"+extension)
	if err := Save(path, doc); err != nil {
		t.Fatal(err)
	}
	again, err := Open(path)
	if err != nil {
		t.Fatal(err)
	}
	return again
}

// solveAndTravel checks that a solved schedule is as valid and as long after each export.
func solveAndTravel(t *testing.T, p *project.Project) {
	t.Helper()
	result, err := solver.Solve(context.Background(), p, solver.Options{Goal: solver.Duration, Workers: 1, Evaluations: 20_000})
	if err != nil || result.Schedule == nil {
		t.Fatalf("%v, %+v", err, result)
	}
	for _, extension := range []string{".xml", ".xlsx", ".skillplan"} {
		again := reopen(t, &Document{Project: p, Schedules: []project.Schedule{*result.Schedule}}, extension)
		before, after := p.Facts(), again.Project.Facts()
		if math.Abs(after.CostMin-before.CostMin)+math.Abs(after.CostMax-before.CostMax) < 1e-6 { // a workbook keeps 15 digits
			after.CostMin, after.CostMax = before.CostMin, before.CostMax
		}
		if report := validator.Check(again.Project, again.last()); !report.Valid() || report.Duration != result.Duration || before != after {
			t.Errorf("%s: %+v and %d h became %+v and %+v", extension, before, result.Duration, after, report)
		}
	}
}

// travels checks that the file's own schedule is judged the same after each export.
func travels(t *testing.T, doc *Document) {
	t.Helper()
	want := validator.Check(doc.Project, doc.last())
	for _, extension := range []string{".xml", ".skillplan"} {
		again := reopen(t, doc, extension)
		got := validator.Check(again.Project, again.last())
		if got.Valid() != want.Valid() || got.Duration != want.Duration || again.Project.Facts().WorkHours != doc.Project.Facts().WorkHours {
			t.Errorf("%s: %+v became %+v", extension, want, got)
		}
	}
}

func TestRealProjectFiles(t *testing.T) {
	for _, row := range expected(t, "expected-mspdi.tsv") {
		t.Run(row[0], func(t *testing.T) {
			doc, err := Open(testfiles.Shared(t, "files/"+row[0]))
			if row[1] == "0" {
				if err == nil || !strings.Contains(err.Error(), "has no tasks") {
					t.Errorf("got %v", err)
				}
				return
			} else if err != nil {
				t.Fatal(err)
			}
			facts := doc.Project.Facts()
			raw, _ := strconv.ParseFloat(row[5], 64)
			if strings.Contains(row[0], "durations") {
				raw -= 913.0167 // those hours are clock time, and no work
			}
			rounding := 0.0
			if raw != math.Trunc(raw) {
				rounding = float64(facts.Tasks)
			}
			if over := float64(facts.WorkHours) - raw; strconv.Itoa(facts.Tasks) != row[1] || strconv.Itoa(facts.Resources) != row[3] || over < -0.1 || over > rounding {
				t.Errorf("got %+v, want %v", facts, row[1:6])
			}
			if onSummaries := strings.Contains(row[6], "touch summaries"); !onSummaries && strconv.Itoa(facts.Links) != row[4] {
				t.Errorf("%d links, want %s", facts.Links, row[4])
			}
			travels(t, doc)
			solveAndTravel(t, doc.Project)
		})
	}
}

func TestTheIMOPSEPlansEqualTheirDefFiles(t *testing.T) {
	for _, name := range []string{"Small/10_3_5_3", "Small/15_9_12_9", "d36/100_10_27_9_D2", "d36/100_5_20_9_D3"} {
		var described [2][]string
		for i, path := range []string{"files/imopse-mspdi/" + filepath.Base(name) + ".xml", "instances/" + name + ".def"} {
			doc, err := Open(testfiles.Shared(t, path))
			if err != nil {
				t.Fatal(err)
			}
			for _, task := range doc.Project.Tasks {
				described[i] = append(described[i], fmt.Sprint(task.Hours, task.Skill, task.Level, task.People == nil))
			}
			for _, person := range doc.Project.Resources {
				described[i] = append(described[i], fmt.Sprint(person.Skills))
			}
		}
		if !slices.Equal(described[0], described[1]) {
			t.Errorf("%s:\n%v\n%v", name, described[0], described[1])
		}
	}
}

func plan(head string, tasks ...string) string {
	return "<Project><StartDate>2027-01-04T08:00:00</StartDate>" + head + "<Tasks>\n<Task>" + strings.Join(tasks, "</Task>\n<Task>") + "</Task></Tasks></Project>"
}

func TestBlankRowsAndAbsentElementsAreNoError(t *testing.T) {
	doc := mustRead(t, plan("", "<UID>0</UID>", "<UID>1</UID><IsNull>1</IsNull><Duration>x</Duration>", "", "<UID>2</UID><Name>Bare</Name>",
		"<UID>3</UID><Start>2027-01-04T08:00:00</Start><Finish>2027-01-05T12:00:00</Finish>"))
	if tasks := doc.Project.Tasks; len(tasks) != 2 || tasks[0].Hours != 0 || tasks[1].Hours != 12 {
		t.Errorf("got %+v", tasks)
	}
}

func TestHoursAreKeptWhateverTheDay(t *testing.T) {
	doc := mustRead(t, plan("<MinutesPerDay>450</MinutesPerDay>", "<UID>1</UID><Duration>PT3H0M0S</Duration>", "<UID>2</UID><Duration>PT15H0M0S</Duration>",
		"<UID>3</UID><Start>2027-01-05T00:00:00</Start><Finish>2027-01-06T00:00:00</Finish><Duration>PT24H0M0S</Duration>"))
	for _, doc := range []*Document{doc, reopen(t, doc, ".xml")} {
		if p := doc.Project; p.Tasks[0].Hours != 3 || p.Tasks[1].Hours != 15 || p.Tasks[2].Hours != 24 || p.Calendar.DayHours() != 7.5 {
			t.Errorf("got %+v", p)
		}
	}
}

func TestLinksAndTheOutlineSurviveExport(t *testing.T) {
	row := func(id, level int, name, more string) string {
		return fmt.Sprintf("<UID>%d</UID><Name>%s</Name><OutlineLevel>%d</OutlineLevel><Duration>PT5H0M0S</Duration>%s", id, name, level, more)
	}
	link := func(id, kind, lag int) string {
		return fmt.Sprintf("<PredecessorLink><PredecessorUID>%d</PredecessorUID><Type>%d</Type><LinkLag>%d</LinkLag></PredecessorLink>", id, kind, lag)
	}
	doc := mustRead(t, plan("", row(1, 1, "A &amp; B", ""), row(2, 2, "x", ""), row(3, 2, "y", link(2, 3, -1200)),
		row(4, 1, "Second", link(1, 1, 0)), row(5, 2, "z", link(2, 0, 600))))
	want := []project.Task{
		{ID: 2, Name: "x", Group: []string{"A & B"}, Hours: 5, People: []int{}},
		{ID: 3, Name: "y", Group: []string{"A & B"}, Hours: 5, People: []int{}, After: []project.Link{{Task: 2, Type: project.StartToStart, Lag: -2}}},
		{ID: 5, Name: "z", Group: []string{"Second"}, Hours: 5, People: []int{}, After: []project.Link{{Task: 2}, {Task: 3}, {Task: 2, Type: project.FinishToFinish, Lag: 1}}},
	}
	for _, doc := range []*Document{doc, reopen(t, doc, ".xml"), reopen(t, doc, ".xlsx"), reopen(t, doc, ".csv"), reopen(t, doc, ".skillplan")} {
		if !reflect.DeepEqual(doc.Project.Tasks, want) {
			t.Errorf("got %+v", doc.Project.Tasks)
		}
	}
}

func TestAPlanWithNoSkillsKeepsOrPoolsItsPeople(t *testing.T) {
	const day = "<Start>2027-01-04T08:00:00</Start><Duration>PT8H0M0S</Duration>"
	content := plan(`<Resources><Resource><UID>1</UID><Group>Crew</Group></Resource><Resource><UID>2</UID><Group>crew</Group></Resource>
		<Resource><UID>3</UID><Name>Sand</Name><Type>0</Type></Resource></Resources><Assignments>
		<Assignment><TaskUID>1</TaskUID><ResourceUID>2</ResourceUID><Units>0.5</Units></Assignment>
		<Assignment><TaskUID>1</TaskUID><ResourceUID>1</ResourceUID></Assignment>
		<Assignment><TaskUID>2</TaskUID><ResourceUID>1</ResourceUID></Assignment></Assignments>`,
		"<UID>1</UID>"+day, "<UID>2</UID><ConstraintType>7</ConstraintType>"+day)
	doc := mustRead(t, content)
	if want := []project.Need{{People: []int{2}, Units: 50}, {People: []int{1}}}; !reflect.DeepEqual(doc.Project.Tasks[0].Needs, want) {
		t.Errorf("the needs are %+v", doc.Project.Tasks[0].Needs)
	}
	if broken := validator.Check(doc.Project, doc.last()).Violations; doc.last().Name != "As imported" || len(broken) != 1 || !doc.HasGroups {
		t.Errorf("the imported schedule breaks %+v", broken)
	}
	pooled, err := read("file", content, Options{PoolGroups: true})
	if err != nil || !slices.Equal(doc.Project.Tasks[1].People, []int{1}) || !slices.Equal(pooled.Project.Tasks[1].People, []int{1, 2}) {
		t.Errorf("%v; people %v and, pooled, %+v", err, doc.Project.Tasks[1].People, pooled)
	}
}

func TestRecurringHolidays(t *testing.T) {
	exception := func(rule string) string {
		return "<Exception><TimePeriod><FromDate>2027-01-01T00:00:00</FromDate><ToDate>2027-02-28T23:59:00</ToDate></TimePeriod>" + rule + "<DayWorking>0</DayWorking></Exception>"
	}
	calendars := "<Calendars><Calendar><UID>1</UID><Exceptions>" +
		exception("<Type>5</Type><MonthItem>8</MonthItem><MonthPosition>4</MonthPosition>") + // last Fridays
		exception("<Type>2</Type><Month>1</Month><MonthDay>2</MonthDay>") +
		exception("<Type>6</Type><Period>4</Period><DaysOfWeek>8</DaysOfWeek>") + // every fourth Wednesday
		"</Exceptions></Calendar></Calendars>"
	var got []string
	for _, day := range mustRead(t, plan(calendars, "<UID>1</UID>")).Project.Calendar.Holidays {
		got = append(got, day.Format("Jan 2"))
	}
	if want := []string{"Jan 27", "Jan 29", "Feb 2", "Feb 24", "Feb 26"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestAbsencesSurviveExportToTheHour(t *testing.T) {
	for seed := range 40 {
		p := generatedProject(t, 12)
		p.Start = time.Date(2027, 1, 1+seed, 0, 0, 0, 0, time.UTC)
		for day := time.Monday; seed%2 == 0 && day <= time.Friday; day++ {
			p.Calendar.Week[day] = []project.Shift{{From: 8 * 60, To: 12 * 60}, {From: 13 * 60, To: 16*60 + 30}}
		}
		p.Calendar.Holidays = []time.Time{p.Start.AddDate(0, 0, 3)}
		p.Resources[0].Away = []project.Period{{From: seed, To: seed + 2}, {From: seed + 3, To: 2*seed + 5}, {FirstDay: p.Start.AddDate(0, 1, 0), LastDay: p.Start.AddDate(0, 1, 8)}}
		p.Redate()
		hours := func(p *project.Project) (spans [][2]int) {
			for _, away := range p.Resources[0].Absences() {
				spans = append(spans, [2]int{away.From, away.To})
			}
			return spans
		}
		for _, extension := range []string{".xml", ".xlsx", ".skillplan"} {
			if got := hours(reopen(t, &Document{Project: p}, extension).Project); !slices.Equal(got, hours(p)) {
				t.Errorf("seed %d, %s: %v became %v", seed, extension, hours(p), got)
			}
		}
	}
}

func TestBadPlansNameTheirLineAndCause(t *testing.T) {
	for content, want := range map[string]string{
		plan("", "<UID>1</UID>", "<UID>2</UID><Duration>3 days</Duration>"): `line 3: Duration is "3 days"`,
		plan("", "<UID>1</UID><Start>soon</Start>"):                         `line 2: Start is "soon"`,
		plan("", "<UID>1</UID>", "<UID>1</UID>"):                            "line 3: two tasks have the UID 1",
		plan("", "<UID>1</UID>")[:80]:                                       "cut off",
		plan("", "<UID>0</UID>"):                                            "has no tasks",
		"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1":                                  "Save As and the type XML",
	} {
		if _, err := Read("file", []byte(content)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func generatedProject(t testing.TB, tasks int) *project.Project {
	o := generator.Defaults()
	o.Tasks, o.Links, o.Resources = tasks, tasks*3/2, min(60, tasks/3)
	p, _, err := generator.Generate(o)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func BenchmarkOpen(b *testing.B) {
	for _, tasks := range []int{1_000, 10_000, 100_000} {
		p := generatedProject(b, tasks)
		result, err := solver.Solve(context.Background(), p, solver.Options{Evaluations: 1})
		if err != nil {
			b.Fatal(err)
		}
		for _, extension := range []string{".def", ".skillplan", ".csv", ".xlsx", ".xml"} {
			b.Run(fmt.Sprint(tasks, extension), func(b *testing.B) {
				path := filepath.Join(b.TempDir(), "large"+extension)
				if err := Save(path, &Document{Project: p, Schedules: []project.Schedule{*result.Schedule}}); err != nil {
					b.Fatal(err)
				}
				b.ReportAllocs()
				for b.Loop() {
					if _, err := Open(path); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
