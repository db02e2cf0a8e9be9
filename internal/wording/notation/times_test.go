package notation

import (
	"testing"

	"skillplan/project"
)

// respelt checks what is written for each typed text. An empty one must be refused.
func respelt(t *testing.T, respell func(string) (string, error), cases map[string]string) {
	t.Helper()
	for typed, want := range cases {
		got, err := respell(typed)
		if (err != nil) != (want == "") || err == nil && got != want {
			t.Errorf("%q: %q, %v; want %q", typed, got, err, want)
		}
		if again, err := respell(want); want != "" && again != want {
			t.Errorf("%q reads back as %q, %v", want, again, err)
		}
	}
}

func TestEstimates(t *testing.T) {
	calendar := &project.Calendar{}
	respelt(t, func(s string) (string, error) {
		e, err := ReadEstimate(s, Hour, calendar)
		return FormatEstimate(e, Hour, calendar), err
	}, map[string]string{
		"7:30": "7.5h", "80 min": "1h 20min", "48 ehrs": "2ed", "80emin": "1eh 20emin", "3-6d": "3d-6d", "3d-4d-6d": "4d (3d-6d)",
		"4d (-6d)": "4d (up to 6d)", "4d (Up to 6d)": "4d (up to 6d)", "4d (at least 3d)": "4d (at least 3d)", "4d (up to 3d)": "",
		"36 (24-48)": "3d-6d", "6d-3d": "", "1d (2d-3d)": "", "1ed 2h": "", "-3d": "", "3d-": "",
	})
}

func TestLagsInMinutes(t *testing.T) {
	respelt(t, func(s string) (string, error) {
		links, err := Predecessors(s, Hour, &project.Calendar{}, func(s string) int { return map[string]int{"1": 1, "2": 2}[s] })
		return FormatPredecessors(links, 1, nil), err
	}, map[string]string{"1+2 edays, 2SS-80min": "1FS+2ed, 2SS-1h 20min"})
}

func TestMoments(t *testing.T) {
	respelt(t, func(s string) (string, error) {
		m, err := Moment(s, UnknownOrder)
		return FormatMoment(m, 1), err
	}, map[string]string{
		"0": "0", "7,333": "", "7.333": "7.33", "31.1.2027": "2027-01-31", "2027-01-31T13:00": "2027-01-31 13:00",
		"Jan 31, 2027 1:05 PM": "2027-01-31 13:05", "2027-01-31 25:00": "", "-1": "",
	})
}

func TestJoiningAndLeaving(t *testing.T) {
	respelt(t, func(s string) (string, error) {
		away, err := Absences(s, UnknownOrder)
		return FormatAbsences(away, 1), err
	}, map[string]string{
		"joins 2027-03-01, leaves 2027-05-31": "until 2027-02-28, from 2027-06-01", "..7.5, 40..": "0..7.5, from 40",
		"from 2027-03-01 14:00 to 2027-03-02": "2027-03-01 14:00..2027-03-02", "..": "", "12": "",
	})
}

func TestWeeks(t *testing.T) {
	respelt(t, func(s string) (string, error) {
		week, err := WorkingWeek(s)
		return FormatWeek(week), err
	}, map[string]string{
		"monday to wednesday": "Mon-Wed", "Sat-Mon": "Mon, Sat, Sun", "Mon Tue; Fri 9:00 - 13:00": "Mon, Tue; Fri 09:00-13:00",
		"Mon, Thu 09:00-12:00, 13:00-15:00, Tue": "Mon, Thu 09:00-12:00, 13:00-15:00; Tue", "09:00-13:00": "", "Mon-Xyz": "",
	})
}

func TestDurationsInWords(t *testing.T) {
	calendar := &project.Calendar{}
	respelt(t, func(s string) (string, error) {
		e, err := ReadEstimate(s, Hour, calendar)
		return FormatEstimate(e, Hour, calendar), err
	}, map[string]string{
		"two days": "2d", "half a day": "4h", "A week": "5d", "1 Week & 4 Days": "9d", "1 day and 2 hours": "10h", "1½ days": "12h",
		"~3 working days": "3d", "2 man-days": "2d", "1h30": "1.5h", "1h 30m": "1.5h", "PT8H30M0S": "8.5h", "e2d": "2ed", "1 mon": "20d",
		"3 calendar days": "3ed", "两天": "2d", "２日": "2d", "2-3 days": "2d-3d", "2 days?": "2d", "soon": "", "some days": "", "1d .5h": "",
	})
}

func TestDatesAsToolsWriteThem(t *testing.T) {
	respelt(t, func(s string) (string, error) {
		date, err := DateTime(s, UnknownOrder)
		return FormatDate(date), err
	}, map[string]string{
		"02/Mar/27 12:00 AM": "2027-03-02", "Mon Mar 01 2027 05:00:00 GMT+0000 (GMT)": "2027-03-01 05:00", "2027-03-03T17:00:00.000Z": "2027-03-03 17:00",
		"Monday, March 1st, 2027, 4:00:00 pm +02:00": "2027-03-01 16:00", "2027-03-01-10:00:00-+0100": "2027-03-01 10:00",
		"Mon 27-03-01": "2027-03-01", "Thu 3/4/27": "2027-03-04", "mar 16 mar 2027": "2027-03-16", "27/03/01 (月)": "2027-03-01",
		"3/4/27": "", "31/02/27": "", "March 2027": "", "1 Foo 2027": "", "2027-03-01 + 2": "",
	})
}
