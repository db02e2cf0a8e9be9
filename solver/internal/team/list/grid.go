package list

import (
	"math/bits"
	"slices"

	"skillplan/solver/internal/team/model"
)

// grid builds plans many times faster than a board, where only times are to be chosen
// and there are few of them. It has a cell for each step, in which all the resources'
// free units are packed side by side, so that one subtraction tries a task against all.
type grid struct {
	words  int      // in a cell
	guards uint64   // the top bit of each lane, which a lane that runs out borrows
	full   []uint64 // an empty cell
	needs  []uint64 // a cell for each task
	cells  []uint64
	dirty  int // cells that are not empty

	lengths []int32
	heads   [2][]int32 // by direction
	waits   [2][][]wait

	order, next []int32
	finishes    []int32 // in the direction of the last pass
	counts      []int32
}

// wait keeps a task from starting until lag after another has finished.
type wait struct{ task, lag int32 }

const forward, backward = 0, 1

// A grid is the quicker up to this mean length of a task, and this many cells.
const longestMean, mostCells = 64, 1 << 20

// newGrid returns nil unless the problem suits a grid.
func newGrid(p *model.Problem) *grid {
	n := len(p.Tasks)
	if n == 0 || p.Pinned != nil || p.Due || p.Like || p.Horizon > min(longestMean*n, mostCells) {
		return nil
	}
	g := &grid{order: make([]int32, n), next: make([]int32, n), finishes: make([]int32, n), counts: make([]int32, p.Horizon+2)}
	g.heads, g.waits = [2][]int32{make([]int32, n), make([]int32, n)}, [2][][]wait{make([][]wait, n), make([][]wait, n)}
	for t := range p.Tasks {
		task := &p.Tasks[t]
		if !task.Forced || task.Dated || task.Elapsed() {
			return nil
		}
		g.lengths, g.heads[forward][t] = append(g.lengths, int32(task.Shortest())), int32(task.Head)
		for _, link := range task.Before {
			lag, exact := link.Lag()
			if link.FromStart {
				lag -= p.Tasks[link.Task].Shortest()
			}
			if link.ToFinish {
				lag -= task.Shortest()
			}
			// Sorting by either end must keep every task behind its predecessors.
			if !exact || lag < -min(task.Shortest(), p.Tasks[link.Task].Shortest()) {
				return nil
			}
			g.waits[forward][t] = append(g.waits[forward][t], wait{int32(link.Task), int32(lag)})
			g.waits[backward][link.Task] = append(g.waits[backward][link.Task], wait{int32(t), int32(lag)})
		}
	}
	if g.pack(p); g.words*p.Horizon > mostCells {
		return nil
	}
	g.cells = slices.Repeat(g.full, p.Horizon+1)
	return g
}

func (g *grid) pack(p *model.Problem) {
	unit, most := 100, 1
	for _, st := range p.Staffings {
		for _, o := range st.Options {
			for rest := o.Units; rest > 0; {
				unit, rest = rest, unit%rest
			}
			most = max(most, p.Resources[o.Resource].Capacity)
		}
	}
	width := bits.Len(uint(most/unit)) + 1
	lanes := 64 / width
	g.words = max((len(p.Resources)+lanes-1)/lanes, 1)
	for lane := range lanes {
		g.guards |= 1 << (lane*width + width - 1)
	}
	g.full, g.needs = slices.Repeat([]uint64{g.guards}, g.words), make([]uint64, len(p.Tasks)*g.words)
	for r, resource := range p.Resources {
		g.full[r/lanes] |= uint64(min(resource.Capacity, most)/unit) << (r % lanes * width)
	}
	for t := range p.Tasks {
		for _, o := range p.Tasks[t].Options {
			g.needs[t*g.words+o.Resource/lanes] |= uint64(o.Units/unit) << (o.Resource % lanes * width)
		}
	}
}

// build lays the tasks out by their keys, from the end and then from the start, and gives
// the plan those times. It overwrites the keys.
func (g *grid) build(keys []int, plan *model.Plan) {
	least, most := keys[0], keys[0]
	for t, waits := range g.waits[forward] {
		for _, w := range waits {
			keys[t] = max(keys[t], keys[w.task])
		}
		least, most = min(least, keys[t]), max(most, keys[t])
	}
	shift := 0
	for (most-least)>>shift >= min(len(g.counts)-1, 8*len(keys)) {
		shift++
	}
	for t, key := range keys {
		g.order[t], g.finishes[t] = int32(t), int32((key-least)>>shift)
	}
	g.turn((most - least) >> shift)
	g.turn(g.pass(backward))
	g.pass(forward)
	for t, finish := range g.finishes {
		plan.Start[t], plan.Finish[t] = int(finish-g.lengths[t]), int(finish)
	}
}

// turn orders the tasks for a pass in the other direction: last finish first.
func (g *grid) turn(end int) {
	counts := g.counts[:end+2]
	clear(counts)
	for _, finish := range g.finishes {
		counts[int32(end)-finish+1]++
	}
	for i := 1; i < len(counts); i++ {
		counts[i] += counts[i-1]
	}
	for _, t := range slices.Backward(g.order) {
		at := &counts[int32(end)-g.finishes[t]]
		g.next[*at] = t
		*at++
	}
	g.order, g.next = g.next, g.order
}

// pass puts each task, in order, into the first cells that have room, and returns the end.
func (g *grid) pass(direction int) (end int) {
	for filled := copy(g.cells, g.full); filled < g.dirty*g.words; {
		filled += copy(g.cells[filled:g.dirty*g.words], g.cells[:filled])
	}
	heads, waits := g.heads[direction], g.waits[direction]
	for _, t := range g.order {
		start := heads[t]
		for _, w := range waits[t] {
			start = max(start, g.finishes[w.task]+w.lag)
		}
		var finish int
		if g.words == 1 {
			finish = placeNarrow(g.cells, g.needs[t], g.guards, int(start), int(g.lengths[t]))
		} else {
			finish = g.placeWide(g.needs[int(t)*g.words:][:g.words], int(start), int(g.lengths[t]))
		}
		g.finishes[t], end = int32(finish), max(end, finish)
	}
	g.dirty = end
	return end
}

// placeNarrow tries a stretch from its end, so that one full cell skips all before it.
func placeNarrow(cells []uint64, need, guards uint64, start, length int) (finish int) {
	for step, tried := start+length-1, start; step >= tried; step-- {
		if (cells[step]-need)&guards != guards {
			tried, start = start+length, step+1
			step = start + length
		}
	}
	for i := range cells[start : start+length] {
		cells[start+i] -= need
	}
	return start + length
}

func (g *grid) placeWide(need []uint64, start, length int) (finish int) {
	for step, tried := start+length-1, start; step >= tried; step-- {
		guards := g.guards
		for w, cell := range g.cells[step*len(need):][:len(need)] {
			guards &= cell - need[w]
		}
		if guards != g.guards {
			tried, start = start+length, step+1
			step = start + length
		}
	}
	for step := start; step < start+length; step++ {
		for w, own := range need {
			g.cells[step*len(need)+w] -= own
		}
	}
	return start + length
}
