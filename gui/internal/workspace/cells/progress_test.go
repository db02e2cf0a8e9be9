package cells

import (
	"strconv"
	"strings"
	"testing"

	"skillplan/gui/internal/workspace"
	"skillplan/project"
)

// onThursday has the Designer design on Monday and Tuesday, and the Developer build from Wednesday to Friday.
func onThursday(t *testing.T) *typist {
	todayIs(t, monday)
	y := office(t)
	y.Add(workspace.NewKept(y.State().Project, project.Schedule{Assignments: []project.Assignment{{Task: 1, Resource: 1}, {Task: 2, Resource: 2, Start: 16}}}))
	if _, err := y.Change(func(d *workspace.Draft) error { return d.SetStatus(project.On(monday.AddDate(0, 0, 3))) }); err != nil {
		t.Fatal(err)
	}
	return y
}

// withHalfTimer is onThursday, with the Designer at 50%.
func withHalfTimer(t *testing.T) *typist {
	y := onThursday(t)
	p := y.State().Project.Clone()
	p.Resources[0].Units = 50
	y.Edit(p)
	return y
}

func TestOneCellOfProgressFillsInItsRow(t *testing.T) {
	for _, c := range []struct {
		row              int
		title, text, now string
	}{
		{0, "Status", "d", "1 Mar – 2 Mar|Done|2027-03-01|2027-03-02|100%||Designer|2d"},
		{0, "Actual finish", "2027-03-03 11:30", "1 Mar – 2 Mar|Done|2027-03-01|2027-03-03 11:30|100%||Designer|18.5h"},
		{0, "Remaining", "0", "1 Mar – 2 Mar|Done|2027-03-01|2027-03-02|100%||Designer|2d"},
		{0, "Remaining", "25%", "1 Mar – 2 Mar|Under way|2027-03-01||75%|4h|Designer|12h"},
		{1, "Status", "started", "3 Mar – 5 Mar|Under way|2027-03-03||33%|2d|Developer|1d"},
		{1, "Status", "done", "3 Mar – 5 Mar|Done|2027-03-03|2027-03-03|100%||Developer|1d"},
		{1, "% complete", "50", "3 Mar – 5 Mar|Under way|2027-03-02 14:00||50%|12h|Developer|12h"},
		{1, "% complete", "0%", "3 Mar – 5 Mar|||||||"},
		{1, "By", "Designer", "3 Mar – 5 Mar|Under way|2027-03-03||33%|2d|Designer|1d"},
		{1, "Status", "done\t2027-03-01\t2027-03-01", "3 Mar – 5 Mar|Done|2027-03-01|2027-03-01|100%||Developer|3d"},
	} {
		y := onThursday(t)
		y.types(Progress, c.row, c.title, c.text)
		y.reads(Progress, c.row, "Planned", c.now)
	}
}

func TestASlipKeepsWhatWasSpent(t *testing.T) {
	y := onThursday(t)
	y.types(Progress, 0, "Status", "done\nstarted")
	y.types(Progress, 1, "Remaining", "4d")
	y.reads(Progress, 1, "% complete", "20%|4d|Developer|1d")
	// Two days at 10, and five at 20.
	if kept := y.State().Selected; !kept.Report.Valid() || kept.Cost != 960 || kept.Duration != 56 {
		t.Errorf("the schedule takes %d hours, costs %v, and has %v", kept.Duration, kept.Cost, kept.Report.Violations)
	}
}

func TestANewDurationChangesWhatRemains(t *testing.T) {
	// One of the Developer's three days is spent.
	for duration, now := range map[string]string{"6d": "17%|5d|Developer|1d", "2d": "50%|1d|Developer|1d", "4h": "33%|2d|Developer|1d"} {
		y := onThursday(t)
		y.types(Progress, 1, "Status", "started")
		y.types(plan, 1, "Duration", duration)
		y.reads(Progress, 1, "% complete", now)
	}
}

func TestAHalfTimersNewDurationChangesWhatRemains(t *testing.T) {
	y := withHalfTimer(t)
	y.types(Progress, 0, "Status", "started")
	y.types(plan, 0, "Duration", "3d")
	y.reads(Progress, 0, "% complete", "50%|12h|Designer|12h")
}

func TestAFinishedTaskSpendsNoMoreThanItsDatesForANewDuration(t *testing.T) {
	for duration, now := range map[string]string{"6d": "2d", "1d": "1d"} {
		y := onThursday(t)
		y.types(Progress, 0, "Status", "done")
		y.types(plan, 0, "Duration", duration)
		y.reads(Progress, 0, "Spent", now)
	}
}

