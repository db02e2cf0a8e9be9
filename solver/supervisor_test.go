package solver

import (
	"math"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"skillplan/format"
	"skillplan/generator"
	"skillplan/internal/testfiles"
	"skillplan/project"
)

func share(t testing.TB, graph *project.Project, people, bookings, seed int) *project.Project {
	t.Helper()
	o := generator.ShareDefaults()
	o.People, o.Bookings, o.Seed = people, bookings, int64(seed)
	p, err := generator.Share(graph, o)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// twenty is a project of the paper's optimality test.
func twenty(t testing.TB, seed int) *project.Project {
	random, graph := rand.New(rand.NewPCG(uint64(seed), 20)), &project.Project{}
	for id := 1; id <= 20; id++ {
		task := project.Task{ID: id, Hours: 1 + random.IntN(10)}
		for _, before := range random.Perm(id - 1)[:min(3, id-1)] {
			if random.Float64() < 0.35 {
				task.After = append(task.After, project.Link{Task: before + 1})
			}
		}
		graph.Tasks = append(graph.Tasks, task)
	}
	return share(t, graph, 3, 0, seed)
}

func TestTheSupervisorCoversEveryTaskOnce(t *testing.T) {
	var leaves func(Supervisor) []int
	leaves = func(s Supervisor) (tasks []int) {
		for _, part := range s.Parts {
			tasks = append(tasks, leaves(part)...)
		}
		if tasks == nil {
			return s.Tasks
		}
		return tasks
	}
	for _, method := range []string{"s-tree", "r-tree", "s-vec", "r-vec"} {
		got := solve(t, twenty(t, 1), Options{Method: method, Goal: Cheapest, Evaluations: 1000}).Supervisor
		if len(got.Tasks) != 20 || !slices.Equal(leaves(*got), got.Tasks) {
			t.Errorf("%s: %+v", method, got)
		}
	}
}

func TestASupervisorCanStopOnMeetingTheDeadline(t *testing.T) {
	got := solve(t, twenty(t, 1), Options{Method: "s-tree", Goal: Cheapest, Deadline: 500, Params: map[string]string{"stop": "deadline"}})
	if got.Evaluations != 240 {
		t.Errorf("%d evaluations, want the first generation's 240", got.Evaluations)
	}
}

// bestAssignment is a branch and bound over who does each task, with the tasks
// taken in order. Tasks have the ids 1 to n, and anybody can do them.
func bestAssignment(p *project.Project) float64 {
	n, best, lowest := len(p.Tasks), math.Inf(1), math.Inf(1)
	finish, tail, left := make([]int, n), make([]int, n), make([]int, n+1)
	for t, task := range slices.Backward(p.Tasks) {
		left[t] = left[t+1] + task.Hours
		for _, link := range task.After {
			tail[link.Task-1] = max(tail[link.Task-1], task.Hours+tail[t])
		}
	}
	for _, person := range p.Resources {
		lowest = min(lowest, person.Rate)
	}
	var branch func(t int, free [3]int, end int, cost float64)
	branch = func(t int, free [3]int, end int, cost float64) {
		end = max(end, (free[0]+free[1]+free[2]+left[t]+2)/3)
		bound := cost + lowest*float64(left[t]) + p.OperatingCost*float64(end)
		if bound >= best || t == n {
			best = min(best, bound)
			return
		}
		for r, person := range p.Resources {
			start, next, added := free[r], free, person.Rate*float64(p.Tasks[t].Hours)
			for _, link := range p.Tasks[t].After {
				start = max(start, finish[link.Task-1])
			}
			if free[r] == 0 {
				added += person.DeploymentCost
			}
			finish[t] = start + p.Tasks[t].Hours
			next[r] = finish[t]
			branch(t+1, next, max(end, finish[t]+tail[t]), cost+added)
		}
	}
	branch(0, [3]int{}, 0, 0)
	return best
}

// BenchmarkOptimality repeats the paper's test, and fails where s-tree falls short of it.
func BenchmarkOptimality(b *testing.B) {
	const projects, runs = 16, 50
	var bestGap, meanGap, autoGap, found float64
	for seed := range projects {
		p := twenty(b, seed)
		optimum, best := bestAssignment(p), math.Inf(1)
		for run := range runs {
			cost := solve(b, p, Options{Method: "s-tree", Goal: Cheapest, Seed: int64(run), Params: map[string]string{"population": "100", "generations": "50"}}).Cost
			best, meanGap = min(best, cost), meanGap+100*(cost/optimum-1)/runs/projects
		}
		if bestGap += 100 * (best/optimum - 1) / projects; best < optimum+1e-9 {
			found++
		}
		auto := solve(b, p, Options{Goal: Cheapest, Time: time.Second}).Cost
		if autoGap += 100 * (auto/optimum - 1) / projects; auto > optimum+1e-9 || best < optimum-1e-9 {
			b.Errorf("project %d: the best assignment costs %v, s-tree's %v and auto's %v", seed, optimum, best, auto)
		}
	}
	b.ReportMetric(bestGap, "%best")
	b.ReportMetric(meanGap, "%mean")
	b.ReportMetric(found, "optima")
	b.ReportMetric(autoGap, "%auto")
	if bestGap > 0.14 || meanGap > 3.04 {
		b.Errorf("s-tree's best is %.3f%% above the optimum, and its mean %.2f%%", bestGap, meanGap)
	}
}

// BenchmarkSupervisors solves the 60-task PSPLIB graphs in the paper's set-up, three times each.
func BenchmarkSupervisors(b *testing.B) {
	const runs = 3
	paths, _ := filepath.Glob(filepath.Join(testfiles.Shared(b, "psplib"), "j60*.sm"))
	for _, method := range []string{"s-tree", "r-tree", "s-vec", "r-vec", "auto"} {
		b.Run(method, func(b *testing.B) {
			var cost, duration, seconds float64
			for _, path := range paths {
				doc, err := format.Open(path)
				if err != nil {
					b.Fatal(err)
				}
				p := share(b, doc.Project, 4, 30, 1)
				for seed := range runs {
					o := Options{Method: method, Goal: Cheapest, Seed: int64(seed), Workers: 1}
					if method == "auto" {
						o.Time = 100 * time.Millisecond
					}
					got := solve(b, p, o)
					cost, duration, seconds = cost+got.Cost, duration+float64(got.Duration), seconds+got.Elapsed.Seconds()
				}
			}
			b.ReportMetric(cost/float64(runs*len(paths)), "cost")
			b.ReportMetric(duration/float64(runs*len(paths)), "hours")
			b.ReportMetric(seconds/float64(runs*len(paths)), "s/run")
		})
	}
}
