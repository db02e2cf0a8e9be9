package learning

import "slices"

// analysis is the working memory of learn, by event unless it says otherwise.
type analysis struct {
	needed    []int32 // the least value of the event's variable that the conflict needs
	marks     []mark
	marked    []int32
	inClause  []int32 // by variable: its event in the learnt clause, or -1
	earlier   []int32 // the conflict's events before the last level
	pending   int     // and the number in the last level
	expansion []Literal
}

type mark uint8

const (
	unmarked mark = iota
	involved
	implied
	notImplied
)

// source returns the first event that made a true literal hold, or -1 when it
// Holds without any decision.
func (e *Engine) source(l Literal) int32 {
	index := e.latest[l.variable]
	for index >= 0 && e.trail[index].old >= l.least {
		index = e.trail[index].previous
	}
	if index >= 0 && e.trail[index].level == 0 {
		return -1
	}
	return index
}

// Learn traces the conflict back to the first event of its last level through
// which all of it passes, stores the clause that forbids it, and jumps back to
// where that clause bites.
func (e *Engine) Learn() {
	top := int32(0)
	for _, l := range e.Conflict {
		if index := e.source(l); index >= 0 {
			top = max(top, e.trail[index].level)
		}
	}
	if top == 0 {
		e.Refuted = true
		return
	}
	e.Backtrack(int(top))
	for len(e.marks) < len(e.trail) {
		e.marks, e.needed = append(e.marks, unmarked), append(e.needed, 0)
	}
	e.earlier, e.pending = e.earlier[:0], 0
	e.involve(e.Conflict, top)
	index := int32(len(e.trail) - 1)
	for ; ; index-- {
		if e.marks[index] != involved {
			continue
		}
		if e.pending--; e.pending == 0 {
			break
		}
		ev := &e.trail[index]
		if ev.kind == byClause {
			e.clauses[ev.a].used = true
		}
		e.expansion = e.explain(e.expansion[:0], e.neededOf(index), ev.Reason)
		e.involve(e.expansion, top)
	}
	e.assertLearnt(e.neededOf(index), e.shrink(e.trail[index].variable))
	e.choices.decay()
}

func (e *Engine) neededOf(index int32) Literal {
	return Literal{e.trail[index].variable, e.needed[index]}
}

func (e *Engine) involve(literals []Literal, top int32) {
	e.Effort += len(literals)
	for _, l := range literals {
		index := e.source(l)
		if index < 0 {
			continue
		}
		if e.marks[index] == involved {
			e.needed[index] = max(e.needed[index], l.least)
			continue
		}
		e.marks[index], e.needed[index], e.marked = involved, l.least, append(e.marked, index)
		e.reward(l, e.choices.bump)
		if e.trail[index].level == top {
			e.pending++
		} else {
			e.earlier = append(e.earlier, index)
		}
	}
}

// shrink returns the earlier events without those that the others imply, latest first.
func (e *Engine) shrink(asserted int32) []int32 {
	slices.SortFunc(e.earlier, func(a, b int32) int { return int(b - a) })
	strongest := e.earlier[:0]
	for _, index := range e.earlier {
		if v := e.trail[index].variable; v != asserted && e.inClause[v] < 0 {
			e.inClause[v], strongest = index, append(strongest, index)
		}
	}
	var kept []int32
	for _, index := range strongest {
		if !e.followsFromClause(e.neededOf(index), index, 0) {
			kept = append(kept, index)
		}
	}
	for _, index := range strongest {
		e.inClause[e.trail[index].variable] = -1
	}
	for _, index := range e.marked {
		e.marks[index] = unmarked
	}
	e.marked = e.marked[:0]
	return kept
}

// followsFromClause reports whether l, which the event made true, follows from
// earlier literals of the learnt clause.
func (e *Engine) followsFromClause(l Literal, index int32, depth int) bool {
	const maxDepth = 12
	ev := &e.trail[index]
	if ev.kind == decided || depth > maxDepth {
		return false
	}
	from := len(e.expansion)
	e.expansion = e.explain(e.expansion, l, ev.Reason)
	follows := true
	for i, end := from, len(e.expansion); i < end && follows; i++ {
		e.Effort++
		cause := e.expansion[i]
		if in := e.inClause[cause.variable]; in >= 0 && in < index && e.needed[in] >= cause.least {
			continue
		}
		source := e.source(cause)
		if source < 0 {
			continue
		}
		if e.marks[source] == unmarked {
			e.marks[source], e.marked = notImplied, append(e.marked, source)
			if e.followsFromClause(cause, source, depth+1) {
				e.marks[source], e.needed[source] = implied, cause.least
			}
		}
		follows = e.marks[source] == implied && e.needed[source] >= cause.least
	}
	e.expansion = e.expansion[:from]
	return follows
}

// assertLearnt stores "not all of these", and asserts the opposite of last.
func (e *Engine) assertLearnt(last Literal, earlier []int32) {
	learnt := clause{literals: append(make([]Literal, 0, len(earlier)+1), last.Not()), glue: 1, used: true}
	for i, index := range earlier {
		learnt.literals = append(learnt.literals, e.neededOf(index).Not())
		if i == 0 || e.trail[index].level != e.trail[earlier[i-1]].level {
			learnt.glue++
		}
	}
	if len(earlier) == 0 {
		e.Backtrack(0)
		e.Require(last.Not())
		return
	}
	e.Backtrack(int(e.trail[earlier[0]].level))
	e.Assert(last.Not(), Reason{kind: byClause, a: e.store(learnt)})
}
