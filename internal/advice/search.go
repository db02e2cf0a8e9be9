package advice

import (
	"cmp"
	"context"
	"slices"
	"time"

	"skillplan/project"
)

// search is one call of Advise. Its trials run side by side, in batches, and all that they
// share changes between batches only, so the number of cores does not change the advice.
type search struct {
	*Adviser
	ctx      context.Context // ends with the time limit
	release  context.CancelFunc
	began    time.Time
	ruledOut []*Change
	progress func(*Report)

	singles  []*Change // all but releases, the most promising first
	releases []*Change
	entrants []*trial // that may be listed
	cut      bool
	err      error
}

func newSearch(ctx context.Context, a *Adviser, ruledOut []*Change, progress func(*Report)) *search {
	s := &search{Adviser: a, began: time.Now(), ruledOut: ruledOut, progress: progress}
	s.ctx, s.release = context.WithTimeout(ctx, cmp.Or(a.options.Time, usualTime))
	return s
}

// within runs a stage until that share of the time is spent.
func (s *search) within(share float64, stage func(context.Context)) {
	ctx, cancel := context.WithDeadline(s.ctx, s.began.Add(time.Duration(share*float64(cmp.Or(s.options.Time, usualTime)))))
	defer cancel()
	stage(ctx)
	s.cut = s.cut || ctx.Err() != nil
}

func (s *search) run() {
	if s.present == nil || s.present.depth == 0 {
		s.within(0.3, s.takeStock)
	}
	s.listChanges()
	s.publish()
	s.within(0.55, func(ctx context.Context) { s.screen(ctx, nil, s.singles) })
	s.within(0.7, s.deepen)
	if s.wantsMore() {
		s.within(0.88, s.combine)
	}
	if s.aim.met(s.present.plan) && s.ctx.Err() == nil { // the limits can be met after all
		s.options.From, s.present, s.entrants = s.present.plan.Schedule, nil, nil
		s.run()
		return
	}
	s.within(0.95, s.letGo)
	s.within(1, func(context.Context) { s.publish() })
}

// takeStock solves the project as it stands, and chooses the aim.
func (s *search) takeStock(ctx context.Context) {
	aims := aimsOf(s.project, s.options)
	// With no schedule for any of them, the aim is the user's own, and any schedule is a gain.
	for _, s.aim = range append(aims, aims[0]) {
		s.present, s.trials = &trial{}, map[string]*trial{}
		s.adopt(s.options.From)
		for depth := 1; depth <= deepest && s.err == nil && !s.present.settled(s.aim); depth++ {
			s.err = s.try(ctx, s.present, depth, s.options.From)
		}
		if s.aim.met(s.present.plan) && s.options.From != s.present.plan.Schedule {
			s.options.From = s.present.plan.Schedule
			s.takeStock(ctx)
			return
		}
		if s.present.plan != nil {
			return
		}
	}
}

func (s *search) allowed(changes []*Change) []*Change {
	return slices.DeleteFunc(changes, func(c *Change) bool {
		return slices.ContainsFunc(s.ruledOut, func(out *Change) bool { return out.RulesOut(c) })
	})
}

func (s *search) listChanges() {
	p, demands, until := s.project, demandsOf(s.project), cmp.Or(s.aim.deadline, project.Forever)
	if plan := s.present.plan; plan != nil && !s.aim.cheaper && (plan.Lateness == 0 || s.aim.rescue) {
		until = plan.Duration
	}
	s.singles = s.allowed(slices.Concat(trainings(p, demands), hires(p, demands), equipments(p, demands), absences(p, until)))
	s.singles, _ = s.after(s.present)
}

func (s *search) trialOf(changes set) *trial {
	key := changes.key()
	if s.trials[key] == nil {
		s.trials[key] = &trial{changes: changes}
	}
	return s.trials[key]
}

// refuted reports whether it is proved that a change, made after others, gains nothing on the present plan.
func (s *search) refuted(before set, c *Change) bool {
	return slices.ContainsFunc(append([]*Change{c}, c.covers...), func(c *Change) bool {
		t := s.trials[before.with(c).key()]
		return t != nil && t.cannotBeat(s.aim, s.present.plan)
	})
}

// screen gives a short search to each change that its covers do not refute, after those of a trial, if one is given.
func (s *search) screen(ctx context.Context, after *trial, changes []*Change) {
	const batchSize, mostCovers = 12, 2
	after, scouted := cmp.Or(after, s.present), false
	for batch := range slices.Chunk(changes, batchSize) {
		for round := 0; round <= mostCovers && ctx.Err() == nil; round++ {
			var trials []*trial
			for _, c := range batch {
				switch {
				case s.refuted(after.changes, c):
				case round < len(c.covers):
					trials = append(trials, s.trialOf(after.changes.with(c.covers[round])))
				case round == mostCovers:
					trials = append(trials, s.enter(after.changes.with(c)))
				}
			}
			s.tryAll(ctx, trials, 1, after.schedule())
		}
		if ctx.Err() != nil {
			return
		}
		if after == s.present && !scouted && !slices.ContainsFunc(s.entrants, s.gains) {
			scouted = s.scout(ctx)
		}
		s.publish()
	}
}

// scout searches longer with the two most promising changes, so that a first answer need not wait for the rest.
func (s *search) scout(ctx context.Context) (found bool) {
	open := s.open()
	s.tryAll(ctx, open[:min(len(open), 2)], 2, s.present.schedule())
	return len(open) > 0
}

// open lists the trials that a longer search may improve: by their plans, and then by what their bounds allow.
func (s *search) open() []*trial {
	open := slices.DeleteFunc(slices.Clone(s.entrants), func(t *trial) bool { return t.settled(s.aim) || len(t.changes) == 1 && s.refuted(nil, t.changes[0]) })
	slices.SortStableFunc(open, func(a, b *trial) int { return cmp.Or(s.aim.compare(a.plan, b.plan), s.aim.compare(a.hope(), b.hope())) })
	return open
}

func (s *search) enter(changes set) *trial {
	t := s.trialOf(changes)
	if !slices.Contains(s.entrants, t) {
		s.entrants = append(s.entrants, t)
	}
	return t
}

// deepen gives longer searches to the covers and the changes that are still open, the best first.
func (s *search) deepen(ctx context.Context) {
	for depth, most := 2, 48; depth <= deepest; depth, most = depth+1, most/6 {
		var covers []*trial
		open := s.open()
		for _, t := range open {
			for _, c := range t.changes[0].covers {
				if cover := s.trialOf(set{c}); !s.gains(cover) && !slices.Contains(covers, cover) {
					covers = append(covers, cover)
				}
			}
		}
		s.tryAll(ctx, covers[:min(len(covers), most/2)], depth, s.present.schedule())
		open = slices.DeleteFunc(open, func(t *trial) bool { return len(t.changes) == 1 && s.refuted(nil, t.changes[0]) })
		open = append(s.heads(), open...)
		s.tryAll(ctx, open[:min(len(open), most)], depth, s.present.schedule())
		s.publish()
	}
}