func TestAHalfTimerHandsOverAtTheirOwnCost(t *testing.T) {
	y := withHalfTimer(t)
	y.types(Progress, 0, "Status", "started")
	table := Progress(y.State())
	if _, err := y.Change(func(d *workspace.Draft) error {
		defer d.HandOver()
		return table.Write(d, 0, columnOf(table, "By"), [][]string{{"Developer"}})
	}); err != nil {
		t.Fatal(err)
	}
	y.reads(Progress, 0, "Actual start", "2027-03-01|2027-03-03|100%||Designer|12h")
	y.reads(Progress, 1, "Actual start", "2027-03-04||0%|4h|Developer|0h")
	if placed := y.State().Project.PlacementsByTask(&y.State().Selected.Schedule); placed[0].Cost != 120 || placed[1].Cost != 80 {
		t.Errorf("12 hours at 10 cost %v, and 4 at 20 cost %v", placed[0].Cost, placed[1].Cost)
	}
}

func TestTheFirstTimeSpentComesOutOfTheDuration(t *testing.T) {
	y := onThursday(t)
	y.types(Progress, 1, "Actual start", "2027-03-02")
	y.types(Progress, 1, "Spent", "2d")
	y.reads(Progress, 1, "% complete", "67%|1d|Developer|2d")
}

func TestProgressIsTakenBack(t *testing.T) {
	y := onThursday(t)
	y.types(Progress, 0, "Status", "done")
	y.types(Progress, 0, "Actual finish", "")
	y.reads(Progress, 0, "Status", "Under way|2027-03-01||50%|2d")
	y.types(Progress, 0, "Status", "")
	y.reads(Progress, 0, "Status", "||||||")
}

func TestImpossibleProgressIsRefusedAtItsCell(t *testing.T) {
	y := onThursday(t)
	y.types(Progress, 1, "Status", "started")
	y.isRefused(Progress, 1, "Actual finish", "2027-03-02", "finish before it starts")
	y.isRefused(Progress, 1, "Actual finish", "2027-03-05", "after the status date")
	y.isRefused(Progress, 0, "Actual start", "2027-03-05", "after the status date")
	y.isRefused(Progress, 1, "% complete", "120%", "from 0% to 100%")
	y.isRefused(Progress, 1, "Status", "nearly", "is no status")
	y.isRefused(Progress, 1, "By", "Designer + Developer", "has a crew of 1")
	y.isRefused(Progress, 0, "ID", "ID\tStatus\n2\tdone\n1\tdone", "would go to task 1")
	y.isRefused(Progress, 1, "Status", "done\ndone", "on the Tasks page")
}

func TestSpentFollowsCorrectedDatesUnlessItWasTyped(t *testing.T) {
	y := onThursday(t)
	y.types(Progress, 0, "Status", "done\nstarted")
	y.types(Progress, 0, "Actual finish", "2027-03-03")
	y.reads(Progress, 0, "Spent", "3d")
	y.types(Progress, 0, "Actual start", "2027-03-03")
	y.reads(Progress, 0, "Spent", "1d")
	y.types(Progress, 1, "Actual start", "2027-03-02")
	y.reads(Progress, 1, "Spent", "2d")
	if len(y.notices) != 1 || !strings.HasSuffix(y.notices[0], "Build is recorded as starting before Design ended.") {
		t.Errorf("the notices are %q", y.notices)
	}
	y.types(Progress, 0, "Spent", "5d")
	y.types(Progress, 0, "Actual start", "2027-03-01")
	y.reads(Progress, 0, "Spent", "5d")
}

func TestPlannedAndBaselineDatesStayBesideTheRealOnes(t *testing.T) {
	y := onThursday(t)
	p := y.State().Project.Clone()
	p.Baseline = p.Freeze(&y.State().Selected.Schedule)
	y.Edit(p)
	y.types(Progress, 0, "Actual finish", "2027-03-03")
	y.reads(Progress, 0, "Planned", "1 Mar – 2 Mar|Done|1 Mar – 2 Mar|2027-03-01|2027-03-03")
	y.isRefused(Progress, 0, "Baseline", "4 Mar", "frozen")
}

