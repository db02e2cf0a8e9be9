package bound

import (
	"maps"
	"slices"
	"sort"

	"skillplan/solver/internal/model"
)

// packWhole knows that loads come in whole tasks. Count every task, and every person's
// time, in whole blocks of some length, dropping the remainders: the tasks that fit a
// person's time never have more blocks than it has. So someone with 22 hours takes two
// tasks of 8, not 2¾. A flow looks for the people who are short of blocks.
func (d *Duration) packWhole(done func() bool) {
	p, w, cuts := d.p, d.Windows, 4
	if p.Tasks() > 5000 {
		cuts = 1
	}
	for _, block := range d.blocks() {
		for _, head := range quantiles(d.byHead, w.Head, cuts) {
			for _, tail := range quantiles(d.byTail, w.Tail, cuts) {
				tasks := slices.DeleteFunc(slices.Clone(p.Order), func(t int) bool {
					return w.Head[t] < head || w.Tail[t] < tail || p.Hours[t] < block || len(p.Capable(t)) == 0
				})
				for !done() && d.overfill(tasks, block) {
				}
			}
		}
	}
}

// blocks returns 1, and the lengths of which at least half of the tasks are multiples.
func (d *Duration) blocks() []int {
	const mostTried, mostKept = 64, 5
	count := map[int]int{}
	for _, hours := range d.p.Hours {
		count[hours]++
	}
	lengths := slices.Sorted(maps.Keys(count))
	blocks := []int{1}
	for _, block := range append([]int{d.p.Divisor()}, lengths[:min(len(lengths), mostTried)]...) {
		multiples := 0
		for _, hours := range lengths {
			if block > 0 && hours%block == 0 {
				multiples += count[hours]
			}
		}
		if block > blocks[len(blocks)-1] && 2*multiples >= d.p.Tasks() && len(blocks) < mostKept {
			blocks = append(blocks, block)
		}
	}
	return blocks
}

// overfill raises the bound if some people are short of blocks for the tasks, and reports whether.
func (d *Duration) overfill(tasks []int, block int) bool {
	p, classBlocks := d.p, make([]int, len(d.p.Classes))
	for _, t := range tasks {
		classBlocks[p.Class[t]] += p.Hours[t] / block
	}
	d.flow.reset(classBlocks)
	for r, margin := range margins(p, tasks, d.Windows) {
		d.flow.fill(r, margin.room(p, r, d.Duration)/block)
	}
	people := d.flow.overloaded()
	if len(people) == 0 || d.Duration > p.Horizon() {
		return false
	}
	w := Witness{Reason: Whole, Block: block, People: people, Tasks: newGroup(p, people).own(p, tasks, nil)}
	for _, t := range w.Tasks {
		w.Hours += p.Hours[t]
	}
	fits := d.fitsWhole(w.Tasks, block, d.Windows)
	w.Duration = d.Duration + sort.Search(p.Horizon()+1-d.Duration, func(more int) bool { return fits(d.Duration + more) })
	d.Witness = w
	return true
}

// fitsWhole returns a test of whether a duration leaves enough blocks for the tasks.
func (d *Duration) fitsWhole(tasks []int, block int, w model.Windows) func(duration int) bool {
	needed, margins := 0, margins(d.p, tasks, w)
	for _, t := range tasks {
		needed += d.p.Hours[t] / block
	}
	return func(duration int) bool {
		blocks := 0
		for r, margin := range margins {
			blocks += margin.room(d.p, r, duration) / block
		}
		return blocks >= needed
	}
}

// margin is the least head and the least tail among the tasks that a person could take.
type margin struct{ head, tail int }

func (m margin) with(other margin) margin {
	return margin{min(m.head, other.head), min(m.tail, other.tail)}
}

// room is the hours that the person can work on those tasks in a plan of the duration.
func (m margin) room(p *model.Problem, person, duration int) int {
	return p.Room(person, m.head, duration-m.tail)
}

// margins returns each person's, for the given tasks.
func margins(p *model.Problem, tasks []int, w model.Windows) []margin {
	none := []margin{{model.Never, model.Never}}
	ofClass, ofPerson := slices.Repeat(none, len(p.Classes)), slices.Repeat(none, p.People())
	for _, t := range tasks {
		ofClass[p.Class[t]] = ofClass[p.Class[t]].with(margin{w.Head[t], w.Tail[t]})
	}
	for class, people := range p.Classes {
		for _, r := range people {
			ofPerson[r] = ofPerson[r].with(ofClass[class])
		}
	}
	return ofPerson
}
