package bound

import (
	"slices"

	"skillplan/solver/internal/team/model"
)

// Reason is the kind of argument behind a bound on duration.
type Reason int

// The reasons.
const (
	Chain  Reason = iota // the tasks must follow one another; with none, history has ended so late
	Work                 // the tasks need so much of these resources' time
	Crowd                // so few of the tasks fit into these resources at once
	Clique               // no two of the tasks can overlap
	Packed               // too few of the tasks can run side by side, even if they could be split
	Shared               // however the work is shared, these resources have too little time
)

// Witness is a bound on duration with its argument, in a form to show the user.
type Witness struct {
	Duration  int
	Reason    Reason
	Tasks     []int
	Resources []int
	Steps     int  // for Work, of one whole resource; for Crowd and Clique, the tasks' lengths
	Each      int  // for Crowd, the least percent that each task takes
	AtOnce    int  // and how many therefore fit
	Padded    bool // whether what comes before and after, or absences, add to it
}

// piece is a task's least part in some capacity's work.
type piece struct{ task, head, tail, work int }

// Up to so many tasks, a group's are cut by head and by tail at once.
const mostForBothEnds = 400

// tryGroup bounds the duration by the work that a group must do, and by how few of its
// larger tasks fit at once.
func (b *Bounds) tryGroup(g *model.Group, bothEnds bool) {
	p := b.p
	inside := make([]float64, len(p.Resources))
	for _, r := range g.Resources {
		inside[r] = 1
	}
	var pieces []piece
	var demands []int
	for t := range p.Tasks {
		task := &p.Tasks[t]
		if demand := g.Demand(task); demand > 0 && task.Shortest() > 0 {
			work := demand * task.Shortest()
			if len(task.Lengths) > 1 {
				work = max(work, int(b.pricer.Cheapest(task, 0, inside)*(1-1e-15)+0.5))
			}
			pieces, demands = append(pieces, piece{t, task.Head, task.Tail, work}), append(demands, demand)
		}
	}
	room := func(from, to int) (sum float64) {
		for _, r := range g.Resources {
			sum += float64(p.Resources[r].Capacity) * float64(p.Resources[r].Room(from, to))
		}
		return sum
	}
	bothEnds = bothEnds && len(pieces) <= mostForBothEnds
	if w, better := b.sweep(pieces, bothEnds, float64(g.Capacity), room); better {
		w.Reason, w.Resources, w.Steps = Work, g.Resources, (w.Steps+99)/100
		b.Argued = w
	}
	slices.Sort(demands)
	lastAtOnce := 0
	for _, each := range slices.Compact(demands) {
		atOnce := g.Capacity / each
		if atOnce == lastAtOnce || atOnce > 8 || atOnce == 0 {
			continue
		}
		lastAtOnce, pieces = atOnce, pieces[:0]
		for t := range p.Tasks {
			if task := &p.Tasks[t]; g.Demand(task) >= each && task.Shortest() > 0 {
				pieces = append(pieces, piece{t, task.Head, task.Tail, task.Shortest()})
			}
		}
		lanes := func(from, to int) float64 {
			if len(g.Resources) == 1 {
				return float64(atOnce * p.Resources[g.Resources[0]].Room(from, to))
			}
			return float64(atOnce * max(to-from, 0))
		}
		// Where the two arguments are as strong, this one is the easier to follow.
		b.Argued.Duration--
		w, better := b.sweep(pieces, bothEnds, float64(atOnce), lanes)
		if b.Argued.Duration++; better && (w.Duration > b.Argued.Duration || b.Argued.Reason == Work && len(g.Resources) <= len(b.Argued.Resources) && (each > 100 || len(g.Resources) == 1 && each < g.Capacity)) {
			w.Reason, w.Resources, w.Each, w.AtOnce = Crowd, g.Resources, each, atOnce
			b.Argued = w
		}
	}
}

// sweep looks for some of the pieces whose work does not fit in the room between their
// least head and their least tail, at the duration that is argued so far. The room grows
// by no more than rate for each step.
func (b *Bounds) sweep(pieces []piece, bothEnds bool, rate float64, room func(from, to int) float64) (w Witness, better bool) {
	w.Duration = b.Argued.Duration
	try := func(sorted []piece, leastTail int) {
		head, tail, work, count := model.Never, model.Never, 0.0, 0
		for i, own := range sorted {
			if own.tail < leastTail {
				continue
			}
			head, tail, work = min(head, own.head), min(tail, own.tail), work+float64(own.work)
			if (i+1 == len(sorted) || sorted[i+1].head < head || sorted[i+1].tail < tail || leastTail > 0) && w.Duration <= b.p.Horizon && room(head, w.Duration-tail) < work*(1-1e-14) {
				w.Duration = model.First(w.Duration, b.p.Horizon+1, func(end int) bool { return room(head, end-tail) >= work*(1-1e-14) })
				count, w.Steps, w.Padded = i+1, int(work), work <= rate*float64(w.Duration-1)
			}
		}
		if count > 0 {
			better, w.Tasks = true, nil
			for _, own := range sorted[:count] {
				if own.tail >= leastTail {
					w.Tasks = append(w.Tasks, own.task)
				}
			}
			slices.Sort(w.Tasks)
		}
	}
	slices.SortStableFunc(pieces, func(x, y piece) int { return y.tail - x.tail })
	try(pieces, 0)
	var tails []int
	for i := 0; i < len(pieces) && bothEnds; i++ {
		tails = append(tails, pieces[i].tail)
	}
	slices.SortStableFunc(pieces, func(x, y piece) int { return y.head - x.head })
	try(pieces, 0)
	for _, tail := range slices.Compact(tails) {
		if !b.stopped() {
			try(pieces, tail)
		}
	}
	return w, better
}
