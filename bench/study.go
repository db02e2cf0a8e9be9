// Package bench runs methods side by side, and tells how they differ.
package bench

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"math"
	"runtime"
	"slices"
	"sync"

	"skillplan/project"
	"skillplan/solver"
)

const mostRuns = 10_000

// Study is every method on every project, Runs times.
type Study struct {
	Projects []*project.Project
	Methods  []string
	Params   map[string]map[string]string // by method
	Runs     int
	Cores    int     // for each run; 0 is 1
	Known    []Known // by project; may be nil. For the goals fastest, duration and cheapest

	// Options give the goal, each run's limits and the first seed. Workers is how
	// many runs go side by side. Method, Params and Progress
	// are not used. Deadline is in hours, whatever a project's step.
	Options solver.Options

	// Progress is called at the start and after each run. Calls never overlap.
	Progress func(done, total int)
}

// Run checks the whole study, then carries it out. Run k of every method uses
// the seed Options.Seed+k. Cancelling the context is no error: the report then
// holds the runs that had finished, and is marked Partial.
func Run(ctx context.Context, s Study) (*Report, error) {
	s.Options.Goal = cmp.Or(s.Options.Goal, solver.Fastest)
	if err := s.check(ctx); err != nil {
		return nil, err
	}
	trials, err := s.runAll(ctx)
	if err != nil {
		return nil, err
	}
	return s.report(trials), nil
}

func (s Study) options(p *project.Project, method string, run int) solver.Options {
	o := s.Options
	if o.Deadline > 0 {
		o.Deadline = min(o.Deadline, math.MaxInt/60) * (60 / p.StepMinutes())
	}
	o.Method, o.Params, o.Seed, o.Workers, o.Progress = method, s.Params[method], o.Seed+int64(run), max(s.Cores, 1), nil
	return o
}

func (s Study) check(ctx context.Context) error {
	switch {
	case len(s.Projects) == 0 || slices.Contains(s.Projects, nil):
		return errors.New("a comparison needs at least one project")
	case len(s.Methods) == 0 || slices.Contains(s.Methods, ""):
		return errors.New("a comparison needs at least one method, and each must have a name")
	case s.Options.Goal == solver.Steady || s.Options.Like != nil:
		return errors.New("a comparison plans afresh, so it takes no earlier schedule and not the goal steady")
	case s.Runs < 1 || s.Runs > mostRuns:
		return fmt.Errorf("the number of runs must be from 1 to %d, not %d", mostRuns, s.Runs)
	case s.Cores < 0:
		return fmt.Errorf("a run cannot have %d cores", s.Cores)
	case s.Known != nil && len(s.Known) != len(s.Projects):
		return fmt.Errorf("there are known values for %d projects, not %d", len(s.Known), len(s.Projects))
	case s.Known != nil && (s.Options.Goal == solver.Weighted || s.Options.Goal == solver.Front):
		return fmt.Errorf("known values are durations or costs, so they do not go with the goal %s", s.Options.Goal)
	}
	for i, method := range s.Methods {
		if slices.Contains(s.Methods[:i], method) {
			return fmt.Errorf("method %s is chosen twice", method)
		}
		o := s.options(s.Projects[0], method, 0)
		o.Workers = s.Options.Workers
		if err := o.Check(); err != nil {
			return err
		}
	}
	for _, method := range slices.Sorted(maps.Keys(s.Params)) {
		if len(s.Params[method]) > 0 && !slices.Contains(s.Methods, method) {
			return fmt.Errorf("there are parameters for %s, which is not among the chosen methods", method)
		}
	}
	// A search that is over before it starts still refuses what it cannot handle.
	over, cancel := context.WithCancel(ctx)
	cancel()
	for i, name := range s.projectNames() {
		for _, method := range s.Methods {
			if ctx.Err() != nil {
				return nil
			}
			if _, err := solver.Solve(over, s.Projects[i], s.options(s.Projects[i], method, 0)); err != nil {
				return fmt.Errorf("%s: %w", name, err)
			}
		}
	}
	return nil
}

// projectNames gives each project a name that no other has.
func (s Study) projectNames() []string {
	var names []string
	taken := map[string]bool{}
	for _, p := range s.Projects {
		stem := cmp.Or(p.Name, "Project")
		name := stem
		for n := 2; taken[name]; n++ {
			name = fmt.Sprintf("%s (%d)", stem, n)
		}
		names, taken[name] = append(names, name), true
	}
	return names
}

// runAll returns the trials by project, method and run; nil where one did not
// finish. Methods take turns, so that a stopped study has treated them alike.
func (s Study) runAll(ctx context.Context) ([][][]*trial, error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	trials := make([][][]*trial, len(s.Projects))
	for p := range trials {
		for range s.Methods {
			trials[p] = append(trials[p], make([]*trial, s.Runs))
		}
	}
	var (
		lock    sync.Mutex
		running sync.WaitGroup
		failure error
		done    int
	)
	names, total := s.projectNames(), len(s.Projects)*len(s.Methods)*s.Runs
	announce := func() {
		if s.Progress != nil {
			s.Progress(done, total)
		}
	}
	announce()
	cores := make(chan struct{}, cmp.Or(s.Options.Workers, max(1, runtime.GOMAXPROCS(0)/max(s.Cores, 1))))
	for job := 0; job < total && ctx.Err() == nil; job++ {
		m, p, k := job%len(s.Methods), job/len(s.Methods)%len(s.Projects), job/len(s.Methods)/len(s.Projects)
		cores <- struct{}{}
		running.Go(func() {
			defer func() { <-cores }()
			t, err := runTrial(ctx, s.Projects[p], s.options(s.Projects[p], s.Methods[m], k))
			lock.Lock()
			defer lock.Unlock()
			if err != nil {
				failure = cmp.Or(failure, fmt.Errorf("%s: %w", names[p], err))
				cancel()
			} else if t != nil {
				trials[p][m][k] = t
				done++
				announce()
			}
		})
	}
	running.Wait()
	return trials, failure
}
