package gantt

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sort"

	"skillplan/internal/wording/words"
	"skillplan/project"
)

// markOverloads faults the bars that run while a member of their crew has more to do
// than they can, and returns those times for each resource. History holds nobody.
func markOverloads(p *project.Project, bars []Bar) [][]project.Period {
	type change struct {
		at    int
		units project.Percent
	}
	holds := func(visit func(bar *Bar, m *project.Member)) {
		for i := range bars {
			for j, m := range bars[i].Placed.Crew {
				if m.Place >= 0 && !bars[i].Past && bars[i].Start < bars[i].Finish {
					visit(&bars[i], &bars[i].Placed.Crew[j])
				}
			}
		}
	}
	changes, overloads := make([][]change, len(p.Resources)), make([][]project.Period, len(p.Resources))
	holds(func(bar *Bar, m *project.Member) {
		changes[m.Place] = append(changes[m.Place], change{bar.Start, m.Units}, change{bar.Finish, -m.Units})
	})
	for r, own := range changes {
		slices.SortFunc(own, func(a, b change) int { return cmp.Compare(a.at, b.at) })
		var taken project.Percent
		for i, c := range own {
			if taken += c.units; taken > p.Resources[r].Capacity() && own[i+1].at > c.at {
				overloads[r] = append(overloads[r], project.Period{From: c.at, To: own[i+1].at})
			}
		}
	}
	holds(func(bar *Bar, m *project.Member) {
		switch person := &p.Resources[m.Place]; {
		case bar.Fault != "" || len(during(overloads[m.Place], float64(bar.Start), float64(bar.Finish))) == 0:
		case person.Capacity() == project.Whole && m.Units == project.Whole && !person.Equipment:
			bar.Fault = "overlaps another task of the same person"
		default:
			bar.Fault = "with other tasks, takes more of " + person.Title() + " than there is"
		}
	})
	return overloads
}

// Busy is, for each resource, the per cent that it works of the time that it is there.
func Busy(p *project.Project, f *project.Figures) []int {
	timing, busy := p.Timing(), make([]int, len(f.Work))
	for r, work := range f.Work {
		there := timing.Diary(nil, r).Present(0, f.Duration)
		if there == 0 { // and yet a faulty schedule may give it work
			there = max(f.Duration, 1)
		}
		busy[r] = int(math.Round(100 * work / (p.InHours(there) * float64(p.Resources[r].Capacity()) / float64(project.Whole))))
	}
	return busy
}

// load is what a resource has to give, and what is asked of it.
type load struct {
	capacity  project.Percent
	diary     *project.Diary
	bars      []Bar
	overloads []project.Period
}

// effort is the steps × units that the bar takes of its resource in [from, to). Work that
// is done is spread evenly over the time that the resource was there, as nobody recorded its pauses.
func (b *Bar) effort(own *project.Diary, from, to int) float64 {
	from, to = max(from, b.Start), min(to, b.Finish)
	steps := float64(to - from)
	switch {
	case to <= from:
		return 0
	case b.Past && own.Present(b.Start, b.Finish) > 0:
		steps = float64(own.Present(from, to)) * float64(b.Placed.Spent) / float64(own.Present(b.Start, b.Finish))
	case b.Past:
		steps *= float64(b.Placed.Spent) / float64(b.Finish-b.Start)
	case b.diary != nil:
		steps = float64(b.diary.Present(from, to))
	}
	return steps * float64(b.units) / float64(project.Whole)
}

// efforts adds up the resource's work in each cell.
func (ld *load) efforts(cells []cell) []float64 {
	efforts := make([]float64, len(cells))
	for i := range ld.bars {
		bar := &ld.bars[i]
		for c := sort.Search(len(cells), func(c int) bool { return cells[c].to > bar.Start }); c < len(cells) && cells[c].from < bar.Finish; c++ {
			efforts[c] += bar.effort(ld.diary, cells[c].from, cells[c].to)
		}
	}
	return efforts
}

// load draws a column for each cell of the axis, as high as the share of the resource's
// time there that is taken.
func (p *painter) load(row *Row, cells []cell, y float64) {
	ld, perHour := row.load, float64(p.when.PerHour())
	top, height := y+2, p.Pitch()-4
	for c, effort := range ld.efforts(cells) {
		from, to := cells[c].from, cells[c].to
		left, right := p.span(from, to)
		if left, right = max(left, p.NamesWidth)+1, min(right, p.Width); right <= left {
			continue
		}
		available := float64(ld.diary.Present(from, to)) * float64(ld.capacity) / float64(project.Whole)
		column, label := Box{X: left, Y: top, Width: right - left, Height: height, Fill: LoadFill}, Text{Y: y + p.Pitch()/2, Ink: Letters}
		overload := ""
		switch {
		case effort == 0 && available == 0 && notThere(ld.diary, from, to) == isOff:
			column.Fill, column.Tip, label.Text, label.Ink = OffFill, row.Name+isOff+", "+Span(p.when, from, to), "off", Faint
		case effort == 0 && available == 0:
			column.Fill, column.Tip, label.Text, label.Ink = AwayFill, row.Name+" is away, "+Span(p.when, from, to), "away", Faint
		case effort == 0:
			continue
		default:
			column.tell = func() string {
				return fmt.Sprintf("%s: %s of %s hours, %s%s", row.Name, words.Trimmed(effort/perHour, 1), words.Trimmed(available/perHour, 1), Span(p.when, from, to), overload)
			}
			taken := effort / max(available, 1e-9)
			column.Height = max(math.Round(height*min(taken, 1)), 2)
			if column.Y += height - column.Height; available > 0 {
				label.Text = words.Decimal(100*taken, 0) + "%"
			}
		}
		if len(during(ld.overloads, float64(from), float64(to))) > 0 {
			column.Fill, column.Edge, column.EdgeWidth, overload = OverloadFill, FaultFill, 1, "; at times more than there is"
			label.Text, label.Bold = "! "+label.Text, true
		}
		p.Plot.Boxes = append(p.Plot.Boxes, column)
		if width := p.measure(label.Text, label.Bold); width+2 <= column.Width {
			label.X = left + (column.Width-width)/2
			p.Plot.write(label)
		}
	}
}
