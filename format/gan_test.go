package format

import (
	"reflect"
	"strings"
	"testing"
	"time"

	"skillplan/project"
	"skillplan/validator"
)

// shed starts on Monday 1 March 2027. Wednesday is a holiday every year, and Saturday the 6th is worked.
const shed = `<project name="Shed" view-date="2027-03-01">
<calendars><day-types><default-week sun="1" mon="0" tue="0" wed="0" thu="0" fri="0" sat="1"/></day-types>
 <date year="" month="3" date="3" type="HOLIDAY"/><date year="2027" month="3" date="6" type="WORKING_DAY"/><date year="2027" month="3" date="4" type="NEUTRAL"/></calendars>
<tasks>
 <task id="0" name="Build"><depend id="3" type="2" difference="1"/>
  <task id="1" name="Dig > 1 m" start="2027-03-01" duration="2" complete="100"><depend id="2" type="2"/></task>
  <task id="2" name="Walls" start="2027-03-04" duration="4" complete="25" cost-calculated="false" cost-manual-value="1000"><notes>Mind the drain</notes></task>
 </task>
 <task id="3" name="Keys" meeting="true" start="2027-03-11" duration="1" thirdDate="2027-03-05" thirdDate-constraint="1"/>
</tasks>
<resources><resource id="0" name="First mason" function="7"><rate name="standard" value="80"/></resource><resource id="1" name="Second mason" function="7"/></resources>
<allocations><allocation task-id="1" resource-id="0" load="100.0"/><allocation task-id="2" resource-id="0" load="50.0"/><allocation task-id="2" resource-id="1" function="Default:1"/></allocations>
<vacations><vacation start="2027-03-08" end="2027-03-09" resourceid="1"/></vacations>
<previous><previous-tasks name="Offer"><previous-task id="1" start="2027-03-01" duration="1"/></previous-tasks></previous>
<roles><role id="7" name="Mason"/></roles></project>`

func TestAGanttProjectPlan(t *testing.T) {
	doc := mustRead(t, shed)
	p, report := doc.Project, validator.Check(doc.Project, doc.last())
	// Walls has 24 hours left from Friday, and its second mason is away on Monday. Keys follows a day later.
	if ends := p.Clock().Finish(report.Duration).Format(time.DateTime); !report.Valid() || ends != "2027-03-10 18:00:00" || report.Cost != 160+1000 {
		t.Errorf("it ends %s, with %+v", ends, report)
	}
	dig, walls, keys := p.Tasks[0], p.Tasks[1], p.Tasks[2]
	if !dig.Done() || walls.Remaining() != 24 || !reflect.DeepEqual(walls.Needs, []project.Need{{People: []int{1}, Units: 50}, {People: []int{2}}}) {
		t.Errorf("got %+v and %+v", dig, walls)
	}
	if keys.Hours != 0 || keys.EarliestStart != 24 || !reflect.DeepEqual(keys.After, []project.Link{{Task: 2, Lag: 8}, {Task: 3, Lag: 8}}) {
		t.Errorf("got %+v", keys)
	}
	if b := p.Baseline; b.Name != "Offer" || b.End.Step != 8 || b.Cost != 80 || len(p.Resources[1].Skills) != 2 || !strings.Contains(strings.Join(doc.Warnings, ""), "left out: notes") {
		t.Errorf("got %+v, %+v and %q", b, p.Resources, doc.Warnings)
	}
	if pooled, err := read("file", shed, Options{PoolGroups: true}); err != nil || !doc.HasGroups || pooled.Project.Tasks[0].Skill != "Mason" {
		t.Errorf("%v, %+v", err, pooled)
	}
}

func TestBadGanttProjectPlansNameTheirLineAndCause(t *testing.T) {
	for change, want := range map[[2]string]string{
		{`duration="4"`, `duration="four"`}:        `line 7: a task's duration is "four"`,
		{`task id="2"`, `task id="1"`}:             "line 7: two tasks have the id 1",
		{`id="2" type="2"`, `id="2" type="9"`}:     "line 6: Dig > 1 m has a link of type 9",
		{`depend id="2"`, `depend id="1"`}:         "line 6: the links form a cycle",
		{`month="3" date="3"`, `month="13"`}:       "line 3: the calendar has day 0 of month 13",
		{"</project>", ""}:                         "cut off",
		{"<tasks>", strings.Repeat("<task>", 200)}: "levels of nesting",
	} {
		if _, err := Read("file", []byte(strings.Replace(shed, change[0], change[1], 1))); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func FuzzGan(f *testing.F) {
	f.Add([]byte(shed))
	f.Fuzz(importsBack)
}

func TestAGuessedEncodingIsNamedAndCanBeChosen(t *testing.T) {
	content := []byte(strings.Replace(shed, "Shed", "Wie\xbfa \xb3\xb9czno\x9cci", 1))
	if doc := mustRead(t, string(content)); doc.Project.Name != "Wieża łączności" || !strings.Contains(strings.Join(doc.Warnings, ""), "guessed to be windows-1250") {
		t.Errorf("got %q and %q", doc.Project.Name, doc.Warnings)
	}
	if doc, err := read("file", string(content), Options{Encoding: "1252"}); err != nil || doc.Project.Name != "Wie¿a ³¹cznoœci" || strings.Contains(strings.Join(doc.Warnings, ""), "guessed") {
		t.Errorf("%v, %+v", err, doc)
	}
	if _, err := read("file", string(content), Options{Encoding: "morse"}); err == nil || !strings.Contains(err.Error(), `"morse" is no encoding`) {
		t.Errorf("got %v", err)
	}
}
