package advice

import (
	"cmp"
	"slices"

	"skillplan/solver"
)

// The list has so many lines at most, and so many of one kind, before its releases.
// Sets of changes take longer to read.
const mostLines, mostSets, linesOfAKind = 7, 4, 2

// line is a trial to show, with the single changes that gain as much.
type line struct {
	*trial
	equal []*Change
}

// gains reports whether a trial serves the aim better than the present plan.
func (s *search) gains(t *trial) bool {
	return !t.changes.isRelease() && s.aim.compare(t.plan, s.present.plan) < 0
}

// heads are the trials that are listed.
func (s *search) heads() (heads []*trial) {
	for _, l := range s.lines() {
		heads = append(heads, l.trial)
	}
	return heads
}

// lines chooses what to list, the best first.
func (s *search) lines() []*line {
	var gaining, freeing []*trial
	for _, t := range s.entrants {
		if t.changes.isRelease() && s.noDelay(t) {
			freeing = append(freeing, t)
		} else if s.gains(t) && !s.needless(t) {
			gaining = append(gaining, t)
		}
	}
	return append(shortened(s.group(s.fewestThatMeet(gaining), s.aim.compare)), s.releaseLines(freeing)...)
}

// needless reports whether fewer changes do as well.
func (s *search) needless(t *trial) bool {
	return len(t.changes) > 1 && slices.ContainsFunc(s.entrants, func(fewer *trial) bool {
		return len(fewer.changes) < len(t.changes) && s.gains(fewer) && s.aim.compare(fewer.plan, t.plan) <= 0
	})
}

// fewestThatMeet keeps only the smallest sets that meet the limits, if any does.
func (s *search) fewestThatMeet(trials []*trial) []*trial {
	for size := 1; size <= mostTogether; size++ {
		meeting := slices.DeleteFunc(slices.Clone(trials), func(t *trial) bool { return len(t.changes) != size || !s.aim.met(t.plan) })
		if len(meeting) > 0 {
			return meeting
		}
	}
	return trials
}

// group makes one line of the trials of a kind that gain the same. It drops a trial that
// asks for as much as a better one on its topic, or for more than an equal one on its subject.
func (s *search) group(trials []*trial, compare func(x, y *Plan) int) (lines []*line) {
	slices.SortStableFunc(trials, func(a, b *trial) int {
		return cmp.Or(compare(a.plan, b.plan), a.changes.compareSizes(b.changes), cmp.Compare(a.changes[0].rate, b.changes[0].rate))
	})
	subjects := func(t *trial) string { return t.changes.join(func(c *Change) string { return c.subject }) }
	best, smallest := map[string]*trial{}, map[string]*trial{} // by subject, and by topic
	for _, t := range trials {
		if other := best[subjects(t)]; other != nil && other.changes.compareSizes(t.changes) <= 0 {
			continue
		}
		best[subjects(t)] = t
		other := smallest[t.changes.topics()]
		if other == nil || t.changes.compareSizes(other.changes) < 0 {
			smallest[t.changes.topics()] = t
		} else if compare(other.plan, t.plan) < 0 {
			continue
		}
		same := slices.IndexFunc(lines, func(l *line) bool { return l.changes.kinds() == t.changes.kinds() && compare(l.plan, t.plan) == 0 })
		if same < 0 {
			lines = append(lines, &line{trial: t})
		} else if c := t.changes[0]; len(t.changes) == 1 && (c.rung < doubleRung || lines[same].changes[0].rung == doubleRung) {
			lines[same].equal = append(lines[same].equal, c)
		}
	}
	return lines
}

