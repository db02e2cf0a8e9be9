package model

import (
	"cmp"
	"slices"
)

// Arc is a link seen from one of its ends. The successor starts no sooner than
// Lag after the predecessor ends.
type Arc struct {
	Task int // at the other end
	Lag  int
}

// Finding implied links takes memory that grows with the square of the tasks.
const maxTasksToReduce = 4096

func (p *Problem) link() {
	index := p.Source.TaskIndex()
	p.Before, p.After = make([][]Arc, p.Tasks()), make([][]Arc, p.Tasks())
	for t := range p.Source.Tasks {
		for _, link := range p.Source.Tasks[t].After {
			p.Before[t] = append(p.Before[t], Arc{Task: index[link.Task]})
		}
	}
	if p.Tasks() <= maxTasksToReduce {
		p.dropImpliedLinks()
	}
	for t, arcs := range p.Before {
		for _, arc := range arcs {
			before := arc.Task
			arc.Task = t
			p.After[before] = append(p.After[before], arc)
		}
	}
	p.Windows = Windows{Head: make([]int, p.Tasks()), Tail: make([]int, p.Tasks())}
	p.Spread(p.Windows)
}

// dropImpliedLinks removes A → C where A → B → C already says as much.
func (p *Problem) dropImpliedLinks() {
	rank := make([]int, p.Tasks())
	for place, t := range p.Order {
		rank[t] = place
	}
	words := (p.Tasks() + 63) / 64
	ancestors := make([]uint64, p.Tasks()*words)
	for _, t := range p.Order {
		own := ancestors[t*words : (t+1)*words]
		arcs := p.Before[t]
		slices.SortFunc(arcs, func(a, b Arc) int { return cmp.Compare(rank[b.Task], rank[a.Task]) })
		kept := arcs[:0]
		for _, arc := range arcs {
			word, bit := arc.Task/64, uint64(1)<<(arc.Task%64)
			if own[word]&bit != 0 {
				continue
			}
			kept = append(kept, arc)
			own[word] |= bit
			for w, bits := range ancestors[arc.Task*words : (arc.Task+1)*words] {
				own[w] |= bits
			}
		}
		p.Before[t] = kept
	}
}

// Spread raises heads and tails to what the links make of them.
func (p *Problem) Spread(w Windows) {
	for _, t := range p.Order {
		for _, arc := range p.Before[t] {
			w.Head[t] = max(w.Head[t], w.Head[arc.Task]+p.Hours[arc.Task]+arc.Lag)
		}
	}
	for _, t := range slices.Backward(p.Order) {
		for _, arc := range p.After[t] {
			w.Tail[t] = max(w.Tail[t], arc.Lag+p.Hours[arc.Task]+w.Tail[arc.Task])
		}
	}
}

// Clone returns windows that may be raised without changing w.
func (w Windows) Clone() Windows {
	return Windows{Head: slices.Clone(w.Head), Tail: slices.Clone(w.Tail)}
}
