package list

import (
	"slices"

	"skillplan/solver/internal/team/model"
)

// grid builds plans many times faster than a board, where there are few times to choose
// from. It has a cell of lanes for each step, and leaves the crews as they are.
type grid struct {
	*model.Lanes
	cells []uint64
	dirty int // cells that are not empty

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
func newGrid(p *model.Problem, lanes *model.Lanes) *grid {
	n := len(p.Tasks)
	if n == 0 || lanes == nil || lanes.Words*p.Horizon > mostCells || p.Pinned != nil || p.Due || p.Like || p.Horizon > longestMean*n {
		return nil
	}
	g := &grid{Lanes: lanes, order: make([]int32, n), next: make([]int32, n), finishes: make([]int32, n), counts: make([]int32, p.Horizon+2)}
	g.heads, g.waits = [2][]int32{make([]int32, n), make([]int32, n)}, [2][][]wait{make([][]wait, n), make([][]wait, n)}
	for t := range p.Tasks {
		task := &p.Tasks[t]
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
	g.cells = slices.Repeat(g.Full, p.Horizon+1)
	return g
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
	for filled := copy(g.cells, g.Full); filled < g.dirty*g.Words; {
		filled += copy(g.cells[filled:g.dirty*g.Words], g.cells[:filled])
	}
	heads, waits := g.heads[direction], g.waits[direction]
	for _, t := range g.order {
		start := heads[t]
		for _, w := range waits[t] {
			start = max(start, g.finishes[w.task]+w.lag)
		}
		var finish int
		if g.Words == 1 {
			finish = placeNarrow(g.cells, g.Need(int(t))[0], g.Guards, int(start), int(g.lengths[t]))
		} else {
			finish = g.placeWide(g.Need(int(t)), int(start), int(g.lengths[t]))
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
		guards := g.Guards
		for w, cell := range g.cells[step*len(need):][:len(need)] {
			guards &= cell - need[w]
		}
		if guards != g.Guards {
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
