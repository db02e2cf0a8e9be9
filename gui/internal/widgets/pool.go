package widgets

// Pool keeps canvas objects from frame to frame.
type Pool[T any] struct {
	items []*T
	used  int
}

// Next returns one that this frame has not used.
func (p *Pool[T]) Next() *T {
	if p.used == len(p.items) {
		p.items = append(p.items, new(T))
	}
	p.used++
	return p.items[p.used-1]
}

// Rewind begins a frame.
func (p *Pool[T]) Rewind() { p.used = 0 }
