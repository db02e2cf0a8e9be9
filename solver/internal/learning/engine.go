// Package learning is the engine of the exact searches: integer variables under
// clauses, differences and rules, with a clause learnt from each dead end (lazy clause
// generation).
package learning

// Literal says that a variable is at least some value. Variables come in pairs, v
// and v^1, the second being the first negated, so "at most" is a literal too. A
// yes-or-no variable ranges over 0 and 1.
type Literal struct{ variable, least int32 }

// Not is the opposite literal.
func (l Literal) Not() Literal { return Literal{l.variable ^ 1, 1 - l.least} }

// AtLeast says that the variable is the value or more.
func AtLeast(variable int32, value int) Literal { return Literal{variable, int32(value)} }

// AtMost says that the variable is the value or less.
func AtMost(variable int32, value int) Literal { return Literal{variable ^ 1, int32(-value)} }

// Yes says that a yes-or-no variable is 1.
func Yes(variable int32) Literal { return Literal{variable, 1} }

// Negated is the variable whose value is minus this one's.
func Negated(variable int32) int32 { return variable ^ 1 }

// Largest is the most that a bound or a gap may be, so that sums of them do not overflow.
const Largest = 1 << 28

// Always holds, as variable 0 is the constant 0.
var Always = Literal{}

// event is one rise of a variable's lower bound.
type event struct {
	Literal
	old      int32
	previous int32 // the variable's event before this one, or -1
	level    int32
	Reason
}

// Reason says why an event happened, in a form that explain can expand.
type Reason struct {
	kind reasonKind
	a, b int32
}

// By is the reason that is one literal.
func By(l Literal) Reason { return Reason{byLiteral, l.variable, l.least} }

// Given reports whether the reason is other than the zero value.
func (r Reason) Given() bool { return r.kind != decided }

type reasonKind uint8

const (
	decided   reasonKind = iota
	byClause             // a is the clause
	byEdge               // a is the edge, b the event that it carried, or -1
	byLiteral            // a and b are a Literal
	byList               // reasons[a:b]
)

// Engine keeps the bounds of integer variables under clauses and differences, and
// learns a clause from each dead end, so that it never meets that one again.
type Engine struct {
	lower  []int32
	latest []int32 // each variable's last event, or -1

	trail   []event
	levels  []level
	head    int // the first event not yet propagated
	reasons []Literal

	clauses []clause
	spans   []span    // by variable
	watches [][]watch // by slot
	rules   rules
	edges   []edge
	leaving [][]int32 // edges, by the variable that they start from
	guarded [][]int32 // and by their guard's

	Conflict []Literal // true, and not possible together
	Refuted  bool      // a conflict needed no decision
	Effort   int       // a measure of the work done, which rules add to

	analysis
	choices choiceHeap
}

type level struct{ trail, reasons, taken int }

// NewEngine returns an engine with nothing in it.
func NewEngine() *Engine {
	e := &Engine{choices: choiceHeap{bump: 1}}
	e.NewVariable(0, 0)
	return e
}

// NewVariable returns a variable that the search does not branch on.
func (e *Engine) NewVariable(least, most int) int32 { return e.newVariable(least, most, least, false) }

// NewOpen returns a variable that the search branches on, at the values that have been
// part of conflicts. It tells the values apart up to likely.
func (e *Engine) NewOpen(least, most, likely int) int32 {
	return e.newVariable(least, most, min(likely, most), true)
}

// NewChoice returns a yes-or-no variable that the search always decides.
func (e *Engine) NewChoice() int32 {
	v := e.NewOpen(0, 1, 1)
	e.reward(Yes(v), 0)
	return v
}

func (e *Engine) newVariable(least, most, likely int, open bool) int32 {
	v := int32(len(e.lower))
	e.lower = append(e.lower, int32(least), int32(-most))
	e.latest = append(e.latest, -1, -1)
	e.spans = append(e.spans, e.newSpan(least, likely-least), e.newSpan(-likely, likely-least))
	e.leaving = append(e.leaving, nil, nil)
	e.guarded = append(e.guarded, nil, nil)
	e.inClause = append(e.inClause, -1, -1)
	e.rules.waiting = append(e.rules.waiting, nil, nil)
	h := &e.choices
	h.open, h.prefer = append(h.open, open), append(h.prefer, int32(least))
	for len(h.entries) < len(e.watches) {
		h.entries = append(h.entries, choice{place: unlisted})
	}
	e.Refuted = e.Refuted || least > most
	return v
}

