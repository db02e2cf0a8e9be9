package auto

import (
	"slices"

	"skillplan/internal/money"
	"skillplan/solver/internal/team/model"
)

// traceFront settles the lateness and the curve's two ends, and then seeks the cheapest
// plan for one deadline after another, wherever the curve is not proved.
func (r *Run) traceFront() {
	r.settle(0, 0.3)
	r.settle(1, r.Spent()+0.2)
	r.work(r.stage(model.Cost, r.Limits()), r.Spent()+0.05, nil)
	random, slice := r.Random(0), 0.01
	for tries := 0; !r.stopped() && !r.Optimal(); tries++ {
		open := r.openPoints()
		if len(open) == 0 || tries%16 == 15 {
			r.settle(0, r.Spent()+slice)
			r.settle(1, r.Spent()+slice)
			slice *= 1.5
			continue
		}
		i := open[random.IntN(len(open))]
		limits := r.Limits().With(model.Duration, r.reachOf(i))
		// Half of the tries aim into a gap, so that a large project's curve fills in evenly.
		if from, to := r.Curve[i].Figures.Steps(model.Duration), limits.Steps(model.Duration); tries%2 == 1 && to < model.Never {
			limits[model.Duration] = float64(from + random.IntN(to-from+1))
		}
		r.work(r.stage(model.Cost, limits), r.Spent()+slice, nil)
	}
}

// reachOf is the last duration for which a point of the curve is the cheapest known.
func (r *Run) reachOf(i int) float64 {
	if i+1 < len(r.Curve) {
		return r.Curve[i+1].Figures[model.Duration] - 1
	}
	return r.Goal.Limits[model.Duration]
}

// openPoints lists the points that a cheaper plan might replace or follow.
func (r *Run) openPoints() (open []int) {
	for i, plan := range r.Curve {
		if !money.Proved(plan.Figures[model.Cost], r.Bounds.Least(model.Cost, r.Limits().With(model.Duration, r.reachOf(i)))) {
			open = append(open, i)
		}
	}
	return open
}

// archive adds a plan to the curve, unless another is as good.
func (r *Run) archive(plan *model.Plan) {
	limits := r.Limits()
	r.Curve = slices.DeleteFunc(r.Curve, func(old *model.Plan) bool { return !old.Figures.Within(&limits) })
	covers := func(a, b *model.Plan) bool {
		return a.Figures[model.Duration] <= b.Figures[model.Duration] && !money.Below(b.Figures[model.Cost], a.Figures[model.Cost])
	}
	if plan.Missed > 0 || !plan.Figures.Within(&limits) || slices.ContainsFunc(r.Curve, func(old *model.Plan) bool { return covers(old, plan) }) {
		return
	}
	r.Curve = slices.DeleteFunc(r.Curve, func(old *model.Plan) bool { return covers(plan, old) })
	at, _ := slices.BinarySearchFunc(r.Curve, plan, func(a, b *model.Plan) int { return a.Figures.Steps(model.Duration) - b.Figures.Steps(model.Duration) })
	if r.Curve, r.News = slices.Insert(r.Curve, at, plan), true; len(r.Curve) > MostPoints(r.Problem) {
		r.thin()
	}
}

// MostPoints limits a curve, so that checking and writing it stay quick.
func MostPoints(p *model.Problem) int { return min(max(100_000/(p.Seats+len(p.Tasks)+1), 8), 200) }

// thin drops the point whose loss changes the area under the curve least.
func (r *Run) thin() {
	area := func(i int) float64 {
		return (r.Curve[i-1].Figures[model.Cost] - r.Curve[i].Figures[model.Cost]) * (r.Curve[i+1].Figures[model.Duration] - r.Curve[i].Figures[model.Duration])
	}
	drop := 1
	for i := 2; i < len(r.Curve)-1; i++ {
		if area(i) < area(drop) {
			drop = i
		}
	}
	r.Curve = slices.Delete(r.Curve, drop, drop+1)
}
