package format

import (
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"skillplan/internal/tracking"
	"skillplan/project"
)

func TestAnOddCellIsMendedOrLeftOut(t *testing.T) {
	const content = "Name,Hours,Start,After\nA,1,2027-03-01,\nB,2,someday,\"A, Z\"\nC,3,2027-03-02,B\n"
	if _, err := Read("a.csv", []byte(content)); err.(*Error).Choice != "SkipFaults" || err.(*Error).Line != 3 {
		t.Errorf("got %#v", err)
	}
	doc := tableCase{content: content, o: Options{SkipFaults: true}, want: "A: 1h, nobody\nB: 2h, nobody, after 1\nC: 3h, nobody, after 2"}.check(t)
	if len(doc.Faults) != 2 || doc.Faults[0].Cell != (Cell{Line: 3, Column: 2}) || doc.Faults[1].Text != "A, Z" {
		t.Fatalf("got %+v", doc.Faults)
	}
	mended := Options{Cells: map[Cell]string{doc.Faults[0].Cell: "", doc.Faults[1].Cell: "ASS"}}
	tableCase{content: content, o: mended, want: "A: 1h, nobody\nB: 2h, nobody, after 1SS\nC: 3h, nobody, after 2"}.check(t)
	tableCase{content: "Name,Hours,After\nA,1,B\nB,1,A\n", o: Options{SkipFaults: true}, want: "A: 1h, nobody\nB: 1h, nobody, after 1"}.check(t)
}

func TestARefusalSaysWhatWouldHelp(t *testing.T) {
	for _, c := range []struct{ name, content, says, choice string }{
		{"a.csv", "Name,Start\nA,03/04/2027\n", "could be", "Dates"},
		{"a.txt", "Foo,Bar\nDig,x\nFill,y\n", `whether "Foo" holds`, "Columns"},
		{"a.csv", peopleTable, "table of people", "People"},
		{"a.mpp", "\xd0\xcf\x11\xe0\x00\x01", "File > Save As", ""},
		{"a.xer", "ERMHDR\t19.12\n%T\tTASK\n%F\tname\tstart\n", "File > Export", ""},
	} {
		_, err := Read(c.name, []byte(c.content))
		if e, ok := errors.AsType[*Error](err); !ok || !strings.Contains(e.Cause, c.says) || e.Choice != c.choice {
			t.Errorf("%q: got %#v", c.content, err)
		}
		if _, err := read(c.name, c.content, Options{SkipFaults: true}); c.choice != "" && err != nil {
			t.Errorf("%q has no best guess: %v", c.content, err)
		}
	}
}

func TestThePreviewShowsDatesAndDoubts(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.xlsx")
	content := workbookOf(t, page{name: "Plan", rows: "Name|Kick-off" + strings.Repeat("\nDig|46447@d/m/yy", 60)})
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
	tasks, _, err := Preview(path, Options{AllRows: true})
	if err != nil || tasks.Rows[0][1] != "2027-03-01" || tasks.Columns["start"] != "Kick-off" || !slices.Equal(tasks.Doubtful, []int{1}) || tasks.Lines[59] != 61 {
		t.Errorf("%v, %+v", err, tasks)
	}
}

func TestProgressSetsTheStatusDate(t *testing.T) {
	doc := tableCase{
		content: "Task,Days,Start,Actual finish,Who\nDig,2,2027-03-01,2027-03-04,Crew\nFill,1,2027-03-03,,Crew\nRake,1,2027-03-15,,Crew",
		want:    "Dig: 2d, Crew, done 2027-03-04\nFill: 1d, Crew\nRake: 1d, Crew", says: "should have started",
	}.check(t)
	want := []project.Assignment{{Task: 2, Resource: 1, Start: 32}, {Task: 3, Resource: 1, Start: 80}}
	if p := doc.Project; p.Status.Date.Day() != 5 || !slices.Equal(doc.last().Assignments, want) || p.Tasks[2].EarliestStart != 80 {
		t.Errorf("got %+v and %+v", p, doc.Schedules)
	}
}

