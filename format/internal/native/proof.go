package native

import (
	"math"

	"skillplan/project"
)

// proof reads a schedule's proof. Whether it still holds is for its fingerprint to say.
func (r *reader) proof() *project.Proof {
	var p project.Proof
	minutes := func() int { return int(math.Round(60 * max(-farthestStart, min(r.number(), farthestStart)))) }
	r.object(func(key string) bool {
		switch key {
		case "fingerprint":
			p.Fingerprint = r.text()
		case "goal":
			p.Goal = r.text()
		case "weight":
			p.Weight = r.number()
		case "deadline":
			p.Deadline = minutes()
		case "budget":
			p.Budget = r.number()
		case "status":
			p.Status = r.text()
		case "stop":
			p.Stop = r.text()
		case "lateness_bound":
			p.LatenessBound = minutes()
		case "duration_bound":
			p.DurationBound = minutes()
		case "cost_bound":
			p.CostBound = r.number()
		case "explanation":
			p.Explanation = r.text()
		case "tasks":
			p.Tasks = list(&r.cursor, r.whole)
		case "resources":
			p.Resources = list(&r.cursor, r.whole)
		default:
			return false
		}
		return true
	})
	return &p
}

func proofJSON(p *project.Proof) string {
	var o object
	o.text("fingerprint", p.Fingerprint)
	o.text("goal", p.Goal)
	o.amount("weight", p.Weight)
	o.amount("deadline", float64(p.Deadline)/60)
	o.amount("budget", p.Budget)
	o.text("status", p.Status)
	o.text("stop", p.Stop)
	o.amount("lateness_bound", float64(p.LatenessBound)/60)
	o.amount("duration_bound", float64(p.DurationBound)/60)
	o.amount("cost_bound", p.CostBound)
	o.text("explanation", p.Explanation)
	o.ids("tasks", p.Tasks)
	o.ids("resources", p.Resources)
	return o.String()
}
