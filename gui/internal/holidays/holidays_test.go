package holidays

import (
	"slices"
	"strings"
	"testing"
	"time"
)

func day(year int, month time.Month, day int) time.Time {
	return time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
}

// Christmas 2027 and New Year's Day 2028 are Saturdays.
func TestDaysInLieuCountEvenAcrossTheNewYear(t *testing.T) {
	for name, want := range map[string]string{"United States": "24 25 31", "United Kingdom": "25 26 27 28", "Germany": "25 26"} {
		country := Countries[slices.IndexFunc(Countries, func(c Country) bool { return c.Name == name })]
		var got []string
		for _, holiday := range country.Regions[0].Days(day(2027, 12, 1), day(2027, 12, 31)) {
			got = append(got, holiday.Format("2"))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s has %v in December, want %s", name, got, want)
		}
	}
}

func TestEveryPlaceHasSomeHolidaysInAnyYear(t *testing.T) {
	for _, country := range Countries {
		for _, region := range country.Regions {
			for _, year := range []int{2027, 2040, 9998} {
				if n := len(region.Days(day(year, 1, 1), day(year, 12, 31))); n < 5 || n > 35 {
					t.Errorf("%s %s has %d holidays in %d", country.Name, region.Name, n, year)
				}
			}
		}
	}
}

// 1 January 2028 is a Saturday.
func TestScotlandAndNorthernIrelandHaveTheirOwnDays(t *testing.T) {
	for want, holidays := range map[string]Region{
		"1/1 2/1 3/1 4/1 14/4 1/5 29/5 7/8 30/11 25/12 26/12":   {holidays: scotland},
		"1/1 3/1 17/3 14/4 17/4 1/5 29/5 12/7 28/8 25/12 26/12": {holidays: northernIreland},
	} {
		var got []string
		for _, holiday := range holidays.Days(day(2028, 1, 1), day(2028, 12, 31)) {
			got = append(got, holiday.Format("2/1"))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("got %v, want %s", got, want)
		}
	}
}
