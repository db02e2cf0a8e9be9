package native

import "skillplan/project"

func (r *reader) progress() (p project.Progress) {
	var remaining project.Amount
	r.object(func(key string) bool {
		switch key {
		case "start":
			p.Start = r.moment(asStart)
		case "finish":
			p.Finish = r.moment(asFinish)
		case "remaining":
			remaining = r.amount()
		case "spent":
			p.Spent = r.amount()
		case "by":
			p.By = list(&r.cursor, r.whole)
		default:
			return false
		}
		return true
	})
	switch p.Remaining = remaining.Steps; {
	case p.Finish.Given && p.Remaining != 0:
		r.blame(`both a "finish" and work "remaining"; give one of them`)
	case p.Start.Given && !p.Finish.Given && !remaining.Given:
		r.blame(`started, so its progress needs a "finish", or the hours "remaining"`)
	case !p.Start.Given && (remaining.Given || p.Spent.Given):
		r.blame("progress, but not the time at which it started")
	}
	return p
}

func (w *writer) progress(t *project.Task) (o object) {
	w.addMoment(&o, "start", t.Progress.Start)
	w.addMoment(&o, "finish", t.Progress.Finish)
	if t.UnderWay() {
		o.add("remaining", w.hours(t.Progress.Remaining))
	}
	if t.Progress.Start.Given {
		w.addAmount(&o, "spent", t.Progress.Spent)
	}
	o.ids("by", t.Progress.By)
	return o
}

func (r *reader) baseline() (b project.Baseline) {
	r.object(func(key string) bool {
		switch key {
		case "name":
			b.Name = r.text()
		case "finish":
			b.End = r.moment(asFinish)
		case "cost":
			b.Cost = r.number()
		case "tasks":
			b.Tasks = list(&r.cursor, r.agreed)
		default:
			return false
		}
		return true
	}, "finish", "tasks")
	return b
}

func (r *reader) agreed() (a project.Agreed) {
	r.object(func(key string) bool {
		switch key {
		case "task":
			a.Task = r.whole()
		case "resources":
			a.Crew = list(&r.cursor, r.whole)
		case "start":
			a.Start = r.moment(asStart)
		case "finish":
			a.Finish = r.moment(asFinish)
		case "cost":
			a.Cost = r.number()
		case "name":
			a.Name = r.text()
		default:
			return false
		}
		return true
	}, "task", "start", "finish")
	return a
}

func (w *writer) baseline(b project.Baseline, indent string) (o object) {
	if b.IsZero() {
		return nil
	}
	o.text("name", b.Name)
	o.add("finish", w.point(b.End.Date, b.End.Step))
	o.amount("cost", b.Cost)
	addRows(&o, "tasks", b.Tasks, indent, w.agreed)
	return o
}

func (w *writer) agreed(a project.Agreed) string {
	var o object
	o.whole("task", a.Task)
	o.text("name", a.Name)
	o.ids("resources", a.Crew)
	o.add("start", w.point(a.Start.Date, a.Start.Step))
	o.add("finish", w.point(a.Finish.Date, a.Finish.Step))
	o.amount("cost", a.Cost)
	return o.String()
}
