package gantt

import (
	"slices"
	"sort"

	"skillplan/internal/wording/words"
)

// Page is the rows from First up to End.
type Page struct {
	First, End int
	Under      string // the group that it begins in the middle of, if any
}

// Pages shares the rows out, and ends no page with a group's heading.
func (l *Layout) Pages(most int) (pages []Page) {
	for first := 0; first < len(l.Rows); {
		page := Page{First: first, End: min(first+most, len(l.Rows))}
		for page.End > first+1 && l.Rows[page.End-1].Heading {
			page.End--
		}
		if bars := l.Rows[first].Bars; l.Rows[first].Task != 0 && len(bars) > 0 {
			page.Under = bars[0].Group()
		}
		pages, first = append(pages, page), page.End
	}
	return pages
}

// PageOf returns the index of the page that has a row.
func PageOf(pages []Page, row int) int {
	return sort.Search(len(pages), func(i int) bool { return pages[i].End > row })
}

// leaving words the links of a task's own row whose other ends are on other pages:
// "p. 2 →" for those that come in, and "→ p. 4" for those that go out.
func (p *painter) leaving(row *Row, b *Bar) (comes, goes string) {
	const named = 3
	if p.marks.Elsewhere == nil || row.Task == 0 || !p.layout.Options.Links {
		return "", ""
	}
	var from, to []string
	links := slices.Clone(p.layout.links[b.Task])
	slices.SortFunc(links, func(a, b link) int { return a.from.Row + a.to.Row - b.from.Row - b.to.Row })
	for _, k := range links {
		other, pages := k.from, &from
		if k.from.Task == b.Task {
			other, pages = k.to, &to
		}
		if p.inView(other) {
			continue
		}
		if page := p.marks.Elsewhere(other.Row); !slices.Contains(*pages, page) {
			*pages = append(*pages, page)
		}
	}
	if len(from) > 0 {
		comes = words.Some(from[:min(len(from), named)], len(from)) + " →"
	}
	if len(to) > 0 {
		goes = "→ " + words.Some(to[:min(len(to), named)], len(to))
	}
	return comes, goes
}

// mark writes a text from a pixel towards a limit on its right or left, or up against the
// limit where there is no room, and returns the pixel past it.
func (p *painter) mark(text string, rightwards bool, x, limit, y float64) float64 {
	if text == "" {
		return x
	}
	width := p.measure(text, true)
	left, past := min(x, limit-width), x+width+2*textInset
	if !rightwards {
		left, past = max(x-width, limit), x-width-2*textInset
	}
	p.Plot.Boxes = append(p.Plot.Boxes, Box{X: left - 2, Y: y + p.Pitch()/2 - 7, Width: width + 4, Height: 14, Radius: 3, Fill: MarkedBand})
	p.Plot.write(Text{X: left, Y: y + p.Pitch()/2, Text: text, Ink: Letters, Bold: true})
	return past
}
