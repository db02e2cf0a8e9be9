package format

import (
	"fmt"
	"strings"
	"testing"

	"skillplan/validator"
)

func TestAChartThatIsDrawnInCellsGivesTheDates(t *testing.T) {
	one := func(rows string) string { return workbookOf(t, page{name: "Plan", rows: rows}) }
	for _, c := range []struct {
		tableCase
		starts string // the project's, and the last task's hour
	}{
		{tableCase{name: "weeks of two years", content: one("|KW 51|KW52|KW 1|KW 2|KW 3\nDig|#|#\n~Inside|~|~|~|~|~\nFill|||#|#|#"),
			want: "Dig: 10d, nobody\nInside > Fill: 15d, nobody"}, "0001-01-01 80"},
		{tableCase{name: "a mistyped date", want: "Dig: 5d, nobody\nFill: 10d, nobody", content: one("Plan\nLead|Somebody\n" +
			"|2027-03-01|2027-03-08|2017-03-15|2027-03-22|2027-03-29|2027-04-05|2027-04-12|2027-04-19\nDig|#\nFill|||#|#")}, "2027-03-01 80"},
		{tableCase{name: "shaded weekends", want: "Dig: 2d, Crew\nFill: 1d, Crew\nSow: 2d, Crew", content: one(
			"Task|Owner|2027-03-04|2027-03-05|2027-03-06|2027-03-07|2027-03-08|2027-03-09|2027-03-10\nDig|Crew|#|#|~|~\nFill|Crew|||~|~|#\nSow|Crew|||~|~||#|#")}, "2027-03-04 24"},
		{tableCase{name: "marks under a unit", content: "Task,Owner,Week\n,,1,2,3,4,5\nDig,Crew,x,x,,,\nFill,Crew,,,,x,\n", want: "Dig: 10d, Crew\nFill: 5d, Crew"}, "0001-01-01 120"},
		{tableCase{name: "months", content: "Task,Nov,Dec,Jan,Feb,Mar\nDig,x,,,,\nFill,,x,x,,\n", want: "Dig: 20d, nobody\nFill: 40d, nobody"}, "0001-01-01 160"},
		{tableCase{name: "parts of weeks", content: "Task,W1,,W2,,W3,,W4,,W5\nDig,x\nFill,,x,x,x\n", want: "Dig: 20h, nobody\nFill: 60h, nobody"}, "0001-01-01 20"},
		{tableCase{name: "parts of months", content: "Task,Feb 2027,,,,Mar 2027,,,,Apr 2027,,,,May 2027,,,,Jun 2027\nDig,x\nFill,,,x,x\n", want: "Dig: 5d, nobody\nFill: 10d, nobody"}, "2027-02-01 80"},
		{tableCase{name: "dates that are no axis", want: "Dig: 2d, nobody, done 2027-03-05",
			content: "Task,Created,Start,End,Actual start,Actual finish\nDig,2027-03-01,2027-03-02,2027-03-03,2027-03-04,2027-03-05\n"}, ""},
		{tableCase{name: "dates of its own", content: one("Task|Start|End|W1|W2|W3|W4|W5\nDig|2027-03-01|2027-03-02|#\nFill|2027-03-09|2027-03-09||#"),
			want: "Dig: 2d, nobody\nFill: 1d, nobody"}, "2027-03-01 48"},
	} {
		doc := c.check(t)
		if c.starts == "" {
			continue
		} else if len(doc.Schedules) == 0 {
			t.Errorf("%s: no schedule", c.name)
			continue
		}
		last := doc.last().Assignments[len(doc.last().Assignments)-1]
		if got := fmt.Sprint(doc.Project.Start.Format("2006-01-02 "), last.Start); got != c.starts {
			t.Errorf("%s: it starts %s, not %s", c.name, got, c.starts)
		}
	}
}

