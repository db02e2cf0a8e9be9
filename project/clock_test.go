package project

import (
	"strings"
	"testing"
	"time"
)

func january(day int) time.Time { return time.Date(2027, time.January, day, 0, 0, 0, 0, time.UTC) }

const stamp = "Mon 2 15:04"

func TestTheClockSkipsLunchWeekendsAndHolidays(t *testing.T) {
	// It starts on a Saturday, and Wednesday the 6th is a holiday.
	clock := (&Project{Start: january(2), Calendar: Calendar{Holidays: []time.Time{january(6), january(6), january(1)}}}).Clock()
	for hour, want := range map[int][2]string{
		0: {"Mon 4 09:00", "Mon 4 09:00"}, 4: {"Mon 4 14:00", "Mon 4 13:00"},
		16: {"Thu 7 09:00", "Tue 5 18:00"}, 32: {"Mon 11 09:00", "Fri 8 18:00"}, 35: {"Mon 11 12:00", "Mon 11 12:00"},
	} {
		if got := [2]string{clock.Start(hour).Format(stamp), clock.Finish(hour).Format(stamp)}; got != want {
			t.Errorf("hour %d: %v, want %v", hour, got, want)
		}
	}
	for hour := range 500 {
		if clock.HoursBefore(clock.Finish(hour)) != hour || clock.FirstHourFrom(clock.Start(hour)) != hour {
			t.Fatalf("hour %d does not come back from its date", hour)
		}
	}
}

func TestADayNeedNotBeWholeHours(t *testing.T) {
	p := &Project{Start: january(4), DeadlineDay: january(4), Tasks: []Task{{ID: 1, EarliestDay: january(5)}}}
	p.Resources = []Resource{{ID: 1, Away: []Period{{FirstDay: january(5), LastDay: january(6)}, {FirstDay: january(9), LastDay: january(10)}}}}
	for day := time.Monday; day <= time.Friday; day++ {
		p.Calendar.Week[day] = []Shift{{9 * 60, 16*60 + 30}}
	}
	p.Redate()
	away := p.Resources[0].Absences()
	if p.Deadline != 7 || p.Tasks[0].EarliestStart != 8 || len(away) != 1 || away[0].From != 7 || away[0].To != 23 {
		t.Errorf("deadline %d, earliest start %d, away %v", p.Deadline, p.Tasks[0].EarliestStart, away)
	}
	if got := p.Clock().Finish(15).Format(stamp); got != "Tue 5 16:30" || p.Calendar.DayHours() != 7.5 {
		t.Errorf("15 hours end on %s", got)
	}
}

func TestDatesAreChecked(t *testing.T) {
	for want, change := range map[string]func(*Project){
		"no start date":              func(p *Project) { p.Start, p.DeadlineDay = time.Time{}, january(8) },
		"before any work":            func(p *Project) { p.DeadlineDay = january(3) },
		"working times of Monday":    func(p *Project) { p.Calendar.Week[time.Monday] = []Shift{{600, 540}} },
		"ends on 2027-01-05, before": func(p *Project) { p.Resources[0].Away = []Period{{FirstDay: january(6), LastDay: january(5)}} },
	} {
		p := &Project{Start: january(4), Tasks: []Task{{ID: 1, Hours: 1}}, Resources: []Resource{{ID: 1}}}
		change(p)
		p.Redate()
		if err := p.Check(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestEveryHourIsFoundAmongHolidaysAndLongDays(t *testing.T) {
	p := &Project{Start: time.Date(2027, time.March, 3, 0, 0, 0, 0, time.UTC)}
	for day := range 90 {
		if date := p.Start.AddDate(0, 0, day); day < 20 {
			p.Calendar.Days = append(p.Calendar.Days, Day{Date: date, Shifts: []Shift{{From: 0, To: 24 * 60}}})
		} else {
			p.Calendar.Holidays = append(p.Calendar.Holidays, date.AddDate(0, 0, day/2))
		}
	}
	clock := p.Clock()
	for hour := range 1500 {
		if start := clock.Start(hour); clock.HoursBefore(start) != hour || clock.HoursBefore(start.Add(time.Hour)) != hour+1 {
			t.Fatalf("hour %d starts at %v", hour, start)
		}
	}
}