func TestAnAbsenceTakesItsReason(t *testing.T) {
	y := office(t)
	y.types(everybody, 0, "Away", "3 Mar sick, 2027-03-08..2027-03-09 (at a course), 15 Mar")
	y.cellReads(everybody, 0, "Away", "2027-03-03 sick, 2027-03-08..2027-03-09 at a course, 2027-03-15")
	y.types(everybody, 0, "Away", "1 Mar..3 Mar at a course, 5 Mar (dentist)")
	y.cellReads(everybody, 0, "Away", "2027-03-01..2027-03-03 at a course, 2027-03-05 dentist")
	for _, text := range []string{"3 Mar to Friday", "3 Mar afternoon", "3 Mar sick 4 Mar", "sick"} {
		y.isRefused(everybody, 0, "Away", text, "")
	}
}

func TestATaskThatWasNotDoneAfterAllKeepsWhatWasSpent(t *testing.T) {
	for _, c := range [][3]string{{"Remaining", "1d", "1d"}, {"Status", "started", "2d"}, {"Actual finish", "", "2d"}} {
		y := onThursday(t)
		y.types(Progress, 0, "Status", "done")
		y.types(Progress, 0, c[0], c[1])
		y.reads(Progress, 0, "Remaining", c[2]+"|Designer|2d")
		if len(y.notices) != 1 || !strings.Contains(y.notices[0], "Design is under way again") {
			t.Errorf("the notices are %q", y.notices)
		}
	}
}

func TestAPastAbsenceMovesTimeFromSpentToRemaining(t *testing.T) {
	y := onThursday(t)
	told := func(want string) {
		t.Helper()
		if len(y.notices) != 1 || !strings.Contains(y.notices[0], want) {
			t.Errorf("the notices are %q, want %q", y.notices, want)
		}
	}
	y.types(Progress, 0, "Status", "done\nstarted")
	y.types(Progress, 1, "Remaining", "4d")
	y.types(everybody, 1, "Away", "3 Mar sick")
	told("Build now has")
	y.reads(Progress, 1, "Remaining", "5d|Developer|0h")
	// Two days at 10, and still five at 20, which end a day later.
	if kept := y.State().Selected; !kept.Report.Valid() || kept.Cost != 960 || kept.Duration != 64 {
		t.Errorf("the schedule takes %d hours, costs %v, and has %v", kept.Duration, kept.Cost, kept.Report.Violations)
	}
	y.isRefused(everybody, 1, "Away", "2027-03-03..2027-03-01", "")
	y.types(everybody, 1, "Away", "")
	y.reads(Progress, 1, "Remaining", "4d|Developer|1d")

	y.types(everybody, 0, "Away", "2 Mar sick")
	told("Design, which is done")
	y.reads(Progress, 0, "Spent", "2d")
	y.types(Progress, 1, "Spent", "3h")
	y.types(everybody, 1, "Away", "3 Mar sick")
	told("Build, whose figures")
	y.reads(Progress, 1, "Remaining", "4d|Developer|3h")
}

func TestAnAbsenceOverAllThatWasSpentLeavesATaskNotStarted(t *testing.T) {
	y := onThursday(t)
	y.types(Progress, 0, "Status", "done\nstarted")
	y.types(everybody, 1, "Away", "3 Mar sick")
	if len(y.notices) != 1 || !strings.Contains(y.notices[0], "Build is now not started") {
		t.Errorf("the notices are %q", y.notices)
	}
	y.reads(Progress, 1, "Status", "||||||")
	// Two days at 10, and still three at 20, which end a day later.
	if kept := y.State().Selected; !kept.Report.Valid() || kept.Cost != 640 || kept.Duration != 48 {
		t.Errorf("the schedule takes %d hours, costs %v, and has %v", kept.Duration, kept.Cost, kept.Report.Violations)
	}
}

func TestSpentFitsAFinishThatWasChosen(t *testing.T) {
	for typed, want := range map[string]string{"": "1d", "10h": "10h"} {
		y := onThursday(t)
		y.types(Progress, 1, "Status", "started")
		y.types(Progress, 1, "Spent", typed)
		y.types(Progress, 1, "% complete", "100")
		y.reads(Progress, 1, "Actual start", "2027-03-03|2027-03-03|100%||Developer|"+want)
	}
}

func TestAStartThatWasChosenLeavesRoomForWhatWasSpent(t *testing.T) {
	for _, c := range [][3]string{
		{"50", "2027-03-01 14:00||50%|12h|Developer|12h", "going by the"},
		{"75", "2027-03-01||75%|6h|Developer|18h", "leaves no room"},
	} {
		y := onThursday(t)
		if _, err := y.Change(func(d *workspace.Draft) error { return d.SetStatus(project.On(monday.AddDate(0, 0, 2))) }); err != nil {
			t.Fatal(err)
		}
		y.types(Progress, 1, "% complete", c[0])
		y.reads(Progress, 1, "Actual start", c[1])
		if len(y.notices) != 1 || !strings.Contains(y.notices[0], c[2]) {
			t.Errorf("the notices are %q", y.notices)
		}
	}
}