func TestOutlinesThatPeopleLayOut(t *testing.T) {
	one := func(rows string) string { return workbookOf(t, page{name: "Plan", rows: rows}) }
	for _, c := range []tableCase{
		{name: "steps", content: "Task,,,Hours\nShed,,,\n,Base,,\n,,Dig,2\n,Roof,,3\nPaint,,,4\n", want: "Shed > Base > Dig: 2h, nobody\nShed > Roof: 3h, nobody\nPaint: 4h, nobody"},
		{name: "subtasks", content: "Task,Subtask,Hours\nShed,Dig,2\nShed,Fill,1\n,Roof,3\nPaint,,4\n", want: "Shed > Dig: 2h, nobody\nShed > Fill: 1h, nobody\nShed > Roof: 3h, nobody\nPaint: 4h, nobody"},
		{name: "remarks", content: "Task,Hours,Remark\nDig,2,With care\n,,and a spade\nFill,1,\n", want: "Dig: 2h, nobody\nFill: 1h, nobody", says: "no name"},
		{name: "bold", says: "rows in bold", want: "Shed > Base > Dig: 1d, nobody\nYard > Sow: 1d, nobody",
			content: one("Task|Start|End\n*#Shed|2027-03-01|2027-03-01\n*Base|2027-03-01|2027-03-01\nDig|2027-03-01|2027-03-01\n*#Yard|2027-03-02|2027-03-02\nSow|2027-03-02|2027-03-02")},
		{name: "subitems with more columns", want: "Mail > October > Sale: 1d, Writer, done 2027-03-02", says: `only subitems have, are left out: "Item ID (auto generated)" and "Start"`,
			content: "Board\nMail\nName,Subitems,Person,Status,Date\nOctober,Sale\nSubitems,Name,Owner,Due Date,Start,Status,Item ID (auto generated)\n,Sale,Writer,2027-03-02,,Done,7\n"},
		{name: "folded rows", want: "1 Shed > 1.1 Dig: 1h, nobody\n1 Shed > 1.2 Fill: 1h, nobody",
			content: workbookOf(t, page{name: "Plan", rows: "Task|Hours\n1 Shed\n1.1 Dig|1\n1.2 Fill|1", levels: map[int]uint8{4: 1}})},
		{name: "stress", content: one("Task|Start|End\n*Dig|2027-03-01|2027-03-01\nSow|2027-03-02|2027-03-02"), want: "Dig: 1d, nobody\nSow: 1d, nobody"},
		{name: "stress with no dates", content: one("Task|Days\n*Dig|3\nSow|1"), want: "Dig: 3d, nobody\nSow: 1d, nobody"},
		{name: "a row with the days' numbers", content: "Task,Hours,Start,1,1,1\nDig,2,2027-03-01,1,1,1\n", want: "Dig: 2h, nobody"},
	} {
		c.check(t)
	}
}

