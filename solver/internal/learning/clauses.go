package learning

import "slices"

// clause says that one of its literals holds. The first two are watched.
type clause struct {
	literals []Literal
	glue     int32 // decision levels among its literals when learnt; 0 for a given clause
	used     bool  // in a conflict since the last tidying
}

// watch wakes a clause when a variable reaches the value that breaks one of its
// watched literals.
type watch struct {
	clause  int32
	at      int32
	blocker Literal // the clause needs no look while this holds
}

// AddClause adds a given clause, before any decision is made.
func (e *Engine) AddClause(literals ...Literal) {
	if slices.ContainsFunc(literals, e.Holds) {
		return
	}
	switch open := slices.DeleteFunc(slices.Clone(literals), e.Broken); len(open) {
	case 0:
		e.Refuted = true
	case 1:
		e.Require(open[0])
	default:
		e.store(clause{literals: open})
	}
}

func (e *Engine) store(c clause) int32 {
	id := int32(len(e.clauses))
	e.clauses = append(e.clauses, c)
	e.watch(id, c.literals[0], c.literals[1])
	e.watch(id, c.literals[1], c.literals[0])
	return id
}

func (e *Engine) watch(id int32, watched, blocker Literal) {
	trigger := watched.Not()
	slot := e.slot(trigger)
	e.watches[slot] = append(e.watches[slot], watch{id, trigger.least, blocker})
}

// wakeClauses visits the clauses with a watched literal that the event broke.
func (e *Engine) wakeClauses(ev event) bool {
	for slot, last := e.slot(Literal{ev.variable, ev.old + 1}), e.slot(ev.Literal); slot <= last; slot++ {
		if len(e.watches[slot]) > 0 && !e.wakeSlot(ev, slot) {
			return false
		}
	}
	return true
}

func (e *Engine) wakeSlot(ev event, slot int32) bool {
	watches, kept := e.watches[slot], 0
	e.Effort += len(watches) / 8
	consistent := true
	for _, w := range watches {
		if consistent && w.at > ev.old && w.at <= ev.least && !e.Holds(w.blocker) {
			e.Effort++
			literals := e.clauses[w.clause].literals
			if literals[0].variable == ev.variable^1 {
				literals[0], literals[1] = literals[1], literals[0]
			}
			if w.blocker = literals[0]; !e.Holds(w.blocker) {
				if e.rewatch(w.clause, literals) {
					continue
				}
				consistent = e.Assert(literals[0], Reason{kind: byClause, a: w.clause})
			}
		}
		watches[kept] = w
		kept++
	}
	e.watches[slot] = watches[:kept]
	return consistent
}

// rewatch moves the second watch to a literal that can still hold, if there is one.
func (e *Engine) rewatch(id int32, literals []Literal) bool {
	for i := 2; i < len(literals); i++ {
		if !e.Broken(literals[i]) {
			literals[1], literals[i] = literals[i], literals[1]
			e.watch(id, literals[1], literals[0])
			return true
		}
	}
	return false
}

// Clauses is the number of clauses, given and learnt.
func (e *Engine) Clauses() int { return len(e.clauses) }

// Edges is twice the number of differences.
func (e *Engine) Edges() int { return len(e.edges) }

// Tidy forgets the learnt clauses of least promise. It runs between decisions,
// with everything propagated, so no reason that is still needed names a clause.
func (e *Engine) Tidy() {
	var glues []int32
	for _, c := range e.clauses {
		if c.glue > 0 {
			glues = append(glues, c.glue)
		}
	}
	if len(glues) == 0 {
		return
	}
	slices.Sort(glues)
	good, fair := glues[len(glues)/4], glues[len(glues)*3/4]
	for v := range e.watches {
		e.watches[v] = e.watches[v][:0]
	}
	old := e.clauses
	e.clauses = e.clauses[:0]
	for _, c := range old {
		keep := c.glue <= 2 || c.glue < good || c.used && c.glue <= fair
		if keep && !slices.ContainsFunc(c.literals, e.Holds) {
			e.store(clause{literals: slices.DeleteFunc(c.literals, e.Broken), glue: c.glue})
		}
	}
}
