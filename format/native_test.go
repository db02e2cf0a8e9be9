package format

import (
	"bytes"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"skillplan/project"
)

const sample = "testdata/version-1.skillplan"

func TestVersionOneStaysReadable(t *testing.T) {
	doc, err := Open(sample)
	if err != nil {
		t.Fatal(err)
	}
	want := &project.Project{
		Name: "Web shop", Absences: project.Avoid, OperatingCost: 2.5, Deadline: 400, Budget: 50000,
		Resources: []project.Resource{
			{ID: 1, Name: "Back-end lead", Rate: 60, OvertimeRate: 90, DeploymentCost: 200, Skills: map[string]int{"Go": 2, "SQL": 0}, Away: []project.Period{{From: 40, To: 56, Note: "Support"}}},
			{ID: 3, Rate: 45.5},
		},
		Tasks: []project.Task{
			{ID: 1, Name: "Design", Hours: 8, People: []int{1, 3}, Pin: project.Pin{Timed: true}},
			{ID: 2, Name: "API", Hours: 16, Skill: "Go", Level: 1, After: []project.Link{{Task: 1}}, Pin: project.Pin{Resource: 1}},
			{ID: 5, Name: "Review", Hours: 4, People: []int{}, After: []project.Link{{Task: 2, Type: project.StartToStart, Lag: -2}}, EarliestStart: 12},
		},
	}
	if !reflect.DeepEqual(doc.Project, want) || len(doc.Warnings) > 0 {
		t.Errorf("got %+v with warnings %q", doc.Project, doc.Warnings)
	}
	var written strings.Builder
	if err := writeNative(&written, "", doc, SaveOptions{}); err != nil || written.String() != content(t, sample) {
		t.Errorf("wrote %s, with the error %v", &written, err)
	}
	if got := Losses("a.def", doc); len(got) != 17 {
		t.Errorf("a .def loses 17 things, not %d: %q", len(got), got)
	}
}

func TestBadSkillplanFiles(t *testing.T) {
	for _, c := range []struct {
		old, new string
		line     int
		cause    string
	}{
		{`"version": 1`, `"start": 7, "version": 3`, 3, "newer version"},
		{`"version": 1,`, ``, 1, `needs a "version"`},
		{`"skillplan"`, `"other"`, 1, "not a Skillplan project"},
		{`400,`, `400`, 8, "not valid JSON"},
		{"  ]\n}\n", "", 25, "cut off"},
		{`"avoid"`, `"skip"`, 5, "pause or avoid"},
		{`2.5`, `-2.5`, 6, "operating cost is -2.5"},
		{`400`, `"2027-01-04"`, 7, "has no start date"},
		{`"budget"`, `"deadline"`, 8, "twice"},
		{`200`, `-200`, 10, "deployment cost"},
		{`"to": 56`, `"to": 30`, 11, "before it starts"},
		{`"id": 3, `, ``, 13, `has no "id"`},
		{`"hours": 16, `, ``, 17, `has no "hours"`},
		{`"hours": 16`, `"hours": "16"`, 17, "needs a whole number"},
		{`"hours": 16`, `"hours": 1.5`, 17, "not a whole number"},
		{`"people": []`, `"people": {}`, 18, "needs a list"},
		{`"hours": 8`, `"hours": 8, "after": [5]`, 16, "cycle"},
	} {
		_, err := Read("a.skillplan", []byte(strings.Replace(content(t, sample), c.old, c.new, 1)))
		wantError(t, err, c.line, c.cause)
	}
	doc, err := Read("a.skillplan", []byte(strings.Replace(content(t, sample), `"budget": 50000`, `"bugdet": [{"a": "]"}]`, 1)))
	if err != nil || !slices.Equal(doc.Warnings, []string{`a.skillplan, line 8: the key "bugdet" is unknown, and is left out`}) {
		t.Errorf("got %+v and %v", doc, err)
	}
}

