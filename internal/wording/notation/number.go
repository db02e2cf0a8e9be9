package notation

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"
)

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

// Whole reads a whole number that is not negative. What names it in the error.
func Whole(word, what string) (int, error) {
	n, err := strconv.Atoi(word)
	if err != nil {
		// Spreadsheets add ".0" or ".00". Three zeros could be a thousand.
		if point := strings.IndexAny(word, ".,"); point > 0 && (word[point+1:] == "0" || word[point+1:] == "00") {
			n, err = strconv.Atoi(word[:point])
		}
		// They also write 1E+02. A bare "1e2" may be a label.
		if x, failed := strconv.ParseFloat(word, 64); failed == nil && strings.Contains(word, "E+") && x == math.Trunc(x) && math.Abs(x) < 1e15 {
			n, err = int(x), nil
		}
	}
	switch {
	case n < 0:
		return 0, fmt.Errorf("%s is %s; it cannot be negative", what, Quote(word))
	case errors.Is(err, strconv.ErrRange):
		return 0, fmt.Errorf("%s is %s, which is far too large", what, Quote(word))
	case err != nil:
		return 0, fmt.Errorf("%s is %s, which is not a whole number", what, Quote(word))
	}
	return n, nil
}

// Decimal reads a number with a decimal point or a decimal comma.
func Decimal(word, what string) (float64, error) {
	plain := word
	if whole, fraction, comma := strings.Cut(word, ","); comma {
		if len(fraction) == 3 && strings.TrimFunc(whole+fraction, isDigit) == "" {
			return 0, fmt.Errorf("%s is %s, which can be read in two ways; write %s.%s or %[3]s%[4]s", what, Quote(word), whole, fraction)
		}
		plain = whole + "." + fraction
	}
	n, err := strconv.ParseFloat(plain, 64)
	switch {
	case errors.Is(err, strconv.ErrRange):
		return 0, fmt.Errorf("%s is %s, which is far too large", what, Quote(word))
	case err != nil, strings.Trim(plain, "0123456789.eE+-") != "": // ParseFloat also takes NaN, Inf and hexadecimal
		return 0, fmt.Errorf("%s is %s, which is not a number", what, Quote(word))
	}
	return n, nil
}

// Money reads an amount that may have a currency sign, separators between its
// thousands, or "/h" after it.
func Money(word, what string) (float64, error) {
	plain := strings.TrimFunc(strings.TrimSuffix(strings.TrimSuffix(word, "/hr"), "/h"), func(r rune) bool {
		return unicode.Is(unicode.Sc, r) || unicode.IsSpace(r)
	})
	plain = strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || r == '\'' {
			return -1
		}
		return r
	}, plain)
	// With both marks, the later is the decimal one.
	if comma, point := strings.LastIndexByte(plain, ','), strings.LastIndexByte(plain, '.'); comma >= 0 && point > comma {
		plain = strings.ReplaceAll(plain, ",", "")
	} else if point >= 0 && comma > point {
		plain = strings.ReplaceAll(plain, ".", "")
	}
	return Decimal(plain, what)
}

// Quote shows a piece of the file in a message, short and free of control characters.
func Quote(s string) string {
	const longest = 64
	if runes := []rune(s); len(runes) > longest {
		s = string(runes[:longest]) + "…"
	}
	return strconv.Quote(s)
}
