package project

import "slices"

// Roster tells who can fill a need. It is for one goroutine, and a project that does
// not change.
type Roster struct {
	p       *Project
	holders map[string][]int
	index   map[int]int
	known   map[unnamedNeed][]int
}

type unnamedNeed struct {
	skill string
	level int
	units Percent
}

// Roster prepares the project's roster.
func (p *Project) Roster() *Roster {
	holders := map[string][]int{}
	for r := range p.Resources {
		holders[""] = append(holders[""], r)
		for skill := range p.Resources[r].Skills {
			if skill != "" {
				holders[skill] = append(holders[skill], r)
			}
		}
	}
	return &Roster{p: p, holders: holders, known: map[unnamedNeed][]int{}}
}

// Capable lists the places in Resources of those who can fill the need, ascending.
// Equal needs may share one list, which must not be changed.
func (ro *Roster) Capable(n Need) []int {
	unable := func(r int) bool { return !ro.p.Resources[r].CanFill(n) }
	if n.People == nil {
		key := unnamedNeed{n.Skill, n.Level, n.Share()}
		people, seen := ro.known[key]
		if !seen {
			people = slices.DeleteFunc(slices.Clone(ro.holders[n.Skill]), unable)
			ro.known[key] = people
		}
		return people
	}
	var people []int
	for i, id := range n.People {
		// Asking of one name at a time keeps a long list from being searched for each.
		one := n
		one.People = n.People[i : i+1]
		if r, known := ro.place(id); known && ro.p.Resources[r].CanFill(one) {
			people = append(people, r)
		}
	}
	slices.Sort(people)
	return slices.Compact(people)
}

func (ro *Roster) place(id int) (int, bool) {
	if ro.index == nil {
		ro.index = ro.p.ResourceIndex()
	}
	r, known := ro.index[id]
	return r, known
}

// Opening is a part of a task's crew that is to be planned.
type Opening struct {
	Need       int // in AllNeeds
	Count      int
	Candidates []int // places in Resources, ascending; not to be changed
}

// Openings says who may be in the task's crew, pins aside. Whoever began the task
// keeps their place, whatever their skills.
func (ro *Roster) Openings(t *Task) (openings []Opening) {
	by := t.Progress.By
	for n, need := range t.AllNeeds() {
		count := need.Members()
		for ; count > 0 && len(by) > 0; by = by[1:] {
			if r, known := ro.place(by[0]); known {
				openings, count = append(openings, Opening{n, 1, []int{r}}), count-1
			}
		}
		if count > 0 {
			openings = append(openings, Opening{n, count, ro.Capable(need)})
		}
	}
	return openings
}

// Capable lists, for each task, the places in Resources of those who can do it, or
// fill a place in its crew. Tasks with the same needs share one list, which must not
// be changed.
func (p *Project) Capable() [][]int {
	roster := p.Roster()
	capable := make([][]int, len(p.Tasks))
	for i := range p.Tasks {
		t := &p.Tasks[i]
		if t.Needs == nil {
			capable[i] = roster.Capable(t.ownNeed())
			continue
		}
		for _, need := range t.Needs {
			capable[i] = append(capable[i], roster.Capable(need)...)
		}
		slices.Sort(capable[i])
		capable[i] = slices.Compact(capable[i])
	}
	return capable
}

// staffable reports whether different resources, of those allowed, can fill all the openings.
func staffable(openings []Opening, allowed func(o Opening, resource int) bool) bool {
	if len(openings) == 1 {
		missing := openings[0].Count
		for _, r := range openings[0].Candidates {
			if missing > 0 && allowed(openings[0], r) {
				missing--
			}
		}
		return missing == 0
	}
	filling, tried := map[int]int{}, make([]bool, len(openings))
	var fill func(o int) bool
	fill = func(o int) bool {
		tried[o] = true
		for _, moving := range [...]bool{false, true} {
			for _, r := range openings[o].Candidates {
				if other, taken := filling[r]; taken == moving && !(taken && tried[other]) && allowed(openings[o], r) && (!taken || fill(other)) {
					filling[r] = o
					return true
				}
			}
		}
		return false
	}
	for o, opening := range openings {
		for range opening.Count {
			if clear(tried); !fill(o) {
				return false
			}
		}
	}
	return true
}
