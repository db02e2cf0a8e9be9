package mspdi

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"skillplan/format/internal/text"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

const timeLayout = "2006-01-02T15:04:05"

// linkTypes is indexed by the file's number for each.
var linkTypes = [...]project.LinkType{project.FinishToFinish, project.FinishToStart, project.StartToFinish, project.StartToStart}

func isSet(flag string) bool { flag = strings.TrimSpace(flag); return flag == "1" || flag == "true" }

func isClear(flag string) bool { flag = strings.TrimSpace(flag); return flag == "0" || flag == "false" }

// fail keeps the first error, so that the readers of values need not return one.
func (r *reader) fail(line int, format string, args ...any) {
	if r.err == nil {
		r.err = text.At(line, format, args...)
	}
}

func (r *reader) number(line int, element, value string, absent float64) float64 {
	if value = strings.TrimSpace(value); value == "" {
		return absent
	}
	number, err := strconv.ParseFloat(value, 64)
	if err != nil || !(math.Abs(number) < 1<<53) {
		r.fail(line, "%s is %s, which is no number in range", element, notation.Quote(value))
		return absent
	}
	return number
}

func (r *reader) whole(line int, element, value string, absent int) int {
	number := r.number(line, element, value, float64(absent))
	if number != math.Trunc(number) {
		r.fail(line, "%s is %s, which is no whole number", element, notation.Quote(value))
	}
	return int(number)
}

// moment is the zero time when the value is absent. A time zone is ignored, as a
// plan's times are its own wall clock.
func (r *reader) moment(line int, element, value string) time.Time {
	if value = strings.TrimSpace(value); value == "" || value == "NA" {
		return time.Time{}
	}
	for _, layout := range []string{timeLayout, "2006-01-02T15:04", time.DateOnly} {
		if moment, err := time.Parse(layout, value[:min(len(value), len(layout))]); err == nil {
			return moment
		}
	}
	r.fail(line, "%s is %s, which is no date", element, notation.Quote(value))
	return time.Time{}
}

// hours reads a duration such as PT8H0M0S.
func (r *reader) hours(line int, element, value string) float64 {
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
		r.fail(line, "%s is %s, which is no duration such as PT8H0M0S", element, notation.Quote(value))
		return 0
	}
	if negative {
		return -hours
	}
	return hours
}

// The formats of durations and lags come again, 32 higher, as estimates.
func isElapsed(format int) bool { return slices.Contains([]int{4, 6, 8, 10, 12}, format%32) }
func isPercent(format int) bool { return format%32 == 19 || format%32 == 20 }

func durationOf(hours int) string { return "PT" + strconv.Itoa(hours) + "H0M0S" }

func timeOfDay(minutes int) string {
	return time.Time{}.Add(time.Duration(minutes) * time.Minute).Format(time.TimeOnly)
}

func dayOf(moment time.Time) time.Time { return moment.Truncate(24 * time.Hour) }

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
