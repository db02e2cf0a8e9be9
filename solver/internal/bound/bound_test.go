package bound

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"skillplan/project"
	"skillplan/solver/internal/bruteforce"
	"skillplan/solver/internal/model"
)

func never() bool { return false }

// team has people with the given rates who can all do every task.
func team(rates []float64, tasks ...project.Task) *model.Problem {
	p := &project.Project{Tasks: tasks}
	for i := range tasks {
		tasks[i].ID, tasks[i].Skill = i+1, "A"
	}
	for i, rate := range rates {
		p.Resources = append(p.Resources, project.Resource{ID: i + 1, Rate: rate, Skills: map[string]int{"A": 0}})
	}
	return model.Compile(p)
}

func task(hours int, after ...int) project.Task {
	t := project.Task{Hours: hours}
	for _, id := range after {
		t.After = append(t.After, project.Link{Task: id})
	}
	return t
}

func TestWorkIsSharedAfterTheHeads(t *testing.T) {
	// Three tasks of 4 h wait for one of 10 h. The second person idles until then: (10 + 22) / 2.
	d := NewDuration(team([]float64{1, 1}, task(10), task(4, 1), task(4, 1), task(4, 1)), never)
	if d.Duration != 16 || d.Reason != Work || len(d.Tasks) != 4 || d.Hours != 22 {
		t.Errorf("got %+v, want 16 from all the work", d.Witness)
	}
}

func TestAScheduleNeedNotUseEveryone(t *testing.T) {
	// With both people the mean is (0 + 100 + 3 + 0 + 100) / 2; one alone needs 3.
	var s sharing
	s.reset(2)
	s.add(0, 2, 0)
	s.add(100, 1, 100)
	if got := s.bound(); got != 3 {
		t.Errorf("bound = %d, want 3", got)
	}
}

func TestWorkBeforeAndAfterATaskAddsUp(t *testing.T) {
	// Two people need 6 h for the three tasks before the fourth, and 6 h after it.
	p := team([]float64{1, 1}, task(3), task(4), task(5), task(10, 1, 2, 3), task(3, 4), task(4, 4), task(5, 4))
	d := NewDuration(p, never)
	d.Strengthen(model.Never)
	if d.Duration != 22 {
		t.Errorf("got %+v, want 6 + 10 + 6", d.Witness)
	}
}

func TestLoadsComeInWholeTasks(t *testing.T) {
	// 42 hours would be 21 each, but one of the two has three tasks of 8.
	d := NewDuration(team([]float64{1, 1}, task(8), task(8), task(8), task(8), task(8), task(2)), never)
	if d.Strengthen(model.Never); d.Duration != 24 || d.Reason != Whole || d.Block != 8 {
		t.Errorf("got %+v, want 24 from blocks of 8", d.Witness)
	}
	// In 11 hours the cheap one does two tasks of 4, not 2¾.
	if got := New(team([]float64{3, 1}, task(4), task(4), task(4)), never).Cost(11); got != 8*1+4*3 {
		t.Errorf("Cost(11) = %v, want 20", got)
	}
}

func TestTasksMustPack(t *testing.T) {
	// 22 hours would be 11 each, but no tasks add up to 11.
	d := NewDuration(team([]float64{1, 1}, task(3), task(5), task(7), task(7)), never)
	if d.Pack(model.Never); d.Duration != 12 || d.Tightest().Reason != Unpackable {
		t.Errorf("got %+v, want 12 from packing", d.Witness)
	}
}

// Without links, the least duration is the least of the highest loads.
func TestPackingEqualsTryingEveryAssignment(t *testing.T) {
	for seed := range bruteforce.Seeds(150) {
		random, source := rand.New(rand.NewPCG(uint64(seed), 0)), &project.Project{}
		for r := range 4 {
			source.Resources = append(source.Resources, project.Resource{ID: r + 1})
		}
		for id := range 11 {
			source.Tasks = append(source.Tasks, project.Task{ID: id + 1, Hours: 3 + random.IntN(20), People: []int{1 + random.IntN(4), 1 + random.IntN(4), 1 + random.IntN(4)}})
		}
		p, load, least := model.Compile(source), make([]int, 4), model.Never
		var assign func(task int)
		assign = func(task int) {
			if task == p.Tasks() {
				least = min(least, slices.Max(load))
				return
			}
			for _, r := range p.Capable(task) {
				load[r] += p.Hours[task]
				assign(task + 1)
				load[r] -= p.Hours[task]
			}
		}
		assign(0)
		d := NewDuration(p, never)
		if d.Pack(model.Never); d.Duration != least {
			t.Fatalf("seed %d: got %+v, want %d", seed, d.Witness, least)
		}
	}
}

func TestTheCheapestPersonIsFilledFirst(t *testing.T) {
	b := New(team([]float64{3, 1}, task(4), task(5), task(3)), never)
	for deadline, want := range map[int]float64{5: math.Inf(1), 6: 6*1 + 6*3, 10: 10*1 + 2*3, 50: 12} {
		if got := b.Cost(deadline); got != want {
			t.Errorf("Cost(%d) = %v, want %v", deadline, got, want)
		}
	}
	if got := b.Duration(16); got != 10 {
		t.Errorf("Duration(16) = %d, want 10", got)
	}
}

func TestNoBoundExceedsBruteForce(t *testing.T) {
	reasons := map[Reason]int{}
	for seed := range bruteforce.Seeds(1200) {
		source := bruteforce.Any(seed)
		costs := bruteforce.Solve(source)
		b := New(model.Compile(source), never)
		for _, strength := range []string{"quick", "strong"} {
			for deadline, cost := range costs {
				if got := b.Cost(deadline); got > cost+1e-9 {
					t.Fatalf("seed %d, %s: cost bound %v by hour %d, but %v is possible", seed, strength, got, deadline, cost)
				}
				if shortest := costs.Shortest(cost); shortest >= 0 && b.Duration(cost) > shortest {
					t.Fatalf("seed %d, %s: duration bound %d for %v, but %d is possible", seed, strength, b.Duration(cost), cost, shortest)
				}
			}
			b.Strengthen(model.Never)
		}
		// On so small a project the quick bounds hide the others, so try each alone.
		d := b.Argued
		for _, step := range []func(func() bool){d.raiseWindows, d.cutBothEnds, d.crowd, d.packWhole, func(func() bool) { d.countAbsences() }, func(func() bool) { d.Pack(model.Never) }} {
			d.Witness = Witness{}
			step(never)
			if shortest := costs.Shortest(math.Inf(1)); shortest >= 0 && d.Duration > shortest {
				t.Fatalf("seed %d: %+v, but %d is possible", seed, d.Witness, shortest)
			}
			reasons[d.Reason]++
		}
	}
	if slices.Contains([]int{reasons[Work], reasons[Crowded], reasons[Squeeze], reasons[Booked], reasons[Whole], reasons[Unpackable]}, 0) {
		t.Errorf("some argument was never put to the test: %v", reasons)
	}
}
