package table

import (
	"time"

	"skillplan/internal/wording/notation"
)

// spotSwapped is for dates that were typed in one order into a spreadsheet that expects the other. It
// keeps 13/9 as text, but takes 12/9 for 9 December. The plan is then shorter with those swapped back.
func (r *reader) spotSwapped() {
	if r.own || r.Tasks.Epoch.IsZero() {
		return
	}
	var asStored, asTyped extent
	texts, fits := 0, true
	r.eachDate(func(cell string) bool {
		if date, err := time.Parse(time.DateOnly, cell); err == nil {
			fits = date.Day() <= 12
			asStored.add(date)
			asTyped.add(swap(date))
		} else if all := notation.ReadingsOf(cell); !hasLetters(cell) && all != (notation.Readings{}) {
			order := notation.OrderShown(cell)
			fits, texts = order != notation.UnknownOrder, texts+1
			asStored.add(all[order])
			asTyped.add(all[order])
		}
		return fits
	})
	r.swapped = fits && texts >= 2 && asTyped.length() < asStored.length()
}

// unswap mends the date of a cell that the spreadsheet has read.
func (r *reader) unswap(cell string, date time.Time) time.Time {
	if !r.swapped || cell != date.Format(time.DateOnly) || swap(date).Equal(date) {
		return date
	}
	r.notes.Add(0, "dates whose day and month the spreadsheet has swapped, as those that it kept as text show, are swapped back", cell+" as "+notation.FormatDate(swap(date)))
	return swap(date)
}

func swap(date time.Time) time.Time {
	return time.Date(date.Year(), time.Month(date.Day()), int(date.Month()), 0, 0, 0, 0, time.UTC)
}

// extent is the first and the last of some dates.
type extent struct{ first, last time.Time }

func (e *extent) add(date time.Time) {
	if e.first.IsZero() || date.Before(e.first) {
		e.first = date
	}
	if date.After(e.last) {
		e.last = date
	}
}

func (e *extent) length() time.Duration { return e.last.Sub(e.first) }
