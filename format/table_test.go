package format

import (
	"math"
	"os"
	"path/filepath"
	"reflect"
	"strconv"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"skillplan/internal/testfiles"
	"skillplan/project"
)

const (
	taskTable   = "ID,Name,Duration,Skill,Level,Predecessors\n1,Café menu,2d,UX,1,\n2,Ordering,16h,go,,1\n3,Trials,1w,Go,0,\"1,2SS+4h\"\n"
	peopleTable = "Name,Rate,Skills,Away\nDesigner,55,UX:2,\nLead,\"60,5 €\",\"Go:2, SQL:1\",2027-01-11..2027-01-15\n"
)

func openTables(t *testing.T, tasks, people string, o Options) (*Document, error) {
	if people != "" {
		o.People = filepath.Join(t.TempDir(), "people.csv")
		if err := os.WriteFile(o.People, []byte(people), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return read("tasks.csv", tasks, o)
}

func TestTablesOfTasksAndPeople(t *testing.T) {
	doc, err := openTables(t, taskTable, peopleTable, Options{Start: time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC)})
	if err != nil {
		t.Fatal(err)
	}
	want := []project.Task{
		{ID: 1, Name: "Café menu", Hours: 16, Skill: "UX", Level: 1},
		{ID: 2, Name: "Ordering", Hours: 16, Skill: "Go", After: []project.Link{{Task: 1}}}, // the empty level moves nothing
		{ID: 3, Name: "Trials", Hours: 40, Skill: "Go", After: []project.Link{{Task: 1}, {Task: 2, Type: project.StartToStart, Lag: 4}}},
	}
	lead := doc.Project.Resources[1]
	if !reflect.DeepEqual(doc.Project.Tasks, want) || lead.Rate != 60.5 || lead.Away[0].From != 40 || lead.Away[0].To != 80 || len(doc.Warnings) > 0 {
		t.Errorf("got %+v, %v", doc.Project, doc.Warnings)
	}
	solveAndTravel(t, doc.Project)
}

func TestAnAbsenceMayHaveItsReasonAsOnThePeoplePage(t *testing.T) {
	people := strings.Replace(peopleTable, "2027-01-15", "2027-01-15 annual leave", 1)
	doc, err := openTables(t, taskTable, people, Options{Start: time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC)})
	if err != nil {
		t.Fatal(err)
	}
	away := doc.Project.Resources[1].Away
	if len(away) != 1 || away[0].From != 40 || away[0].To != 80 || away[0].Note != "annual leave" || len(doc.Warnings) != 1 {
		t.Errorf("got %+v, %v", away, doc.Warnings)
	}
	if _, err := openTables(t, taskTable, strings.Replace(people, "annual leave", "half days", 1), Options{}); err == nil {
		t.Error("half days were taken for a reason")
	}
}

func TestAProjectWithOnlyADueDateStartsInTimeForWhatLeadsToIt(t *testing.T) {
	// Three days and two, back from the evening of Friday 22 January; the leaflet leads to nothing.
	p := mustRead(t, "ID,Name,Duration,Predecessors,Due\n1,Build,3d,,\n2,Leaflet,9d,,\n3,Launch,2d,1,2027-01-22\n").Project
	if got := p.Start.Format(time.DateOnly); got != "2027-01-18" {
		t.Errorf("it starts on %s", got)
	}
}

func TestATableAsPeopleSaveIt(t *testing.T) {
	semicolons := strings.ReplaceAll(strings.ReplaceAll(taskTable, ",", ";"), `"1;2SS+4h"`, "1,2SS+4h")
	western, _ := charmap.Windows1252.NewEncoder().String(semicolons)
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(semicolons, ";", "\t"))
	for name, content := range map[string]string{
		"semicolons": semicolons, "Windows-1252": western, "UTF-16": wide,
		"a title":      "Plan for spring, draft 2\n\n" + semicolons,
		"empty cells":  strings.Replace(taskTable, "\n2,", "\n,,,,,\n2,", 1),
		"fences":       "```csv\n" + taskTable + "```\n",
		"an exponent":  strings.Replace(taskTable, "UX,1", "UX,1E+00", 1),
		"wide letters": strings.Replace(taskTable, "1w,Go", "1w,Ｇｏ", 1),
		"a stray byte": strings.Replace(taskTable, "Ordering", "Ordering\xa0", 1),
		"a total":      taskTable + "Total,,72h,,,\n",
	} {
		if got, want := mustRead(t, content).Project, mustRead(t, taskTable).Project; !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %+v", name, got)
		}
	}
}

