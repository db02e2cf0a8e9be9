// Package words writes numbers and lists as they stand in a sentence.
package words

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Count gives "1 task" or "1,200 tasks".
func Count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return Number(n) + " " + many
}

// Hours gives "1 hour" or "1,200 hours".
func Hours(n int) string { return Count(n, "hour", "hours") }

// Number gives "1,234,567".
func Number(n int) string { return group(strconv.Itoa(n)) }

// Money gives "€10,845.30", or "129,615 CHF" for a whole amount. The currency may be empty.
func Money(amount float64, currency string) string {
	return inCurrency(strings.TrimSuffix(Decimal(amount, 2), ".00"), currency)
}

// Cents is Money with both decimals always, so that a column lines up.
func Cents(amount float64, currency string) string { return inCurrency(Decimal(amount, 2), currency) }

// inCurrency puts a sign before the number, and letters after it.
func inCurrency(number, currency string) string {
	switch last, _ := utf8.DecodeLastRuneInString(currency); {
	case currency == "":
		return number
	case unicode.Is(unicode.Sc, last):
		digits := strings.TrimPrefix(number, "-")
		return strings.TrimSuffix(number, digits) + currency + digits
	}
	return number + " " + currency
}

// Decimal gives "1,234.50" for two places.
func Decimal(value float64, places int) string {
	text := strconv.FormatFloat(value, 'f', places, 64)
	if strings.Trim(text, "-0.") == "" {
		text = strings.TrimPrefix(text, "-")
	}
	return group(text)
}

// Trimmed is Decimal without the zeros that end its fraction: "1,234.5" or "12".
func Trimmed(value float64, places int) string {
	whole, fraction, _ := strings.Cut(Decimal(value, places), ".")
	return strings.TrimSuffix(whole+"."+strings.TrimRight(fraction, "0"), ".")
}

// List gives "A, B and C".
func List(items []string) string {
	last := len(items) - 1
	if last < 1 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:last], ", ") + " and " + items[last]
}

// Some names the first of total items, and counts the rest: "A, B, and 3 others".
func Some(first []string, total int) string {
	text := strings.Join(first, ", ")
	if rest := total - len(first); rest > 0 {
		text += ", and " + Count(rest, "other", "others")
	}
	return text
}

// AtMost is List for a few items, and Some for more.
func AtMost(few int, items []string) string {
	if len(items) > few {
		return Some(items[:few], len(items))
	}
	return List(items)
}

// group puts commas between the thousands of a written number.
func group(number string) string {
	first := len(number) - len(strings.TrimLeft(number, "+-"))
	end := strings.IndexByte(number+".", '.')
	for at := end - 3; at > first; at -= 3 {
		number = number[:at] + "," + number[at:]
	}
	return number
}

// Skill words what a task needs: "Fitting at level 2 or higher", or "Fitting" if any level will do.
func Skill(name string, level int) string {
	if level == 0 {
		return name
	}
	return name + " at level " + strconv.Itoa(level) + " or higher"
}
