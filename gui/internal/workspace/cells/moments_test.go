package cells

import (
	"strings"
	"testing"
	"time"

	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

func (y *typist) cellReads(of tableOf, row int, title, want string) {
	y.t.Helper()
	table := of(y.State())
	if got := table.Text(row, columnOf(table, title)); got != want {
		y.t.Errorf("%s in row %d reads %q, want %q", title, row, got, want)
	}
}

func todayIs(t *testing.T, day time.Time) {
	today := workspace.Today
	workspace.Today = func() time.Time { return day }
	t.Cleanup(func() { workspace.Today = today })
}

func TestCellsTakeWhatTheWindowPrints(t *testing.T) {
	y := office(t)
	for _, c := range [][3]string{
		{"Fixed cost", "50,000", "50000"}, {"Fixed cost", "€1,234.50", "1234.5"}, {"Fixed cost", "2,5", "2.5"},
		{"Duration", "1,200 hours", "150d"}, {"Duration", "3 working days", "3d"}, {"Duration", "20 minutes", "20min"},
		{"Due", "Tue 2 Mar 2027", "2027-03-02"}, {"Due", "5 Jan", "2028-01-05"}, {"Due", "hour 16", "2027-03-02"},
		{"Earliest start", "Wed 3 Mar 2027 at 14:00", "2027-03-03 14:00"}, {"Earliest start", "hour 9", "2027-03-02 10:00"},
	} {
		y.types(plan, 0, c[0], c[1])
		y.cellReads(plan, 0, c[0], c[2])
	}
}

func TestLeaveInHoursReadsAsDatesAndKeepsItsNote(t *testing.T) {
	y := office(t)
	p := y.State().Project.Clone()
	p.Resources[0].Away = []project.Period{{From: 80, To: 104, Note: "Leave"}, {From: 1, To: 3}}
	y.Edit(p)
	const shown = "2027-03-15..2027-03-17 Leave, 2027-03-01 10:00..2027-03-01 12:00"
	y.cellReads(everybody, 0, "Away", shown)
	y.types(everybody, 0, "Away", shown+", 1 Apr")
	y.cellReads(everybody, 0, "Away", shown+", 2027-04-01")
	for i, got := range y.State().Project.Resources[0].Away[:2] {
		if want := p.Resources[0].Away[i]; got.From != want.From || got.To != want.To || got.Note != want.Note {
			t.Errorf("%+v became %+v", want, got)
		}
	}
}

// Design is planned for Monday and Tuesday, and Build up to Friday. Today is Tuesday.
func TestATaskDoneTodayMovesTheStatusDateAlong(t *testing.T) {
	todayIs(t, monday.AddDate(0, 0, 1))
	for _, status := range []project.Moment{{}, project.At(0), project.At(8 * 60)} {
		for _, typed := range [][2]string{{"Status", "done"}, {"Actual finish", "today"}, {"% complete", "100"}} {
			for row := range 2 {
				y := office(t)
				y.Add(workspace.NewKept(y.State().Project, project.Schedule{Assignments: []project.Assignment{{Task: 1, Resource: 1}, {Task: 2, Resource: 2, Start: 16}}}))
				if _, err := y.Change(func(d *workspace.Draft) error { return d.SetStatus(status) }); err != nil {
					t.Fatal(err)
				}
				y.types(Progress, row, typed[0], typed[1])
				y.cellReads(Progress, row, "Actual finish", "2027-03-02")
				if got := StatusDate(y.State()); got != "2027-03-03" || len(y.notices) != 1 || !strings.HasPrefix(y.notices[0], "The status date is now Wed 3 Mar") {
					t.Errorf("from %+v, after %v the status date is %s, with the notices %q", status, typed, got, y.notices)
				}
				y.isRefused(Progress, 1-row, "Actual finish", "2027-03-04", "after the status date")
			}
		}
	}
}

func TestPublicHolidaysLeaveDaysOffAndSpecialDaysAlone(t *testing.T) {
	y, added := office(t), 0
	day := func(n int) time.Time { return monday.AddDate(0, 0, n) }
	_, err := y.Change(func(d *workspace.Draft) error {
		err := d.SetDays([]project.Period{{FirstDay: day(1), LastDay: day(1)}}, d.Calendar.Shifts(time.Monday)[:1])
		added = d.AddHolidays([]time.Time{day(0), day(0), day(1), day(5)})
		return err
	})
	if holidays := y.State().Project.Calendar.Holidays; err != nil || added != 1 || len(holidays) != 1 || !holidays[0].Equal(monday) {
		t.Errorf("added %d, giving %v, with the error %v", added, holidays, err)
	}
}

func TestADayAndMonthInFiguresTakeTheirYear(t *testing.T) {
	y := office(t)
	for _, c := range [][2]string{{"20/3", "2027-03-20"}, {"1/20", "2028-01-20"}, {"4/4 14:00", "2027-04-04 14:00"}, {"26/03/2027", "2027-03-26"}, {"27/3 2029", "2029-03-27"}} {
		y.types(plan, 0, "Due", c[0])
		y.cellReads(plan, 0, "Due", c[1])
	}
	y.isRefused(plan, 0, "Due", "4/1", "could be 4 January or 1 April")
	y.isRefused(plan, 0, "Due", "31/2", "is no date")
	y.types(everybody, 0, "Away", "22/3..24/3, 30/3 sick")
	y.cellReads(everybody, 0, "Away", "2027-03-22..2027-03-24, 2027-03-30 sick")
	for order, want := range map[notation.DateOrder]string{notation.DayFirst: "2028-01-04", notation.MonthFirst: "2027-04-01"} {
		y.DateOrder = order.InDoubt()
		y.types(plan, 0, "Due", "4/1")
		y.cellReads(plan, 0, "Due", want)
	}
}
