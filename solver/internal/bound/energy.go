package bound

import (
	"slices"

	"skillplan/solver/internal/model"
)

// crowd is energetic reasoning. In a plan of a given duration each task has a
// window, so some of its hours must fall within any given period. If a group has
// more such hours than time, no plan is that short.
func (d *Duration) crowd(done func() bool) {
	const periods = 24
	for _, g := range d.affordable() {
		tasks := g.own(d.p, d.byHead, nil)
		if len(tasks) <= len(g.people) {
			continue
		}
		for _, from := range d.periodStarts(tasks, len(g.people), periods) {
			// A refuted duration refutes all shorter ones, so leap while that works.
			for leap := 1; leap > 0 && !done(); {
				if d.refute(g, tasks, from, d.Duration+leap-1) {
					leap *= 2
				} else {
					leap /= 4
				}
			}
		}
	}
}

// periodStarts returns hours at which a crowded period may begin: some heads, and
// the hour by which the people must have been idle longest.
func (d *Duration) periodStarts(tasks []int, people, count int) []int {
	var ramps []ramp
	for _, t := range tasks {
		ramps = appendRamp(ramps, d.Windows.Head[t], d.p.Hours[t])
	}
	starts := quantiles(tasks, d.Windows.Head, count)
	slices.SortFunc(ramps, func(a, b ramp) int { return a.hour - b.hour })
	idlest, mostIdle := 0, 0
	hour, slope, work := 0, 0, 0
	for _, r := range ramps[:len(ramps)/2] {
		work, hour, slope = work+slope*(r.hour-hour), r.hour, slope+r.change
		if idle := people*hour - work; idle > mostIdle {
			idlest, mostIdle = hour, idle
		}
	}
	return append(starts, idlest)
}

// ramp is a change in the number of tasks at work.
type ramp struct{ hour, change int }

func appendRamp(ramps []ramp, start, hours int) []ramp {
	return append(ramps, ramp{start, 1}, ramp{start + hours, -1})
}

// unavoidable returns how much of the task must fall after from in a plan of the
// duration, and when that begins at the latest. It escapes by starting early, or late.
func (d *Duration) unavoidable(t int, w model.Windows, from, duration int) (start, hours int) {
	hours = d.p.Hours[t]
	return max(from, duration-w.Tail[t]-hours), min(hours, w.Head[t]+hours-from)
}

// refute looks for a period, beginning at from, that a plan of the duration overfills.
func (d *Duration) refute(g *group, tasks []int, from, duration int) bool {
	ramps := make([]ramp, 0, 2*len(tasks))
	for _, t := range tasks {
		if start, hours := d.unavoidable(t, d.Windows, from, duration); hours > 0 {
			ramps = appendRamp(ramps, start, hours)
		}
	}
	slices.SortFunc(ramps, func(a, b ramp) int { return a.hour - b.hour })
	hour, slope, work := from, 0, 0
	for _, r := range ramps {
		work, hour, slope = work+slope*(r.hour-hour), r.hour, slope+r.change
		if work <= len(g.people)*(hour-from) {
			continue
		}
		d.Witness = Witness{Duration: duration + 1, Reason: Crowded, People: g.people, Hours: work, From: from, To: hour}
		for _, t := range tasks {
			if start, hours := d.unavoidable(t, d.Windows, from, duration); hours > 0 && start < hour {
				d.Tasks = append(d.Tasks, t)
			}
		}
		return true
	}
	return false
}
