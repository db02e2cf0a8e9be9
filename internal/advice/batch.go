package advice

import (
	"cmp"
	"context"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"skillplan/project"
)

// tryAll skips the trials that are settled, or have been searched as deeply.
func (s *search) tryAll(ctx context.Context, trials []*trial, depth int, from *project.Schedule) {
	var due []*trial
	for _, t := range trials {
		if t.depth < depth && !t.settled(s.aim) && !slices.Contains(due, t) {
			due = append(due, t)
		}
	}
	s.each(ctx, len(due), func(i int) error { return s.try(ctx, due[i], depth, from) })
	s.learnFrom(due)
}

// learnFrom gives the present plan whatever the trials found that makes no use of their changes.
func (s *search) learnFrom(trials []*trial) {
	for _, t := range trials {
		if s.aim.compareFully(t.plan, s.present.plan) < 0 {
			s.adopt(t.plan.Schedule)
		}
	}
}

// each shares out the jobs among the workers, until the context ends.
func (s *search) each(ctx context.Context, jobs int, job func(i int) error) {
	var next atomic.Int64
	var wait sync.WaitGroup
	errs := make([]error, jobs)
	for range min(jobs, cmp.Or(s.options.Workers, runtime.GOMAXPROCS(0))) {
		wait.Go(func() {
			for i := int(next.Add(1)) - 1; i < jobs && ctx.Err() == nil; i = int(next.Add(1)) - 1 {
				errs[i] = job(i)
			}
		})
	}
	wait.Wait()
	if s.err = cmp.Or(s.err, cmp.Or(errs...)); s.err != nil {
		s.release()
	}
}
