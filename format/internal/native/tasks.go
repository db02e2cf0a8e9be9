package native

import "skillplan/project"

func (r *reader) task() (t project.Task) {
	r.taskLines = append(r.taskLines, r.object(func(key string) bool {
		if r.tooNew(key, "needs", "elapsed", "low", "high", "fixed_cost", "due", "progress", "part_of") {
			return false
		}
		switch key {
		case "id":
			t.ID = r.whole()
		case "name":
			t.Name = r.text()
		case "label":
			t.Label = r.text()
		case "group":
			t.Group = list(&r.cursor, r.text)
		case "hours":
			t.Hours = r.hours()
		case "elapsed":
			t.Elapsed = r.truth()
		case "low":
			t.Low = r.amount()
		case "high":
			t.High = r.amount()
		case "skill":
			t.Skill = r.text()
		case "level":
			t.Level = r.whole()
		case "people":
			t.People = r.people()
		case "needs":
			t.Needs = append([]project.Need{}, list(&r.cursor, r.need)...)
		case "part_of":
			t.PartOf = r.whole()
		case "fixed_cost":
			t.FixedCost = r.number()
		case "after":
			t.After = list(&r.cursor, r.link)
		case "earliest_start":
			at := r.moment(asStart)
			t.EarliestDay, t.EarliestStart = at.Date, at.Step
		case "due":
			t.Due = r.moment(asFinish)
		case "pin":
			t.Pin = r.pin()
		case "progress":
			t.Progress = r.progress()
		default:
			return false
		}
		return true
	}, "id", "hours"))
	r.failIfBlamed(t.Title)
	return t
}

// people is never nil, which would mean anybody.
func (r *reader) people() []int { return append([]int{}, list(&r.cursor, r.whole)...) }

func (r *reader) need() (n project.Need) {
	r.object(func(key string) bool {
		switch key {
		case "skill":
			n.Skill = r.text()
		case "level":
			n.Level = r.whole()
		case "people":
			n.People = r.people()
		case "count":
			if n.Count = r.whole(); n.Count == 0 {
				r.blame(`"count": 0; it must be 1 or more`)
			}
		case "units":
			n.Units = r.percent()
		default:
			return false
		}
		return true
	})
	return n
}

func (r *reader) link() (l project.Link) {
	if r.atNumber() {
		return project.Link{Task: r.whole()}
	}
	r.object(func(key string) bool {
		if r.tooNew(key, "elapsed") {
			return false
		}
		switch key {
		case "task":
			l.Task = r.whole()
		case "type":
			l.Type = project.LinkType(r.choice("FS", "SS", "FF", "SF"))
		case "lag":
			l.Lag = r.hours()
		case "elapsed":
			l.Elapsed = r.truth()
		default:
			return false
		}
		return true
	}, "task")
	return l
}

func (r *reader) pin() (p project.Pin) {
	r.object(func(key string) bool {
		switch key {
		case "resource":
			p.Resource = r.whole()
		case "start":
			at := r.moment(asStart)
			if p.Timed, p.Start = true, at.Step; !at.Date.IsZero() {
				r.pinnedDays = append(r.pinnedDays, pinnedDay{len(r.taskLines), r.line, at.Date})
			}
		default:
			return false
		}
		return true
	})
	return p
}

func (w *writer) task(t project.Task) string {
	var o, length, terms, pin object
	o.whole("id", t.ID)
	o.text("label", t.Label)
	o.text("name", t.Name)
	if len(t.Group) > 0 {
		o.add("group", "["+join(t.Group, ", ", quote)+"]")
	}
	o.add("hours", w.hours(t.Hours))
	length.flag("elapsed", t.Elapsed)
	w.addAmount(&length, "low", t.Low)
	w.addAmount(&length, "high", t.High)
	o = append(o, w.newer(length)...)
	o = append(o, needJSON(project.Need{Skill: t.Skill, Level: t.Level, People: t.People})...)
	if t.Needs != nil {
		terms.add("needs", "["+join(t.Needs, ", ", func(n project.Need) string { return needJSON(n).String() })+"]")
	}
	terms.amount("fixed_cost", t.FixedCost)
	terms.unlessZero("part_of", t.PartOf)
	o = append(o, w.newer(terms)...)
	if len(t.After) > 0 {
		o.add("after", "["+join(t.After, ", ", w.link)+"]")
	}
	w.addPoint(&o, "earliest_start", t.EarliestDay, t.EarliestStart)
	w.addMoment(&o, "due", t.Due)
	pin.unlessZero("resource", t.Pin.Resource)
	if t.Pin.Timed {
		pin.add("start", w.hours(t.Pin.Start))
	}
	o.nested("pin", pin)
	o.nested("progress", w.newer(w.progress(&t)))
	return o.String()
}

func needJSON(n project.Need) (o object) {
	o.text("skill", n.Skill)
	if n.Skill != "" || n.Level != 0 {
		o.whole("level", n.Level)
	}
	if n.People != nil {
		o.add("people", idList(n.People))
	}
	o.unlessZero("count", n.Count)
	o.percent("units", n.Units)
	return o
}

func (w *writer) link(l project.Link) string {
	var o, elapsed object
	o.whole("task", l.Task)
	if l.Type != project.FinishToStart {
		o.text("type", l.Type.String())
	}
	if l.Lag != 0 {
		o.add("lag", w.hours(l.Lag))
	}
	elapsed.flag("elapsed", l.Elapsed)
	return append(o, w.newer(elapsed)...).String()
}
