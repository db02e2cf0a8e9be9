package native

import (
	"maps"
	"math"
	"slices"

	"skillplan/project"
)

func (r *reader) person() (p project.Resource) {
	r.personLines = append(r.personLines, r.object(func(key string) bool {
		if r.tooNew(key, "kind", "units", "speed", "week") {
			return false
		}
		switch key {
		case "id":
			p.ID = r.whole()
		case "name":
			p.Name = r.text()
		case "kind":
			p.Equipment = r.choice("person", "equipment") == 1
		case "units":
			p.Units = r.percent()
		case "speed":
			p.Speed = r.percent()
		case "rate":
			p.Rate = r.number()
		case "overtime_rate":
			p.OvertimeRate = r.number()
		case "deployment_cost":
			p.DeploymentCost = r.number()
		case "skills":
			p.Skills = map[string]int{}
			r.object(func(skill string) bool {
				p.Skills[skill] = r.whole()
				return true
			})
		case "week":
			p.Week = r.week()
		case "away":
			p.Away = list(&r.cursor, r.period)
		default:
			return false
		}
		return true
	}, "id"))
	r.failIfBlamed(p.Title)
	return p
}

// percent reads a speed or units. It refuses 0, which is how the model says 1.
func (r *reader) percent() project.Percent {
	value := r.number()
	percent := math.Round(100 * value)
	switch {
	case value <= 0:
		r.blame("%q: %v; it must be above 0, and 1 is the usual", r.key, value)
	case percent > math.MaxInt32:
		r.blame("%q: %v, which is far too large", r.key, value)
	case percent == 0 || math.Abs(100*value-percent) > 1e-6:
		r.blame("%q: %v; it must be a whole percent, such as %v", r.key, value, max(percent, 1)/100)
	case project.Percent(percent) != project.Whole:
		return project.Percent(percent)
	}
	return 0
}

func (r *reader) period() (p project.Period) {
	var from, to project.Moment
	var required []string
	if r.version == 1 {
		required = []string{"from", "to"}
	}
	line := r.object(func(key string) bool {
		switch key {
		case "from":
			from = r.moment(asStart)
		case "to":
			to = r.moment(asFinish)
		case "note":
			p.Note = r.text()
		default:
			return false
		}
		return true
	}, required...)
	p.FirstDay, p.From, p.LastDay, p.To = from.Date, from.Step, to.Date, to.Step
	switch dated := !p.LastDay.IsZero(); {
	case !from.Given && !to.Given:
		r.fail(line, `an entry in "away" has neither "from" nor "to"`)
	case !to.Given:
		p.To = project.Forever
	case !dated && !p.FirstDay.IsZero(), dated && p.FirstDay.IsZero() && r.version == 1:
		r.fail(line, "a booking has a date at one end and an hour at the other; give both in the same way")
	case !dated && p.To < p.From && !r.draft:
		asRead := writer{project: &r.project}
		r.fail(line, "a booking ends at hour %s, before it starts at hour %s", asRead.hours(p.To), asRead.hours(p.From))
	}
	return p
}

func (w *writer) person(r project.Resource) string {
	var o, kind, skills object
	o.whole("id", r.ID)
	o.text("name", r.Name)
	if r.Equipment {
		kind.text("kind", "equipment")
	}
	kind.percent("units", r.Units)
	kind.percent("speed", r.Speed)
	kind.nested("week", weekJSON(r.Week))
	o = append(o, w.newer(kind)...)
	o.amount("rate", r.Rate)
	o.amount("overtime_rate", r.OvertimeRate)
	o.amount("deployment_cost", r.DeploymentCost)
	for _, skill := range slices.Sorted(maps.Keys(r.Skills)) {
		skills.whole(skill, r.Skills[skill])
	}
	if r.Skills != nil {
		o.add("skills", skills.String())
	}
	addRows(&o, "away", r.Away, "    ", w.period)
	return o.String()
}

func (o *object) percent(key string, p project.Percent) { o.amount(key, float64(p)/100) }

func (w *writer) period(p project.Period) string {
	var o object
	undatedStart := p.FirstDay.IsZero() && !p.LastDay.IsZero()
	if undatedStart || p.To == project.Forever {
		w.version = 2
	}
	if !undatedStart || p.From != 0 {
		o.add("from", w.point(p.FirstDay, p.From))
	}
	if p.To != project.Forever {
		o.add("to", w.point(p.LastDay, p.To))
	}
	o.text("note", p.Note)
	return o.String()
}
