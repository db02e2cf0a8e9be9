package table

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"skillplan/format/internal/table/sheet"
	"skillplan/internal/tracking"
	"skillplan/internal/wording/language"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// past is what the reader has learnt of the progress.
type past struct {
	cancelled []string
	fractions *bool       // whether 1 means 100%
	lastNews  time.Time   // the latest real date
	deleted   []sheet.Row // tasks that only the baseline has

	guessedStatus bool
}

func (r *reader) percent(row *row) (percent float64, given bool, err error) {
	t := r.Tasks
	number := func(cell string) (float64, error) {
		return notation.Decimal(strings.TrimSpace(strings.TrimSuffix(cell, "%")), "the part that is done")
	}
	if r.fractions == nil {
		r.fractions = new(!r.own && !slices.ContainsFunc(t.Body, func(other sheet.Row) bool {
			n, _ := number(t.cell(other, "percent"))
			return n > 1 && !strings.HasSuffix(t.cell(other, "percent"), "%")
		}))
	}
	cell := t.cell(row.Row, "percent")
	if cell == "" {
		return 0, false, nil
	}
	if percent, err = number(cell); *r.fractions && !strings.HasSuffix(cell, "%") {
		percent *= 100
	}
	if err == nil && (percent < 0 || percent > 100) {
		err = fmt.Errorf("the part that is done is %s; it must be from 0 to 100%%", notation.Quote(cell))
	}
	return percent, err == nil, err
}

func (r *reader) hasBegun(row *row) bool {
	percent, given, _ := r.percent(row)
	return given && percent > 0 || row.status == language.Done || row.status == language.UnderWay ||
		r.Tasks.cell(row.Row, "actual-start")+r.Tasks.cell(row.Row, "actual-finish") != ""
}

// news is what the row itself says of a task's progress.
func (r *reader) news(row *row, task *project.Task) (news tracking.News, isAny bool) {
	t := r.Tasks
	percent, hasPercent, err := r.percent(row)
	r.fault(t, row.Row, "percent", err)
	news.Start, news.Finish = r.point(row.Row, "actual-start", false), r.point(row.Row, "actual-finish", true)
	if r.tool.tracker && row.saysStatus && row.status == language.Open && t.has("status") && t.has("actual-start") { // it was put back
		news.Start = project.Moment{}
	}
	if span, both := r.between(news.Start, news.Finish); both && span < 0 {
		r.fault(t, row.Row, "actual-finish", errors.New(task.Title()+" finishes before it starts"))
		news.Start = project.Moment{}
	}
	remaining, hasRemaining := r.length(row, "remaining")
	news.Done = news.Finish.Given || row.status == language.Done || hasPercent && percent == 100
	if news.Done && hasPercent && percent > 0 && percent < 100 && r.Base == nil && !r.own {
		r.notes.Add(row.Line, "tasks that are marked as done are taken to be, though less than 100% of them is", task.Title())
	}
	logged, _ := r.estimate(row.Row, "spent")
	begun := news.Done || r.tool.tracker && row.status == language.Waiting && logged.Minutes > 0 || news.Start.Given || row.status == language.UnderWay || hasPercent && percent > 0 ||
		r.Base != nil && hasRemaining && remaining.Minutes < task.Remaining()
	if !begun && !(task.UnderWay() && hasRemaining) {
		news.NotStarted = task.Progress.Start.Given && (row.status == language.Open || hasPercent && !row.saysStatus)
		return news, news.NotStarted
	}
	base, was := r.p, task
	if !row.isNew { // the row may have changed its duration
		base, was = r.Base, &r.Base.Tasks[row.place]
	}
	// Where both are filled, the one that was changed counts.
	stale := hasRemaining && task.UnderWay() && remaining.Minutes == task.Remaining() && hasPercent && int(percent) != tracking.PercentComplete(base, was)
	switch {
	case news.Done:
	case hasRemaining && !stale && (remaining.Minutes > 0 || !r.tool.tracker):
		news.Remaining = project.Amount{Given: true, Steps: remaining.Minutes}
	case hasPercent && r.Base != nil && task.Hours > 0:
		news.Percent = &percent
	case hasPercent:
		news.Remaining = project.Amount{Given: true, Steps: remainder(task.Hours, percent)}
	}
	if spent, given := r.length(row, "spent"); given && (spent.Minutes > 0 || r.own) && (news.Percent == nil || spent.Minutes != task.Spent()) {
		news.Spent, news.Timesheet = project.Amount{Given: true, Steps: spent.Minutes}, !r.own
	}
	// What somebody has since said remains is better than an estimate less the time logged.
	byEstimate := !task.UnderWay() || was.Spent()+was.Remaining() == was.Hours
	if rest := news.RestOfEstimate(task); rest.Given && news.Timesheet && byEstimate {
		news.Remaining = rest
		r.notes.Add(row.Line, "where the table gives only the time spent, the rest of the estimate remains", task.Title())
	}
	if news.By = slices.Clone(row.crew); t.raw(row.Row, "worked-by") != "" {
		needs, _ := r.needsAt(row, "worked-by")
		news.By = crewOf(needs)
	}
	return news, true
}

