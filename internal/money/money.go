// Package money rounds and compares sums of money, which binary arithmetic blurs.
package money

import (
	"math"
	"strconv"
)

// Tolerance is the share by which two sums may differ and be the same: far above
// the noise of adding them up, and a cent in ten thousand million. It is not for
// times, which are whole numbers and compare exactly.
const Tolerance = 1e-12

// Round drops the noise of binary arithmetic, so that 0.1 × 3 reads 0.3.
func Round(amount float64) float64 {
	if math.Abs(amount) < 1e11 && math.Round(amount*100)/100 == amount {
		return amount // whole cents have no noise, and most amounts are so
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(amount, 'g', 14, 64), 64)
	return rounded
}

// Below reports whether a is less than b by more than noise.
func Below(a, b float64) bool { return a+Tolerance*math.Abs(a) < b }

// Proved reports whether a lower bound shows that nothing is cheaper than cost.
func Proved(cost, bound float64) bool { return !Below(bound, cost) }
