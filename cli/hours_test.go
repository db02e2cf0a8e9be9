package cli

import (
	"fmt"
	"testing"

	"skillplan/project"
)

func TestHoursForScriptsHaveSixDecimalsAtMost(t *testing.T) {
	for minutes, want := range map[int]string{120: "2", 90: "1.5", 1456: "24.266667", 1094: "18.233333"} {
		if got := fmt.Sprint(hoursOf(&project.Project{Step: 1}, minutes)); got != want {
			t.Errorf("%d minutes are %s hours, not %s", minutes, want, got)
		}
	}
}
