package published

import "skillplan/solver/internal/model"

// offer is what giving a task to one person would mean.
type offer struct {
	rate, finish, idle, load float64
	added                    float64 // to the project's cost: work, deployment and operating
}

// strategy chooses the person whose offer has the least key; of equals, the one
// who adds least to the cost.
type strategy struct {
	text string
	key  func(offer) float64
}

var strategies = [...]strategy{
	{"the lowest rate", func(o offer) float64 { return o.rate }},
	{"the soonest to finish", func(o offer) float64 { return o.finish }},
	{"whoever adds least to the cost", func(o offer) float64 { return o.added }},
	{"whoever would wait least for it", func(o offer) float64 { return o.idle }},
	{"whoever has least work so far", func(o offer) float64 { return o.load }},
	{"whoever has most work so far", func(o offer) float64 { return -o.load }},
}

// developer maps a supervisor's decisions to a schedule. It takes the tasks in the
// project's order, and starts each as soon as its links and its person allow.
type developer struct {
	p          *model.Problem
	byStrategy bool // whether a decision is a strategy, and not a person
	free, load []int
}

func (d *developer) choices() int {
	if d.byStrategy {
		return len(strategies)
	}
	return max(d.p.People(), 1)
}

func (d *developer) describe(decision int) string {
	if d.byStrategy || d.p.People() == 0 {
		return strategies[decision].text
	}
	return d.p.Source.Resources[decision].Title()
}

// develop takes a decision for each place in the order.
func (d *developer) develop(plan *model.Plan, decisions genome) {
	p := d.p
	clear(d.free)
	clear(d.load)
	end := 0
	for place, t := range p.Order {
		person, people := model.Nobody, p.Capable(t)
		switch decision := decisions[place]; {
		case len(people) == 0:
		case d.byStrategy:
			person = d.follow(&strategies[decision], plan, t, end)
		case p.Can(p.Class[t], decision):
			person = decision
		default:
			person = people[decision%len(people)]
		}
		p.Place(plan, t, person, d.free)
		if person != model.Nobody {
			d.load[person] += p.Hours[t]
			end = max(end, d.free[person])
		}
	}
	p.Measure(plan, d.load)
}

func (d *developer) follow(s *strategy, plan *model.Plan, t, end int) (chosen int) {
	p := d.p
	ready, readyFinish := p.Ready(plan, t)
	var least, leastAdded float64
	for i, r := range p.Capable(t) {
		start, finish := p.Fit(t, r, max(ready, d.free[r]), readyFinish)
		o := offer{
			rate: p.Rate[r], finish: float64(finish), idle: float64(start - d.free[r]), load: float64(d.load[r]),
			added: float64(p.Hours[t])*p.Rate[r] + p.Operating*float64(max(0, finish-end)),
		}
		if d.load[r] == 0 {
			o.added += p.Deployment[r]
		}
		if key := s.key(o); i == 0 || key < least || key == least && o.added < leastAdded {
			chosen, least, leastAdded = r, key, o.added
		}
	}
	return chosen
}
