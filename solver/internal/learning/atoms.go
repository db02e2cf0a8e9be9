package learning

// span lays a variable's values out in slots, so that watches and activity can be kept
// for each value and not just for each variable. A wide range shares slots.
type span struct {
	first, last int32 // slots
	floor       int32 // the variable's first lower bound
	shift       uint8
}

// A variable gets no more slots than this.
const mostSlots = 512

// newSpan gives the values above floor, up to floor + width, slots of their own.
func (e *Engine) newSpan(floor, width int) span {
	s := span{first: int32(len(e.watches)), floor: int32(floor)}
	for width>>s.shift > mostSlots {
		s.shift++
	}
	s.last = s.first + int32(max(width-1, 0)>>s.shift)
	for range s.last - s.first + 1 {
		e.watches = append(e.watches, nil)
	}
	return s
}

func (e *Engine) slot(l Literal) int32 {
	s := &e.spans[l.variable]
	return min(s.first+max(l.least-s.floor-1, 0)>>s.shift, s.last)
}
