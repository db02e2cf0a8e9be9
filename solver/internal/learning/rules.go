package learning

// A Rule draws what follows from the present bounds, through Assert. At a dead end it
// reports false, as Assert and Fail do.
type Rule func() bool

// rules are run when a variable that they wait for has risen: the quick ones first.
type rules struct {
	all     []Rule
	slow    []bool
	queued  []bool
	waiting [][]int32 // by variable
	queues  [2]queue
}

type queue struct {
	rules []int32
	next  int
}

// AddRule adds a rule, before any decision is made. It runs once at first.
func (e *Engine) AddRule(rule Rule, slow bool) int32 {
	r := &e.rules
	id := int32(len(r.all))
	r.all, r.slow, r.queued = append(r.all, rule), append(r.slow, slow), append(r.queued, false)
	e.Wake(id)
	return id
}

// OnRise has the rule run when the variable's lower bound rises.
func (e *Engine) OnRise(v, rule int32) {
	if waiting := e.rules.waiting[v]; e.Least(v) < e.Most(v) && (len(waiting) == 0 || waiting[len(waiting)-1] != rule) {
		e.rules.waiting[v] = append(waiting, rule)
	}
}

// OnChange has the rule run when either of the variable's bounds changes.
func (e *Engine) OnChange(v, rule int32) {
	e.OnRise(v, rule)
	e.OnRise(Negated(v), rule)
}

// Wake has the rule run, for a reason that the engine cannot see.
func (e *Engine) Wake(id int32) {
	if r := &e.rules; !r.queued[id] {
		q := &r.queues[0]
		if r.slow[id] {
			q = &r.queues[1]
		}
		r.queued[id], q.rules = true, append(q.rules, id)
	}
}

// Propagate draws consequences until there are no more, a conflict, or the given
// effort has been used in all. It reports false at a conflict.
func (e *Engine) Propagate(effort int) bool {
	for e.Effort < effort {
		if !e.Drain(nil) {
			return false
		}
		rule := e.rules.next()
		if rule == nil {
			break
		}
		if !rule() {
			return false
		}
	}
	return true
}

// Drain carries all new bounds along the clauses and edges, showing each variable
// first to notice, if that is given. It reports false at a conflict.
func (e *Engine) Drain(notice func(variable int32) bool) bool {
	for ; e.head < len(e.trail); e.head++ {
		e.Effort += 2
		ev := e.trail[e.head]
		if notice != nil && !notice(ev.variable) || !e.wakeClauses(ev) || !e.wakeEdges(int32(e.head)) {
			return false
		}
		for _, id := range e.rules.waiting[ev.variable] {
			e.Wake(id)
		}
	}
	return true
}

// Drained reports whether Drain has nothing to do.
func (e *Engine) Drained() bool { return e.head == len(e.trail) }

// Settled reports whether Propagate has nothing to do.
func (e *Engine) Settled() bool {
	return e.Drained() && len(e.rules.queues[0].rules) == 0 && len(e.rules.queues[1].rules) == 0
}

func (r *rules) next() Rule {
	for i := range r.queues {
		if q := &r.queues[i]; len(q.rules) > 0 {
			id := q.rules[q.next]
			if q.next++; q.next == len(q.rules) {
				q.rules, q.next = q.rules[:0], 0
			}
			r.queued[id] = false
			return r.all[id]
		}
	}
	return nil
}

// forget empties the queues. All was settled before the decision that is undone.
func (r *rules) forget() {
	for r.next() != nil {
	}
}
