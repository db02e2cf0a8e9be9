package notation

import (
	"math/bits"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"golang.org/x/text/width"

	"skillplan/internal/wording/language"
)

var (
	timeOfDay   = regexp.MustCompile(`(\d\d?):(\d\d)(?::\d\d(?:[.,]\d+)?)?(?i:\s*([ap])\.?\s?m\b\.?)?\s*(?:Z|[A-Z]{3,4}\b)?\s*(?:-?[+-]\d\d?:?(?:\d\d)?)?\s*(?:\([^)]*\))?`)
	monthsNamed = language.Lookup(func(l *language.Language) []string { return l.Months[:] }, 3)
	noonNamed   = language.Lookup(func(l *language.Language) []string { return l.Noon[:] }, 0)
	// otherNoons are what Windows writes after a time in countries whose programs are often in English.
	otherNoons = map[string]string{"SA": "am", "CH": "pm", "PG": "am", "PTG": "pm", "ÖÖ": "am", "ÖS": "pm", "πμ": "am", "μμ": "pm", "ص": "am", "م": "pm"}
	// dateFillers stand between the parts of a date, and say nothing.
	dateFillers = strings.Fields("t at of st nd rd th de del er o a um uhr г года r roku 年 月 日 년 월 일")
)

// dateParts are what a text has of a date.
type dateParts struct {
	numbers  []string
	month    time.Month // if it was named
	weekdays uint       // those that its name may mean
	minute   int
}

// ReadingsOf reads a date in every order. Where its weekday fits only some, the others are none.
func ReadingsOf(s string) (all Readings) {
	const longest = 120
	if len(s) > longest {
		return all
	}
	parts, isDate := splitDate(width.Fold.String(s))
	if !isDate {
		return all
	}
	n, month := parts.numbers, strconv.Itoa(int(parts.month))
	every := func(date time.Time) Readings { return Readings{DayFirst: date, MonthFirst: date, YearFirst: date} }
	switch {
	case parts.month != 0 && len(n) == 2 && len(n[0]) == 4:
		all = every(dateOf(n[0], month, n[1]))
	case parts.month != 0 && len(n) == 2:
		all = every(dateOf(n[1], month, n[0]))
	case parts.month != 0 || len(n) != 3:
	case len(n[0]) == 4:
		all = every(dateOf(n[0], n[1], n[2]))
	default:
		all = Readings{DayFirst: dateOf(n[2], n[1], n[0]), MonthFirst: dateOf(n[2], n[0], n[1]), YearFirst: dateOf(n[0], n[1], n[2])}
	}
	fits := func(date time.Time) bool { return !date.IsZero() && parts.weekdays&(1<<date.Weekday()) != 0 }
	someFit := slices.ContainsFunc(all[:], fits)
	if !fits(all[YearFirst]) && all[DayFirst].IsZero() && all[MonthFirst].IsZero() && len(n) > 0 && n[0] <= "31" {
		return Readings{} // 31/02/27 is a slip, and no day of 2031
	}
	for order, date := range all {
		if someFit && !fits(date) {
			all[order] = time.Time{}
		} else if !date.IsZero() {
			all[order] = date.Add(time.Duration(parts.minute) * time.Minute)
		}
	}
	return all
}

func splitDate(s string) (parts dateParts, isDate bool) {
	hour, noon := 0, uint(0)
	if strings.Contains(s, ":") {
		if space := strings.LastIndexByte(s, ' '); space > 0 && isDigit(rune(s[space-1])) && otherNoons[s[space+1:]] != "" {
			s = s[:space+1] + otherNoons[s[space+1:]]
		}
		clock := timeOfDay.FindStringSubmatch(s)
		if clock == nil || clock[2] > "59" {
			return parts, false
		}
		hour, _ = strconv.Atoi(clock[1])
		parts.minute, _ = strconv.Atoi(clock[2])
		s, noon = strings.Replace(s, clock[0], " ", 1), noonNamed(clock[3]+"m")
	}
	var names []string
	for afterNumber := false; s != ""; {
		var number, word string
		number, s = cutDatePart(s, isDigit)
		if afterNumber = number != ""; afterNumber {
			parts.numbers = append(parts.numbers, number)
		}
		word, s = cutDatePart(s, unicode.IsLetter)
		switch word = strings.ToLower(word); {
		case word == "" && number == "":
			if s = strings.TrimLeft(s, " \u00a0\u202f-/.,'()º"); s != "" && !unicode.IsLetter([]rune(s)[0]) && !isDigit(rune(s[0])) {
				return parts, false
			}
		case word == "", word == "feira", slices.Contains(dateFillers, word) && (afterNumber || weekdaysNamed(word) == 0):
		case noonNamed(word) != 0:
			noon = noonNamed(word)
		default:
			names = append(names, word)
		}
	}
	if noon != 0 && hour <= 12 {
		hour = hour%12 + 12*bits.TrailingZeros(noon)
	}
	parts.minute += 60 * hour
	isDate = parts.name(names) && parts.minute <= 24*60
	parts.minute = min(parts.minute, 24*60-1)
	return parts, isDate
}

func cutDatePart(s string, keep func(rune) bool) (front, rest string) {
	rest = strings.TrimLeftFunc(s, keep)
	return s[:len(s)-len(rest)], rest
}

// name takes the words for a month and a weekday. "mar" may be either.
func (p *dateParts) name(words []string) bool {
	for _, word := range slices.Backward(words) {
		months, weekdays := monthsNamed(word), weekdaysNamed(word)
		switch {
		case p.month == 0 && len(p.numbers) == 2 && bits.OnesCount(months) == 1:
			p.month = time.Month(1 + bits.TrailingZeros(months))
		case p.weekdays == 0 && weekdays != 0:
			p.weekdays = weekdays
		default:
			return false
		}
	}
	return true
}

func dateOf(year, month, day string) time.Time {
	if len(year) == 2 && year >= "80" {
		year = "19" + year
	} else if len(year) == 2 {
		year = "20" + year
	}
	y, _ := strconv.Atoi(year)
	m, _ := strconv.Atoi(month)
	d, _ := strconv.Atoi(day)
	if len(year) != 4 || y < 1000 || len(month) > 2 || len(day) > 2 {
		return time.Time{}
	}
	date := time.Date(y, time.Month(m), d, 0, 0, 0, 0, time.UTC)
	if date.Day() != d || date.Month() != time.Month(m) {
		return time.Time{}
	}
	return date
}
