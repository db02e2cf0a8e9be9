package axis

import (
	"slices"
	"testing"
)

func TestTicksAreRound(t *testing.T) {
	for _, c := range []struct {
		values []float64
		want   []string
	}{
		{[]float64{1030, 1390}, []string{"1,000", "1,100", "1,200", "1,300", "1,400"}},
		{[]float64{7, 8}, []string{"7", "8"}},
		{[]float64{0.004}, []string{"0", "0.002", "0.004", "0.006", "0.008"}},
		{[]float64{0}, []string{"0", "1"}},
	} {
		a := New(c.values, 5, 0)
		var got []string
		for _, tick := range a.Ticks() {
			got = append(got, a.Label(tick))
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%v has ticks %q, want %q", c.values, got, c.want)
		}
	}
}
