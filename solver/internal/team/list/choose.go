package list

import (
	"cmp"
	"math"
	"slices"

	"skillplan/solver/internal/team/model"
)

// taste says what a crew is worth, in steps by which its task ends later.
type taste struct {
	wages  float64   // for each unit of money
	rents  []float64 // by resource, for each percent of it and step
	change float64   // for another crew than the earlier schedule's
}

// chooser is the working memory of choose.
type chooser struct {
	offers  []offer
	crew    []int32
	best    []int32
	seat    []int32 // by resource: its option in the crew that is being made, or -1
	open    []int   // by opening: the places that are left
	tried   []bool  // by opening
	offered []int32 // by resource: its first offer, or -1
	starts  []int
	one     [1]int32
}

// offer is when an option could do a task, if it were the whole crew.
type offer struct {
	option, next  int32 // the resource's next offer, or -1
	start, finish int
	price         float64
}

func newChooser(p *model.Problem) chooser {
	return chooser{seat: slices.Repeat([]int32{-1}, len(p.Resources)), offered: slices.Repeat([]int32{-1}, len(p.Resources))}
}

// price is what the taste makes of one member, for work of that length.
func (b *board) price(task *model.Task, option *model.Option, length int) float64 {
	price := b.rents[option.Resource] * float64(option.Units) * float64(length)
	if b.wages > 0 {
		if price += b.wages * option.Rate * float64(length+task.Spent); b.tasks[option.Resource] == 0 {
			price += b.wages * b.p.Resources[option.Resource].Deployment
		}
	}
	return price
}

func (b *board) score(task *model.Task, crew []int32, finish int) float64 {
	if finish == model.Never {
		return math.Inf(1)
	}
	score, length := float64(finish), task.Length(crew)
	for _, o := range crew {
		score += b.price(task, &task.Options[o], length)
	}
	if b.change > 0 && task.Changed(crew) {
		score += b.change
	}
	return score
}

// choose finds the crew with the best score within the window, if that is below rival,
// and leaves it in best. It returns that crew's times, or Never.
func (b *board) choose(task *model.Task, w window, rival float64) (start, finish int) {
	start, finish = model.Never, model.Never
	consider := func(crew []int32, ownStart, ownFinish int) {
		if score := b.score(task, crew, ownFinish); score < rival {
			rival, start, finish, b.best = score, ownStart, ownFinish, append(b.best[:0], crew...)
		}
	}
	if task.Size == 1 {
		for i, first := 0, b.random.IntN(len(task.Options)); i < len(task.Options); i++ {
			b.one[0] = int32((first + i) % len(task.Options))
			if b.score(task, b.one[:], w.start+task.Length(b.one[:])) < rival {
				ownStart, ownFinish := b.fit(task, b.one[:], w)
				consider(b.one[:], ownStart, ownFinish)
			}
		}
		return start, finish
	}
	b.gatherOffers(task)
	// The first crew that is free may be slow or dear, or never meet: so its worst
	// member is then left out, a few times over.
	for tries := 3; tries > 0 && b.firstCrew(task, w); tries-- {
		ownStart, ownFinish := b.fit(task, b.crew, w)
		if consider(b.crew, ownStart, ownFinish); len(task.Lengths) == 1 && !task.Dated && b.wages == 0 && b.change == 0 || !b.dropWorst(task, ownStart) {
			break
		}
	}
	b.unchainOffers(task)
	return start, finish
}

// gatherOffers lists the options, those first that a crew should take.
func (b *board) gatherOffers(task *model.Task) {
	b.offers = b.offers[:0]
	for i := range task.Options {
		option := &task.Options[i]
		length := task.Lengths[max(option.Pace, task.Quickest)]
		price := float64(length*task.Size) + b.price(task, option, length)
		if b.change > 0 && task.Old != nil && !task.Had(option.Resource) {
			price += b.change
		}
		if option.Resource == task.Member {
			price = math.Inf(-1)
		}
		b.offers = append(b.offers, offer{option: int32(i), start: -1, price: price})
	}
	slices.SortFunc(b.offers, func(x, y offer) int {
		if x.price != y.price {
			return cmp.Compare(x.price, y.price)
		}
		return int(x.option - y.option)
	})
	b.chainOffers(task)
}

// seatOffered gives the task a crew out of the offers, in their order and whoever is busy,
// and reports whether they make a whole one.
func (b *board) seatOffered(task *model.Task) bool {
	b.chainOffers(task)
	whole := b.match(task, 0)
	if b.unchainOffers(task); whole {
		copy(b.plan.Crew(task), b.crew)
	}
	return whole
}

func (b *board) unchainOffers(task *model.Task) {
	for _, o := range b.offers {
		b.offered[task.Options[o.option].Resource] = -1
	}
}