// shortened keeps the best of each kind, then the best single step of each, and then the runners-up.
func shortened(lines []*line) []*line {
	const best, oneStep, runnerUp, unlisted = 0, 1, 2, 3
	claim, seen, stepped := map[*line]int{}, map[string]int{}, map[string]bool{}
	for _, l := range lines {
		kinds, small := l.changes.kinds(), len(l.changes) == 1 && l.changes[0].rung <= 1
		switch seen[kinds]++; {
		case seen[kinds] == 1:
			claim[l] = best
		case small && !stepped[kinds]:
			claim[l] = oneStep
		case seen[kinds] <= linesOfAKind:
			claim[l] = runnerUp
		default:
			claim[l] = unlisted
		}
		stepped[kinds] = stepped[kinds] || small
	}
	byClaim := slices.SortedStableFunc(slices.Values(lines), func(a, b *line) int { return claim[a] - claim[b] })
	sets := 0
	kept := slices.DeleteFunc(byClaim, func(l *line) bool {
		sets += count(len(l.changes) > 1)
		return len(l.changes) > 1 && sets > mostSets
	})
	kept = kept[:min(len(kept), mostLines)]
	return slices.DeleteFunc(lines, func(l *line) bool { return claim[l] == unlisted || !slices.Contains(kept, l) })
}

// releaseLines is one line: the release that costs least, with the others that delay nothing.
func (s *search) releaseLines(trials []*trial) []*line {
	if len(trials) == 0 {
		return nil
	}
	// Only a polished plan has its cost minded, so the order rests on the least busy going first.
	slices.SortStableFunc(trials, func(a, b *trial) int { return a.changes.compareSizes(b.changes) })
	l := &line{trial: trials[0]}
	for _, t := range trials[1:] {
		l.equal = append(l.equal, t.changes[0])
	}
	return []*line{l}
}

// futile lists the kinds whose changes were all tried or refuted, with no gain.
func (s *search) futile() (futile []Futile) {
	for _, kind := range Kinds {
		if slices.ContainsFunc(s.ruledOut, func(c *Change) bool { return c.Kind == kind }) {
			continue
		}
		changes, refuted, failed := 0, 0, 0
		for _, c := range slices.Concat(s.singles, s.releases) {
			if c.Kind != kind {
				continue
			}
			changes++
			switch t := s.trialOf(set{c}); {
			case kind == Release && s.delays(t), kind != Release && s.refuted(nil, c):
				refuted++
			case t.depth > 0 && !s.gains(t) && !(kind == Release && s.noDelay(t)):
				failed++
			}
		}
		if changes > 0 && refuted+failed == changes {
			futile = append(futile, Futile{kind, failed == 0})
		}
	}
	return futile
}

// report words the list as it stands.
func (s *search) report(ended bool) *Report {
	r, now := &Report{Tried: s.tried(), Cut: s.cut}, s.shown(s.present)
	if now != nil {
		r.Present = &now.Plan
	}
	w := wording{search: s, present: r.Present}
	for _, l := range s.lines() {
		offer := s.shown(l.trial)
		if !s.fair(l.trial, offer, r.Present) {
			continue
		}
		o := Option{Plan: offer.Plan, Changes: l.changes, Equal: l.equal, Short: s.aim.rescue && !s.aim.met(&offer.Plan)}
		o.Proved = o.Status == solver.Optimal && s.present.settled(s.aim)
		named := *o.Schedule
		named.Name, o.Schedule = nameOf(l.changes), &named
		w.describe(&o, offer.exactCost && now != nil && now.exactCost)
		r.Options = append(r.Options, o)
	}
	order := s.aim
	if len(r.Options) > 0 && !r.Options[0].Short { // the user's own aim counts again
		order = aimsOf(s.project, s.options)[0]
	}
	slices.SortStableFunc(r.Options, func(a, b Option) int {
		return cmp.Or(count(a.Spares())-count(b.Spares()), order.compareFully(&a.Plan, &b.Plan))
	})
	order.linksLast(r.Options, r.Present)
	if r.Heading, r.Sought = w.heading(), w.sought(); ended {
		r.Futile = s.futile()
		r.Notes = w.notes(r)
	}
	return r
}
