package workspace

import (
	"testing"

	"skillplan/project"
)

func TestASpecialDayTakesThePlaceOfAHoliday(t *testing.T) {
	w := fortnight()
	short := []project.Shift{{From: 9 * 60, To: 12*60 + 30}}
	days := func(first, last int, shifts []project.Shift) error {
		_, err := w.Change(func(d *Draft) error {
			return d.SetDays([]project.Period{{FirstDay: march(first, 0), LastDay: march(last, 0)}}, shifts)
		})
		return err
	}
	wantEqual(t, "errors", []error{days(2, 4, nil), days(4, 6, short)}, []error{nil, nil})
	p := w.State().Project
	wantEqual(t, "the runs", Runs(&p.Calendar), []Run{{march(2, 0), march(3, 0), nil}, {march(4, 0), march(6, 0), short}})
	wantEqual(t, "the first week's hours", p.InHours(p.Clock().HoursBefore(march(8, 0))), 8+3*3.5)
	wantEqual(t, "the schedule's hours", p.InHours(w.State().Selected.Duration), 72)
	wantRefusal(t, days(4, 3, nil), "before they start")
	wantRefusal(t, days(9, 9, []project.Shift{{From: 600, To: 540}}), "2027-03-09")
	mustChange(t, w, func(d *Draft) error { d.ClearDays(march(1, 0), march(7, 0)); return nil })
	wantEqual(t, "the calendar", w.State().Project.Calendar, project.Calendar{})
}
