package published

import (
	"skillplan/solver/internal/build"
	"skillplan/solver/internal/model"
	"skillplan/solver/internal/runcontrol"
)

var rules = method{runcontrol.Method{
	Name:    "rules",
	Title:   "Priority rules",
	Summary: "Priority rules: most successors first for duration, lowest rate first for cost",
	Source:  antPaper,
	Goals:   []runcontrol.Kind{runcontrol.Fastest, runcontrol.Duration, runcontrol.Cheapest},
}, func(s *search) { s.followRule() }}

// followRule scores the plan of the rule that suits the weight best.
func (s *search) followRule() float64 {
	scratch := make([]int, s.p.People())
	if s.weight < 0.5 {
		build.Cheapest(s.p, s.plan.Who)
		s.p.Time(s.plan, s.p.Order, scratch)
	} else {
		bySuccessors(s.p, s.plan, scratch)
	}
	return s.score()
}

// bySuccessors is the rule SLS(D). It takes the tasks by their number of successors,
// most first, and gives each to the person whose earlier tasks end soonest.
func bySuccessors(p *model.Problem, plan *model.Plan, free []int) {
	key, index := make([]int, p.Tasks()), p.Source.TaskIndex()
	for _, task := range p.Source.Tasks {
		for _, link := range task.After {
			key[index[link.Task]]--
		}
	}
	for _, t := range p.ListBy(key) {
		chosen := model.Nobody
		for _, r := range p.Capable(t) {
			if chosen == model.Nobody || free[r] < free[chosen] {
				chosen = r
			}
		}
		p.Place(plan, t, chosen, free)
	}
	p.Measure(plan, free)
}