func TestColumnsThatOnlyTheirValuesExplain(t *testing.T) {
	for _, c := range []tableCase{
		{name: "a planned end", content: "Task,Start date,Completion date\nDig,2027-03-01,2027-03-02\n", want: "Dig: 2d, nobody"},
		{name: "a real end", content: "Task,Days,Start date,Completion date\nDig,1,2027-03-01,2027-03-02\nSow,1,2027-03-03,\n", want: "Dig: 1d, nobody, done 2027-03-02\nSow: 1d, nobody"},
		{name: "actuals", content: "Task,Start,End,Actual,,Note\nDig,2027-03-01,2027-03-01,2027-03-02,2027-03-03,\n", want: "Dig: 1d, nobody, done 2027-03-03"},
		{name: "hands", content: "Task,Hours,Hands\nDig,1,Crew\nFill,1,Crew\nEat,1,Everyone\nSow,1,Crew\n", want: "Dig: 1h, Crew\nFill: 1h, Crew\nEat: 1h, Crew\nSow: 1h, Crew"},
		{name: "a bare list", content: "Dig the hole\nSow the lawn\n", o: Options{Columns: map[string]string{"name": "Column A"}}, want: "Dig the hole: 1d, nobody\nSow the lawn: 1d, nobody"},
		{name: "wrapped headings", content: "TASK,TASK,TASK,START,DUE\nID,TITLE,OWNER,DATE,DATE\n1,Dig,Crew,2027-03-01,2027-03-02\nTASK,TASK,TASK,START,DUE\nID,TITLE,OWNER,DATE,DATE\n2,Sow,Crew,2027-03-03,2027-03-03\n",
			want: "Dig: 2d, Crew\nSow: 1d, Crew"},
		{name: "one heading twice", content: "Task,Task,Hours\nBuild,Build the shed,1\nBuild,Build the wall,1\nSow,Sow the lawn,1\n", want: "Build the shed: 1h, nobody\nBuild the wall: 1h, nobody\nSow the lawn: 1h, nobody"},
		{name: "the second chosen", content: "Task,Hours,Hours\nDig,1,2\n", o: Options{Columns: map[string]string{"duration": "Hours (C)"}}, want: "Dig: 2h, nobody"},
		{name: "codes", content: "Thing,Short name,Hours,Owner\nDig the hole,DIG,1,Crew\nSow the lawn,SOW,1,Crew\n", want: "Dig the hole: 1h, Crew\nSow the lawn: 1h, Crew"},
		{name: "only a baseline", content: "Task,Baseline start,Baseline finish,Effort var h\nDig,2027-03-01,2027-03-02,3\n", want: "Dig: 2d, nobody", says: "stand in"},
		{name: "instructions", want: "Yard > Dig: 1h, Crew", content: workbookOf(t, page{name: "Plan",
			rows: strings.Repeat("This row has the headings. ", 5) + "|Task|Hours|Owner\nDo not delete this row.\nType a phase here.|Yard\n|Dig|1|Crew"})},
		{name: "numbers in words", content: "Task,Duration\nA,六十五个工作日\nB,十二天\nC,二十天\nD,fifteen days\n", want: "A: 65d, nobody\nB: 12d, nobody\nC: 20d, nobody\nD: 15d, nobody"},
	} {
		c.check(t)
	}
}

func TestWhatTrackersSayOfProgressInOtherColumns(t *testing.T) {
	for _, c := range []tableCase{
		{name: "health", content: "Task ID,Created At,Completed At,Name,Section/Column,Status\n1,,,Dig,To do,At risk\n2,,,Sow,Yard,Off track\n", want: "Dig: 1d, nobody\nYard > Sow: 1d, nobody, 1d left"},
		{name: "dates with no text", content: "Task ID,Task Name,List Name,Start Date,Start Date Text,Due Date,Due Date Text\nx1,Dig,,1803891600000,,1803978000000,\n", want: "Dig: 2d, nobody"},
		{name: "archived", content: "ID,Team,Title,Status,Created,Archived\nW-1,Web,Dig,Todo,,\nW-2,Web,Sow,Todo,,2027-03-01\n", want: "Dig: 1d, nobody", says: "inactive"},
		{name: "last changed", content: "Issue key,Summary,Status,Updated\nT-1,Dig,Done,02/Mar/27 3:00 PM\nT-2,Sow,To Do,09/Mar/27 3:00 PM\n",
			want: "Dig: 1d, nobody, done 2027-03-02\nSow: 1d, nobody", says: "last changed"},
	} {
		c.check(t)
	}
}

func TestTheEstimateLessTheTimeSpentRemains(t *testing.T) {
	tableCase{name: "spent", content: "Task,Hours,Status,Time spent\nDraw,20,In progress,18h\nPrint,8,In progress,9h\n",
		want: "Draw: 20h, nobody, 2h left\nPrint: 1d, nobody, 1d left", says: "the rest of the estimate remains: Draw"}.check(t)
}

func TestAFormulasErrorCostsItsCellAndNotItsColumn(t *testing.T) {
	tableCase{name: "error", content: "Task,Days,% complete\nDig,2,50%\nSow,1,#DIV/0!\n", want: "Dig: 2d, nobody, 1d left\nSow: 1d, nobody", says: `"#DIV/0!" in line 3`}.check(t)
}

