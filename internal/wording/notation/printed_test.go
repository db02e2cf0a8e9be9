package notation

import (
	"testing"
	"time"

	"skillplan/internal/wording/words"
)

func TestThousandsAreUngroupedAndDecimalCommasStay(t *testing.T) {
	for text, want := range map[string]string{
		"50,000": "50000", "€1,234,567.50": "€1234567.50", "1,200 hours": "1200 hours", "-1,000": "-1000",
		"2,5": "2,5", "0,500": "0,500", "1.234,567": "1.234,567", "1234,567": "1234,567", "1,0000": "1,0000", "1,000,00": "1,000,00",
	} {
		if got := Ungrouped(text); got != want {
			t.Errorf("%q became %q, want %q", text, got, want)
		}
	}
}

func TestAnAmountReadsBackInAnyCurrency(t *testing.T) {
	for _, currency := range []string{"", "€", "R$", "CHF", "zł", "kr."} {
		for _, want := range []float64{0, 12.5, 1200, 1234567.25} {
			if got, err := Amount(words.Money(want, currency), currency, "it"); got != want || err != nil {
				t.Errorf("%s reads as %v, %v", words.Money(want, currency), got, err)
			}
		}
	}
	if got, err := Amount("5 million", "CHF", "it"); err == nil {
		t.Errorf("5 million reads as %v", got)
	}
}

func TestADateWithNoYearIsTheNextSuchDay(t *testing.T) {
	from := time.Date(2026, 12, 1, 0, 0, 0, 0, time.UTC)
	for text, want := range map[string]string{
		"1 Dec": "1 Dec 2026", "Tue 5 Jan 14:00": "Tue 5 Jan 2027 14:00", "28 Dec – 4 January": "28 Dec 2026 – 4 January 2027", "29 Feb": "29 Feb 2028",
		"18-22 Jan leave": "18 Jan 2027..22 Jan 2027 leave", "1 Dec, 8 – 9 May 2030": "1 Dec 2026, 8 May 2030..9 May 2030", "2027-01-05 March trip": "2027-01-05 March trip",
		"5 Jan 2030": "5 Jan 2030", "12 hours": "12 hours", "2027-01-05 until": "2027-01-05 until",
	} {
		if got := WithYears(text, from, UnknownOrder); got != want {
			t.Errorf("%q became %q, want %q", text, got, want)
		}
	}
}
