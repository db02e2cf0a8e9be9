package model

import (
	"slices"

	"skillplan/project"
)

// Link is a link seen from one of its ends.
type Link struct {
	Task                int // at the other end
	FromStart, ToFinish bool
	given               project.Link
}

// Lag returns the link's lag, and whether that is exact. For elapsed time, it is the
// least that the lag can be.
func (l *Link) Lag() (steps int, exact bool) {
	if l.given.Elapsed && l.given.Lag != 0 {
		return min(l.given.Lag, 0), false
	}
	return l.given.Lag, true
}

// Plain reports whether the link is from finish to start, with no lag.
func (l *Link) Plain() bool { return !l.FromStart && !l.ToFinish && l.given.Lag == 0 }

// Allowed is the first step that the link allows its successor's end, given its
// predecessor's. It rises with that.
func (p *Problem) Allowed(l *Link, end int) int {
	if !l.given.Elapsed {
		return end + l.given.Lag
	}
	return p.timing.AfterLag(l.given, end)
}

// Latest is the last step for the predecessor's end that allows the successor's, or -1.
func (p *Problem) Latest(l *Link, end int) int {
	lag, exact := l.Lag()
	if exact {
		return end - lag
	}
	return First(0, end-lag+1, func(step int) bool { return p.Allowed(l, step) > end }) - 1
}

// link adds a link into task t. One from something that has already happened is a date.
func (p *Problem) link(given project.Link, source *project.Task, before, t int) {
	link, task := Link{before, given.Type.FromStart(), given.Type.ToFinish(), given}, &p.Tasks[t]
	happened := source.Progress.Finish
	if link.FromStart {
		happened = source.Progress.Start
	}
	switch {
	case !happened.Given:
		task.Before = append(task.Before, link)
		link.Task = t
		p.Tasks[before].After = append(p.Tasks[before].After, link)
	case link.ToFinish:
		task.Ready = max(task.Ready, p.Allowed(&link, happened.Step))
	default:
		task.Head = max(task.Head, p.Allowed(&link, happened.Step))
	}
}

// Earliest is the least start and the least finish that the task's dates and links
// allow, given the times of its predecessors.
func (p *Problem) Earliest(t *Task, starts, finishes []int) (start, finish int) {
	start, finish = t.Head, t.Ready
	for i := range t.Before {
		link := &t.Before[i]
		end := finishes[link.Task]
		if link.FromStart {
			end = starts[link.Task]
		}
		if allowed := p.Allowed(link, end); link.ToFinish {
			finish = max(finish, allowed)
		} else {
			start = max(start, allowed)
		}
	}
	return start, finish
}

// Chain is a path through the links.
type Chain struct {
	Duration int
	Tasks    []int
}

// findWindows times the project with people who are never busy. Each task's earliest
// start and earliest finish are kept apart, as different crews may give them.
func (p *Problem) findWindows() {
	starts, finishes, holder := make([]int, len(p.Tasks)), make([]int, len(p.Tasks)), make([]int, len(p.Tasks))
	last := None
	p.Chain.Duration = p.Floor
	for t := range p.Tasks {
		task := &p.Tasks[t]
		start, finish := p.Earliest(task, starts, finishes)
		holder[t] = p.holder(task, starts, finishes, start, finish)
		task.Head, task.Ready = p.soonest(task, min(start, Never), min(finish, Never))
		if starts[t], finishes[t] = task.Head, task.Ready; task.Ready > p.Chain.Duration {
			last, p.Chain.Duration = t, task.Ready
		}
	}
	for t := last; t != None; t = holder[t] {
		p.Chain.Tasks = append(p.Chain.Tasks, t)
	}
	slices.Reverse(p.Chain.Tasks)
	for t := range slices.Backward(p.Tasks) {
		task := &p.Tasks[t]
		for i := range task.After {
			link := &task.After[i]
			tail, _ := link.Lag()
			if tail += p.Tasks[link.Task].Tail; !link.ToFinish {
				tail += p.Tasks[link.Task].LeastSpan()
			}
			if !link.FromStart {
				task.Tail = max(task.Tail, tail)
			} else if !task.Irregular() {
				task.Tail = max(task.Tail, tail-task.Longest())
			}
		}
	}
}

// holder returns the predecessor that gives the task its earliest time, or None.
func (p *Problem) holder(t *Task, starts, finishes []int, start, finish int) int {
	byFinish := finish > start+t.LeastSpan()
	for i := range t.Before {
		link := &t.Before[i]
		end := finishes[link.Task]
		if link.FromStart {
			end = starts[link.Task]
		}
		if allowed := p.Allowed(link, end); allowed > 0 && link.ToFinish == byFinish && (byFinish && allowed == finish || !byFinish && allowed == start) {
			return link.Task
		}
	}
	return None
}

// soonest bounds the start and the finish by each opening's earliest candidates.
func (p *Problem) soonest(t *Task, start, finish int) (int, int) {
	if !t.Irregular() || t.Elapsed() {
		start = p.StartToReach(t, nil, start, t.Longest(), finish)
	}
	first, firstFinish := start, max(finish, p.Finish(t, nil, start, t.Shortest()))
	if !t.Dated {
		return first, firstFinish
	}
	var starts, finishes []int
	for _, opening := range t.Openings {
		starts, finishes = starts[:0], finishes[:0]
		for o := opening.First; o < opening.End; o++ {
			ownStart, ownFinish := p.Fit(t, []int32{int32(o)}, start, max(t.Shortest(), t.Lengths[t.Options[o].Pace]))
			starts, finishes = append(starts, ownStart), append(finishes, ownFinish)
		}
		slices.Sort(starts)
		slices.Sort(finishes)
		first, firstFinish = max(first, starts[opening.Count-1]), max(firstFinish, finishes[opening.Count-1])
	}
	return first, firstFinish
}

// Follows returns a function that reports whether links keep a later task from starting
// until an earlier one has finished. Its memory grows with the square of the tasks.
func (p *Problem) Follows() func(earlier, later int) bool {
	words := (len(p.Tasks) + 63) / 64
	finished := make([]uint64, len(p.Tasks)*words)
	for t := range p.Tasks {
		own := finished[t*words : (t+1)*words]
		for _, link := range p.Tasks[t].Before {
			if lag, _ := link.Lag(); lag < 0 || link.ToFinish {
				continue
			}
			for w, bits := range finished[link.Task*words : (link.Task+1)*words] {
				own[w] |= bits
			}
			if !link.FromStart {
				own[link.Task/64] |= 1 << (link.Task % 64)
			}
		}
	}
	return func(earlier, later int) bool { return finished[later*words+earlier/64]>>(earlier%64)&1 == 1 }
}
