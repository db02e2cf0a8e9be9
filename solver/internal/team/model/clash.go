package model

import "slices"

// ClashKind is a way in which a project plainly has no plan.
type ClashKind int

// The kinds of clash.
const (
	Unable   ClashKind = iota // the task is pinned to a resource that cannot be in its crew
	TooSoon                   // the task cannot start where it is pinned
	SameTime                  // the pinned tasks need more of the resource at once than there is
	Gone                      // those who could do the task leave before it can end
)

// Clash proves that the project has no schedule.
type Clash struct {
	Kind     ClashKind
	Tasks    []int
	Resource int // or None
}

func (p *Problem) findClash() *Clash {
	for t := range p.Tasks {
		switch task := &p.Tasks[t]; {
		case task.Ready >= Never:
			return &Clash{Gone, []int{t}, None}
		case task.Pin != None && task.Head > task.Pin:
			return &Clash{TooSoon, []int{t}, None}
		}
	}
	pinned := slices.Clone(p.Pinned)
	slices.SortStableFunc(pinned, func(a, b int) int { return p.Tasks[a].Pin - p.Tasks[b].Pin })
	type hold struct{ task, units int }
	holds := make([][]hold, len(p.Resources))
	for _, t := range pinned {
		task := &p.Tasks[t]
		for _, o := range task.Options {
			if opening := task.Openings[o.Opening]; opening.End-opening.First > opening.Count || task.Shortest() == 0 {
				continue
			}
			own := slices.DeleteFunc(holds[o.Resource], func(h hold) bool { return p.Tasks[h.task].Ready <= task.Pin })
			holds[o.Resource] = append(own, hold{t, o.Units})
			clash, units := &Clash{Kind: SameTime, Resource: o.Resource}, 0
			for _, h := range holds[o.Resource] {
				clash.Tasks, units = append(clash.Tasks, h.task), units+h.units
			}
			if units > p.Resources[o.Resource].Capacity {
				return clash
			}
		}
	}
	return nil
}
