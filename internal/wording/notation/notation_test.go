package notation

import (
	"reflect"
	"strconv"
	"testing"
	"time"

	"skillplan/project"
)

func TestDurations(t *testing.T) {
	calendar := &project.Calendar{}
	for typed, want := range map[string]float64{"4h": 4, "3d": 24, "1w 2d": 56, "1,5 Days?": 12, "90 min": 1.5, "7:30": 7.5, "2": 16} {
		if got, _, err := Duration(typed, Day, calendar); got != want || err != nil {
			t.Errorf("%q: %v, %v; want %v", typed, got, err, want)
		}
	}
	if _, _, err := Duration("90m", Day, calendar); err == nil || err.Error() != `"90m" could be minutes or months; write 90min or 90mo` {
		t.Error(err)
	}
	for _, typed := range []string{"", "d", "-1h", "3m", "1d 2", "1,500", "NaN", "7:99"} {
		if got, _, err := Duration(typed, Day, calendar); err == nil {
			t.Errorf("%q was read as %v", typed, got)
		}
	}
}

func TestLinksReadBack(t *testing.T) {
	calendar := &project.Calendar{}
	find := func(s string) int { id, _ := strconv.ParseUint(s, 10, 8); return int(id) }
	want := []project.Link{{Task: 2}, {Task: 5, Type: project.StartToStart, Lag: 480}, {Task: 7, Lag: -180}}
	for _, typed := range []string{"2,5SS+1d,7FS-3h", "2; 5 ss + 1 day; 7-3h", "2 5SS+1 7FS-3h", FormatPredecessors(want, 1, calendar), FormatPredecessors(want, 1, nil)} {
		if got, err := Predecessors(typed, Day, calendar, find); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%q: %v, %v", typed, got, err)
		}
	}
	for _, typed := range []string{"x", "1-3", "2XX", "2SS+", "+"} {
		if got, err := Predecessors(typed, Day, calendar, find); err == nil {
			t.Errorf("%q was read as %v", typed, got)
		}
	}
}

func TestDates(t *testing.T) {
	want := time.Date(2027, 1, 31, 0, 0, 0, 0, time.UTC)
	for _, typed := range []string{"2027-01-31", "2027/1/31 09:00", "2027-01-31T09:00:00", "31.01.2027", "1/31/27", "Sun 1/31/27", "31 Jan 2027", "January 31, 2027"} {
		if got, err := Date(typed, UnknownOrder); err != nil || !got.Equal(want) {
			t.Errorf("%q: %v, %v", typed, got, err)
		}
	}
	for _, typed := range []string{"", "01/02/2027", "31/02/2027", "2027-01", "2027-01-31x"} {
		if got, err := Date(typed, UnknownOrder); err == nil {
			t.Errorf("%q was read as %v", typed, got)
		}
	}
}

func TestPeriodsShiftsAndMoney(t *testing.T) {
	const away, times = "2027-01-11..2027-01-15, 2027-02-01, 200..216", "00:00-07:30, 14:00-24:00"
	if periods, err := Absences(away, UnknownOrder); err != nil || FormatAbsences(periods, 1) != away {
		t.Errorf("%v, %v", periods, err)
	}
	if shifts, err := Shifts(times); err != nil || FormatShifts(shifts...) != times {
		t.Errorf("%v, %v", shifts, err)
	}
	for _, typed := range []string{"1234.5", "$1,234.50/h", "1.234,50 €", "1 234,5"} {
		if got, err := Money(typed, "it"); err != nil || got != 1234.5 {
			t.Errorf("%q: %v, %v", typed, got, err)
		}
	}
}
