package bruteforce

import (
	"flag"
	"testing"
)

var times = flag.Int("times", 1, "try so many times more random projects")

// Seeds is how many random projects a test is to try. The flag -times multiplies that, and
// -short cuts it down for the race detector, which is ten times as slow.
func Seeds(usual int) int {
	if testing.Short() {
		usual = (usual + 4) / 5
	}
	return usual * *times
}
