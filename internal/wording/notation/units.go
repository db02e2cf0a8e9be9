package notation

import (
	"math"
	"strings"
	"sync"

	"skillplan/internal/wording/language"
	"skillplan/project"
)

// Unit is a unit of working time.
type Unit int

// The units, in the order of language.Language.Units. The length of a day and of a
// week is the calendar's, and a month is four weeks.
const (
	Hour Unit = iota
	Day
	Week
	Minute
	Second
	Month
	Year
)

// String is the plural: "hours".
func (u Unit) String() string {
	return [...]string{"hours", "days", "weeks", "minutes", "seconds", "months", "years"}[u]
}

func (u Unit) hours(c *project.Calendar) float64 {
	switch u {
	case Day:
		return c.DayHours()
	case Week, Month, Year:
		return c.WeekHours() * [...]float64{Week: 1, Month: 4, Year: 52}[u]
	}
	return u.clockHours()
}

func (u Unit) clockHours() float64 {
	return [...]float64{Hour: 1, Day: 24, Week: 7 * 24, Minute: 1.0 / 60, Second: 1.0 / 3600, Month: 30 * 24, Year: 365 * 24}[u]
}

// timeUnit is a unit of working time or of clock time.
type timeUnit struct {
	Unit
	elapsed bool
}

var timeUnits = sync.OnceValue(func() map[string]timeUnit {
	index := map[string]timeUnit{}
	add := func(l *language.Language, patterns string, elapsed bool) {
		for pattern := range language.Each(patterns) {
			for unit, list := range l.Units {
				for word := range language.Each(list) {
					key := language.Key(strings.Replace(pattern, "*", word, 1))
					if _, taken := index[key]; !taken {
						index[key] = timeUnit{Unit(unit), elapsed}
					}
				}
			}
		}
	}
	for _, l := range language.All { // first, as what a pattern makes may be another language's word
		add(l, "*", false)
	}
	for _, l := range language.All {
		add(l, l.Working, false)
		add(l, l.Elapsed, true)
	}
	return index
})

// UnitNamed finds the unit of working time that a word such as "d" or "Hours" names.
// "m" names none, as it may be minutes or months.
func UnitNamed(word string) (Unit, bool) {
	unit, known := timeUnits()[language.Key(word)]
	if !known || unit.elapsed {
		return Hour, false
	}
	return unit.Unit, true
}

// DayMinutes is what "1d" means.
func DayMinutes(c *project.Calendar) int { return int(math.Round(60 * c.DayHours())) }
