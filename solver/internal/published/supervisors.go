package published

import (
	"fmt"
	"slices"

	"skillplan/internal/wording/words"
	"skillplan/solver/internal/model"
	"skillplan/solver/internal/runcontrol"
)

const supervisorPaper = "The developmental genetic programming paper, on evolved supervisors for shared people"

func supervisorMethod(name, title, summary string, trees, byStrategy bool) method {
	params := []runcontrol.Param{populationParam(240), generationsParam(100), tournamentParam(3), crossoverRateParam(0.7),
		runcontrol.Number("mutations", 1.5, 0, 100, "mean number of mutations in a child")}
	if trees {
		params = append(params, runcontrol.Integer("height", 10, 1, 64, "most levels of a tree"))
	}
	params = append(params, runcontrol.Choice("stop", []string{"generations", "deadline"}, "run all the generations, or stop at the first that meets the deadline"))
	return method{runcontrol.Method{Name: name, Title: title, Summary: summary, Source: supervisorPaper, Goals: scalarGoals, Params: params}, func(s *search) {
		d := &developer{s.p, byStrategy, make([]int, s.p.People()), make([]int, s.p.People())}
		if trees {
			evolveSupervisors(s, d, treeForm(s, d))
		} else {
			evolveSupervisors(s, d, vectorForm(s, d))
		}
	}}
}

var (
	sTree = supervisorMethod("s-tree", "Tree of strategies", "Evolves a tree that divides the tasks, and chooses each part's people by a strategy", true, true)
	rTree = supervisorMethod("r-tree", "Tree of people", "Evolves a tree that divides the tasks, and gives each part to a person", true, false)
	sVec  = supervisorMethod("s-vec", "List of strategies", "Evolves a strategy for choosing each task's person", false, true)
	rVec  = supervisorMethod("r-vec", "List of people", "Evolves a person for each task", false, false)
)

// form is a kind of genotype. Its functions leave their arguments as they are.
type form[G any] struct {
	random    func() G
	cross     func(mother, father G) G
	mutate    func(G) G
	decisions func(G) genome
	describe  func(G) runcontrol.Supervisor
}

func treeForm(s *search, d *developer) form[*tree] {
	whole, decisions := stretch{0, s.p.Tasks(), s.params.Int("height")}, make(genome, s.p.Tasks())
	return form[*tree]{
		random:    func() *tree { return grow(s.random, whole, d.choices()) },
		cross:     func(mother, father *tree) *tree { return mother.cross(s.random, father, whole) },
		mutate:    func(t *tree) *tree { return t.mutate(s.random, whole, d.choices()) },
		decisions: func(t *tree) genome { t.spell(decisions, whole); return decisions },
		describe:  func(t *tree) runcontrol.Supervisor { return d.describeTree(t, whole) },
	}
}

func vectorForm(s *search, d *developer) form[genome] {
	return form[genome]{
		random: func() genome {
			g := make(genome, s.p.Tasks())
			for place := range g {
				g[place] = s.random.IntN(d.choices())
			}
			return g
		},
		cross: func(mother, father genome) genome {
			cut := s.random.IntN(len(mother))
			return slices.Concat(mother[:cut], father[cut:])
		},
		mutate: func(g genome) genome {
			g = slices.Clone(g)
			g[s.random.IntN(len(g))] = s.random.IntN(d.choices())
			return g
		},
		decisions: func(g genome) genome { return g },
		describe:  d.describeVector,
	}
}

// evolveSupervisors is generational, and carries the best of each generation over.
func evolveSupervisors[G any](s *search, d *developer, f form[G]) {
	const mostMutations = 100
	size, contestants := s.params.Int("population"), s.params.Int("tournament")
	crossoverRate, mutations := s.params.Float("crossover-rate"), s.params.Float("mutations")
	var winner G
	var parents []G
	var parentScores []float64
	for generation := s.budget("generations"); generation >= 0 && !s.stopped(); generation-- {
		var born []G
		var scores []float64
		if parents != nil {
			best := slices.Index(parentScores, slices.Min(parentScores))
			born, scores = append(born, parents[best]), append(scores, parentScores[best])
		}
		parent := func() G { return parents[tournament(s.random, parentScores, contestants)] }
		for len(born) < size && !s.stopped() {
			var child G
			if parents == nil {
				child = f.random()
			} else {
				if child = parent(); s.random.Float64() < crossoverRate {
					child = f.cross(child, parent())
				}
				eachWithChance(s.random, mostMutations, mutations/mostMutations, func(int) { child = f.mutate(child) })
			}
			before := s.run.Best
			d.develop(s.plan, f.decisions(child))
			born, scores = append(born, child), append(scores, s.score())
			if s.run.Best != before {
				winner = child
			}
		}
		parents, parentScores = born, scores
		if deadline := s.run.Goal.Deadline; s.params["stop"] == "deadline" && deadline != model.Never && s.run.Best.Duration <= deadline {
			break
		}
	}
	supervisor := f.describe(winner)
	s.run.Supervisor = &supervisor
}

func (d *developer) describeTree(t *tree, s stretch) runcontrol.Supervisor {
	if t.left == nil {
		return d.leaf(s.from, s.to, t.decision)
	}
	left, right := s.parts(t.cut)
	return d.branch(s.from, s.to, d.describeTree(t.left, left), d.describeTree(t.right, right))
}

func (d *developer) describeVector(g genome) runcontrol.Supervisor {
	var parts []runcontrol.Supervisor
	for from, to := 0, 1; to <= len(g); to++ {
		if to == len(g) || g[to] != g[from] {
			parts, from = append(parts, d.leaf(from, to, g[from])), to
		}
	}
	return d.branch(0, len(g), parts...)
}

func (d *developer) branch(from, to int, parts ...runcontrol.Supervisor) runcontrol.Supervisor {
	return runcontrol.Supervisor{Text: d.tasks(from, to), Tasks: d.p.Order[from:to], Parts: parts}
}

func (d *developer) leaf(from, to, decision int) runcontrol.Supervisor {
	text, tasks := d.tasks(from, to)+": "+d.describe(decision), d.p.Order[from:to]
	if !d.byStrategy && d.p.People() > 0 && slices.ContainsFunc(tasks, func(t int) bool { return !d.p.Can(d.p.Class[t], decision) }) {
		text += ", where they can"
	}
	return runcontrol.Supervisor{Text: text, Tasks: tasks}
}

func (d *developer) tasks(from, to int) string {
	title := func(place int) string { return d.p.Source.Tasks[d.p.Order[place]].Title() }
	if to-from == 1 {
		return title(from)
	}
	return fmt.Sprintf("%s to %s (%s)", title(from), title(to-1), words.Count(to-from, "task", "tasks"))
}
