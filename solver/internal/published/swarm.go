package published

import (
	"math"
	"slices"

	"skillplan/solver/internal/runcontrol"
)

var swarmParams = []runcontrol.Param{
	runcontrol.Integer("particles", 100, 2, 10_000, "particles in the swarm"),
	generationsParam(50_000),
	runcontrol.Number("inertia", 0.729, 0, 1, "share of its velocity that a particle keeps (ω)"),
	runcontrol.Number("own-pull", 1.494, 0, 4, "pull towards the particle's own best position (c1)"),
	runcontrol.Number("swarm-pull", 1.494, 0, 4, "pull towards the swarm's best position (c2)"),
}

var pso = method{runcontrol.Method{
	Name:    "pso",
	Title:   "Particle swarm",
	Summary: "Particle swarm over who does each task",
	Source:  swarmPaper,
	Goals:   scalarGoals,
	Params:  swarmParams,
}, func(s *search) { fly(s, math.MaxInt) }}

var mPSO = method{runcontrol.Method{
	Name:    "m-pso",
	Title:   "Migrating swarm",
	Summary: "Particle swarm that migrates to the opposite people after a stall",
	Source:  swarmPaper,
	Goals:   scalarGoals,
	Params: append(slices.Clone(swarmParams),
		runcontrol.Integer("stall", 50, 1, 1_000_000_000, "generations without a new best, after which the swarm migrates (n_max)")),
}, func(s *search) { fly(s, s.params.Int("stall")) }}

// particle has a coordinate for each task. Rounded, it is the task's gene.
type particle struct {
	position, velocity, best []float64
	bestScore                float64
}

func fly(s *search, stall int) {
	inertia, ownPull, swarmPull := s.params.Float("inertia"), s.params.Float("own-pull"), s.params.Float("swarm-pull")
	g, last := make(genome, s.p.Tasks()), make([]float64, s.p.Tasks())
	for t := range last {
		last[t] = float64(s.choices(t) - 1)
	}
	swarm := make([]particle, s.params.Int("particles"))
	best, bestScore, stalled := make([]float64, len(g)), math.Inf(1), 0
	for generation := s.budget("generations"); generation >= 0; generation-- {
		stalled++
		for i := range swarm {
			if s.stopped() {
				return
			}
			p := &swarm[i]
			if p.position == nil {
				*p = newParticle(s, last)
			}
			for t, x := range p.position {
				g[t] = int(x + 0.5)
			}
			score := s.evaluate(g)
			if score < p.bestScore {
				p.bestScore = score
				copy(p.best, p.position)
			}
			if score < bestScore {
				bestScore, stalled = score, 0
				copy(best, p.position)
			}
		}
		for i := 0; i < len(swarm) && !s.run.Interrupted(); i++ {
			p := &swarm[i]
			for t := range p.position {
				draws := s.random.Uint64()
				p.move(t, inertia, ownPull*float64(draws>>32)/(1<<32), swarmPull*float64(uint32(draws))/(1<<32), best[t], last[t])
			}
			if stalled >= stall {
				p.migrate(last)
			}
		}
		stalled %= stall
	}
}

func newParticle(s *search, last []float64) particle {
	p := particle{make([]float64, len(last)), make([]float64, len(last)), make([]float64, len(last)), math.Inf(1)}
	for t, gene := range s.randomGenome() {
		p.position[t], p.velocity[t] = float64(gene), (s.random.Float64()-0.5)*last[t]
	}
	return p
}

func (p *particle) move(t int, inertia, ownPull, swarmPull, swarmBest, last float64) {
	x := p.position[t]
	v := inertia*p.velocity[t] + ownPull*(p.best[t]-x) + swarmPull*(swarmBest-x)
	// A dying velocity would sink into the denormal numbers, which are very slow.
	if math.Abs(v) < 1e-12 {
		v = 0
	}
	p.velocity[t] = min(max(v, -last), last)
	p.position[t] = min(max(x+p.velocity[t], 0), last)
}

// migrate gives each task the person at the opposite place in its list of capable people.
func (p *particle) migrate(last []float64) {
	for t := range p.position {
		p.position[t] = last[t] - p.position[t]
	}
}
