package words

import "testing"

func TestWording(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{Number(0), "0"},
		{Number(999), "999"},
		{Number(-100), "-100"},
		{Number(-1000), "-1,000"},
		{Number(1234567), "1,234,567"},
		{Money(10845.3, ""), "10,845.30"},
		{Money(-1200, "€"), "-€1,200"},
		{Money(5.5, "R$"), "R$5.50"},
		{Money(1200, "zł"), "1,200 zł"},
		{Cents(1200, "CHF"), "1,200.00 CHF"},
		{Money(999.999, ""), "1,000"},
		{Money(-0.001, ""), "0"},
		{Decimal(1234.5678, 4), "1,234.5678"},
		{Hours(1), "1 hour"},
		{Hours(0), "0 hours"},
		{Count(1200, "person", "people"), "1,200 people"},
		{List(nil), ""},
		{List([]string{"A"}), "A"},
		{List([]string{"A", "B"}), "A and B"},
		{List([]string{"A", "B", "C"}), "A, B and C"},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}

func TestSomeCountsThoseItDoesNotName(t *testing.T) {
	for total, want := range map[int]string{2: "A, B", 3: "A, B, and 1 other", 5: "A, B, and 3 others"} {
		if got := Some([]string{"A", "B"}, total); got != want {
			t.Errorf("of %d: got %q, want %q", total, got, want)
		}
	}
}
