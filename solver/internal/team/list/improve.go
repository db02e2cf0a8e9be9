package list

import (
	"math"

	"skillplan/solver/internal/team/model"
)

// onGrid reports whether the grid builds the next plan. The first is the board's, whose
// cost the grid takes over.
func (b *Breeder) onGrid() bool { return b.gridded && b.best != nil }

// bake builds the plan that the keys and the crew rules describe, and improves it.
func (b *Breeder) bake() {
	if b.onGrid() {
		b.grid.build(b.keys, b.plan)
		b.p.MeasureTimes(b.plan, b.best.Plan)
		b.effort, b.credit = b.effort+len(b.keys)*b.grid.Words, b.credit+len(b.keys)*b.grid.Words
		// Only a plan that is the best so far has a use for crews.
		if !b.grid.Exact && b.goal.Compare(b.plan, b.best.Plan) < 0 && !b.staffOnCredit() {
			b.plan.Missed = model.Never
		}
		return
	}
	b.setTaste(true)
	listBy(b.p, b.order, b.keys)
	if b.build(&b.recipe); b.plan.Missed > 0 || b.best == nil && len(b.keys) > mostToImproveFirst {
		return
	}
	s := sweep{end: b.plan.Figures.Steps(model.Duration), rule: betterCrew}
	if b.polishes() {
		s.rule = sameCrew
	}
	b.pushRight(b.order, s)
	b.pullLeft(b.order, s)
	if b.measure(); b.polishes() {
		b.polish(false)
	}
}

// Past so many tasks, the first plan is shown before it is improved.
const mostToImproveFirst = 2000

// rework takes a good plan from the population, and polishes or kneads it.
func (b *Breeder) rework() {
	parent := b.pick(b.random)
	if parent.Missed > 0 {
		parent = b.best
	}
	b.manner = parent.manner.mutated(b.random)
	b.load(parent.Plan)
	if b.polishes() && (parent.Figures.Within(&b.goal.Limits) && b.goal.Order[0] > model.Duration && b.random.IntN(8) > 0 || b.random.IntN(2) == 0) {
		b.polish(true)
	} else {
		b.knead(parent.Plan)
	}
}

// Of the kneading: the share of blame and strain that outlasts a sweep, what a task's
// blame adds to the worth of its finish, what a resource's strain adds to its rent, and
// the most heat, in typical tasks.
const memory, blameWeight, strainWeight, mostHeat = 0.93, 12, 12, 8

// knead sweeps the loaded plan to the end and back, regrouping its tasks on the way. That
// never lengthens it. Tasks that keep holding the end come to be favoured, and the
// resources that they keep busy come to be spared.
func (b *Breeder) knead(parent *model.Plan) {
	s := sweep{end: parent.Figures.Steps(model.Duration), rule: betterCrew, regroups: true}
	b.setTaste(true)
	b.pushRight(b.order, s)
	for r := range b.strain {
		b.strain[r] *= memory
	}
	for t := range b.stress {
		task := &b.p.Tasks[t]
		critical := (1 - memory) * math.Exp(-2*float64(b.plan.Start[t]-parent.Start[t])/b.length)
		b.blame[t] = memory*b.blame[t] + critical
		b.stress[t] = 0.7*b.weights[t]*float64(task.Shortest())/b.length + blameWeight*b.blame[t] - 0.5
		for _, o := range parent.Crew(task) {
			option := &task.Options[o]
			b.strain[option.Resource] += critical * float64(option.Units*task.Shortest()) / (float64(b.p.Resources[option.Resource].Capacity) * float64(s.end+1))
		}
	}
	for r := range b.rents {
		b.rents[r] *= 1 + strainWeight*b.strain[r]
	}
	s.heat = mostHeat * b.length * b.random.Float64()
	b.pullLeft(b.order, s)
	b.pullLeft(b.order, sweep{end: s.end, rule: sameCrew})
	b.measure()
}

// polish spends the slack that the limits leave on cheaper crews, or on the old ones
// and the old starts.
func (b *Breeder) polish(regroups bool) {
	s := sweep{end: b.plan.Figures.Steps(model.Duration), rule: betterCrew, regroups: regroups}
	if limit := b.goal.Limits.Steps(model.Duration); limit < model.Never && (b.p.Operating == 0 || !b.mindsCost() || b.random.IntN(2) == 0) {
		s.end = max(s.end, min(limit, b.p.Horizon))
	} else if limit == model.Never && !b.goal.Minds(model.Duration) {
		s.end += b.random.IntN(s.end+2) >> b.random.IntN(4)
	}
	b.setTaste(false)
	clear(b.stress)
	b.pushRight(b.order, s)
	s.home = b.mindsChange()
	b.pullLeft(b.order, s)
	if s.rule, s.regroups = sameCrew, false; s.home {
		b.pushRight(b.order, s)
	}
	b.pullLeft(b.order, s)
	b.measure()
}
