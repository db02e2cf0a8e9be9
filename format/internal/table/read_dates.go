package table

import (
	"cmp"
	"math"
	"slices"
	"time"

	"skillplan/format/internal/table/sheet"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// dating is what the reader has learnt of the table's dates.
type dating struct {
	dates    map[string]time.Time // as read, by cell
	lastDate time.Time            // for one that has no year
	swapped  bool                 // see spotSwapped
	zeroth   bool                 // numbered days count from 0
	// exclusive says that a finish is the day after the last.
	exclusive bool
	// subtracted says that the durations are a day short of the dates.
	subtracted bool
	clock      *project.Clock // from long ago, to measure between any two dates
}

var dateFields = []string{"start", "finish", "due", "earliest", "actual-start", "actual-finish", "created", "updated", "dates", "baseline-start", "baseline-finish"}

// eachDate visits what may be dates in the tables, until it is told to stop.
func (r *reader) eachDate(visit func(cell string) (more bool)) {
	for _, t := range []*Table{r.Tasks, r.People} {
		for i := 0; t != nil && i < len(t.Body); i++ {
			var cells []string
			for _, field := range dateFields {
				cells = append(cells, t.raw(t.Body[i], field))
			}
			for _, cell := range append(cells, notation.List(t.raw(t.Body[i], "away"))...) {
				if from, to := notation.Ends(cell); cell != "" && (!visit(from) || to != from && !visit(to)) {
					return
				}
			}
		}
	}
}

// settleOrder lets one date that can be read in only one way decide for the rest.
func (r *reader) settleOrder() {
	const leapYear = 2000
	r.dates = map[string]time.Time{}
	if r.own || r.Order != notation.UnknownOrder {
		return
	}
	usual := r.tool.order
	if l := r.Tasks.language; l != nil {
		usual, _ = notation.OrderNamed(l.DateOrder)
	}
	doubtful, dotted, seen := "", true, map[string]bool{}
	r.eachDate(func(cell string) bool {
		if seen[cell] || len(cell) >= len(time.DateOnly) && cell[4] == '-' {
			return true
		}
		seen[cell] = true
		whole := cmp.Or(withYear(cell, leapYear), cell)
		all := notation.ReadingsOf(whole)
		if r.Order = notation.OrderShown(whole); usual == notation.YearFirst && all[usual] != all[notation.DayFirst] && !all[usual].IsZero() {
			r.Order = usual
		}
		if r.Order != notation.UnknownOrder {
			r.noteOrder("as this one shows", notation.Quote(cell))
		} else if all[notation.DayFirst] != all[notation.MonthFirst] {
			doubtful, dotted = cmp.Or(doubtful, notation.Quote(cell)), dotted && slices.Contains([]byte(cell), '.')
		}
		return r.Order == notation.UnknownOrder
	})
	switch fitting := r.fittingOrder(doubtful != ""); {
	case r.Order != notation.UnknownOrder || doubtful == "":
	case fitting != notation.UnknownOrder:
		r.Order = fitting
		r.noteOrder("as only then do the starts and finishes fit", "")
	case dotted || usual == notation.DayFirst || usual == notation.MonthFirst:
		r.Order = cmp.Or(usual%notation.YearFirst, notation.DayFirst)
		r.noteOrder("as is usual in such a table", "")
	case r.SkipFaults:
		r.Order = notation.DayFirst
		r.noteOrder("which is a guess", doubtful)
	}
}

func (r *reader) noteOrder(why, example string) {
	first := [...]string{notation.DayFirst: "day", notation.MonthFirst: "month", notation.YearFirst: "year"}[r.Order]
	r.notes.Add(0, "dates are read with the "+first+" first, "+why, example)
}

// fittingOrder is the one order, if there is one, in which no task ends before it starts
// or lasts many times its duration.
func (r *reader) fittingOrder(doubtful bool) notation.DateOrder {
	const slack = 20 // days, fewer than a day becomes when it is taken for a month
	if !doubtful || r.Order != notation.UnknownOrder {
		return notation.UnknownOrder
	}
	t := r.Tasks
	var misfits [notation.YearFirst]int
	for _, row := range t.Body {
		start, finish := notation.ReadingsOf(t.raw(row, "start")), notation.ReadingsOf(cmp.Or(t.raw(row, "finish"), t.raw(row, "due")))
		unit, stated := r.statedUnit("duration")
		if !stated {
			unit = notation.Day
		}
		hours, _, err := notation.Duration(t.raw(row, "duration"), unit, &r.p.Calendar)
		for order := notation.DayFirst; order <= notation.MonthFirst && !start[order].IsZero() && !finish[order].IsZero(); order++ {
			if days := finish[order].Sub(start[order]).Hours() / 24; days < 0 || err == nil && days > hours/4+slack {
				misfits[order]++
			}
		}
	}
	switch day, month := misfits[notation.DayFirst], misfits[notation.MonthFirst]; {
	case day == 0 && month > 0:
		return notation.DayFirst
	case month == 0 && day > 0:
		return notation.MonthFirst
	}
	return notation.UnknownOrder
}

// point reads a field's cell as a start or a finish.
func (r *reader) point(row sheet.Row, field string, finish bool) project.Moment {
	m, err := r.moment(r.Tasks.cell(row, field), field, finish)
	r.fault(r.Tasks, row, field, err)
	return m
}

func (r *reader) moment(cell, field string, finish bool) (project.Moment, error) {
	if cell == "" {
		return project.Moment{}, nil
	} else if minutes, isHour := workingHour(cell); isHour {
		return project.At(minutes), nil
	}
	if n, unit, hasUnit, isOrdinal := ordinal(cell); isOrdinal {
		if !hasUnit && (r.own || r.Base != nil && field != "start" && field != "finish") {
			return project.At(int(math.Round(60 * n))), nil
		} else if !hasUnit {
			unit = r.numberedUnit(field)
		}
		if !finish && !r.zeroth {
			n--
		}
		return project.At(r.minutes(max(n, 0), unit)), nil
	}
	date, err := r.date(cell)
	if first, isMonth := wholeMonth(cell); err != nil && isMonth {
		if date, err = first, nil; finish {
			date = first.AddDate(0, 1, -1)
		}
	}
	if err != nil {
		return project.Moment{}, err
	}
	if r.tool.tracker {
		date = date.Truncate(24 * time.Hour)
	}
	return project.On(date), nil
}

func (r *reader) numberedUnit(field string) notation.Unit {
	unit, named := r.Tasks.unit(field)
	if !named {
		if unit, named = r.statedUnit("duration"); !named {
			unit = notation.Day
		}
		r.notes.Add(0, "numbers in the place of dates are taken to count "+unit.String(), "")
	}
	return unit
}

func (r *reader) date(cell string) (date time.Time, err error) {
	date, known := r.dates[cell]
	if !known {
		date, known = stored(cell, r.Tasks.Epoch)
	}
	if !known {
		if date, err = notation.DateTime(cell, r.Order); err != nil {
			return r.dateWithoutYear(cell, err)
		}
		date = r.unswap(cell, date)
	}
	r.dates[cell], r.lastDate = date, date
	return date, nil
}

// dateWithoutYear takes the year of the date before, or the next if that would go far back.
func (r *reader) dateWithoutYear(cell string, otherwise error) (time.Time, error) {
	near := cmp.Or(r.lastDate, r.Options.Start, r.p.Start)
	year := cmp.Or(near, time.Now()).Year()
	whole := withYear(cell, year)
	if whole == "" {
		return time.Time{}, otherwise
	}
	date, err := notation.DateTime(whole, r.Order)
	if err != nil {
		return date, err
	}
	if !near.IsZero() && date.Before(near.AddDate(0, -8, 0)) {
		date = date.AddDate(1, 0, 0)
	} else if !near.IsZero() && date.After(near.AddDate(0, 8, 0)) {
		date = date.AddDate(-1, 0, 0)
	}
	r.lastDate = date
	r.notes.Add(0, "dates with no year are given one", notation.Quote(cell)+" as "+notation.FormatDate(date))
	return date, nil
}
