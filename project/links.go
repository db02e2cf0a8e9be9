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

// CriticalPath returns the duration with unlimited people at the usual pace, from
// hours, links and dates alone, and the ids of one chain of linked tasks that takes
// so long, first to last.
func (p *Project) CriticalPath() (hours int, tasks []int) {
	_, finish, holder := p.earliestTimes((*Task).Remaining, true)
	last := -1
	for _, t := range p.Order() {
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

// earliestTimes times the project with people who are never busy or away, and says
// which predecessor holds each task, if any does.
func (p *Project) earliestTimes(length func(*Task) int, linksToFinish bool) (start, finish, holder []int) {
	index, timing := p.TaskIndex(), p.Timing()
	start, finish, holder = make([]int, len(p.Tasks)), make([]int, len(p.Tasks)), make([]int, len(p.Tasks))
	placed := make([]bool, len(p.Tasks))
	for _, t := range p.Order() {
		task := &p.Tasks[t]
		start[t], holder[t] = p.NotBefore(task), -1
		for _, link := range task.After {
			earlier, known := index[link.Task]
			if !known || !placed[earlier] || task.Done() || link.Type.ToFinish() && !linksToFinish {
				continue
			}
			end := finish[earlier]
			if began := p.Tasks[earlier].Progress.Start; link.Type.FromStart() && began.Given {
				end = began.Step
			} else if link.Type.FromStart() {
				end = start[earlier]
			}
			allowed := timing.AfterLag(link, end)
			if link.Type.ToFinish() {
				allowed -= length(task)
			}
			if allowed > start[t] || allowed == start[t] && holder[t] < 0 && p.Tasks[earlier].Hours > 0 {
				start[t], holder[t] = allowed, earlier
			}
		}
		if finish[t], placed[t] = timing.Diary(task).Finish(start[t], length(task)), true; task.Done() {
			finish[t] = task.Progress.Finish.Step
		}
	}
	return start, finish, holder
}
