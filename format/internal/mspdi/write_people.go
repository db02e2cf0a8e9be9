package mspdi

import (
	"maps"
	"slices"
	"strconv"
	"time"

	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// More skills than there are fields share the last one.
const skillSeparator = "\t"

func (w *writer) writePeople() {
	for i := range w.p.Resources {
		person := &w.p.Resources[i]
		row := resource{
			UID: strconv.Itoa(w.personUID(person.ID)), ID: strconv.Itoa(i + 1), Name: person.Title(), Type: "1", IsNull: "0",
			MaxUnits: units(person.Capacity()), StandardRate: decimal(person.Rate), OvertimeRate: decimal(person.OvertimeRate),
		}
		row.CalendarUID = w.writeOwnCalendar(person, w.writeAvailability(&row, person))
		for place, name := range slices.Sorted(maps.Keys(person.Skills)) {
			skill := strconv.Itoa(person.Skills[name]) + " " + name
			if last := len(personSkillFields) - 1; place > last {
				row.ExtendedAttribute[last].Value += skillSeparator + skill
			} else {
				row.ExtendedAttribute = append(row.ExtendedAttribute, field{FieldID: personSkillFields[place], Value: skill})
			}
		}
		extra := personExtra{Equipment: person.Equipment, Speed: person.Speed}
		if !person.Week.IsZero() {
			extra.Week = notation.FormatWeek(person.Week)
		}
		row.ExtendedAttribute = append(row.ExtendedAttribute, extraField(personExtraField, extra)...)
		w.Resources = append(w.Resources, row)
	}
}

// writeAvailability says when the person joins and leaves, and returns their other absences.
func (w *writer) writeAvailability(row *resource, person *project.Resource) []project.Period {
	const always, forever = "1984-01-01T00:00:00", "2049-12-31T23:59:00"
	away, there := person.Absences(), availabilityPeriod{always, forever, row.MaxUnits}
	if w.p.Start.Year() < 1984 {
		there.AvailableFrom = w.startOf(0)
	}
	whole := there
	if last := len(away) - 1; last >= 0 && away[last].To == project.Forever {
		if end := w.clock.Finish(away[last].From); away[last].From == 0 {
			there.AvailableUnits = "0"
		} else if there.AvailableTo = w.time(end); minuteOf(end) == 0 {
			there.AvailableTo = w.time(end.Add(-time.Minute))
		}
		away = away[:last]
	}
	if len(away) > 0 && away[0].From == 0 && away[0].FirstDay.IsZero() && away[0].Note == "" {
		there.AvailableFrom, away = w.startOf(away[0].To), away[1:]
	}
	if there != whole {
		row.AvailabilityPeriods = &availability{[]availabilityPeriod{there}}
	}
	return away
}
