package cli

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"time"

	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/solver"
)

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&fs.ModeCharDevice != 0
}

// progressLine keeps one line of a terminal up to date. A quick search never shows it.
type progressLine struct {
	w        io.Writer
	when     dates.Speaker
	currency string
	shownAt  time.Duration
	width    int
}

func (l *progressLine) show(p solver.Progress) {
	const interval = 200 * time.Millisecond
	if p.Elapsed-l.shownAt < interval {
		return
	}
	state := "no schedule yet"
	if p.Found {
		state = fmt.Sprintf("%s (at least %s), cost %s", l.when.Hours(p.Duration), l.when.Number(p.DurationBound), words.Money(p.Cost, l.currency))
	}
	if len(p.Front) > 0 {
		state = words.Count(len(p.Front), "schedule", "schedules") + " on the curve"
	}
	line := fmt.Sprintf("%.1f s: %s. Ctrl-C stops.", p.Elapsed.Seconds(), state)
	l.shownAt, l.width = p.Elapsed, max(l.width, len(line))
	fmt.Fprintf(l.w, "\r%-*s", l.width, line)
}

func (l *progressLine) clear() {
	if l.width > 0 {
		fmt.Fprintf(l.w, "\r%*s\r", l.width+len("^C"), "")
	}
}
