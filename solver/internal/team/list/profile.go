package list

// profile is how much of a resource is taken over time: used from each step's at until
// the next one's. It begins before all time, and ends with nothing used.
type profile []level

type level struct{ at, used int }

const beginning = -1 << 62

func (p profile) cleared() profile { return append(p[:0], level{beginning, 0}) }

// find returns the level that holds at the step.
func (p profile) find(step int) int {
	low, high := 0, len(p)-1
	if p[high].at <= step {
		return high
	}
	for low+1 < high {
		if middle := int(uint(low+high) >> 1); p[middle].at <= step {
			low = middle
		} else {
			high = middle
		}
	}
	return low
}

// firstFree is the first start, from the given one on, at which no more than most is
// used for so long.
func (p profile) firstFree(start, span, most int) int {
	for i := p.find(start); i < len(p) && p[i].at < start+span; i++ {
		if p[i].used > most {
			start = p[i+1].at
		}
	}
	return start
}

// lastFree is the last finish, from the given one back, up to which no more than most
// is used for so long.
func (p profile) lastFree(finish, span, most int) int {
	for i := p.find(finish - 1); ; i-- {
		if p[i].used > most {
			finish = p[i].at
		} else if p[i].at <= finish-span {
			return finish
		}
	}
}

// clearFrom is the end of the last time in [from, to) at which more than most is used,
// or from if there is none.
func (p profile) clearFrom(from, to, most int) int {
	for i := p.find(to - 1); i+1 == len(p) || p[i+1].at > from; i-- {
		if p[i].used > most {
			return p[i+1].at
		}
		if i == 0 {
			break
		}
	}
	return from
}

// clearUntil is the beginning of the first such time, or to.
func (p profile) clearUntil(from, to, most int) int {
	for i := p.find(from); i < len(p) && p[i].at < to; i++ {
		if p[i].used > most {
			return p[i].at
		}
	}
	return to
}

// add takes units, or gives them back if they are negative, over [from, to).
func (p profile) add(from, to, units int) profile {
	first := p.find(from)
	if p[first].at != from {
		first++
		p = p.insert(first, level{from, p[first-1].used})
	}
	end := first
	for ; end < len(p) && p[end].at < to; end++ {
		p[end].used += units
	}
	switch {
	case end == len(p) || p[end].at != to:
		p = p.insert(end, level{to, p[end-1].used - units})
	case p[end].used == p[end-1].used:
		p = append(p[:end], p[end+1:]...)
	}
	if p[first].used == p[first-1].used {
		p = append(p[:first], p[first+1:]...)
	}
	return p
}

func (p profile) insert(at int, l level) profile {
	p = append(p, l)
	copy(p[at+1:], p[at:])
	p[at] = l
	return p
}
