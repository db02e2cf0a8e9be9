// Package holidays knows the public holidays of some countries.
package holidays

import (
	"slices"
	"time"

	"github.com/rickar/cal/v2"
)

// Country has one region with no name, unless its holidays differ from place to place.
type Country struct {
	Name    string
	Regions []Region
}

// Region is a place with one list of holidays.
type Region struct {
	Name     string
	holidays []*cal.Holiday
}

func whole(holidays []*cal.Holiday) []Region { return []Region{{holidays: holidays}} }

// Days lists the holidays from first to last, in order, with the days that are given in place of those on a weekend.
func (r Region) Days(first, last time.Time) (days []time.Time) {
	for year := first.Year() - 1; year <= last.Year()+1; year++ { // a day in lieu may cross the new year
		for _, holiday := range r.holidays {
			actual, observed := holiday.Calc(year)
			for _, local := range []time.Time{actual, observed} {
				if day := time.Date(local.Year(), local.Month(), local.Day(), 0, 0, 0, 0, time.UTC); !day.Before(first) && !day.After(last) {
					days = append(days, day)
				}
			}
		}
	}
	slices.SortFunc(days, time.Time.Compare)
	return slices.CompactFunc(days, time.Time.Equal)
}