func TestBlockedTasksAreNamed(t *testing.T) {
	tableCase{name: "statuses", content: "Task,Days,Status\nDig,1,Blocked\nSow,1,Stuck\nWeed,1,Ongoing\nReap,1,blockiert\nSell,1,Late\n",
		want: "Dig: 1d, nobody\nSow: 1d, nobody, 1d left\nWeed: 1d, nobody, 1d left\nReap: 1d, nobody\nSell: 1d, nobody",
		says: "an earliest start or a link: Dig (Blocked), Sow (Stuck) and Reap (blockiert)"}.check(t)
}

func TestWorkInProgressIsDatedBackFromTheLastChange(t *testing.T) {
	doc := tableCase{name: "Jira", says: "a story point is taken as 1d", content: `Issue key,Summary,Status,Status Category,Created,Updated,Resolved,Original estimate,Remaining Estimate,Time Spent,Story Points,Inward issue link (Blocks)
T-1,Dig,Done,Done,01/Mar/27,09/Mar/27,09/Mar/27,57600,,,2,
T-2,Sow,In Progress,In Progress,01/Mar/27,12/Mar/27,,115200,57600,57600,4,
T-3,Fill,In Progress,In Progress,01/Mar/27,11/Mar/27,,230400,28800,201600,,T-1
T-4,Weed,In Progress,In Progress,11/Mar/27,11/Mar/27,,230400,28800,201600,,
T-5,Water,In Progress,In Progress,01/Mar/27,11/Mar/27,,,,,3,
T-6,Reap,Blocked,In Progress,01/Mar/27,11/Mar/27,,28800,28800,,,T-2`,
		want: "Dig: 2d, nobody, done 2027-03-09\nSow: 4d, nobody, 2d left\nFill: 8d, nobody, after 1, 1d left\nWeed: 8d, nobody, 1d left\nWater: 3d, nobody, 3d left\nReap: 1d, nobody, after 2"}.check(t)
	days := []int{doc.Project.Status.Date.Day()}
	for _, task := range doc.Project.Tasks {
		if task.UnderWay() {
			days = append(days, task.Progress.Start.Date.Day())
		}
	}
	if got := fmt.Sprint(days); got != "[12 10 10 11 12]" {
		t.Errorf("the status date and the starts are on the days %s", got)
	}
}

func TestAPlanWhoseOnlyDatesArePastHasItsSchedule(t *testing.T) {
	for rows, assignments := range map[string]int{"": 0, "Sow,,,\n": 1} {
		doc := mustRead(t, "Task,Start,End,Status\nDig,2027-03-01,2027-03-02,Done\n"+rows)
		if len(doc.Schedules) != 1 || len(doc.last().Assignments) != assignments || !validator.Check(doc.Project, doc.last()).Valid() {
			t.Errorf("%q: got %+v", rows, doc.Schedules)
		}
	}
}

func TestNumbersThatASpreadsheetHasRespelt(t *testing.T) {
	tableCase{name: "seconds", content: "Summary;Issue key;Original estimate\nA;T-1;57.600\nB;T-2;28,800\nC;T-3;3 600\nD;T-4;７２００\nTotal;;97200\n",
		want: "A: 2d, nobody\nB: 1d, nobody\nC: 1h, nobody\nD: 2h, nobody"}.check(t)
	tableCase{name: "an exponent", content: "Task,Hours\nA,1.5E+00\n", want: "A: 1.5h, nobody"}.check(t)
}

func TestTheSheetOfTheTasksCanBeChosen(t *testing.T) {
	book := workbookOf(t, page{name: "Spring", rows: "Task|Hours\nDig|2"}, page{name: "Autumn", rows: "Task|Owner\nReap|Crew"})
	tableCase{name: "guessed", content: book, want: "Dig: 2h, nobody", says: `left out: "Autumn"`}.check(t)
	tableCase{name: "chosen", content: book, want: "Reap: 1d, Crew", o: Options{Sheet: "autumn"}}.check(t)
	for content, want := range map[string]string{book: `no sheet "Winter", but only "Spring" and "Autumn"`, taskTable: "no workbook"} {
		if _, err := read("a", content, Options{Sheet: "Winter"}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
