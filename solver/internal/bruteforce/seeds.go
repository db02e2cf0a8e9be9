package bruteforce

import "flag"

var times = flag.Int("times", 1, "try so many times more random projects with one person a task")

// Seeds is how many random projects a test is to try, which the flag -times multiplies.
func Seeds(usual int) int { return usual * *times }
