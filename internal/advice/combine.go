package advice

import (
	"context"
	"slices"
)

const mostTogether = 3

// wantsMore reports whether the changes so far fall short: none meets the limits, or none gains any time.
func (s *search) wantsMore() bool {
	if s.aim.rescue {
		return !slices.ContainsFunc(s.entrants, func(t *trial) bool { return s.aim.met(t.plan) })
	}
	return (!s.aim.cheaper || s.present.plan == nil) && !slices.ContainsFunc(s.entrants, s.gains)
}

// combine tries pairs, and then threes. Where two things hold the end, easing one gains nothing,
// but the witness then names the other. So a lead is followed even if it has gained nothing yet.
func (s *search) combine(ctx context.Context) {
	const tasksInAllTrials = 12_000
	share := min(max(tasksInAllTrials/len(s.project.Tasks), 40), 600)
	leads := s.leadsAfter(s.present, s.singles)
	for size := 2; size <= mostTogether && s.wantsMore(); size++ {
		var next [][]*trial
		for i, until := 0, s.tried()+share; i < len(leads) && s.tried() < until && ctx.Err() == nil; i++ {
			const leadsOnceFound = 6
			if i >= leadsOnceFound && !s.wantsMore() {
				break
			}
			if s.tryAll(ctx, leads[i:i+1], 1, s.present.schedule()); leads[i].broken {
				continue
			}
			changes, relevant := s.after(leads[i])
			changes = changes[:min(relevant, share/4)]
			s.screen(ctx, leads[i], changes)
			next = append(next, s.leadsAfter(leads[i], changes))
		}
		s.confirm(ctx)
		leads = s.bestFirst(interleave(next))
	}
}

// leadsAfter lists the trials that add one of the changes to t's.
func (s *search) leadsAfter(t *trial, changes []*Change) (leads []*trial) {
	for _, c := range changes {
		leads = append(leads, s.trialOf(t.changes.with(c)))
	}
	return s.bestFirst(leads)
}

// bestFirst puts those that gain at the front. The first of each topic goes ahead of the rest, as those are much alike.
func (s *search) bestFirst(leads []*trial) []*trial {
	slices.SortStableFunc(leads, func(a, b *trial) int {
		if s.gains(a) && s.gains(b) {
			return s.aim.compare(a.plan, b.plan)
		}
		return count(s.gains(b)) - count(s.gains(a))
	})
	var first, rest []*trial
	seen, topics := map[*trial]bool{}, map[string]bool{}
	for _, t := range leads {
		switch topic := t.changes.topics(); {
		case seen[t]:
		case topics[topic]:
			rest = append(rest, t)
		default:
			first, topics[topic] = append(first, t), true
		}
		seen[t] = true
	}
	return append(first, rest...)
}

// interleave takes the first of each list, then the second of each, and so on.
func interleave(lists [][]*trial) (all []*trial) {
	for i, more := 0, true; more; i++ {
		more = false
		for _, list := range lists {
			if i < len(list) {
				all, more = append(all, list[i]), true
			}
		}
	}
	return all
}

// confirm searches longer with the sets on offer, and without each of their changes, which may not be needed.
func (s *search) confirm(ctx context.Context) {
	for round := range mostTogether {
		trials := s.heads()
		for _, t := range s.heads() {
			for _, part := range t.changes.parts() {
				trials = append(trials, s.enter(part))
			}
		}
		s.tryAll(ctx, trials, min(2+round, deepest), s.present.schedule())
	}
	s.publish()
}

// tried counts the changed projects that have been solved.
func (s *search) tried() (n int) {
	for _, t := range s.trials {
		n += count(len(t.results) > 0)
	}
	return n
}
