package format

import (
	"errors"
	"strings"
	"testing"
)

func TestSummariesThatNoOutlineShows(t *testing.T) {
	for _, c := range []tableCase{
		{name: "a column of their own", says: "just span", want: "Shed > Dig: 1d, Crew\nShed > Fill: 1d, Crew\nYard > Sow: 1d, Crew\nYard > Mow: 1d, Crew",
			content: "Task,Owner,Start,End,Foreman\nShed,Crew,2027-03-01,2027-03-02,x\nDig,Crew,2027-03-01,2027-03-01\nFill,Crew,2027-03-02,2027-03-02\n" +
				"Yard,Crew,2027-03-03,2027-03-04,x\nSow,Crew,2027-03-03,2027-03-03\nMow,Crew,2027-03-04,2027-03-04\n"},
		{name: "a first word of their own", want: "Part 1 > Dig: 1d, nobody\nPart 1 > Fill: 1d, nobody\nPart 2 > Sow: 1d, nobody\nPart 2 > Mow: 1d, nobody\nPart 3 > Rake: 1d, nobody",
			content: "Task,Start,End\nPart 1,2027-03-01,2027-03-02\nDig,2027-03-01,2027-03-01\nFill,2027-03-02,2027-03-02\n" +
				"Part 2,2027-03-03,2027-03-04\nSow,2027-03-03,2027-03-03\nMow,2027-03-04,2027-03-04\nPart 3\nRake,2027-03-05,2027-03-05\n"},
		{name: "mere remarks", want: "Dig: 1d, nobody\nFill: 1d, nobody\nSow: 1d, nobody\nMow: 1d, nobody",
			content: "Task,Start,End,Remark\nDig,2027-03-01,2027-03-01,deep\nFill,2027-03-02,2027-03-02\nSow,2027-03-03,2027-03-03,thin\nMow,2027-03-04,2027-03-04\n"},
		{name: "named as a predecessor", says: "links between a summary", want: "Shed > Dig: 1d, nobody\nShed > Fill: 1d, nobody",
			content: "ID,Task,Days,Start,End,After\n1,Shed,2,2027-03-01,2027-03-02\n1.1,Dig,1,2027-03-01,2027-03-01,1\n1.2,Fill,1,2027-03-02,2027-03-02,1\n"},
		{name: "phases", content: "Task,Hours\nPhase 1: Shed,\nDig,2\nPhase 2: Yard,\nSow,1\n", want: "Phase 1: Shed > Dig: 2h, nobody\nPhase 2: Yard > Sow: 1h, nobody"},
		{name: "phases that are work", content: "Task,Hours\nPhase 1,3\nCheck,2\nPhase 2,4\nSign,1\n", want: "Phase 1: 3h, nobody\nCheck: 2h, nobody\nPhase 2: 4h, nobody\nSign: 1h, nobody"},
		{name: "a dash in the middle", content: "Task,Hours\nDig,2\n     --,1\n", want: "Dig: 2h, nobody\n--: 1h, nobody"},
		{name: "the first of a series", says: "work of their own", want: "Draft: 1d, nobody\nDraft > Final: 2d, nobody",
			content: "ID,Task,Start,End\n1,Draft,2027-03-01,2027-03-01\n1.1,Final,2027-03-02,2027-03-03\n"},
	} {
		c.check(t)
	}
}

func TestDurationsThatAreAFinishLessAStart(t *testing.T) {
	const heading = "Task,Start,End,Duration\n"
	for _, c := range []tableCase{
		{name: "a day short", says: "leaves out a day", want: "Dig: 2d, nobody\nFill: 1d, nobody\nSow: 1d, nobody",
			content: heading + "Dig,2027-03-01,2027-03-02,1\nFill,2027-03-03,2027-03-03,0\nSow,2027-03-04,2027-03-04,0\n"},
		{name: "each starts as another ends", want: "Dig: 1d, nobody\nFill: 2d, nobody\nSow: 1d, nobody",
			content: heading + "Dig,2027-03-01,2027-03-02,1\nFill,2027-03-02,2027-03-04,2\nSow,2027-03-04,2027-03-05,1\n"},
	} {
		c.check(t)
	}
}

