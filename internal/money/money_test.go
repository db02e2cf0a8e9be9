package money

import "testing"

func TestNoiseIsNoDifferenceButATenthOfACentIs(t *testing.T) {
	tenth := 0.1
	if noisy := tenth * 3; noisy == 0.3 || Round(noisy) != 0.3 || !Proved(noisy, 0.3) {
		t.Errorf("%v rounds to %v, and is proved by 0.3: %v", noisy, Round(noisy), Proved(noisy, 0.3))
	}
	if Proved(869.001, 869) {
		t.Error("a bound of 869 proves 869.001")
	}
}
