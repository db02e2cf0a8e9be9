package model

import (
	"math/bits"
	"slices"
)

// Lanes are capacities packed side by side into a cell of words, so that one subtraction
// tries a task against several. They let times be chosen with no thought of people.
type Lanes struct {
	Words  int      // in a cell
	Guards uint64   // the top bit of each lane, which a lane that runs out borrows
	Full   []uint64 // a cell of which nothing is taken
	// Exact says that no task has a choice of crew, so that the lanes are the resources.
	// Otherwise they are groups, and times that fit them may still leave no way to name crews.
	Exact bool

	needs []uint64
}

// Need is the cell that a task takes.
func (l *Lanes) Need(t int) []uint64 { return l.needs[t*l.Words:][:l.Words] }

const mostGroupLanes, mostWordsOfNeeds = 32, 1 << 20

// Lanes returns nil if some task's length depends on its crew or on its start.
func (p *Problem) Lanes() *Lanes {
	exact := true
	for t := range p.Tasks {
		task := &p.Tasks[t]
		if exact = exact && task.Forced; task.Dated || task.Elapsed() || task.Shortest() < task.Longest() {
			return nil
		}
	}
	var capacities []int
	demands := map[*Staffing][]demand{}
	if exact {
		for _, resource := range p.Resources {
			capacities = append(capacities, resource.Capacity)
		}
		for _, st := range p.Staffings {
			for _, o := range st.Options {
				demands[st] = append(demands[st], demand{o.Resource, o.Units})
			}
		}
		return p.pack(capacities, demands, true)
	}
	for lane, g := range p.Tightest(mostGroupLanes) {
		capacities = append(capacities, g.Capacity)
		for st, units := range g.demand {
			demands[st] = append(demands[st], demand{lane, units})
		}
	}
	return p.pack(capacities, demands, false)
}

type demand struct{ lane, units int }

func (p *Problem) pack(capacities []int, demands map[*Staffing][]demand, exact bool) *Lanes {
	unit, most := 100, 1
	for _, own := range demands {
		for _, d := range own {
			if d.units > capacities[d.lane] {
				return nil
			}
			for rest := d.units; rest > 0; {
				unit, rest = rest, unit%rest
			}
			most = max(most, capacities[d.lane])
		}
	}
	width := bits.Len(uint(most/unit)) + 1
	perWord := 64 / width
	l := &Lanes{Words: max((len(capacities)+perWord-1)/perWord, 1), Exact: exact}
	if l.Words*len(p.Tasks) > mostWordsOfNeeds {
		return nil
	}
	for lane := range perWord {
		l.Guards |= 1 << (lane*width + width - 1)
	}
	l.Full, l.needs = slices.Repeat([]uint64{l.Guards}, l.Words), make([]uint64, len(p.Tasks)*l.Words)
	for lane, capacity := range capacities {
		l.Full[lane/perWord] |= uint64(min(capacity, most)/unit) << (lane % perWord * width)
	}
	for t := range p.Tasks {
		for _, d := range demands[p.Tasks[t].Staffing] {
			l.Need(t)[d.lane/perWord] += uint64(d.units/unit) << (d.lane % perWord * width)
		}
	}
	return l
}