// remainder keeps to whole hours where the task is long enough, so that no finer step is needed.
func remainder(minutes int, percent float64) int {
	grain := 60
	if minutes%grain != 0 || minutes < 4*grain {
		grain = 5
	}
	return min(grain*max(int(math.Round(float64(minutes)*(100-percent)/100/float64(grain))), 1), minutes)
}

func (r *reader) readProgress() {
	var done, underWay []string
	r.News = map[int]tracking.News{}
	for _, row := range r.tasks {
		task := &r.p.Tasks[row.place]
		if status := r.point(row.Row, "status-date", false); status.Given {
			r.p.Status = status
		}
		news, isAny := r.news(row, task)
		if row.blocked != "" && !news.Done {
			r.notes.Add(row.Line, "blocked tasks are planned as if they could go on, so give each an earliest start or a link", task.Title()+" ("+row.blocked+")")
		}
		switch {
		case !isAny:
		case r.Base != nil:
			news.Line = row.Line
			r.News[task.ID] = news
		case news.Done:
			r.recordDone(row, task, news)
			done = append(done, task.Title())
		case task.Hours > 0 || r.own:
			r.recordUnderWay(row, task, news)
			underWay = append(underWay, task.Title())
		}
	}
	r.count(r.cancelled, "cancelled or inactive row is left out", "cancelled or inactive rows are left out")
	if !r.own {
		r.count(done, "task is done, and is kept as history", "tasks are done, and are kept as history")
		r.count(underWay, "task is under way", "tasks are under way")
	}
}

func (r *reader) hear(news tracking.News) {
	for _, date := range []time.Time{news.Start.Date, news.Finish.Date} {
		if date.After(r.lastNews) {
			r.lastNews = date
		}
	}
}

// recordDone takes the planned dates for real ones that are missing, and with none, the project's start.
func (r *reader) recordDone(row *row, task *project.Task, news tracking.News) {
	if !news.Finish.Given && !news.Start.Given && !row.start.Given && !row.finish.Given {
		if news.Finish, _ = r.moment(r.Tasks.cell(row.Row, "updated"), "updated", true); news.Finish.Given {
			r.notes.Add(row.Line, "done tasks with no dates are taken to have ended when they were last changed", task.Title())
		}
	}
	r.hear(news)
	start, finish := cmp.Or(news.Start, row.start), news.Finish
	if !finish.Given && start.Given && (news.Start.Given || !row.finish.Given || r.exclusive) {
		finish = r.after(start, task.Hours)
	}
	finish = cmp.Or(finish, row.finish)
	if span, known := r.between(start, finish); finish.Given && (!start.Given || known && span < 0) {
		start = r.before(finish, task.Hours)
	}
	if !finish.Given {
		start, finish, row.guessesFinish = project.At(0), project.At(0), true
		r.notes.Add(row.Line, "done tasks with no dates are put at the project's start", task.Title())
	}
	task.Progress, row.start = project.Progress{Start: start, Finish: finish, Spent: news.Spent, By: news.By}, project.Moment{}
}

func (r *reader) recordUnderWay(row *row, task *project.Task, news tracking.News) {
	r.hear(news)
	if !news.Remaining.Given {
		news.Remaining.Steps = task.Hours
		r.notes.Add(row.Line, "where the table does not say how far a task has got, all of it remains", task.Title())
	}
	if row.guessesStart = !news.Start.Given && !row.start.Given && !r.own; row.guessesStart {
		r.notes.Add(row.Line, "tasks under way with no start are taken to have begun as late as their work so far allows", task.Title())
	}
	task.Progress = project.Progress{Start: cmp.Or(news.Start, row.start, project.At(0)), Remaining: news.Remaining.Steps, Spent: news.Spent}
	if len(news.By) <= task.CrewSize() || task.NeedsNobody() {
		task.Progress.By = news.By
	}
	if !r.own && news.Start.Given {
		row.start = news.Start
	}
}
