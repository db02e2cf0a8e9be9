package solvertab

import (
	"testing"
	"time"

	"skillplan/solver"
)

func TestTraceKeepsOnlyTheEndsOfALevelStretch(t *testing.T) {
	var history trace
	for i, hours := range []int{9, 8, 8, 8, 8} {
		history.record(solver.Progress{Elapsed: time.Duration(i), Found: true, Duration: hours})
	}
	if got := history.snapshot(); len(got) != 3 || got[1].Elapsed != 1 || got[2].Elapsed != 4 {
		t.Errorf("got %+v, want the points at 0, 1 and 4", got)
	}
}

func TestLongTraceIsThinnedButKeepsItsEnds(t *testing.T) {
	var history trace
	for hours := 5000; hours > 0; hours-- {
		history.record(solver.Progress{Found: true, Duration: hours})
	}
	got := history.snapshot()
	if first, last := got[0].Duration, got[len(got)-1].Duration; len(got) > maxTracePoints || first != 5000 || last != 1 {
		t.Errorf("%d points, from %d to %d", len(got), first, last)
	}
}
