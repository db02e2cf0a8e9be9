package sequence

// Cause says why a task starts no sooner than it does.
type Cause struct {
	Kind     CauseKind
	Task     int // that it waits for, with Link and Turn
	Resource int // that it waits for, with Turn
}

// CauseKind is what a task waits for.
type CauseKind int

// The kinds of cause.
const (
	None       CauseKind = iota // it starts with the project, or is not planned
	Link                        // a predecessor
	Turn                        // a member of its crew, who is at another task
	Absence                     // a member of its crew, who is away
	Pin                         // its pinned start
	Earliest                    // its earliest start
	StatusDate                  // the present
	Idle                        // nothing: it could start sooner
)

// Cause says why a task starts when it does. Of several tasks that it waits for, it
// names a link before a turn.
func (o *Order) Cause(t int) Cause {
	if !o.tasks[t].open {
		return Cause{}
	}
	task, start := &o.p.Tasks[t], o.planned.start[t]
	for i := range o.tasks[t].waits {
		switch w := &o.tasks[t].waits[i]; {
		case o.allows(w, &o.planned) < o.planned.held(w, t):
		case w.resource < 0:
			return Cause{Kind: Link, Task: w.from}
		default:
			return Cause{Kind: Turn, Task: w.from, Resource: w.resource}
		}
	}
	soonest, _ := o.soonest(t, o.p.NotBefore(task), &o.planned)
	switch {
	case start == 0:
		return Cause{}
	case soonest < start && task.Pin.Timed:
		return Cause{Kind: Pin}
	case soonest < start:
		return Cause{Kind: Idle}
	case start == task.EarliestStart:
		return Cause{Kind: Earliest}
	case start == o.p.Status.Step:
		return Cause{Kind: StatusDate}
	case o.tasks[t].diary == nil:
		return Cause{}
	}
	return Cause{Kind: Absence}
}
