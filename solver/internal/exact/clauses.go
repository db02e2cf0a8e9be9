package exact

import "slices"

// clause says that one of its literals holds. The first two are watched.
type clause struct {
	literals []literal
	glue     int32 // decision levels among its literals when learnt; 0 for a given clause
	used     bool  // in a conflict since the last tidying
}

// watch wakes a clause when a variable reaches the value that breaks one of its
// watched literals.
type watch struct {
	clause  int32
	at      int32
	blocker literal // the clause needs no look while this holds
}

// addClause adds a given clause, before any decision is made.
func (e *engine) addClause(literals ...literal) {
	if slices.ContainsFunc(literals, e.holds) {
		return
	}
	switch open := slices.DeleteFunc(slices.Clone(literals), e.broken); len(open) {
	case 0:
		e.refuted = true
	case 1:
		e.require(open[0])
	default:
		e.store(clause{literals: open})
	}
}

func (e *engine) store(c clause) int32 {
	id := int32(len(e.clauses))
	e.clauses = append(e.clauses, c)
	e.watch(id, c.literals[0], c.literals[1])
	e.watch(id, c.literals[1], c.literals[0])
	return id
}

func (e *engine) watch(id int32, watched, blocker literal) {
	trigger := watched.not()
	e.watches[trigger.variable] = append(e.watches[trigger.variable], watch{id, trigger.least, blocker})
}

// wakeClauses visits the clauses with a watched literal that the event broke.
func (e *engine) wakeClauses(ev event) bool {
	watches, kept := e.watches[ev.variable], 0
	e.effort += len(watches) / 8
	consistent := true
	for _, w := range watches {
		if consistent && w.at > ev.old && w.at <= ev.least && !e.holds(w.blocker) {
			e.effort++
			literals := e.clauses[w.clause].literals
			if literals[0].variable == ev.variable^1 {
				literals[0], literals[1] = literals[1], literals[0]
			}
			if w.blocker = literals[0]; !e.holds(w.blocker) {
				if e.rewatch(w.clause, literals) {
					continue
				}
				consistent = e.assert(literals[0], reason{kind: byClause, a: w.clause})
			}
		}
		watches[kept] = w
		kept++
	}
	e.watches[ev.variable] = watches[:kept]
	return consistent
}

// rewatch moves the second watch to a literal that can still hold, if there is one.
func (e *engine) rewatch(id int32, literals []literal) bool {
	for i := 2; i < len(literals); i++ {
		if !e.broken(literals[i]) {
			literals[1], literals[i] = literals[i], literals[1]
			e.watch(id, literals[1], literals[0])
			return true
		}
	}
	return false
}

// tidy forgets the learnt clauses of least promise. It runs between decisions,
// with everything propagated, so no reason that is still needed names a clause.
func (e *engine) tidy() {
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
		if keep && !slices.ContainsFunc(c.literals, e.holds) {
			e.store(clause{literals: slices.DeleteFunc(c.literals, e.broken), glue: c.glue})
		}
	}
}