func TestADayThatIsSpentOnTwoTasksIsPointedOut(t *testing.T) {
	const twice = "Designer is on Build then too"
	for by, want := range map[string]bool{"Designer": true, "Developer": false} {
		y := onThursday(t)
		y.types(Progress, 0, "Status", "done\nstarted")
		y.types(Progress, 1, "By", by)
		y.types(Progress, 0, "Actual finish", "2027-03-03")
		if said := strings.Join(y.notices, " "); strings.Contains(said, twice) != want {
			t.Errorf("with Build by %s, the notices are %q", by, said)
		}
	}
}

func TestAReopenedTaskHasSpentNoSickDay(t *testing.T) {
	y := onThursday(t)
	y.types(Progress, 1, "Status", "done\t2027-03-01\t2027-03-03")
	y.types(everybody, 1, "Away", "2027-03-02 sick")
	y.types(Progress, 1, "Remaining", "1d")
	y.reads(Progress, 1, "% complete", "67%|1d|Developer|2d")
}

func TestPercentCompleteGoesByTheTimeSpent(t *testing.T) {
	y := onThursday(t)
	y.types(Progress, 1, "% complete", "25")
	y.reads(Progress, 1, "% complete", "25%|18h|Developer|6h")
	planned := y.State().Effort()
	y.types(Progress, 1, "Remaining", "2d\tDeveloper\t5d")
	y.reads(Progress, 1, "% complete", "71%|2d|Developer|5d")
	if more := y.State().Project.InHours(y.State().Effort() - planned); more != 32 {
		t.Errorf("seven days in place of three add %v hours of work", more)
	}
	y.types(Progress, 1, "% complete", "80")
	y.reads(Progress, 1, "% complete", "80%|10h|Developer|5d")
}

func TestAPercentageErasesNoTimeThatWasSpent(t *testing.T) {
	// One of three days has been worked.
	for _, c := range [][2]string{{"25", "25%|3d|Developer|1d"}, {"10", "10%|9d|Developer|1d"}, {"50", "50%|12h|Developer|12h"}} {
		y := onThursday(t)
		y.types(Progress, 1, "Status", "started")
		y.types(Progress, 1, "% complete", c[0])
		y.reads(Progress, 1, "% complete", c[1])
	}
}

func TestAPercentageReadsBackAsTyped(t *testing.T) {
	for _, speed := range []project.Percent{50, 70, 100, 130} {
		for _, spent := range []string{"", "9d"} {
			y := onThursday(t)
			p := y.State().Project.Clone()
			p.Resources[1].Speed = speed
			y.Edit(p)
			y.types(Progress, 1, "Status", "started")
			y.types(Progress, 1, "Spent", spent)
			for i := range 99 {
				typed := strconv.Itoa(1+i*37%99) + "%"
				y.types(Progress, 1, "% complete", typed)
				y.cellReads(Progress, 1, "% complete", typed)
			}
		}
	}
}

func TestAHalfTimerOnPlanAddsNoWork(t *testing.T) {
	y := withHalfTimer(t)
	planned := y.State().Effort()
	y.types(Progress, 0, "Status", "started")
	if y.reads(Progress, 0, "% complete", "75%|4h|Designer|12h"); y.State().Effort() != planned {
		t.Errorf("the work is %d, and was %d", y.State().Effort(), planned)
	}
}

func TestAHalfTimersSpentIsTheirOwnHours(t *testing.T) {
	for _, c := range [][2]string{{"Spent", "12h"}, {"Remaining", "4h"}, {"% complete", "75"}} {
		y := withHalfTimer(t)
		y.types(Progress, 0, c[0], c[1])
		y.reads(Progress, 0, "% complete", "75%|4h|Designer|12h")
		if cost := y.State().Project.PlacementsByTask(&y.State().Selected.Schedule)[0].Cost; cost != 160 {
			t.Errorf("after %s, 16 hours at 10 cost %v", c[0], cost)
		}
	}
}

func TestATaskDoneEarlyHasSpentNoMoreThanItsDatesHold(t *testing.T) {
	y := onThursday(t)
	y.types(Progress, 0, "Actual finish", "2027-03-03 11:30")
	y.types(Progress, 0, "Actual finish", "2027-03-02")
	y.reads(Progress, 0, "Spent", "2d")
}
