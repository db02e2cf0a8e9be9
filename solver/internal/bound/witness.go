package bound

import (
	"slices"

	"skillplan/solver/internal/model"
)

// Reason is the kind of argument behind a bound on duration.
type Reason int

// The reasons.
const (
	Chain      Reason = iota // the tasks must follow one another
	Work                     // only these people can do the tasks
	Crowded                  // too much of their work must fall between two hours
	Booked                   // only these people can do the tasks, and they are partly away
	Squeeze                  // too much work must come before and after the one task
	Whole                    // only these people can do the tasks, which do not divide evenly among them
	Unpackable               // likewise, as a search of the ways to share them out shows
)

// Witness is a bound on duration with its argument, in a form to show the user.
type Witness struct {
	Duration int
	Reason   Reason
	Tasks    []int
	People   []int
	Hours    int // of work in Tasks; for Crowded, in the period
	// For Crowded, the period, in a plan one hour shorter than Duration. For Squeeze,
	// the time before and after the task.
	From, To int
	Block    int // for Whole, the hours that it counts in
	// Queued says that the argument also needs the tasks that come before and after
	// to wait for their people. It is sure only after Tightest.
	Queued bool
}

// share is the work of the busiest person if it is divided evenly.
func (w *Witness) share() int { return ceilDiv(w.Hours, len(w.People)) }

// tighter compares two arguments from work for the same duration. The better one
// owes more of it to the group's own work, or else names fewer people.
func (w *Witness) tighter(other *Witness) bool {
	return w.share() > other.share() || w.share() == other.share() && len(w.People) < len(other.People)
}

// People × tasks that Tightest may spend on leaving people out.
const tighteningEffort = 1_000_000

// Tightest returns the witness without the people whom its argument can spare.
func (d *Duration) Tightest() Witness {
	if d.Reason == Chain || d.Reason == Squeeze || d.Reason == Unpackable {
		w := d.Witness
		w.Queued = w.Queued || d.Reason == Squeeze
		return w
	}
	windows := d.p.Windows
	w, holds := d.restate(d.Tasks, windows)
	if !holds {
		windows = d.Windows
		w, _ = d.restate(d.Tasks, windows)
	}
	for i, effort := 0, 0; i < len(w.People) && effort < tighteningEffort; i++ {
		effort += len(w.Tasks)
		d.own = slices.DeleteFunc(append(d.own[:0], w.Tasks...), func(t int) bool { return d.p.Can(d.p.Class[t], w.People[i]) })
		if fewer, holds := d.restate(d.own, windows); holds && (w.Reason != Work || fewer.tighter(&w)) {
			w, i = fewer, -1
			w.Tasks = slices.Clone(w.Tasks)
		}
	}
	_, holds = d.restate(w.Tasks, d.p.Windows)
	if w.Queued = !holds; w.Reason == Work && len(w.Tasks) == 1 {
		w.Reason, w.From, w.To = Squeeze, windows.Head[w.Tasks[0]], windows.Tail[w.Tasks[0]]
	}
	return w
}

// restate makes the witness's argument for these tasks, and for just those who can
// do them. It reports whether that still rules out every shorter plan.
func (d *Duration) restate(tasks []int, windows model.Windows) (w Witness, holds bool) {
	w = d.Witness
	if w.Tasks, w.People, w.Hours = tasks, d.capableOfAny(tasks), 0; len(tasks) == 0 {
		return w, false
	}
	shorter, head, tail := w.Duration-1, model.Never, model.Never
	d.sharing.reset(len(w.People))
	for _, t := range tasks {
		hours := d.p.Hours[t]
		if w.Reason == Crowded {
			start, inside := d.unavoidable(t, windows, w.From, shorter)
			hours = max(0, min(inside, w.To-start))
		}
		w.Hours, head, tail = w.Hours+hours, min(head, windows.Head[t]), min(tail, windows.Tail[t])
		d.sharing.add(windows.Head[t], hours, windows.Tail[t])
	}
	switch w.Reason {
	case Crowded:
		return w, w.Hours > len(w.People)*(w.To-w.From)
	case Whole:
		return w, !d.fitsWhole(tasks, w.Block, windows)(shorter)
	case Booked:
		return w, w.Hours > d.room(w.People, head, shorter-tail)
	}
	return w, d.sharing.bound() > shorter
}

func (d *Duration) capableOfAny(tasks []int) (people []int) {
	classSeen, able := make([]bool, len(d.p.Classes)), make([]bool, d.p.People())
	for _, t := range tasks {
		if class := d.p.Class[t]; !classSeen[class] {
			classSeen[class] = true
			for _, r := range d.p.Classes[class] {
				able[r] = true
			}
		}
	}
	for r := range able {
		if able[r] {
			people = append(people, r)
		}
	}
	return people
}
