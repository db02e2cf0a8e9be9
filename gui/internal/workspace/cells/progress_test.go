package cells

import (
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

func TestOneCellOfProgressFillsInItsRow(t *testing.T) {
	for _, c := range []struct {
		row              int
		title, text, now string
	}{
		{0, "Status", "d", "|Done|2027-03-01|2027-03-02|100%||Designer|2d"},
		{0, "Actual finish", "2027-03-03 11:30", "|Done|2027-03-01|2027-03-03 11:30|100%||Designer|2d"},
		{0, "Remaining", "0", "|Done|2027-03-01|2027-03-02|100%||Designer|2d"},
		{0, "Remaining", "25%", "4 Mar|Under way|2027-03-01||75%|4h|Designer|12h"},
		{1, "Status", "started", "4 Mar – 5 Mar|Under way|2027-03-03||33%|2d|Developer|1d"},
		{1, "Status", "done", "|Done|2027-03-03|2027-03-03|100%||Developer|3d"},
		{1, "% complete", "50", "4 Mar – 5 Mar|Under way|2027-03-03||50%|12h|Developer|12h"},
		{1, "% complete", "0%", "3 Mar – 5 Mar|||||||"},
		{1, "By", "Designer", "4 Mar – 5 Mar|Under way|2027-03-03||33%|2d|Designer|1d"},
		{1, "Status", "done\t2027-03-01\t2027-03-01", "|Done|2027-03-01|2027-03-01|100%||Developer|3d"},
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
	y.reads(Progress, 1, "% complete", "|4d|Developer|1d")
	// Two days at 10, and five at 20.
	if kept := y.State().Selected; !kept.Report.Valid() || kept.Cost != 960 || kept.Duration != 56 {
		t.Errorf("the schedule takes %d hours, costs %v, and has %v", kept.Duration, kept.Cost, kept.Report.Violations)
	}
}

func TestProgressIsTakenBack(t *testing.T) {
	y := onThursday(t)
	y.types(Progress, 0, "Status", "done")
	y.types(Progress, 0, "Actual finish", "")
	y.reads(Progress, 0, "Status", "Under way|2027-03-01||0%|2d")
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