// Variables is a number that every variable is below.
func (e *Engine) Variables() int { return len(e.lower) }

// Least is the variable's lower bound.
func (e *Engine) Least(v int32) int { return int(e.lower[v]) }

// Most is the variable's upper bound.
func (e *Engine) Most(v int32) int { return int(-e.lower[v^1]) }

// Holds reports whether the literal is known to be true.
func (e *Engine) Holds(l Literal) bool { return e.lower[l.variable] >= l.least }

// Broken reports whether the literal is known to be false.
func (e *Engine) Broken(l Literal) bool { return e.lower[l.variable^1] > -l.least }

// Proved is the variable's lower bound before any decision.
func (e *Engine) Proved(v int32) int {
	least := e.lower[v]
	for i := e.latest[v]; i >= 0 && e.trail[i].level > 0; i = e.trail[i].previous {
		least = e.trail[i].old
	}
	return int(least)
}

// Depth is the number of decisions in force.
func (e *Engine) Depth() int { return len(e.levels) }

// Fail notes that the literals, which hold, cannot all do so. It reports false.
func (e *Engine) Fail(literals ...Literal) bool {
	e.Conflict = append(e.Conflict[:0], literals...)
	return false
}

// Assert makes the literal hold, or sets the conflict and reports false.
func (e *Engine) Assert(l Literal, why Reason) bool {
	if e.Holds(l) {
		return true
	}
	if e.Broken(l) {
		weakest := Literal{l.variable, 1 - e.lower[l.variable^1]}
		e.Conflict = append(e.explain(e.Conflict[:0], weakest, why), weakest.Not())
		return false
	}
	e.trail = append(e.trail, event{l, e.lower[l.variable], e.latest[l.variable], int32(len(e.levels)), why})
	e.lower[l.variable], e.latest[l.variable] = l.least, int32(len(e.trail)-1)
	return true
}

// Require asserts a fact before any decision is made.
func (e *Engine) Require(l Literal) {
	e.Refuted = e.Refuted || !e.Assert(l, Reason{})
}

// Because stores the literals as a reason.
func (e *Engine) Because(literals ...Literal) Reason {
	from := len(e.reasons)
	e.reasons = append(e.reasons, literals...)
	return Reason{byList, int32(from), int32(len(e.reasons))}
}

// explain appends literals that together imply l, which the reason asserted, or
// something stronger.
func (e *Engine) explain(into []Literal, l Literal, why Reason) []Literal {
	switch why.kind {
	case byClause:
		for _, other := range e.clauses[why.a].literals {
			if other.variable != l.variable {
				into = append(into, other.Not())
			}
		}
	case byEdge:
		edge := &e.edges[why.a]
		into = append(into, edge.guard, Literal{edge.from, l.least - edge.weight})
	case byLiteral:
		into = append(into, Literal{why.a, why.b})
	case byList:
		into = append(into, e.reasons[why.a:why.b]...)
	}
	return into
}

// Decide tries a literal that is open.
func (e *Engine) Decide(l Literal) {
	e.levels = append(e.levels, level{len(e.trail), len(e.reasons), len(e.choices.taken)})
	e.Assert(l, Reason{})
}

// Backtrack undoes all but the first keep decisions.
func (e *Engine) Backtrack(keep int) {
	if len(e.levels) <= keep {
		return
	}
	mark := e.levels[keep]
	for i := len(e.trail) - 1; i >= mark.trail; i-- {
		undone := &e.trail[i]
		e.lower[undone.variable], e.latest[undone.variable] = undone.old, undone.previous
		e.choices.remember(undone.Literal)
	}
	e.choices.release(mark.taken)
	e.rules.forget()
	e.trail, e.reasons, e.levels = e.trail[:mark.trail], e.reasons[:mark.reasons], e.levels[:keep]
	e.head = min(e.head, mark.trail)
}
