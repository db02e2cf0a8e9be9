package exact

// choiceHeap orders the yes-or-no variables by how often they have lately been
// part of a conflict. It is indexed by variable / 2.
type choiceHeap struct {
	activity []float64
	place    []int32 // in heap; or one of the two below
	prefer   []bool  // the value to try first
	heap     []int32
	bump     float64
}

const (
	taken     = -1
	notChoice = -2
)

func (h *choiceHeap) grow() {
	h.activity, h.place, h.prefer = append(h.activity, 0), append(h.place, notChoice), append(h.prefer, false)
}

func (h *choiceHeap) enrol(v int32) {
	h.place[v/2] = taken
	h.release(v ^ 1)
}

// release makes a variable available again, to be tried first with the value
// that it just had.
func (h *choiceHeap) release(v int32) {
	c := v / 2
	h.prefer[c] = v&1 == 0
	if h.place[c] == taken {
		h.place[c], h.heap = int32(len(h.heap)), append(h.heap, c)
		h.up(c)
	}
}

func (h *choiceHeap) reward(v int32) {
	c := v / 2
	h.activity[c] += h.bump
	if h.place[c] >= 0 {
		h.up(c)
	}
}

func (h *choiceHeap) decay() {
	if h.bump /= 0.95; h.bump > 1e100 {
		for c := range h.activity {
			h.activity[c] /= h.bump
		}
		h.bump = 1
	}
}

// take removes the most active variable and returns its preferred literal.
func (h *choiceHeap) take() literal {
	top, last := h.heap[0], h.heap[len(h.heap)-1]
	h.heap = h.heap[:len(h.heap)-1]
	if last != top {
		h.down(last)
	}
	h.place[top] = taken
	if h.prefer[top] {
		return yes(2 * top)
	}
	return yes(2 * top).not()
}

func (h *choiceHeap) put(c, place int32) { h.heap[place], h.place[c] = c, place }

func (h *choiceHeap) up(c int32) {
	place := h.place[c]
	for place > 0 && h.activity[h.heap[(place-1)/2]] < h.activity[c] {
		h.put(h.heap[(place-1)/2], place)
		place = (place - 1) / 2
	}
	h.put(c, place)
}

// down sinks c from the top.
func (h *choiceHeap) down(c int32) {
	place, size := int32(0), int32(len(h.heap))
	for child := int32(1); child < size; child = 2*place + 1 {
		if child+1 < size && h.activity[h.heap[child+1]] > h.activity[h.heap[child]] {
			child++
		}
		if h.activity[h.heap[child]] <= h.activity[c] {
			break
		}
		h.put(h.heap[child], place)
		place = child
	}
	h.put(c, place)
}
