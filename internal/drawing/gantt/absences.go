package gantt

import (
	"cmp"
	"slices"
	"sort"

	"skillplan/internal/wording/dates"
	"skillplan/project"
)

const (
	hatchGap    = 7 // pixels between the strokes
	pauseHeight = 4 // of the strip that joins a paused task's parts
)

// bookings lists a person's periods away in order. Where two overlap the later one
// is cut, not merged, so that each keeps its note.
func bookings(person *project.Resource) []project.Period {
	sorted := slices.Clone(person.Away)
	slices.SortStableFunc(sorted, func(a, b project.Period) int { return cmp.Compare(a.From, b.From) })
	kept, free := sorted[:0], 0
	for _, away := range sorted {
		if away.From = max(away.From, free); away.From < away.To {
			kept, free = append(kept, away), away.To
		}
	}
	return kept
}

// during returns those of the ordered periods that overlap the given hours.
func during(periods []project.Period, from, to float64) []project.Period {
	rest := periods[sort.Search(len(periods), func(i int) bool { return float64(periods[i].To) > from }):]
	return rest[:sort.Search(len(rest), func(i int) bool { return float64(rest[i].From) >= to })]
}

// pauses returns the times in [from, to) at which some member of a crew is not there: in
// order, and apart. The first and the last may reach outside it.
func pauses(diary *project.Diary, from, to int) []project.Period {
	away, off := during(diary.Away(), float64(from), float64(to)), diary.Off(from, to)
	if len(off) == 0 {
		return away
	}
	return (&project.Resource{Away: append(off, away...)}).Absences()
}

// BookingDetails says in full what a hatched period stands for.
func BookingDetails(when dates.Speaker, away project.Period) string {
	note := cmp.Or(bookingNote(away), "Booked or away")
	switch {
	case away.To == project.Forever:
		return note + ", from " + Start(when, away.From) + " on"
	case joins(away):
		return note + ", until " + Start(when, away.To)
	}
	return note + ", " + Span(when, away.From, away.To)
}

func joins(away project.Period) bool {
	return away.From == 0 && away.FirstDay.IsZero() && !away.LastDay.IsZero()
}

func bookingNote(away project.Period) string {
	switch {
	case away.To == project.Forever:
		return cmp.Or(away.Note, "Has left")
	case joins(away):
		return cmp.Or(away.Note, "Not joined yet")
	}
	return away.Note
}

// BookingAt returns the person's booking at a pixel, or nil.
func (l *Layout) BookingAt(v View, x, y float64) *project.Period {
	if row := l.rowUnder(v, x, y); row != nil {
		if found := during(row.Away, v.Hour(x), v.Hour(x+1)); len(found) > 0 {
			return &found[0]
		}
	}
	return nil
}

// absences hatches those of the periods that are in view.
func (p *painter) absences(row *Row, periods []project.Period, y float64) {
	periods = during(periods, p.Hour(p.NamesWidth), p.Hour(p.Width))
	for i := 0; i < len(periods); i++ {
		away := periods[i]
		left, right, tip := max(p.X(away.From), p.NamesWidth), min(p.X(away.To), p.Width), BookingDetails(p.when, away)
		for i+1 < len(periods) && p.X(periods[i+1].To)-left < thinnest {
			i++
			right, tip = p.X(periods[i].To), ""
		}
		box := Box{X: left, Y: y + p.inset(), Width: max(right-left-1, 1), Height: p.barHeight(), Fill: AwayFill, Tip: tip}
		box.Hatch = hatch(box)
		p.Plot.Boxes = append(p.Plot.Boxes, box)
		if note := p.measure.shorten(bookingNote(away), box.Width-3*textInset, false); note != "" && !row.hides(away) {
			// A plain patch keeps the strokes from crossing the letters.
			width := p.measure(note, false)
			x := left + (box.Width-width)/2
			p.Plot.Boxes = append(p.Plot.Boxes, Box{X: x - 2, Y: y + p.Pitch()/2 - 7, Width: width + 4, Height: 14, Fill: AwayFill, Tip: tip})
			p.Plot.write(Text{X: x, Y: y + p.Pitch()/2 - 1, Text: note, Ink: Faint})
		}
	}
}

// hides reports whether a bar is drawn straight over a period.
func (r *Row) hides(away project.Period) bool {
	return slices.ContainsFunc(r.Between(float64(away.From)+0.5, float64(away.To)-0.5), func(b Bar) bool { return b.diary == nil && b.missed == nil && b.Start < b.Finish })
}

// daysOff shades the hours outside a person's own week, where a day is wide enough to see.
func (p *painter) daysOff(row *Row, y float64) {
	if row.week == nil || !p.daysShow {
		return
	}
	for _, off := range row.week.Off(p.hoursInView()) {
		left, right := p.span(off.From, off.To)
		p.Plot.Boxes = append(p.Plot.Boxes, Box{X: left, Y: y, Width: right - left, Height: p.Pitch(), Fill: OffFill, Tip: row.Name + isOff})
	}
}

// pausesInView leaves out a bar's days off where a day is too narrow to see.
func (p *painter) pausesInView(b *Bar) []project.Period {
	from, to := p.hoursInView()
	switch from, to = max(from, b.Start), min(to, b.Finish); {
	case from >= to:
		return nil
	case b.diary == nil:
		return during(b.missed, float64(from), float64(to))
	case !p.daysShow:
		return during(b.diary.Away(), float64(from), float64(to))
	}
	return pauses(b.diary, from, to)
}

// hatch is rising strokes over a box, cut at its sides.
func hatch(b Box) (strokes []Line) {
	for foot := hatchGap - b.Height; foot < b.Width && b.Width >= thinnest; foot += hatchGap {
		from, to := max(foot, 0), min(foot+b.Height, b.Width)
		bottom := b.Y + b.Height + foot
		strokes = append(strokes, Line{X1: b.X + from, Y1: bottom - from, X2: b.X + to, Y2: bottom - to, Ink: AwayHatch})
	}
	return strokes
}

// pausedBar draws the parts in which a task is worked on, joined by a strip, and
// returns the edges of the widest.
func (p *painter) pausedBar(b *Bar, look look, pauses []project.Period, left, right, y float64) (widestLeft, widestRight float64) {
	strip := p.box(b, look, left+0.5, right-0.5, y)
	strip.Y, strip.Height, strip.Radius, strip.EdgeWidth = strip.Y+strip.Height-pauseHeight, pauseHeight, 0, min(strip.EdgeWidth, 1)
	p.Plot.Boxes = append(p.Plot.Boxes, strip)
	part := func(from, to float64) {
		if to > from {
			p.Plot.Boxes = append(p.Plot.Boxes, p.box(b, look, from+0.5, max(to-0.5, from+1.5), y))
		}
		if to-from > widestRight-widestLeft {
			widestLeft, widestRight = from, to
		}
	}
	for _, pause := range pauses {
		if resume := p.X(pause.To); resume-left >= thinnest {
			part(left, p.X(pause.From))
			left = resume
		}
	}
	part(left, right)
	return widestLeft, widestRight
}
