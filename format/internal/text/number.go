package text

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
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
