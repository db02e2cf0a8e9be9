package bench

import (
	"cmp"
	"math"
	"slices"
)

const (
	significance = 0.05
	mostExact    = 50 // differences, beyond which the normal approximation serves
)

// same overlooks the noise of adding up money.
func same(a, b float64) bool { return math.Abs(a-b) <= 1e-11*max(math.Abs(a), math.Abs(b)) }

func mean(values []float64) float64 {
	sum := 0.0
	for _, v := range values {
		sum += v - values[0] // so that equal values give exactly that value
	}
	return values[0] + sum/float64(len(values))
}

// deviation is the sample's standard deviation, and 0 for one value.
func deviation(values []float64) float64 {
	centre, squares := mean(values), 0.0
	for _, v := range values {
		squares += (v - centre) * (v - centre)
	}
	return math.Sqrt(squares / float64(max(len(values)-1, 1)))
}

// signedRank is Wilcoxon's two-sided test. It returns the rank sums of the pairs
// in which a is below b and above it. Equal pairs are dropped, and tied
// differences share their ranks.
func signedRank(a, b []float64) (below, above, p float64) {
	var differences []float64
	for i := range a {
		if !same(a[i], b[i]) {
			differences = append(differences, a[i]-b[i])
		}
	}
	slices.SortFunc(differences, func(x, y float64) int { return cmp.Compare(math.Abs(x), math.Abs(y)) })
	var ranks []float64
	for first, end := 0, 0; first < len(differences); first = end {
		// Subtracting magnifies noise, so this is looser than same.
		for end < len(differences) && math.Abs(differences[end]) <= math.Abs(differences[first])*(1+1e-8) {
			end++
		}
		rank := float64(first+1+end) / 2
		for _, difference := range differences[first:end] {
			ranks = append(ranks, rank)
			if difference < 0 {
				below += rank
			} else {
				above += rank
			}
		}
	}
	tail := exactTail
	if len(ranks) > mostExact {
		tail = normalTail
	}
	return below, above, min(2*tail(ranks, min(below, above)), 1)
}

// exactTail is the chance that ranks picked by coin add up to at most w.
func exactTail(ranks []float64, w float64) float64 {
	chance := make([]float64, int(2*w)+1) // by twice the sum, as ranks may be halves
	chance[0] = 1
	for _, rank := range ranks {
		for sum := len(chance) - 1; sum >= 0; sum-- {
			if without := sum - int(2*rank); without >= 0 {
				chance[sum] += chance[without]
			}
			chance[sum] /= 2
		}
	}
	total := 0.0
	for _, c := range chance {
		total += c
	}
	return total
}

// normalTail approximates exactTail, with a correction for continuity.
func normalTail(ranks []float64, w float64) float64 {
	centre, variance := 0.0, 0.0
	for _, rank := range ranks {
		centre, variance = centre+rank/2, variance+rank*rank/4
	}
	return math.Erfc((centre-w-0.5)/math.Sqrt(2*variance)) / 2
}