func TestATableIsLaidOverABase(t *testing.T) {
	base := &project.Project{Start: time.Date(2027, 3, 1, 0, 0, 0, 0, time.UTC), Resources: []project.Resource{{ID: 4, Name: "Crew", Rate: 9, Skills: map[string]int{"Spade": 1}}},
		Tasks: []project.Task{{ID: 5, Name: "Dig", Hours: 16, Skill: "Spade"}, {ID: 6, Name: "Fill", Hours: 8, After: []project.Link{{Task: 5}}}, {ID: 7, Name: "Rake", Hours: 1}}}
	doc := tableCase{o: Options{Base: base}, content: "Name,% complete,Actual start,Hours,After\ndig,25,2027-03-02,,\nFill,,,4,\nSow,,,2,Rake",
		want: "dig: 2d, Spade\nFill: 4h, anybody, after 5\nRake: 1h, anybody\nSow: 2h, anybody, after 7"}.check(t)
	want := map[int]tracking.News{5: {Line: 2, Start: project.On(base.Start.AddDate(0, 0, 1)), Percent: new(25.0)}}
	if !slices.Equal(doc.Listed, []int{5, 6, 8}) || !reflect.DeepEqual(doc.News, want) || base.Tasks[1].Hours != 8 {
		t.Errorf("got %v and %+v", doc.Listed, doc.News)
	}
	doc, err := read("a.csv", "Name,Away\ncrew,2027-03-02\n", Options{Base: base})
	if err != nil || len(doc.Listed) != 3 || len(doc.Project.Resources) != 1 || doc.Project.Resources[0].Rate != 9 || doc.Project.Resources[0].Away[0].From != 8*60 {
		t.Errorf("%v, %+v", err, doc)
	}
}

func TestAParentIsFoundThoughItsThousandsAreMarked(t *testing.T) {
	for _, parent := range []string{"10001", "10,001", "10.001", "10\u00a0001"} {
		doc, err := read("a.csv", "ID;Name;Hours;Parent\n10001;Garden;;\n10002;Dig;2;"+parent+"\n", Options{})
		if err != nil || len(doc.Project.Tasks) != 1 || !slices.Equal(doc.Project.Tasks[0].Group, []string{"Garden"}) {
			t.Errorf("%s gives %+v, %v", parent, doc, err)
		}
	}
}

func TestATrackersSecondsAreReadThoughTheirThousandsAreMarked(t *testing.T) {
	doc, err := read("a.csv", "Summary,Issue key,Issue id,Issue Type,Status,Original Estimate,Remaining Estimate,Time Spent\n"+
		`Dig,G-1,1,Task,In Progress,"57,600","14,400","28,800"`, Options{})
	if err != nil || doc.Project.Tasks[0].Remaining() != 4 || doc.Project.Tasks[0].Spent() != 8 {
		t.Errorf("got %+v, %v", doc, err)
	}
}

func TestANewDurationMakesNoOtherFigureNew(t *testing.T) {
	base := &project.Project{Status: project.At(8), Tasks: []project.Task{{ID: 1, Name: "Dig", Hours: 16, People: []int{},
		Progress: project.Progress{Start: project.At(0), Remaining: 8, Spent: project.Amount{Given: true, Steps: 8}}}}}
	for content, remaining := range map[string]int{
		"Name,Hours,% complete,Remaining\nDig,32,50,8h\n":   8,
		"Name,Hours,Status,Spent\nDig,32,In progress,10h\n": 22,
	} {
		doc, err := read("a.csv", content, Options{Base: base})
		if err != nil || doc.News[1].Percent != nil || doc.News[1].Remaining.Steps != 60*remaining {
			t.Errorf("%q gives %+v, %v", content, doc, err)
		}
	}
}

func TestALinkThatClosesACycleCostsTheBaseNoneOfItsOwn(t *testing.T) {
	base := &project.Project{Tasks: []project.Task{{ID: 1, Name: "Dig", Hours: 1, People: []int{}}, {ID: 2, Name: "Fill", Hours: 1, People: []int{}, After: []project.Link{{Task: 1}}}}}
	doc, err := read("a.csv", "Name,Hours,After\nDig,1,Fill\n", Options{Base: base})
	if err != nil || len(doc.Project.Tasks[1].After) != 1 || doc.Project.Check() == nil {
		t.Errorf("%v, %+v", err, doc)
	}
}

func TestAFaultAmongThePeopleIsNotBlamedOnTheTasks(t *testing.T) {
	o := Options{People: filepath.Join(t.TempDir(), "people.csv")}
	if err := os.WriteFile(o.People, []byte("Name,Rate,Speed\nFitter,10,0\n"), 0o644); err != nil {
		t.Fatal(err)
	}
	const tasks = "Name,Hours\nDig,1\n"
	_, err := read("a.csv", tasks, o)
	if e, ok := errors.AsType[*Error](err); !ok || e.File != o.People || e.Line != 2 || !strings.Contains(e.Cause, "the speed") {
		t.Errorf("got %#v", err)
	}
	o.SkipFaults = true
	tableCase{content: tasks, o: o, want: "Dig: 1h, anybody", says: `plan.csv: what cannot be read under "Speed" in the table of people`}.check(t)
}
