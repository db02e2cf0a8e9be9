package learning

// choiceHeap orders literals by how often they have lately been part of a conflict.
// It is indexed by the slots of the variables that are not negated.
type choiceHeap struct {
	entries []choice
	heap    []int32
	taken   []int32 // off the heap, until the search backtracks
	bump    float64

	open   []bool  // by variable / 2: whether the search may branch on it
	prefer []int32 // and the value to try first
}

type choice struct {
	Literal
	activity float64
	place    int32 // in heap; or one of the two below
}

const (
	taken    = -1
	unlisted = -2
)

// Prefer sets the value that the search tries first for a variable.
func (e *Engine) Prefer(v int32, value int) { e.choices.prefer[v/2] = int32(value) }

// Preferred is the value that the variable last had or was given, within its bounds.
func (e *Engine) Preferred(v int32) int {
	return min(max(int(e.choices.prefer[v/2]), e.Least(v)), e.Most(v))
}

// Branch decides the most active open literal, and reports false when none is left.
func (e *Engine) Branch() bool {
	h := &e.choices
	for len(h.heap) > 0 {
		e.Effort++
		c := h.take()
		if l := h.entries[c].Literal; !e.Holds(l) && !e.Broken(l) {
			if h.prefer[l.variable/2] < l.least {
				l = l.Not()
			}
			e.Decide(l)
			h.taken = append(h.taken, c)
			return true
		}
		h.taken = append(h.taken, c)
	}
	return false
}

// reward makes a literal more active, and a choice if it was none.
func (e *Engine) reward(l Literal, amount float64) {
	h := &e.choices
	if !h.open[l.variable/2] {
		return
	}
	if l.variable&1 == 1 {
		l = l.Not()
	}
	c := e.slot(l)
	entry := &h.entries[c]
	entry.Literal, entry.activity = l, entry.activity+amount
	if entry.place == unlisted {
		h.insert(c)
	} else if entry.place >= 0 {
		h.up(c)
	}
}

// remember has an undone bound tried again.
func (h *choiceHeap) remember(l Literal) {
	if prefer := &h.prefer[l.variable/2]; l.variable&1 == 0 {
		*prefer = max(*prefer, l.least)
	} else {
		*prefer = min(*prefer, -l.least)
	}
}

// release puts back all but the first keep choices that were taken.
func (h *choiceHeap) release(keep int) {
	for _, c := range h.taken[keep:] {
		h.insert(c)
	}
	h.taken = h.taken[:keep]
}

func (h *choiceHeap) insert(c int32) {
	h.entries[c].place, h.heap = int32(len(h.heap)), append(h.heap, c)
	h.up(c)
}

func (h *choiceHeap) decay() {
	if h.bump /= 0.95; h.bump > 1e100 {
		for c := range h.entries {
			h.entries[c].activity /= h.bump
		}
		h.bump = 1
	}
}

// take removes the most active choice.
func (h *choiceHeap) take() int32 {
	top, last := h.heap[0], h.heap[len(h.heap)-1]
	h.heap = h.heap[:len(h.heap)-1]
	if last != top {
		h.down(last)
	}
	h.entries[top].place = taken
	return top
}

func (h *choiceHeap) put(c, place int32) { h.heap[place], h.entries[c].place = c, place }

func (h *choiceHeap) activityAt(place int32) float64 { return h.entries[h.heap[place]].activity }

func (h *choiceHeap) up(c int32) {
	place := h.entries[c].place
	for place > 0 && h.activityAt((place-1)/2) < h.entries[c].activity {
		h.put(h.heap[(place-1)/2], place)
		place = (place - 1) / 2
	}
	h.put(c, place)
}

// down sinks c from the top.
func (h *choiceHeap) down(c int32) {
	place, size := int32(0), int32(len(h.heap))
	for child := int32(1); child < size; child = 2*place + 1 {
		if child+1 < size && h.activityAt(child+1) > h.activityAt(child) {
			child++
		}
		if h.activityAt(child) <= h.entries[c].activity {
			break
		}
		h.put(h.heap[child], place)
		place = child
	}
	h.put(c, place)
}
