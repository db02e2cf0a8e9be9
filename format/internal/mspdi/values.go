package mspdi

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"skillplan/format/internal/xmltext"
	"skillplan/internal/money"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

const timeLayout = xmltext.TimeLayout

// linkTypes is indexed by the file's number for each.
var linkTypes = [...]project.LinkType{project.FinishToFinish, project.FinishToStart, project.StartToFinish, project.StartToStart}

func isBlank(value string) bool { return strings.TrimSpace(value) == "" }

func isSet(flag string) bool { flag = strings.TrimSpace(flag); return flag == "1" || flag == "true" }

func isClear(flag string) bool { flag = strings.TrimSpace(flag); return flag == "0" || flag == "false" }

// date is moment for the elements in which some writers mean "none" by the first year, or the start of 1970.
func (r *reader) date(line int, element, value string) time.Time {
	if moment := r.Moment(line, element, value); moment.Year() > 1 && (r.own || moment.Sub(time.Unix(0, 0)).Abs() > 24*time.Hour) {
		return moment
	}
	return time.Time{}
}

// amount reads a sum of money, which the file has in hundredths. Rates it has as they are.
func (r *reader) amount(line int, element, value string) float64 {
	return money.Round(r.Number(line, element, value, 0) / 100)
}

// wholeMinutes rounds down on the way to whole hours, so that nothing is rounded up twice.
func (r *reader) wholeMinutes(minutes float64) int {
	const largest = 1e15
	if minutes = min(max(minutes, -largest), largest); r.Minutes {
		return int(math.Round(minutes))
	}
	return int(minutes + math.Copysign(1e-6, minutes))
}

// minutes is 0 when the duration is absent.
func (r *reader) minutes(line int, element, value string) int {
	return r.wholeMinutes(60 * r.hours(line, element, value))
}

// hours reads a duration such as PT8H0M0S.
func (r *reader) hours(line int, element, value string) float64 {
	if isBlank(value) {
		return 0
	}
	rest, negative := strings.CutPrefix(strings.TrimSpace(value), "-")
	rest, valid := strings.CutPrefix(rest, "P")
	hours, timed := 0.0, false
	for valid && rest != "" {
		if rest[0] == 'T' {
			rest, timed = rest[1:], true
			continue
		}
		end := strings.IndexAny(rest, "DHMS")
		if valid = end > 0 && timed == (rest[end] != 'D'); !valid {
			break
		}
		amount, err := strconv.ParseFloat(rest[:end], 64)
		valid = err == nil && amount >= 0 && amount < 1e12
		hours += amount * [...]float64{24, 1, 1.0 / 60, 1.0 / 3600}[strings.IndexByte("DHMS", rest[end])]
		rest = rest[end+1:]
	}
	if !valid {
		r.Fail(line, "%s is %s, which is no duration such as PT8H0M0S", element, notation.Quote(value))
		return 0
	}
	if negative {
		return -hours
	}
	return hours
}

// The formats of durations and lags come again, 32 higher, as estimates.
func isElapsed(format int) bool { return slices.Contains([]int{4, 6, 8, 10, 12, 20}, format%32) }
func isPercent(format int) bool { return format%32 == 19 || format%32 == 20 }

func durationOf(minutes float64) string {
	seconds := int(math.Round(60 * minutes))
	return fmt.Sprintf("PT%dH%dM%dS", seconds/3600, seconds/60%60, seconds%60)
}

func flag(set bool) string {
	if set {
		return "1"
	}
	return "0"
}

func timeOfDay(minutes int) string {
	return time.Time{}.Add(time.Duration(minutes) * time.Minute).Format(time.TimeOnly)
}

func dayOf(moment time.Time) time.Time { return moment.Truncate(24 * time.Hour) }

func minuteOf(moment time.Time) int { return moment.Hour()*60 + moment.Minute() }

func at(day time.Time, minute int) time.Time { return day.Add(time.Duration(minute) * time.Minute) }

func valueOf(fields []field, id string) string {
	for _, f := range fields {
		if strings.TrimSpace(f.FieldID) == id {
			return strings.TrimSpace(f.Value)
		}
	}
	return ""
}

// parseSkill reads "1 Q2".
func parseSkill(value string) (name string, level int, ok bool) {
	digits, name, _ := strings.Cut(value, " ")
	level, err := strconv.Atoi(digits)
	return name, level, err == nil && level >= 0 && name != ""
}