// chainOffers lets each resource find its offers, in their order.
func (b *board) chainOffers(task *model.Task) {
	for i := len(b.offers) - 1; i >= 0; i-- {
		r := task.Options[b.offers[i].option].Resource
		b.offers[i].next, b.offered[r] = b.offered[r], int32(i)
	}
	b.effort += len(b.offers)
}

// firstCrew makes a crew of the offers that are free at the first time when enough are.
func (b *board) firstCrew(task *model.Task, w window) bool {
	for i := range b.offers {
		if o := &b.offers[i]; o.start < model.Never {
			o.start = -1
		}
	}
	last := min(w.lastStart, w.lastFinish, b.p.Repeats(max(w.start, w.finish, b.end)))
	for at := max(w.start, w.finish-task.Longest()); at <= last; {
		next := model.Never
		for i := range b.offers {
			o := &b.offers[i]
			if o.start < at {
				b.one[0] = o.option
				length := task.Lengths[max(task.Options[o.option].Pace, task.Quickest)]
				if o.start, o.finish = b.firstFit(task, b.one[:], length, at, w.lastStart); o.finish > w.lastFinish {
					o.start = model.Never
				}
			}
			if o.start > at {
				next = min(next, o.start)
			}
		}
		if enough := b.enoughFrom(task); enough > at {
			at = enough
		} else if b.match(task, at) {
			return true
		} else {
			at = next
		}
	}
	return false
}

// enoughFrom is a time before which some opening has too few offers.
func (b *board) enoughFrom(task *model.Task) (from int) {
	b.starts = slices.Grow(b.starts[:0], len(task.Options))[:len(task.Options)]
	for _, o := range b.offers {
		b.starts[o.option] = o.start
	}
	for _, opening := range task.Openings {
		own := b.starts[opening.First:opening.End]
		slices.Sort(own)
		from = max(from, own[opening.Count-1])
	}
	return from
}

// match seats the resources that are free at the step in the order of their offers,
// moving those already seated where that makes room, and reports whether the crew is whole.
func (b *board) match(task *model.Task, at int) bool {
	b.crew, b.open, b.tried = b.crew[:0], b.open[:0], b.tried[:0]
	for _, opening := range task.Openings {
		b.open, b.tried = append(b.open, opening.Count), append(b.tried, false)
	}
	for i := 0; i < len(b.offers) && len(b.crew) < task.Size; i++ {
		if r := task.Options[b.offers[i].option].Resource; b.offers[i].start == at && b.seat[r] < 0 {
			if clear(b.tried); b.takeSeat(task, r, at) {
				b.crew = append(b.crew, int32(r))
			}
		}
	}
	whole := len(b.crew) == task.Size && (task.Member == model.None || b.seat[task.Member] >= 0)
	for i, r := range b.crew {
		b.crew[i], b.seat[r] = b.seat[r], -1
	}
	b.effort += len(b.offers) / 2
	return whole
}

// takeSeat finds the resource a place in an opening that has not been tried. While it
// runs, crew lists resources.
func (b *board) takeSeat(task *model.Task, r, at int) bool {
	for i := b.offered[r]; i >= 0; i = b.offers[i].next {
		if o := &b.offers[i]; o.start == at && b.open[task.Options[o.option].Opening] > 0 {
			b.open[task.Options[o.option].Opening]--
			b.seat[r] = o.option
			return true
		}
	}
	for i := b.offered[r]; i >= 0; i = b.offers[i].next {
		o := &b.offers[i]
		opening := task.Options[o.option].Opening
		if o.start != at || b.tried[opening] {
			continue
		}
		b.tried[opening] = true
		for _, other := range b.crew {
			if int(other) != r && task.Options[b.seat[other]].Opening == opening && b.takeSeat(task, int(other), at) {
				b.seat[r] = o.option
				return true
			}
		}
	}
	return false
}

// dropWorst withdraws the offer of the member who is dearest against the best of their
// opening or, if the crew never meets, of any. It reports whether one was.
func (b *board) dropWorst(task *model.Task, start int) bool {
	worst, most := -1, 0.0
	for i := range b.offers {
		o := &b.offers[i]
		opening := task.Openings[task.Options[o.option].Opening]
		if !slices.Contains(b.crew, o.option) || opening.End-opening.First == opening.Count || math.IsInf(o.price, -1) {
			continue
		}
		first := slices.IndexFunc(b.offers, func(x offer) bool { return int(x.option) >= opening.First && int(x.option) < opening.End })
		excess := o.price - b.offers[first].price
		if start == model.Never {
			excess = 1 + b.random.Float64()
		}
		if excess > most {
			worst, most = i, excess
		}
	}
	if worst >= 0 {
		b.offers[worst].start = model.Never
	}
	return worst >= 0
}
