package tracking

import (
	"math"

	"skillplan/project"
)

// WorkDone is the time spent on a task, in steps of work at the usual pace, so that it can be added
// to what remains: two days of a half-timer's are one.
func WorkDone(p *project.Project, task *project.Task) float64 {
	spent := float64(task.Spent())
	if !task.Progress.Spent.Given {
		return spent
	}
	slowness, estimated := slownessOf(p, task), float64(task.Hours-task.Remaining())
	if slowness != 1 && estimated > 0 && math.Abs(spent-estimated*slowness)*float64(p.StepMinutes()) < paceRounding {
		return estimated
	}
	return spent / slowness
}

// paceRounding is in minutes: a plan's lengths are in whole steps.
const paceRounding = 60

// slownessOf is the time that those who work on a task take for a step of work.
func slownessOf(p *project.Project, task *project.Task) float64 {
	const steps = 1_000_000 // so many that rounding them up is of no account
	return float64(p.LengthFor(task, crewOf(p, task), steps)) / steps
}

// PercentComplete is what is spent, over what is spent and remains.
func PercentComplete(p *project.Project, task *project.Task) int {
	if task.Done() {
		return 100
	}
	return min(Percent(WorkDone(p, task), float64(task.Remaining())), 99)
}

// Percent is the share of some work that is done. It is 100 only if nothing is left.
func Percent(done, left float64) int {
	switch {
	case done == 0:
		return 0
	case left == 0:
		return 100
	}
	return min(int(math.Round(100*done/(done+left))), 99)
}

// spentStays reports whether a task's time spent is a fact that a percentage must not change: it is a figure
// of its own, or time that has passed and that a lower percentage would erase.
func (r *Recorder) spentStays(task *project.Task, percent float64) bool {
	if task.Spent() == 0 {
		return false
	} else if task.Progress.Spent.Given && !r.followsEstimate(task) {
		return true
	}
	return percent < float64(PercentComplete(r.Project, task)) && task.Spent() <= r.presence([]*project.Task{task})[0]
}

// reach has a task under way read as so many percent complete. If its time spent stays, what
// remains follows from that. Otherwise the task's length stays, and is split anew.
func (r *Recorder) reach(task, before *project.Task, news News) {
	past, percent := &task.Progress, *news.Percent
	if before.UnderWay() && percent == float64(PercentComplete(r.Project, before)) && !news.Spent.Given {
		past.Remaining, past.Spent = before.Progress.Remaining, before.Progress.Spent
		return
	}
	if (news.Spent.Steps > 0 || r.spentStays(before, percent)) && percent > 0 && !task.NeedsNobody() {
		if !news.Spent.Given {
			past.Spent = project.Amount{Given: true, Steps: before.Spent()}
		}
		done := float64(task.Spent()) / slownessOf(r.Project, task)
		past.Remaining = roundest(done*(100-percent)/percent, func(left float64) bool { return Percent(done, left) == int(math.Round(percent)) })
		// Within the rounding of a crew's pace the task still follows its estimate, and is split like any other.
		if news.Spent.Given || !r.followsEstimate(task) || PercentComplete(r.Project, task) == int(math.Round(percent)) {
			return
		}
	}
	whole := task.Hours
	if before.UnderWay() && before.Spent() == 0 && !task.NeedsNobody() {
		whole = before.Remaining()
	}
	past.Remaining = min(whole, roundest(float64(whole)*(100-percent)/100, func(left float64) bool {
		return Percent(float64(whole)-left, left) == int(math.Round(percent))
	}))
	if news.Spent.Given {
		return
	}
	took := whole - past.Remaining
	if exact := float64(took) * slownessOf(r.Project, task); exact != float64(took) {
		took = roundest(exact, func(minutes float64) bool { return math.Abs(minutes-exact) <= min(exact/20, paceRounding/4) })
	}
	past.Spent = spent(task, took, max(task.Hours-past.Remaining, 0))
}

// roundest gives the roundest number of minutes that will do, as odd ones make the project's step fine.
func roundest(minutes float64, willDo func(float64) bool) int {
	for _, grain := range []float64{60, 30, 15, 5} {
		if rounded := grain * math.Round(minutes/grain); willDo(rounded) && (rounded > 0 || minutes == 0) {
			return int(rounded)
		}
	}
	return max(int(math.Round(minutes)), 1)
}