func TestBadTablesNameTheirRowAndValue(t *testing.T) {
	for _, c := range []struct{ tasks, people, want string }{
		{"Name,Hours,Start\nA,1,2027-01-04\nB,1,03/04/2027\n", "", `tasks.csv, line 3: the date "03/04/2027" could be 3 April or 4 March`},
		{"Name,Hours,Start\nA,1,2027-02-30\n", "", `line 2: "2027-02-30" is no date`},
		{"Name,Hours,Start\nA,1,13/01/2027\nB,1,01/14/2027\n", "", `line 3: the date "01/14/2027" has its day and month the other way`},
		{taskTable, "Name,Rate,Away\nLead,1,next week\n", `people.csv, line 2: "next week" is no date`},
		{taskTable, "Name,Rate,Skills\nLead,1,Go:2\n", "tasks.csv, line 2: Café menu needs UX"},
		{"Name,Hours\nA,soon\n", "", `line 2: "soon" is no duration`},
		{"Name,Hours,After\nA,1,B\nB,1,A\n", "", "A → B → A"},
		{"Name,Hours,After\nA,1,C\n", "", `line 2: the predecessor "C"`},
		{"Name,Hours,After\nA,1,\nB,1,\nC,1,1,2\n", "", "line 4: the row has 4 cells"},
		{"Hours,Cost centre\n1,2\n", "", `match one of these headings to the field "name": "Cost centre"`},
		{"Name,Hours\n\"A,1\nB,2\n", "", "line 2: a quotation mark"},
	} {
		if _, err := openTables(t, c.tasks, c.people, Options{}); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func TestTheUsersChoicesSettleATable(t *testing.T) {
	o := Options{Columns: map[string]string{"name": "what", "duration": "Length"}, Unit: "hours", Dates: "month-first"}
	doc, err := openTables(t, "Key,What,Length,Begin date,Owner,After\nA-1,Dig,3,03/04/2027,Crew,\nA-2,Fill,2,,crew,A-1-FS=P1D\n", "", o)
	if err != nil {
		t.Fatal(err)
	}
	want := project.Task{ID: 2, Label: "A-2", Name: "Fill", Hours: 2, People: []int{1}, After: []project.Link{{Task: 1, Lag: 8}}}
	if p := doc.Project; !reflect.DeepEqual(p.Tasks[1], want) || p.Start.Month() != time.March || len(p.Resources) != 1 {
		t.Errorf("got %+v", p)
	}
}

func TestOtherToolsTables(t *testing.T) {
	for _, row := range expected(t, "expected-other.tsv") {
		if !strings.HasPrefix(row[0], "tables/") {
			continue
		}
		t.Run(row[0], func(t *testing.T) {
			doc, err := Open(testfiles.Shared(t, "files/"+row[0]))
			if err != nil {
				t.Fatal(err)
			}
			facts := doc.Project.Facts()
			hours, _ := strconv.ParseFloat(row[4], 64)
			if !strings.HasPrefix(row[5], "hours") {
				hours *= 8
			}
			over := float64(facts.WorkHours) - hours
			if strconv.Itoa(facts.Tasks) != row[1] || facts.Resources != 0 || strconv.Itoa(facts.Links) != row[3] ||
				over < 0 || over > float64(facts.Tasks)*math.Ceil(hours-math.Trunc(hours)) {
				t.Errorf("got %+v, want %v", facts, row[1:5])
			}
			solveAndTravel(t, doc.Project)
		})
	}
}

func TestTheTemplateOpensAndSolves(t *testing.T) {
	path := filepath.Join(t.TempDir(), "template.xlsx")
	if err := SaveTemplate(path); err != nil {
		t.Fatal(err)
	}
	doc, err := Open(path)
	if err != nil || len(doc.Warnings) > 0 || doc.Project.Start.Weekday() != time.Monday || len(doc.Project.Tasks) != 5 {
		t.Fatalf("%v, %+v", err, doc)
	}
	solveAndTravel(t, doc.Project)
	tasks, people, err := Preview(path, Options{})
	if err != nil || tasks.Columns["duration"] != "Duration" || len(tasks.Rows) != 5 || people.Columns["rate"] != "Rate" {
		t.Errorf("%v, %+v, %+v", err, tasks, people)
	}
}

func TestNamesStayTextInEveryExport(t *testing.T) {
	names := []string{"=1+1", "</script>", "A & B", "-2; \"x\",\ny", "@" + strings.Repeat("é", 60)}
	doc := &Document{Project: &project.Project{Name: "Names", Start: time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC), Resources: []project.Resource{{ID: 1, Name: "+A"}, {ID: 2}}}}
	doc.Schedules = []project.Schedule{{}}
	for i, name := range names {
		doc.Project.Tasks = append(doc.Project.Tasks, project.Task{ID: i + 1, Name: name, Hours: 4})
		doc.Schedules[0].Assignments = append(doc.Schedules[0].Assignments, project.Assignment{Task: i + 1, Resource: 1 + i/4, Start: 4 * i})
	}
	for _, extension := range []string{".csv", ".tsv", ".xlsx", ".xml", ".skillplan"} {
		again := reopen(t, doc, extension).Project
		for i, task := range again.Tasks {
			if task.Name != names[i] || again.Resources[0].Name != "+A" {
				t.Errorf("%s: %q became %q", extension, names[i], task.Name)
			}
		}
	}
	written := func(name string, o SaveOptions) string {
		path := filepath.Join(t.TempDir(), name)
		if err := SaveWith(path, doc, o); err != nil {
			t.Fatal(err)
		}
		content, _ := os.ReadFile(path)
		return string(content)
	}
	if got := written("a.csv", SaveOptions{ByPerson: true}); !strings.Contains(got, "\n'+A,1,'=1+1,4,2027-01-04 09:00,2027-01-04 13:00,0,4,0\n") {
		t.Errorf("CSV: %s", got)
	}
	calendar := written("a.ics", SaveOptions{Person: 1})
	if strings.Count(calendar, "BEGIN:VEVENT") != 4 || !strings.Contains(calendar, "DTSTART:20270105T140000\r\nDTEND:20270105T180000\r\nSUMMARY:-2\\; \"x\"\\,\\ny\r\n") {
		t.Errorf("iCalendar: %s", calendar)
	}
	if got := written("a.ics", SaveOptions{}); !strings.Contains(got, "é\r\n é") {
		t.Errorf("a long line is not folded between characters: %s", got)
	}
}
