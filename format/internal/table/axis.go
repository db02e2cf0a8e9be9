package table

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"skillplan/format/internal/table/sheet"
	"skillplan/internal/wording/language"
	"skillplan/internal/wording/notation"
)

// axis is a row of days, weeks or months, under which a chart is drawn in the cells.
type axis []period

// period is one of an axis's captions. It has dates, or else counts from the first.
type period struct {
	from, to   int       // its columns; to is past the last
	first, end time.Time // likewise
	number     int
	unit       string // "" leaves that to the table
}

// part gives one of its columns its share of the time, as cells would give a start and a finish.
func (p period) part(column int) (start, finish string) {
	k, parts := column-p.from, p.to-p.from
	if p.first.IsZero() {
		point := func(n float64) string {
			return strings.TrimSpace(p.unit + " " + strconv.FormatFloat(math.Round(1e4*n)/1e4, 'f', -1, 64))
		}
		return point(float64(p.number) + float64(k)/float64(parts)), point(float64(p.number-1) + float64(k+1)/float64(parts))
	}
	days := int(p.end.Sub(p.first) / oneDay)
	first := days * k / parts
	return notation.FormatDate(p.first.AddDate(0, 0, first)), notation.FormatDate(p.first.AddDate(0, 0, max(days*(k+1)/parts-1, first)))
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

var (
	numberedCaption = regexp.MustCompile(`^(\D*)(\d{1,3})(\D*)$`)
	dateAfterNumber = regexp.MustCompile(`^(\pL+\.? ?\d{1,3})[\s:(]+\d\d?[/.]\d[\d\s/.)–-]*$`) // as in "Week 1 (21/05)"
)

// numberedAxis counts from its first caption: that may be the 50th week of a year that nothing names.
func numberedAxis(captions []string, hint string) (a axis) {
	word, last := "", 0
	for i, caption := range captions {
		parts := numberedCaption.FindStringSubmatch(dateAfterNumber.ReplaceAllString(caption, "$1"))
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
		p := period{number: i + 1}
		if named {
			p.unit = unit.String()
		} else if word != "" {
			break
		}
		a, last = append(a, p), n
	}
	return a
}

// monthAxis reads "March 2027", and counts months that have no year.
func monthAxis(captions []string) (a axis) {
	var last time.Time
	for i, caption := range captions {
		first, hasYear := wholeMonth(caption)
		p := period{first: first, end: first.AddDate(0, 1, 0)}
		if !hasYear {
			first, _ = wholeMonth(caption + " 2000")
			p = period{number: i + 1, unit: notation.Month.String()}
		}
		if first.IsZero() || i > 0 && first.Month() != last.AddDate(0, 1, 0).Month() {
			break
		}
		a, last = append(a, p), first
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
	for i := range dates {
		date := dates[i]
		end := date.AddDate(0, 0, step)
		if i+1 < len(dates) {
			if own := days(date, dates[i+1]); own < max(step-3, 1) || own > step+3 {
				dates[i+1], strays = end, strays+1
			} else if step > 1 {
				end = dates[i+1]
			}
		}
		a = append(a, period{first: date, end: end})
	}
	if step < 1 || 8*strays > len(dates) {
		return nil
	}
	return a
}
