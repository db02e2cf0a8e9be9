package list

import (
	"math/bits"
	"slices"
)

// staffer names crews for times that are already chosen. Tasks take the cheapest people,
// even busy ones, and each double booking grows dearer for as long as it lasts (Morris's
// breakout method, 1993).
type staffer struct {
	moments  []int      // at which some task starts; only there can a load rise
	covers   [][2]int32 // by task, its first moment and the one after its last
	bookings []booking  // by resource and moment
	ranks    []int

	tries, credit int
}

type booking struct {
	units   int32
	history int32 // how often it has been overbooked
}

// Beyond so many tasks × resources, crews are not named afterwards.
const mostBookings = 1 << 18

// staff gives crews to the board's plan without changing its times, in at most so many
// rounds, and reports whether it has found a way.
func (b *Breeder) staff(rounds int) bool {
	b.findMoments()
	sortBy(b.order, b.plan.Start)
	for _, t := range b.order {
		if !b.seatCheapest(int(t)) {
			return false
		}
	}
	for ; rounds > 0 && !b.stop(); rounds-- {
		settled := true
		for _, t := range b.order {
			if b.overbooked(int(t)) {
				settled = false
				b.book(int(t), -1)
				b.seatCheapest(int(t))
			}
		}
		if settled {
			b.plan.Missed = 0
			b.measure()
			return true
		}
	}
	return false
}

func (b *Breeder) findMoments() {
	s := &b.staffer
	s.moments = append(s.moments[:0], b.plan.Start...)
	slices.Sort(s.moments)
	s.moments, s.covers = slices.Compact(s.moments), s.covers[:0]
	for t, start := range b.plan.Start {
		first, _ := slices.BinarySearch(s.moments, start)
		end, _ := slices.BinarySearch(s.moments, b.plan.Finish[t])
		s.covers = append(s.covers, [2]int32{int32(first), int32(end)})
	}
	size := len(s.moments) * len(b.p.Resources)
	s.bookings = slices.Grow(s.bookings[:0], size)[:size]
	clear(s.bookings)
}

// during is a resource's bookings while a task runs.
func (s *staffer) during(t, resource int) []booking {
	return s.bookings[resource*len(s.moments):][s.covers[t][0]:s.covers[t][1]]
}

func (b *Breeder) book(t, sign int) {
	task := &b.p.Tasks[t]
	for _, o := range b.plan.Crew(task) {
		own := b.during(t, task.Options[o].Resource)
		for i := range own {
			own[i].units += int32(sign * task.Options[o].Units)
		}
	}
}

// overbooked reports whether one of the task's crew has too much to do, and marks that.
func (b *Breeder) overbooked(t int) (over bool) {
	task := &b.p.Tasks[t]
	for _, o := range b.plan.Crew(task) {
		r := task.Options[o].Resource
		own := b.during(t, r)
		for i := range own {
			if int(own[i].units) > b.p.Resources[r].Capacity {
				over, own[i].history = true, own[i].history+1
			}
		}
	}
	b.effort += 1 + task.Size/2
	return over
}

// seatCheapest books the task's cheapest crew, and reports whether it has any.
func (b *Breeder) seatCheapest(t int) bool {
	task := &b.p.Tasks[t]
	if !task.Forced {
		if b.offerByPrice(t); !b.seatOffered(task) {
			return false
		}
	}
	b.book(t, 1)
	return true
}

// offerByPrice lists the task's options: a pinned member first, then those who are free in
// any order, and then the cheapest to double-book.
func (b *Breeder) offerByPrice(t int) {
	const optionBits, randomBits = 20, 6
	task, salt := &b.p.Tasks[t], b.random.Uint64()|1
	b.ranks = b.ranks[:0]
	for o := range task.Options {
		option := &task.Options[o]
		price, spare := 1, int32(b.board.spare(option))
		for _, own := range b.during(t, option.Resource) {
			if own.units > spare {
				price += 1 + int(own.history)
			}
		}
		if option.Resource == task.Member {
			price = 0
		}
		b.ranks = append(b.ranks, (price<<randomBits|int(uint64(option.Resource+1)*salt>>(64-randomBits)))<<optionBits|o)
	}
	slices.Sort(b.ranks)
	b.offers = b.offers[:0]
	for _, rank := range b.ranks {
		b.offers = append(b.offers, offer{option: int32(rank & (1<<optionBits - 1))})
	}
}

// The effort for each task that may be spent in vain since crews were last found, beyond
// what the grid earns, and the rounds of the shortest try.
const firstCredit, fewestRounds = 100_000, 100

// staffOnCredit names the crews of a grid's plan. If that goes on failing, the groups say
// too little of this project, and the board takes over.
func (b *Breeder) staffOnCredit() bool {
	before := b.effort
	if b.tries++; b.staff(fewestRounds << bits.TrailingZeros(uint(b.tries))) {
		b.credit = firstCredit * len(b.keys)
		return true
	}
	if b.credit -= b.effort - before; b.credit < 0 {
		best := b.best
		b.gridded, b.sampled = false, 0
		b.reset(b.goal)
		b.enrol(best.Plan, best.manner)
	}
	return false
}
