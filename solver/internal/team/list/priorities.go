package list

import (
	"math"
	"slices"

	"skillplan/solver/internal/team/model"
)

// latestStarts is when each task must start for the end, the due dates and the pins to
// be kept, were its people free.
func latestStarts(p *model.Problem, deadline int) []int {
	latest, end := make([]int, len(p.Tasks)), p.Chain.Duration
	for t := range p.Tasks {
		if due := p.Tasks[t].Due; due < model.Never && deadline == model.Never {
			end = max(end, due+p.Chain.Duration)
		}
	}
	for t := range slices.Backward(p.Tasks) {
		task := &p.Tasks[t]
		finish := min(end, task.Due)
		for _, o := range task.Options {
			if task.Forced {
				finish = min(finish, p.Resources[o.Resource].Leaves()-p.Chain.Duration)
			}
		}
		if latest[t] = finish - task.LeastSpan(); task.Pin != model.None {
			latest[t] = task.Pin - p.Chain.Duration
		}
		for i := range task.After {
			link := &task.After[i]
			lag, _ := link.Lag()
			if link.ToFinish {
				lag -= p.Tasks[link.Task].LeastSpan()
			}
			if !link.FromStart {
				lag += task.LeastSpan()
			}
			latest[t] = min(latest[t], latest[link.Task]-lag)
		}
	}
	return latest
}

// scarcityOf shares each opening's work among its candidates: who gets much is worth
// sparing. The mean is a hundredth, so that a person's step costs about a step.
func scarcityOf(p *model.Problem) []float64 {
	work := map[*model.Staffing]float64{}
	for t := range p.Tasks {
		work[p.Tasks[t].Staffing] += float64(p.Tasks[t].Shortest())
	}
	scarcity, sum := make([]float64, len(p.Resources)), math.SmallestNonzeroFloat64
	for _, st := range p.Staffings {
		for _, o := range st.Options {
			opening := st.Openings[o.Opening]
			share := work[st] * float64(opening.Count*o.Units) / float64((opening.End-opening.First)*p.Resources[o.Resource].Capacity)
			scarcity[o.Resource], sum = scarcity[o.Resource]+share, sum+share
		}
	}
	for r := range scarcity {
		scarcity[r] = scarcity[r] / sum * float64(len(scarcity)) / 100
	}
	return scarcity
}

// weightsOf says how much of the scarce resources each task takes while it runs: about
// one for a whole person.
func weightsOf(p *model.Problem, scarcity []float64) []float64 {
	weights, known := make([]float64, len(p.Tasks)), map[*model.Staffing]float64{}
	for _, st := range p.Staffings {
		for _, o := range st.Options {
			opening := st.Openings[o.Opening]
			known[st] += 100 * scarcity[o.Resource] * float64(o.Units*opening.Count) / float64(p.Resources[o.Resource].Capacity*(opening.End-opening.First))
		}
	}
	for t := range weights {
		weights[t] = known[p.Tasks[t].Staffing]
	}
	return weights
}

// typicalTask is the mean length and cost of a few tasks.
func typicalTask(p *model.Problem) (length, cost float64) {
	count := 0.0
	for t := 0; t < len(p.Tasks); t += 1 + len(p.Tasks)/32 {
		if task := &p.Tasks[t]; task.Size > 0 {
			count, length = count+1, length+float64(task.Shortest())
			for _, o := range task.Options {
				cost += (o.Rate*float64(task.Shortest()) + p.Resources[o.Resource].Deployment/8) * float64(task.Size) / float64(len(task.Options))
			}
		}
	}
	return max(length/max(count, 1), 1), cost / max(count, 1)
}
