package notation

import (
	"fmt"
	"math"
	"math/bits"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"skillplan/internal/wording/language"
	"skillplan/project"
)

const mostHours = 1e12

// Duration reads "3d", "4 hours", "1w 2d", "two days" or "7:30" as working hours. A
// number with no unit is in the bare unit, which is reported.
func Duration(s string, bare Unit, c *project.Calendar) (hours float64, wasBare bool, err error) {
	length, err := readLength(s, bare, c)
	if err == nil && length.elapsed {
		err = fmt.Errorf("%s is clock time, where working time is wanted; write it as 4h, 3d or 1w", Quote(s))
	}
	return length.hours, length.bare, err
}

// length is one duration as it was written.
type length struct {
	hours         float64
	unit          Unit // the last
	bare, elapsed bool
}

// minutes never makes nothing of something.
func (l length) minutes() int { return int(max(math.Round(l.hours*60), min(math.Ceil(l.hours), 1))) }

var (
	clockLength  = regexp.MustCompile(`^(\d{1,9})(?::|h)([0-5]\d)(?::([0-5]\d))?$`)
	isoLength    = regexp.MustCompile(`^P(\d+W)?(\d+D)?(?:T([\d.]+H)?(?:(\d+)M)?(?:(\d+)S)?)?$`)
	fraction     = regexp.MustCompile(`^(?:(\d{1,6}) )?(\d)/([1-9])\b`)
	oddMarks     = strings.NewReplacer("½", " 1/2 ", "¼", " 1/4 ", "¾", " 3/4 ", "(s)", "", "?", "") // the last is Project's mark of an estimate
	numbersNamed = language.Lookup(func(l *language.Language) []string { return l.Numbers }, 0)
)

func readLength(s string, bare Unit, c *project.Calendar) (l length, err error) {
	unread := func() (length, error) {
		return length{}, fmt.Errorf("%s is no duration; write it as 4h, 3d or 1w", Quote(s))
	}
	rest := strings.TrimSpace(strings.TrimLeft(oddMarks.Replace(width.Fold.String(s)), " ~≈"))
	if clock := clockLength.FindStringSubmatch(rest); clock != nil {
		for i, perHour := range []float64{1, 60, 3600} {
			part, _ := strconv.Atoi(clock[i+1])
			l.hours += float64(part) / perHour
		}
		return l, nil
	}
	if strings.HasPrefix(rest, "-") {
		return l, fmt.Errorf("the duration %s is negative", Quote(s))
	}
	rest, allElapsed := inDigits(rest)
	var seen []Unit
	for first := true; first || rest != ""; first = false {
		var digits, phrase string
		digits, rest = cutWhile(rest, func(r rune) bool { return isDigit(r) || r == '.' || r == ',' })
		phrase, rest = cutWhile(rest, func(r rune) bool { return unicode.IsLetter(r) || strings.ContainsRune(" -.,&", r) })
		unit, known := unitIn(phrase, !first && l.unit <= Week, rest != "")
		if l.bare = phrase == "" && first && rest == ""; l.bare {
			unit, known = timeUnit{Unit: bare}, true
		}
		if !known && digits != "" && language.Key(phrase) == "m" {
			return length{}, fmt.Errorf("%s could be minutes or months; write %smin or %[2]smo", Quote(s), digits)
		}
		if unit.elapsed = unit.elapsed || allElapsed; !known || digits == "" || !first && unit.elapsed != l.elapsed {
			return unread()
		}
		if slices.Contains(seen, unit.Unit) {
			return length{}, fmt.Errorf("%s gives the same unit twice; write one length, as 4h, 3d or 1w 2d", Quote(s))
		}
		seen = append(seen, unit.Unit)
		amount, err := Decimal(digits, "the duration")
		if err != nil {
			return length{}, err
		}
		if l.unit, l.elapsed = unit.Unit, unit.elapsed; unit.elapsed {
			l.hours += amount * unit.clockHours()
		} else {
			l.hours += amount * unit.hours(c)
		}
	}
	if l.hours > mostHours {
		return length{}, fmt.Errorf("the duration %s is far too long", Quote(s))
	}
	return l, nil
}

// unitIn reads what follows a number. After a greater unit, "m" is minutes.
func unitIn(phrase string, afterGreater, more bool) (timeUnit, bool) {
	words := language.Words(phrase)
	if more && len(words) > 1 && language.Means(words[len(words)-1], language.And) {
		words = words[:len(words)-1]
	}
	key := strings.Join(words, "")
	if afterGreater && key == "m" {
		return timeUnit{Unit: Minute}, true
	}
	unit, known := timeUnits()[key]
	// A hyphen before another number makes a range, and a point a fraction.
	return unit, known && !strings.HasSuffix(strings.TrimSpace(phrase), "-") && !(more && strings.HasSuffix(phrase, " ."))
}

// inDigits respells "two days", "1 1/2 days", "PT8H", and Smartsheet's elapsed "e2d".
func inDigits(s string) (digits string, elapsed bool) {
	if parts := fraction.FindStringSubmatch(strings.Join(strings.Fields(s), " ")); parts != nil {
		whole, _ := strconv.Atoi(parts[1])
		amount := float64(whole) + float64(parts[2][0]-'0')/float64(parts[3][0]-'0')
		return strconv.FormatFloat(amount, 'f', -1, 64) + strings.Join(strings.Fields(s), " ")[len(parts[0]):], false
	}
	const longestPhrase = 60
	switch {
	case s == "" || isDigit(rune(s[0])) || len(s) > longestPhrase:
		return s, false
	case len(s) > 1 && s[0] == 'e' && isDigit(rune(s[1])):
		return s[1:], true
	case isoLength.MatchString(s) && len(s) > 2:
		parts := isoLength.FindStringSubmatch(s)
		return parts[1] + parts[2] + parts[3] + "0" + parts[4] + "min0" + parts[5] + "sec", false
	}
	for at := len(s) - 1; at > 0; at-- {
		if _, isUnit := timeUnits()[language.Key(s[at:])]; !isUnit || s[at] != ' ' && s[at] < 0xe0 {
			continue // a number ends at a space, or at a letter of a script that has none
		}
		if numbersNamed(s[:at]) == 1 {
			return "0.5" + s[at:], false
		} else if number := wholeNamed(s[:at]); number > 0 {
			return strconv.Itoa(number) + s[at:], false
		}
	}
	return s, false
}

// wholeNamed is 0 for what is no number. Chinese and Japanese write 65 as "six ten five".
func wholeNamed(word string) int {
	plain := func(word string, absent int) int {
		if word == "" {
			return absent
		} else if number := numbersNamed(word); number > 1 {
			return bits.TrailingZeros(number)
		}
		return -1
	}
	if tens, ones, has := strings.Cut(word, "十"); has && plain(tens, 1) > 0 && plain(ones, 0) >= 0 {
		return 10*plain(tens, 1) + plain(ones, 0)
	}
	return max(plain(word, 0), 0)
}

func cutWhile(s string, keep func(rune) bool) (front, rest string) {
	rest = strings.TrimLeftFunc(s, keep)
	return s[:len(s)-len(rest)], strings.TrimSpace(rest)
}
