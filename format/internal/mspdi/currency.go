package mspdi

import (
	"cmp"
	"strings"

	"skillplan/internal/money"
)

// noCurrency is ISO 4217's code for amounts that name none. The schema wants a code.
const noCurrency = "XXX"

var codesOfSigns = map[string]string{"$": "USD", "€": "EUR", "£": "GBP", "¥": "JPY", "₹": "INR"}

func isCode(text string) bool {
	return len(text) == 3 && strings.Trim(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") == "" && text != noCurrency
}

func currencyCode(currency string) string {
	if isCode(currency) {
		return currency
	}
	return cmp.Or(codesOfSigns[currency], noCurrency)
}

// currencyOf prefers the symbol, unless that would lose the code, as "$" would for Canada's dollar.
func currencyOf(symbol, code string) string {
	switch {
	case isCode(code) && currencyCode(symbol) != code:
		return code
	case money.CheckCurrency(symbol) == nil:
		return symbol
	}
	return ""
}
