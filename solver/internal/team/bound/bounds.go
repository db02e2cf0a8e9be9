// Package bound proves how short, how cheap and how punctual a team's project can be.
package bound

import (
	"math"
	"slices"

	"skillplan/solver/internal/team/model"
)

// Bounds is all that has been proved of one problem, by argument or by search. It is for
// one goroutine at a time.
type Bounds struct {
	// Argued is the best argument about the duration, whatever the limits.
	Argued Witness
	// Scarcity is what a percent of each resource, for a step, adds to the duration; nil
	// until Strengthen has run.
	Scarcity []float64
	// Weights are nil unless Weigh has found some that come near the other bounds.
	Weights []Weights

	p       *model.Problem
	stopped func() bool
	floors  model.Figures
	facts   []fact
	groups  []model.Group
	sets    *sets // nil until Weigh has run
	pricer  model.Pricer
	reach   []reach
}

// fact says that a plan within the limits has at least so much of the criterion.
type fact struct {
	limits    model.Figures
	criterion model.Criterion
	least     float64
}

// New computes the quick bounds. They stay true, only weaker, when stopped early.
func New(p *model.Problem, stopped func() bool) *Bounds {
	b := &Bounds{p: p, stopped: stopped, Argued: Witness{Duration: p.Chain.Duration, Reason: Chain, Tasks: p.Chain.Tasks}}
	b.findReach()
	b.addUpTasks()
	b.groups = p.Groups(min(64, 4+quickEffort/(len(p.Tasks)+len(p.Staffings)*len(p.Resources)+1)))
	for i := 0; i < len(b.groups) && !stopped(); i++ {
		b.tryGroup(&b.groups[i], false)
	}
	return b
}

// Tasks × groups beyond which the quick bounds leave further groups out.
const quickEffort = 400_000

// Strengthen runs the slower bounds on duration, until it reaches enough.
func (b *Bounds) Strengthen(enough int) {
	for i := 0; i < len(b.groups) && b.Argued.Duration < enough && !b.stopped(); i++ {
		b.tryGroup(&b.groups[i], true)
	}
	b.priceTime()
	if b.Argued.Duration < enough {
		b.tryCliques()
	}
}

// addUpTasks bounds each criterion by the best that each task could do alone.
func (b *Bounds) addUpTasks() {
	p, f := b.p, &b.floors
	f[model.Cost] = p.BaseCost
	for t := range p.Tasks {
		task := &p.Tasks[t]
		f[model.Cost] += b.pricer.Cheapest(task, 1, nil)
		f[model.Lateness] += float64(max(task.Ready-task.Due, 0))
		if task.Old == nil {
			continue
		}
		f[model.Shift] += float64(max(task.Head-task.Old.Start, 0))
		if len(task.Old.Resources) != task.Size || slices.ContainsFunc(task.Old.Resources, func(r int) bool {
			return !slices.ContainsFunc(task.Options, func(o model.Option) bool { return o.Resource == r })
		}) {
			f[model.Changed]++
		}
	}
	for r := range b.reach {
		if b.reach[r].needed {
			f[model.Cost] += p.Resources[r].Deployment
		}
	}
}

// Record notes what has been proved: a plan within the limits has at least so much of the
// criterion. With +Inf, there is no such plan.
func (b *Bounds) Record(limits model.Figures, c model.Criterion, least float64) {
	if least <= b.Least(c, limits) {
		return
	}
	b.facts = slices.DeleteFunc(b.facts, func(f fact) bool { return f.criterion == c && f.least <= least && f.limits.Within(&limits) })
	b.facts = append(b.facts, fact{limits, c, least})
}

// Least bounds a criterion for the plans within the limits. It is +Inf when there are none.
func (b *Bounds) Least(c model.Criterion, limits model.Figures) float64 {
	return b.All(limits)[c]
}

// All is Least for each criterion.
func (b *Bounds) All(limits model.Figures) model.Figures {
	least := b.floors.With(model.Duration, float64(b.Argued.Duration))
	least[model.Cost], least[model.Mix] = 0, 0
	for _, f := range b.facts {
		f.raise(&least, &limits)
	}
	duration := least[model.Duration]
	least[model.Cost] = max(least[model.Cost], b.floors[model.Cost]+b.p.Operating*min(duration, model.Never))
	least[model.Mix] = max(least[model.Mix], b.p.MixOf(min(duration, model.Never), min(least[model.Cost], math.MaxFloat64)))
	if !least.Within(&limits) || duration > float64(b.p.Horizon) || slices.Contains(least[:], math.Inf(1)) {
		return model.Unlimited()
	}
	return least
}

// raise applies the fact. A plan must exceed one of the fact's limits or reach its figure,
// so if the limits asked about leave it just one way to do so, that is a bound.
func (f *fact) raise(least, limits *model.Figures) {
	ways, way, bound := 0, f.criterion, math.Inf(1)
	for c := range model.Criteria {
		own := math.Inf(1)
		if limits[c] > f.limits[c] {
			if own = f.limits[c]; c.Whole() {
				own = math.Floor(own) + 1
			}
		}
		if c == f.criterion && !c.Below(limits[c], f.least) {
			own = min(own, f.least)
		}
		if !math.IsInf(own, 1) {
			ways, way, bound = ways+1, c, own
		}
	}
	if ways <= 1 {
		least[way] = max(least[way], bound)
	}
}
