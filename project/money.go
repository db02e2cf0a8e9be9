package project

import "strconv"

// roundMoney drops the noise of binary arithmetic, so that 0.1 × 3 reads 0.3.
func roundMoney(amount float64) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(amount, 'g', 14, 64), 64)
	return rounded
}
