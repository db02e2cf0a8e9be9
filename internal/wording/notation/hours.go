// Package notation reads and writes values as people type them: numbers,
// durations, links, dates, absences, skills and crews. Files and the window share it.
package notation

import (
	"fmt"
	"math"
	"strconv"

	"skillplan/project"
)

// WholeHours rounds to a tenth and then up, so that a stray minute adds no hour.
// It reports whether that changed anything.
func WholeHours(hours float64) (whole int, rounded bool) {
	up := math.Ceil(math.Round(min(max(hours, -1e15), 1e15)*10) / 10)
	return int(up), math.Abs(up-hours) > 1e-6
}

// FormatMinutes writes "3d", "7.5h", "1h 20min" or, for clock time, "2ed". With no
// calendar, working time is never in days.
func FormatMinutes(minutes int, elapsed bool, c *project.Calendar) string {
	if minutes < 0 {
		return "-" + FormatMinutes(-minutes, elapsed, c)
	}
	mark, day := "", 0
	if elapsed {
		mark, day = "e", 24*60
	} else if c != nil {
		day = DayMinutes(c)
	}
	switch {
	case minutes > 0 && day > 0 && minutes%day == 0:
		return strconv.Itoa(minutes/day) + mark + "d"
	case minutes > 0 && minutes < 60:
		return strconv.Itoa(minutes) + mark + "min"
	case minutes%15 == 0:
		return formatHour(minutes) + mark + "h"
	}
	return fmt.Sprintf("%d%sh %d%[2]smin", minutes/60, mark, minutes%60)
}
