package table

import (
	"regexp"
	"slices"
	"strconv"
	"time"

	"skillplan/format/internal/table/sheet"
	"skillplan/internal/wording/language"
	"skillplan/internal/wording/notation"
)

// axis is a row of days, weeks or months, under which a chart is drawn in the cells.
type axis []period

// period is the columns under one of an axis's captions, and its ends as a cell would give them.
type period struct {
	from, to      int // to is past the last
	start, finish string
}

const fewestPeriods = 5

// axisOf takes the longest run of captions in a row. The row above may name their unit.
func axisOf(row, above sheet.Row) (best axis) {
	const widest = 1000
	var columns []int
	var captions []string
	for column, cell := range row.Cells[:min(len(row.Cells), widest)] {
		if cell != "" {
			columns, captions = append(columns, column), append(captions, cell)
		}
	}
	const mostHeadings = 20 // to the left of the chart
	for first := range min(len(captions)-fewestPeriods+1, mostHeadings) {
		rest, hint := captions[first:], above.Cell(columns[first])
		if _, named := periodNamed(hint); !named && first > 0 {
			hint = captions[first-1]
		}
		for _, a := range []axis{numberedAxis(rest, hint), monthAxis(rest), datedAxis(rest, notation.DayFirst), datedAxis(rest, notation.MonthFirst)} {
			if len(a) >= fewestPeriods && len(a) > len(best) {
				best = a.over(columns[first:])
			}
		}
		if best != nil {
			break
		}
	}
	return best
}

// over gives each period the columns up to the next one's.
func (a axis) over(columns []int) axis {
	last := len(a) - 1
	for i := range last {
		a[i].from, a[i].to = columns[i], columns[i+1]
	}
	a[last].from, a[last].to = columns[last], 2*columns[last]-columns[last-1]
	return a
}

func (a axis) has(column int) bool { return a != nil && column >= a[0].from && column < a[len(a)-1].to }

func periodNamed(word string) (notation.Unit, bool) {
	if language.Means(word, language.WeekNumber) {
		return notation.Week, true
	} else if word == "M" {
		return notation.Month, true
	}
	unit, named := notation.UnitNamed(word)
	return unit, named && (unit == notation.Day || unit == notation.Week || unit == notation.Month)
}

var numberedCaption = regexp.MustCompile(`^(\D*)(\d{1,3})(\D*)$`)

// numberedAxis counts from its first caption: that may be the 50th week of a year that nothing names.
func numberedAxis(captions []string, hint string) (a axis) {
	word, last := "", 0
	for i, caption := range captions {
		parts := numberedCaption.FindStringSubmatch(caption)
		if parts == nil {
			break
		}
		n, _ := strconv.Atoi(parts[2])
		if i == 0 {
			word = parts[1] + parts[3]
		} else if language.Key(parts[1]+parts[3]) != language.Key(word) || n != last+1 && !(n == 1 && last > 1) {
			break
		}
		unit, named := periodNamed(word)
		if word == "" {
			unit, named = periodNamed(hint)
		}
		point := strconv.Itoa(i + 1)
		if named {
			point = ordinalOf(unit, i+1)
		} else if word != "" {
			break
		}
		a, last = append(a, period{start: point, finish: point}), n
	}
	return a
}

func ordinalOf(unit notation.Unit, n int) string {
	plural := unit.String()
	return plural[:len(plural)-1] + " " + strconv.Itoa(n)
}

// monthAxis reads "March 2027", and counts months that have no year.
func monthAxis(captions []string) (a axis) {
	var last time.Time
	for i, caption := range captions {
		first, hasYear := wholeMonth(caption)
		if !hasYear {
			first, _ = wholeMonth(caption + " 2000")
			caption = ordinalOf(notation.Month, i+1)
		}
		if first.IsZero() || i > 0 && first.Month() != last.AddDate(0, 1, 0).Month() {
			break
		}
		a, last = append(a, period{start: caption, finish: caption}), first
	}
	return a
}

// datedAxis allows for days off and months of different lengths, and mends a stray date.
func datedAxis(captions []string, order notation.DateOrder) (a axis) {
	var dates []time.Time
	var steps []int
	days := func(from, to time.Time) int { return int(to.Sub(from) / oneDay) }
	for i, caption := range captions {
		date, isStored := stored(caption, time.Time{})
		if !isStored {
			date = notation.ReadingsOf(caption)[order]
		}
		if date.IsZero() {
			break
		}
		if dates = append(dates, date.Truncate(oneDay)); i > 0 {
			steps = append(steps, days(dates[i-1], dates[i]))
		}
	}
	if len(dates) < fewestPeriods {
		return nil
	}
	step, strays := slices.Sorted(slices.Values(steps))[len(steps)/2], 0
	for i, date := range dates {
		end := date.AddDate(0, 0, step)
		if i+1 < len(dates) {
			if own := days(date, dates[i+1]); own < max(step-3, 1) || own > step+3 {
				dates[i+1], strays = end, strays+1
			} else if step > 1 {
				end = dates[i+1]
			}
		}
		a = append(a, period{start: notation.FormatDate(date), finish: notation.FormatDate(end.AddDate(0, 0, -1))})
	}
	if step < 1 || 8*strays > len(dates) {
		return nil
	}
	return a
}
