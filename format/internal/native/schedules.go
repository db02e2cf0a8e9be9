package native

import "skillplan/project"

func (r *reader) schedule() (s project.Schedule) {
	r.object(func(key string) bool {
		switch key {
		case "name":
			s.Name = r.text()
		case "method":
			s.Method = r.text()
		case "proof":
			s.Proof = r.proof()
		case "former":
			s.Former = r.former()
		case "assignments":
			s.Assignments = list(&r.cursor, r.assignment)
		default:
			return false
		}
		return true
	})
	return s
}

// former is read to the minute in either version.
func (r *reader) former() *project.Baseline {
	version := r.version
	r.version = 2
	b := r.baseline()
	if r.version = version; b.IsZero() {
		return nil
	}
	return &b
}

func (r *reader) assignment() (a project.Assignment) {
	line := r.object(func(key string) bool {
		if r.tooNew(key, "need") {
			return false
		}
		switch key {
		case "task":
			a.Task = r.whole()
		case "resource":
			a.Resource = r.whole()
		case "need":
			a.Need = r.whole()
		case "start":
			a.Start = r.hours()
		default:
			return false
		}
		return true
	}, "task", "start")
	if r.version == 1 && (a.Start > farthestStart || a.Start < -farthestStart) {
		r.fail(line, "task %d starts at hour %d, which is far too large", a.Task, a.Start)
	}
	return a
}

func (w *writer) schedule(s project.Schedule) string {
	var o object
	o.text("name", s.Name)
	o.text("method", s.Method)
	if s.Proof != nil {
		o.add("proof", proofJSON(s.Proof))
	}
	addRows(&o, "assignments", s.Assignments, "    ", w.assignment)
	if s.Former != nil { // losing it loses no work, so it needs no newer version
		inMinutes := writer{project: &project.Project{Step: 1}}
		o.nested("former", inMinutes.baseline(*s.Former, "    "))
	}
	return o.String()
}

func (w *writer) assignment(a project.Assignment) string {
	var o, need object
	o.whole("task", a.Task)
	o.whole("resource", a.Resource)
	need.unlessZero("need", a.Need)
	o = append(o, w.newer(need)...)
	o.add("start", w.hours(a.Start))
	return o.String()
}
