package project

import "slices"

// LinkType says which end of the predecessor holds back which end of the task.
type LinkType int

// The link types.
const (
	FinishToStart LinkType = iota
	StartToStart
	FinishToFinish
	StartToFinish
)

// String is the usual abbreviation: FS, SS, FF or SF.
func (t LinkType) String() string {
	if t < FinishToStart || t > StartToFinish {
		return "??"
	}
	return [...]string{"FS", "SS", "FF", "SF"}[t]
}

// FromStart reports whether the link counts from the predecessor's start, not its finish.
func (t LinkType) FromStart() bool { return t == StartToStart || t == StartToFinish }

// ToFinish reports whether the link holds back the task's finish, not its start.
func (t LinkType) ToFinish() bool { return t == FinishToFinish || t == StartToFinish }

// predecessors lists each task's predecessors by place, leaving out unknown ids.
func (p *Project) predecessors() [][]int {
	index := p.TaskIndex()
	before := make([][]int, len(p.Tasks))
	for i := range p.Tasks {
		for _, link := range p.Tasks[i].After {
			if j, known := index[link.Task]; known {
				before[i] = append(before[i], j)
			}
		}
	}
	return before
}

// Order returns the places of the tasks with every predecessor ahead of its
// successors, and otherwise as near to the order of Tasks as that allows.
// Links that close a cycle are ignored: Check reports those.
func (p *Project) Order() []int {
	order, _ := sortLinks(p.predecessors())
	return order
}

// sortLinks orders the tasks depth first, and returns the first cycle it meets.
// It keeps its own stack, as a chain may be as long as the project.
func sortLinks(before [][]int) (order, cycle []int) {
	const unseen, open, done = 0, 1, 2
	state := make([]uint8, len(before))
	next := make([]int, len(before))
	order = make([]int, 0, len(before))
	var path []int
	for root := range before {
		if state[root] == unseen {
			state[root], path = open, append(path, root)
		}
		for len(path) > 0 {
			t := path[len(path)-1]
			if next[t] == len(before[t]) {
				state[t], path, order = done, path[:len(path)-1], append(order, t)
				continue
			}
			earlier := before[t][next[t]]
			next[t]++
			switch {
			case state[earlier] == unseen:
				state[earlier], path = open, append(path, earlier)
			case state[earlier] == open && cycle == nil:
				cycle = slices.Clone(path[slices.Index(path, earlier):])
				slices.Reverse(cycle[1:])
			}
		}
	}
	return order, cycle
}

// CriticalPath returns the duration with unlimited people, from hours, links and
// earliest starts alone, and the ids of one chain of linked tasks that takes so
// long, first to last.
func (p *Project) CriticalPath() (hours int, tasks []int) {
	index := p.TaskIndex()
	finish := make([]int, len(p.Tasks))
	holder := make([]int, len(p.Tasks))
	placed := make([]bool, len(p.Tasks))
	last := -1
	for _, t := range p.Order() {
		start := p.Tasks[t].EarliestStart
		holder[t] = -1
		for _, link := range p.Tasks[t].After {
			earlier, known := index[link.Task]
			if !known || !placed[earlier] {
				continue
			}
			allowed := finish[earlier] + link.Lag
			if link.Type.FromStart() {
				allowed -= p.Tasks[earlier].Hours
			}
			if link.Type.ToFinish() {
				allowed -= p.Tasks[t].Hours
			}
			if allowed > start || allowed == start && holder[t] < 0 && p.Tasks[earlier].Hours > 0 {
				start, holder[t] = allowed, earlier
			}
		}
		finish[t], placed[t] = start+p.Tasks[t].Hours, true
		if last < 0 || finish[t] > hours {
			hours, last = finish[t], t
		}
	}
	for t := last; t >= 0; t = holder[t] {
		tasks = append(tasks, p.Tasks[t].ID)
	}
	slices.Reverse(tasks)
	return hours, tasks
}
