package risk

import (
	"context"
	"math"
	"math/rand/v2"
	"runtime"
	"sync"
	"sync/atomic"

	"skillplan/internal/sequence"
	"skillplan/project"
)

// simulation counts in minutes, so that a draw is not rounded to the project's step.
type simulation struct {
	order  *sequence.Order
	ranges []triangle
	due    map[int]int // by the task's place
}

// triangle is the distribution of a task's remaining work.
type triangle struct{ low, mode, high float64 }

// rangeOf scales a task's range to what remains of it.
func rangeOf(p *project.Project, task *project.Task) triangle {
	low, high := p.Range(task)
	remaining, left := float64(task.Remaining()), 1.0
	if task.Progress.Start.Given {
		left = remaining / float64(max(task.Hours, 1))
	}
	return triangle{min(low*left, remaining), remaining, max(high*left, remaining)}
}

// at returns the value below which a share of the draws fall.
func (t triangle) at(share float64) float64 {
	width := t.high - t.low
	if share*width < t.mode-t.low {
		return t.low + math.Sqrt(share*width*(t.mode-t.low))
	}
	return t.high - math.Sqrt((1-share)*width*(t.high-t.mode))
}

func newSimulation(p *project.Project, s *project.Schedule) *simulation {
	fine, _ := p.Restep(1, nil)
	// The times are scaled and not worked out again: in minutes, a slow crew would end
	// sooner than planned, and seem to break a link that holds its finish.
	placed, step := p.PlacementsByTask(s), p.StepMinutes()
	for _, pl := range placed {
		if pl != nil {
			pl.Start, pl.Finish, pl.Began, pl.Length = pl.Start*step, pl.Finish*step, pl.Began*step, pl.Length*step
		}
	}
	sim := &simulation{order: sequence.New(fine, placed), ranges: make([]triangle, len(p.Tasks)), due: map[int]int{}}
	for t := range fine.Tasks {
		task := &fine.Tasks[t]
		sim.ranges[t] = rangeOf(fine, task)
		if task.Due.Given && !task.Done() {
			sim.due[t] = task.Due.Step
		}
	}
	return sim
}

// tally counts runs, for each task.
type tally struct{ punctual, critical []int }

func newTally(tasks int) tally { return tally{make([]int, tasks), make([]int, tasks)} }

// A batch of runs has random numbers of its own, so it does not matter which core takes it.
const batch = 100

func (s *simulation) run(ctx context.Context, runs int, seed int64) (ends []int, total tally, err error) {
	ends, total = make([]int, runs), newTally(len(s.ranges))
	tallies := make([]tally, runtime.GOMAXPROCS(0))
	var next atomic.Int64
	var wait sync.WaitGroup
	for core := range tallies {
		tallies[core] = newTally(len(s.ranges))
		wait.Go(func() {
			replay, lengths := s.order.Replay(), make([]int, len(s.ranges))
			for ctx.Err() == nil {
				first := int(next.Add(batch) - batch)
				if first >= runs {
					return
				}
				random := rand.New(rand.NewPCG(uint64(seed), uint64(first)))
				for i := first; i < min(first+batch, runs); i++ {
					ends[i] = s.once(replay, lengths, random, tallies[core])
				}
			}
		})
	}
	wait.Wait()
	for _, part := range tallies {
		for t := range s.ranges {
			total.punctual[t] += part.punctual[t]
			total.critical[t] += part.critical[t]
		}
	}
	return ends, total, ctx.Err()
}

func (s *simulation) once(replay *sequence.Replay, lengths []int, random *rand.Rand, counts tally) (end int) {
	for t, work := range s.ranges {
		lengths[t] = s.order.Length(t, int(work.at(random.Float64())+0.5))
	}
	end = replay.Run(lengths)
	for t, due := range s.due {
		if _, finish := replay.Times(t); finish <= due {
			counts.punctual[t]++
		}
	}
	if end >= project.Forever {
		return project.Forever
	}
	for t, slack := range replay.Slack() {
		if slack == 0 {
			counts.critical[t]++
		}
	}
	return end
}
