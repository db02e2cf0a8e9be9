package money

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

const longestCurrency = 8

// CheckCurrency refuses what could not stand beside an amount. An empty currency is none.
func CheckCurrency(currency string) error {
	foreign := func(r rune) bool { return r != '.' && r != '/' && !unicode.In(r, unicode.Sc, unicode.L, unicode.M) }
	if utf8.RuneCountInString(currency) > longestCurrency || strings.ContainsFunc(currency, foreign) {
		return fmt.Errorf("the currency is %.20q; it must be a sign or up to %d letters, such as € or CHF", currency, longestCurrency)
	}
	return nil
}
