package table

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"skillplan/format/internal/table/sheet"
	"skillplan/internal/wording/notation"
)

// A point in time is a date or, in a plan that has none, a numbered day or week.

var (
	isoMonth    = regexp.MustCompile(`^\d{4}[-/.]\d\d$`)
	dayAndMonth = regexp.MustCompile(`^(?:\pL+,? )?\d\d?(?:/\d\d?|\.\d\d?\.|月\d\d?日?)$`)
	numbered    = regexp.MustCompile(`^(?:(\pL+)\.? ?)?(\d{1,4}(?:\.\d+)?)$`)
	fourDigits  = regexp.MustCompile(`\d{4}`)
)

// stored reads the numbers that stand for dates: a spreadsheet's days, a count of
// milliseconds, and 20270131.
func stored(cell string, epoch time.Time) (date time.Time, is bool) {
	n, err := strconv.ParseFloat(cell, 64)
	if epoch.IsZero() {
		epoch = sheet.UsualEpoch
	}
	switch {
	case err != nil:
	case n >= 20_000 && n < 100_000:
		return sheet.Serial(n, epoch), true
	case n >= 5e11 && n < 5e12:
		return time.UnixMilli(int64(n)).UTC().Truncate(time.Minute), true
	case len(cell) == len("20060102"):
		date, err = time.Parse("20060102", cell)
		return date, err == nil && date.Year() >= 1900
	}
	return date, false
}

// withYear completes "3 Mar" and "3/15"; it is "" for anything else.
func withYear(cell string, year int) string {
	y := strconv.Itoa(year)
	switch {
	case fourDigits.MatchString(cell) || notation.ReadingsOf(cell) != notation.Readings{}:
		return ""
	case dayAndMonth.MatchString(cell) && strings.Contains(cell, "月"):
		return y + "年" + cell
	case dayAndMonth.MatchString(cell):
		return strings.TrimSuffix(cell, ".") + "/" + y
	case hasLetters(cell) && notation.ReadingsOf(cell+" "+y) != notation.Readings{}:
		return cell + " " + y
	}
	return ""
}

// wholeMonth reads "March 2027" and "2027-03" as the month's first day.
func wholeMonth(cell string) (first time.Time, is bool) {
	if isoMonth.MatchString(cell) {
		cell += "-1"
	} else if hasLetters(cell) && fourDigits.MatchString(cell) {
		cell = "1 " + cell
	} else {
		return first, false
	}
	all := notation.ReadingsOf(cell)
	return all[notation.DayFirst], !all[notation.DayFirst].IsZero() && all[notation.DayFirst].Equal(all[notation.MonthFirst])
}

// ordinal reads "3", "Week 3" and "W3".
func ordinal(cell string) (n float64, unit notation.Unit, hasUnit, is bool) {
	parts := numbered.FindStringSubmatch(cell)
	if parts == nil {
		return 0, unit, false, false
	}
	n, _ = strconv.ParseFloat(parts[2], 64)
	if unit, hasUnit = notation.UnitNamed(parts[1]); parts[1] == "M" {
		unit, hasUnit = notation.Month, true
	}
	return n, unit, hasUnit, hasUnit || parts[1] == ""
}

// workingHour reads "12h", as our own exports write a point in a project that has no dates.
func workingHour(cell string) (minutes int, is bool) {
	digits, is := strings.CutSuffix(cell, "h")
	hours, err := strconv.ParseFloat(digits, 64)
	if !is || err != nil || !(hours >= 0 && hours <= 1e13) {
		return 0, false
	}
	return int(math.Round(hours * 60)), true
}

func isDate(cell string) bool {
	if !strings.ContainsAny(cell, "0123456789") {
		return false
	}
	_, isStored := stored(cell, time.Time{})
	return isStored || notation.ReadingsOf(cell) != notation.Readings{}
}

// isDue is true of the points that no mere number can be taken for.
func isDue(cell string) bool {
	const leapYear = 2000
	_, isHour := workingHour(cell)
	_, isMonth := wholeMonth(cell)
	return isDate(cell) || isHour || isMonth || withYear(cell, leapYear) != ""
}

func isPoint(cell string) bool {
	_, _, _, isOrdinal := ordinal(cell)
	return isOrdinal || isDue(cell)
}

// ends splits "3 Mar - 5 Mar 2027" and "Week 1-3", giving each end what only the other has.
func ends(cell string) (from, to string) {
	if from, to = notation.Ends(strings.NewReplacer("~", "–", "～", "–", "→", "–", "—", "–").Replace(cell)); from == to && strings.Count(cell, "-") == 1 {
		from, to, _ = strings.Cut(cell, "-")
	}
	if year := fourDigits.FindString(to); year != "" {
		n, _ := strconv.Atoi(year)
		if whole := withYear(from, n); whole != "" {
			from = whole
		}
	}
	if _, _, hasUnit, _ := ordinal(from); hasUnit && isNumber(to) {
		to = strings.TrimRight(from, "0123456789") + to
	}
	return from, to
}

func isDateRange(cell string) bool {
	from, to := ends(cell)
	_, _, hasUnit, _ := ordinal(from)
	return hasUnit && isPoint(to) || from != to && isDue(from) && isDue(to)
}
