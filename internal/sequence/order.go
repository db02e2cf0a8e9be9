// Package sequence takes from a schedule what stays the same when work runs late: each
// task's crew, and the order in which each resource meets its tasks. From that it works
// out slack, and replays the schedule with other lengths.
//
// A pinned start holds a task back, but late work pushes it like any other: a pin does
// not make a task critical, nor those before it. Of a faulty schedule, the links and
// turns that it breaks are left out. Tasks are named by their places in Project.Tasks.
package sequence

import "skillplan/project"

// Order is a schedule as tasks that wait for each other. It never changes, so
// goroutines may share it.
type Order struct {
	p       *project.Project
	timing  *project.Timing
	placed  []*project.Placement
	tasks   []task
	sorted  []int  // the open tasks, each after those that it waits for, but within a knot
	knots   []knot // ascending
	planned times  // as the schedule has them
	past    int    // the last finish of history
}

type task struct {
	open  bool           // in the schedule, and not history
	floor int            // the first start that its dates and pin allow
	diary *project.Diary // nil if nothing can interrupt it
	waits []wait
}

// wait is a link, or a resource that one task hands on to another.
type wait struct {
	from     int
	link     project.Link
	resource int  // its place, or -1 for a link
	fixed    bool // it counts from something that has happened, at the step since
	since    int
}

// New orders a schedule, given as Project.PlacementsByTask returns it.
func New(p *project.Project, placed []*project.Placement) *Order {
	o := &Order{p: p, timing: p.Timing(), placed: placed, tasks: make([]task, len(placed)), planned: newTimes(len(placed))}
	room := 0
	for t, pl := range placed {
		if pl == nil || pl.Start >= project.Forever || pl.Start <= -project.Forever {
			continue
		}
		o.planned.start[t], o.planned.finish[t], o.planned.length[t] = pl.Start, pl.Finish, pl.Length
		if o.planned.end = max(o.planned.end, pl.Finish); pl.Done {
			o.past = max(o.past, pl.Finish)
			continue
		}
		o.tasks[t] = task{open: true, floor: p.NotBefore(&p.Tasks[t]), diary: o.diary(pl)}
		if pin := p.Tasks[t].Pin; pin.Timed {
			o.tasks[t].floor = max(o.tasks[t].floor, pin.Start)
		}
		room += len(p.Tasks[t].After) + len(pl.Crew)
	}
	o.addLinks(make([]wait, room))
	o.addTurns()
	o.sort()
	return o
}

func (o *Order) diary(pl *project.Placement) *project.Diary {
	task, crew := &o.p.Tasks[pl.Place], make([]int, 0, 8)
	for _, m := range pl.Crew {
		if m.Place >= 0 && (len(o.p.Resources[m.Place].Away) > 0 || !o.p.Resources[m.Place].Week.IsZero()) {
			crew = append(crew, m.Place)
		}
	}
	if pl.Endless || len(crew) == 0 && !task.Elapsed {
		return nil
	}
	return o.timing.Diary(task, crew...)
}

// addLinks also shares out the room for the tasks' waits.
func (o *Order) addLinks(room []wait) {
	index := o.p.TaskIndex()
	for t := range o.tasks {
		if !o.tasks[t].open {
			continue
		}
		share := len(o.p.Tasks[t].After) + len(o.placed[t].Crew)
		o.tasks[t].waits, room = room[:0:share], room[share:]
		for _, link := range o.p.Tasks[t].After {
			from, known := index[link.Task]
			if !known || from == t || !o.tasks[from].open && !o.p.Tasks[from].Done() {
				continue
			}
			w := wait{from: from, link: link, resource: -1}
			switch earlier := o.placed[from]; {
			case link.Type.FromStart() && o.p.Tasks[from].Progress.Start.Given:
				w.fixed, w.since = true, earlier.Began
			case earlier.Done:
				w.fixed, w.since = true, earlier.Finish
			}
			if o.allows(&w, &o.planned) <= o.planned.held(&w, t) {
				o.tasks[t].waits = append(o.tasks[t].waits, w)
			}
		}
	}
}

// times are the starts, finishes and lengths of all the tasks.
type times struct {
	start, finish, length []int
	end                   int
}

func newTimes(tasks int) times {
	return times{start: make([]int, tasks), finish: make([]int, tasks), length: make([]int, tasks)}
}

// origin is the step that a wait counts from.
func (at *times) origin(w *wait) int {
	switch {
	case w.fixed:
		return w.since
	case w.link.Type.FromStart():
		return at.start[w.from]
	}
	return at.finish[w.from]
}

// held is the end of task t that its wait holds back.
func (at *times) held(w *wait, t int) int {
	if w.link.Type.ToFinish() {
		return at.finish[t]
	}
	return at.start[t]
}

// allows is the first step that a wait allows.
func (o *Order) allows(w *wait, at *times) int {
	origin := at.origin(w)
	if !w.link.Elapsed || origin >= project.Forever {
		return origin + w.link.Lag
	}
	return o.timing.AfterLag(w.link, origin)
}

// lastThat returns the last step in (low, high] at which ok holds, or else low. Once
// false, ok must stay so. The answer is mostly near high, so it looks there first.
func lastThat(low, high int, ok func(step int) bool) int {
	for stride := 0; low < high; stride = min(2*stride+1, project.Forever) {
		if probe := max(high-stride, high-(high-low)/2); ok(probe) {
			low = probe
		} else {
			high = probe - 1
		}
	}
	return low
}