func TestLinksAsPeopleTypeThem(t *testing.T) {
	const want = "Dig: 1h, nobody\nFill: 2h, nobody\nSow: 3h, nobody, after 1, 2"
	for _, c := range []tableCase{
		{name: "unquoted letters", content: "ID,Task,After,Hours,Remark\nA,Dig,,1,\nB,Fill,,2,\nC,Sow,A,B,3\n", want: want, says: "spill"},
		{name: "unquoted at the end", content: "ID,Task,Hours,After\n1,Dig,1,\n2,Fill,2,\n3,Sow,3,1,2\n", want: want, says: "spill"},
		{name: "hours that are like an id", content: "ID,Task,After,Hours\n1,Dig,,1\n2,Fill,1,1\n3,Sow,,9\n", want: "Dig: 1h, nobody\nFill: 1h, nobody, after 1\nSow: 9h, nobody"},
		{name: "a range", content: "ID,Task,Hours,After\n1,Dig,1,\n2,Fill,2,\n3,Sow,3,\n4,Mow,4,1-3\n", says: "range of ids",
			want: "Dig: 1h, nobody\nFill: 2h, nobody\nSow: 3h, nobody\nMow: 4h, nobody, after 1, 2, 3"},
	} {
		c.check(t)
	}
	_, err := read("plan.csv", "ID,Task,After,Hours,Remark\n1,Dig,,1,deep\n2,Fill,,2,well\n3,Sow,1,2,3,thin\n", Options{})
	if e, is := errors.AsType[*Error](err); !is || e.Line != 4 || !strings.Contains(e.Cause, "quotation marks") {
		t.Errorf("numbers that may have slipped: got %v", err)
	}
}

func TestHeadingsThatSayLittle(t *testing.T) {
	for _, c := range []tableCase{
		{name: "codes that step to the right", content: ",,,Task,Hours\n1,,,Shed,3\n,1.1,,Base,\n,,1.1.1,Dig,2\n,,1.1.2,Fill,1\n", want: "Shed > Base > Dig: 2h, nobody\nShed > Base > Fill: 1h, nobody"},
		{name: "a range before other dates", content: "Task,Span,Meeting\nDig,2027-03-01 - 2027-03-02,2027-03-09\n", want: "Dig: 2d, nobody", says: `left out: "Meeting"`},
		{name: "no heading", content: "Task,,Hours\nDig,deep,2\n", want: "Dig: 2h, nobody", says: `left out: "Column B"`},
		{name: "weeks with their dates", content: "Task,Wk 1 1/03,Wk 2 8/03,Wk 3 15/03,Wk 4 22/03,Wk 5 29/03\nDig,x,x\nFill,,,x\n", want: "Dig: 10d, nobody\nFill: 5d, nobody"},
		{name: "long names and a slash", content: "Task,Owner,Hours\nDig,Yard crew,2\nFill,Site lead/Yard crew,1\n", want: "Dig: 2h, Yard crew\nFill: 1h, Site lead + Yard crew"},
		{name: "a name of two lines", content: "Task,Owner\n\"Dig\nand fill\",Crew\n", want: "Dig\nand fill: 1d, Crew", says: "1d: Dig and fill"},
		{name: "names that are those of groups", content: "Step,Job in hand,Hours\nShed,Dig,1\n,Fill,2\n,Roof,3\n", want: "Shed > Dig: 1h, nobody\nShed > Fill: 2h, nobody\nShed > Roof: 3h, nobody"},
		{name: "members", content: "Task,Member,Hours,Status\nDig,Crew,2,Not finished\n", want: "Dig: 2h, Crew"},
		{name: "another country's afternoon", want: "Dig: 1d, nobody", says: "08:00-12:00, 13:00-17:00",
			content: "Task,Start,Finish\nDig,01 March 2027 8:00 SA,01 March 2027 5:00 CH\n"},
	} {
		c.check(t)
	}
	for _, letters := range []string{"a,m,b", "to,tm,tp"} {
		doc, err := read("plan.csv", "Task,"+letters+"\nDig,1,2,4\n", Options{})
		if err != nil {
			t.Fatal(err)
		} else if task := doc.Project.Tasks[0]; task.Low.Steps != 8 || task.Hours != 16 || task.High.Steps != 32 {
			t.Errorf("%s: got %+v", letters, task)
		}
	}
}

func TestAnOldGanttProjectFileHasItsDaysFirst(t *testing.T) {
	doc, err := read("old.gan", `<project name="Shed" version="1.11"><tasks><task id="0" name="Dig" start="02/03/2027" duration="1"/></tasks></project>`, Options{})
	if err != nil || doc.Project.Start.Format("2 January") != "2 March" {
		t.Errorf("got %+v, %v", doc, err)
	}
}

func TestDatesThatTheSpreadsheetHasSwapped(t *testing.T) {
	plan := func(first string) string {
		return workbookOf(t, page{name: "Plan", rows: "Task|Start|End\nDig|" + first + "|15/3/2027\nFill|16/3/2027|17/3/2027"})
	}
	for _, c := range []tableCase{
		{name: "12/3 as 3 December", content: plan("2027-12-03"), want: "Dig: 2d, nobody\nFill: 2d, nobody", says: "2027-12-03 as 2027-03-12"},
		{name: "12 March as it is", content: plan("2027-03-12"), want: "Dig: 2d, nobody\nFill: 2d, nobody"},
	} {
		c.check(t)
	}
}
