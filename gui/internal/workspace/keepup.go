package workspace

import (
	"slices"
	"strings"
	"time"

	"skillplan/internal/wording/dates"
	"skillplan/project"
)

const statusMoved = "The status date is now "

// keepUp moves the status date on to news of today, or of the status day itself, as the status
// date means the beginning of its day. News of any later day is a slip of the hand.
func (d *Draft) keepUp(task *project.Task, news News) {
	clock := d.Clock()
	if clock == nil || !d.Status.Given || news.NotStarted {
		return
	}
	statusDay, tonight := clock.Start(d.Status.Step).Truncate(24*time.Hour), clock.EndOf(Today())
	start, _ := d.Dated(news.Start, false) // which fails only with no clock
	finish, _ := d.Dated(news.Finish, true)
	reach := max(start.Step, finish.Step)
	// The step at which a day ends is also the one at which the next begins.
	if limit := max(tonight, clock.EndOf(statusDay)); reach > limit || start.Step == limit && !finish.Given {
		return
	}
	if news.Done && !finish.Given && !task.Done() {
		if planned := d.plan(task.ID); planned != nil {
			reach = max(reach, min(planned.Finish, tonight))
		} else if statusDay.Equal(Today()) {
			reach = tonight
		}
	}
	if reach <= d.Status.Step {
		return
	}
	d.Status = d.MomentAt(reach, false)
	d.Notices = slices.DeleteFunc(d.Notices, func(notice string) bool { return strings.HasPrefix(notice, statusMoved) })
	d.Notice(statusMoved+"%s, to keep up with %s.", dates.Of(d.Project).Start(reach), task.Title())
}