func drawDocument(t *rapid.T) *Document {
	upTo := func(n int) int { return rapid.IntRange(0, n).Draw(t, "number") }
	words := func() string { return rapid.String().Draw(t, "text") }
	money := func() float64 { return rapid.Float64Range(0, 1e12).Draw(t, "money") }
	p := &project.Project{Name: "P" + words(), OperatingCost: money(), Deadline: upTo(99), Budget: money(), Absences: project.AbsenceRule(upTo(1))}
	skill := "S" + words()
	for r := range 1 + upTo(2) {
		person := project.Resource{ID: 1 + 2*r, Name: words(), Rate: money(), OvertimeRate: money(), DeploymentCost: money()}
		if r == 0 || upTo(1) == 0 {
			person.Skills = map[string]int{"Q0": upTo(3), skill: 3}
		}
		for range upTo(2) {
			from := upTo(50)
			person.Away = append(person.Away, project.Period{From: from, To: from + upTo(9), Note: words()})
		}
		p.Resources = append(p.Resources, person)
	}
	for i := range 1 + upTo(5) {
		task := project.Task{ID: 10 - i, Name: words(), Hours: upTo(9), Skill: []string{"", skill}[upTo(1)], Level: upTo(3),
			People: [][]int{nil, {}, {1}}[upTo(2)], EarliestStart: upTo(9), Pin: project.Pin{Resource: upTo(1)}}
		if task.Hours == 0 && upTo(1) == 0 {
			task.Skill = "held by nobody"
		}
		if upTo(1) == 0 {
			task.Pin.Timed, task.Pin.Start = true, upTo(9)
		}
		for range upTo(i) {
			task.After = append(task.After, project.Link{Task: 10 - upTo(i-1), Type: project.LinkType(upTo(3)), Lag: upTo(9) - 4})
		}
		p.Tasks = append(p.Tasks, task)
	}
	doc := &Document{Project: p}
	for range upTo(2) {
		s := project.Schedule{Name: words(), Method: words()}
		for range upTo(4) {
			s.Assignments = append(s.Assignments, project.Assignment{Task: upTo(12), Resource: upTo(6), Start: upTo(20) - 2})
		}
		doc.Schedules = append(doc.Schedules, s)
	}
	return doc
}

func TestSavedProjectReadsBackEqual(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		doc := drawDocument(t)
		var file bytes.Buffer
		if err := writeNative(&file, "", doc, SaveOptions{}); err != nil {
			t.Fatal(err)
		}
		if again, err := Read("a.skillplan", file.Bytes()); err != nil || !reflect.DeepEqual(again, doc) {
			t.Fatalf("%s\nreads back as %+v, with the error %v", &file, again, err)
		}
	})
}

func TestDefKeepsWhoCanDoEachTask(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		doc := drawDocument(t)
		var file bytes.Buffer
		if err := writeDef(&file, "a.def", doc, SaveOptions{}); err != nil {
			t.Fatal(err)
		}
		again, err := Read("a.def", file.Bytes())
		if err != nil {
			t.Fatalf("%v in\n%s", err, &file)
		}
		for i, task := range doc.Project.Tasks {
			for r, person := range doc.Project.Resources {
				if !task.NeedsNobody() && person.CanDo(&task) != again.Project.Resources[r].CanDo(&again.Project.Tasks[i]) {
					t.Fatalf("task %d and person %d differ in\n%s", task.ID, person.ID, &file)
				}
			}
		}
	})
}

func TestADraftOpensOnlyAsADraft(t *testing.T) {
	p := &project.Project{Name: "Draft", Tasks: []project.Task{{ID: 1, Hours: 2, Skill: "Go", After: []project.Link{{Task: 1}}}}}
	var saved bytes.Buffer
	if err := writeNative(&saved, "", &Document{Project: p}, SaveOptions{}); err != nil {
		t.Fatal(err)
	}
	if doc, err := read("a", saved.String(), Options{Draft: true}); err != nil || !reflect.DeepEqual(doc.Project, p) {
		t.Errorf("as a draft: %v, %+v", err, doc)
	}
	_, strict := Read("a", saved.Bytes())
	_, unmarked := read("a", string(bytes.Replace(saved.Bytes(), []byte(`"state": "draft",`), nil, 1)), Options{Draft: true})
	if strict == nil || unmarked == nil {
		t.Errorf("a faulty project was opened: %v, %v", strict, unmarked)
	}
}
