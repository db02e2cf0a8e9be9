package settle

import (
	"slices"
	"sort"
)

// span is the minutes [from, to).
type span struct{ from, to int }

// busy is when a resource has work: in order, and apart.
type busy []span

func (b busy) after(minute int) int {
	return sort.Search(len(b), func(i int) bool { return b[i].to > minute })
}

func (b *busy) add(s span) {
	if s.to <= s.from {
		return
	}
	first := b.after(s.from - 1)
	last := first
	for ; last < len(*b) && (*b)[last].from <= s.to; last++ {
		s = span{min(s.from, (*b)[last].from), max(s.to, (*b)[last].to)}
	}
	*b = slices.Replace(*b, first, last, s)
}

// remove frees a span that was added, and that no other work shares.
func (b *busy) remove(s span) {
	i := b.after(s.from)
	if s.to <= s.from || i == len(*b) || (*b)[i].from > s.from {
		return
	}
	around := []span{{(*b)[i].from, s.from}, {s.to, (*b)[i].to}}
	*b = slices.Replace(*b, i, i+1, slices.DeleteFunc(around, func(part span) bool { return part.to <= part.from })...)
}

// clearOf is the end of the first work that meets the span, or else the span's start.
func (b busy) clearOf(s span) int {
	if i := b.after(s.from); i < len(b) && b[i].from < s.to {
		return b[i].to
	}
	return s.from
}

func (b busy) end() int {
	if len(b) == 0 {
		return 0
	}
	return b[len(b)-1].to
}
