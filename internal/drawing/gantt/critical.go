package gantt

import (
	"slices"
	"sort"
	"strings"

	"skillplan/internal/sequence"
	"skillplan/project"
)

// addCritical marks the critical bars, and repeats one chain of them in a first row.
func (l *Layout) addCritical(pl *plan) {
	row, marked, chain := Row{Name: "Critical path", Note: l.When.Short(l.Finish), Critical: true}, map[int]bool{}, []int{}
	if pl.options.LinksOnly {
		var hours int
		hours, chain = pl.project.CriticalPath()
		row.Name, row.Note, marked = "Path of links", l.When.Short(hours), set(chain)
	} else {
		if l.When.Names(l.Finish) { // a length would be taken for the sum of its bars, which leave out the past and the waits
			row.Note = "ends " + l.When.DayAndMonth(l.Finish)
		}
		for t, slack := range pl.slack {
			marked[pl.project.Tasks[t].ID] = slack.Critical
		}
		for _, t := range pl.order.Chain(pl.slack) {
			chain = append(chain, pl.project.Tasks[t].ID)
		}
	}
	var bars []Bar
	inChain := set(chain)
	for i := range l.Tasks {
		bar := &l.Tasks[i]
		if bar.Critical = marked[bar.Task] && !bar.Past; bar.Critical && inChain[bar.Task] {
			bars = append(bars, *bar)
		} else if bar.Critical && bar.Finish > bar.Start {
			row.Name = "One critical path" // "Why not sooner?" may name another
		}
	}
	if len(bars) == 0 || pl.options.ByTask && pl.options.Plain {
		return
	}
	first := len(l.Rows)
	if l.add(row, bars); !pl.options.LinksOnly {
		l.Rows[first].gaps = pl.gaps(bars)
	}
}

// gaps explains the holes in the chain, so that it tells all that holds the end.
func (pl *plan) gaps(chain []Bar) (gaps []project.Period) {
	reached := pl.project.Status.Step
	for _, bar := range chain {
		if bar.Start > reached {
			note := pl.cause(bar.Placed.Place)
			if cause := pl.order.Cause(bar.Placed.Place); cause.Kind == sequence.Link {
				note = "Lag after " + pl.project.Tasks[cause.Task].Title()
			} else if cause.Kind == sequence.Absence {
				var from int
				if note, from = pl.awaited(&bar, reached); from > reached {
					gaps, reached = append(gaps, project.Period{From: reached, To: from, Note: "Not ready"}), from
				}
			}
			gaps = append(gaps, project.Period{From: reached, To: bar.Start, Note: note})
		}
		reached = max(reached, bar.Finish)
	}
	return gaps
}

// awaited names the member of the crew who could not have started a step sooner, and finds
// since when they have been away, looking no further back than earliest.
func (pl *plan) awaited(b *Bar, earliest int) (note string, from int) {
	i := slices.IndexFunc(b.Placed.Crew, func(m project.Member) bool {
		return m.Place >= 0 && pl.timing.Diary(nil, m.Place).FirstStart(b.Start-1, 1) >= b.Start
	})
	if i < 0 {
		return pl.cause(b.Placed.Place), earliest
	}
	r := b.Placed.Crew[i].Place
	diary := pl.timing.Diary(nil, r)
	from = earliest + sort.Search(b.Start-1-earliest, func(n int) bool { return diary.FirstStart(earliest+n, 1) >= b.Start })
	return pl.project.Resources[r].Title() + notThere(diary, from, b.Start), from
}

const isAway, isOff = " is away", " does not work then"

// notThere tells an absence from the days that are outside somebody's own week.
func notThere(diary *project.Diary, from, to int) string {
	const twoWeeks = 14 * 24 * 60 // in the finest steps; weeks repeat, and Off visits every day
	to = min(to, from+twoWeeks)
	if off := diary.Off(from, to); len(off) == 1 && off[0].From == from && off[0].To == to {
		return isOff
	}
	return isAway
}

// gaps draws the holes in the critical path as a line with the reason on it.
func (p *painter) gaps(row *Row, y float64) {
	for _, gap := range during(row.gaps, p.Hour(p.NamesWidth), p.Hour(p.Width)) {
		left, right := p.span(gap.From, gap.To)
		left, right = max(left, p.NamesWidth), min(right, p.Width)
		if right-left < thinnest {
			continue
		}
		p.Plot.Boxes = append(p.Plot.Boxes, Box{X: left, Y: y + p.inset(), Width: right - left, Height: p.barHeight(), Fill: CriticalBand, Tip: BookingDetails(p.when, gap)})
		p.Plot.fill(left, y+p.Pitch()-p.inset()-2, right-left, 2, CriticalFill)
		note := p.measure.brief(gap.Note, right-left-2*textInset)
		p.Plot.write(Text{X: (left + right - p.measure(note, false)) / 2, Y: y + p.Pitch()/2 - 1, Text: note, Ink: Faint})
	}
}

// brief is a gap's note or, where that has no room, its gist in a word. The tip has it all.
func (measure Measure) brief(note string, room float64) string {
	gist, _, _ := strings.Cut(note, " ")
	switch {
	case strings.HasSuffix(note, isAway):
		gist = "Away"
	case strings.HasSuffix(note, isOff):
		gist = "Off"
	case gist != "Lag":
		gist = "Wait"
	}
	for _, form := range []string{plain(note), gist} {
		if measure(form, false) <= room {
			return form
		}
	}
	return ""
}
