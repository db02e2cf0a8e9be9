package exact

// literal says that a variable is at least some value. Variables come in pairs, v
// and v^1, the second being the first negated, so "at most" is a literal too. A
// yes-or-no variable ranges over 0 and 1.
type literal struct{ variable, least int32 }

func (l literal) not() literal { return literal{l.variable ^ 1, 1 - l.least} }

func atLeast(variable int32, value int) literal { return literal{variable, int32(value)} }
func atMost(variable int32, value int) literal  { return literal{variable ^ 1, int32(-value)} }
func yes(variable int32) literal                { return literal{variable, 1} }

// always holds, as variable 0 is the constant 0.
var always = literal{}

// event is one rise of a variable's lower bound.
type event struct {
	literal
	old      int32
	previous int32 // the variable's event before this one, or -1
	level    int32
	reason
}

// reason says why an event happened, in a form that explain can expand.
type reason struct {
	kind reasonKind
	a, b int32
}

type reasonKind uint8

const (
	decided   reasonKind = iota
	byClause             // a is the clause
	byEdge               // a is the edge, b the event that it carried, or -1
	byLiteral            // a and b are a literal
	byList               // reasons[a:b]
)

// engine keeps the bounds of integer variables under clauses and differences, and
// learns a clause from each dead end, so that it never meets that one again.
type engine struct {
	lower  []int32
	latest []int32 // each variable's last event, or -1

	trail   []event
	levels  []level
	head    int // the first event not yet propagated
	reasons []literal

	clauses []clause
	watches [][]watch
	edges   []edge
	leaving [][]int32 // edges, by the variable that they start from
	guarded [][]int32 // and by their guard's

	conflict []literal // true, and not possible together
	refuted  bool      // a conflict needed no decision
	effort   int

	analysis
	choices choiceHeap
}

type level struct{ trail, reasons int }

func newEngine() *engine {
	e := &engine{choices: choiceHeap{bump: 1}}
	e.newVariable(0, 0)
	return e
}

func (e *engine) newVariable(least, most int) int32 {
	v := int32(len(e.lower))
	e.lower = append(e.lower, int32(least), int32(-most))
	e.latest = append(e.latest, -1, -1)
	e.watches = append(e.watches, nil, nil)
	e.leaving = append(e.leaving, nil, nil)
	e.guarded = append(e.guarded, nil, nil)
	e.inClause = append(e.inClause, -1, -1)
	e.choices.grow()
	e.refuted = e.refuted || least > most
	return v
}

// newChoice returns a yes-or-no variable that the search may branch on.
func (e *engine) newChoice() int32 {
	v := e.newVariable(0, 1)
	e.choices.enrol(v)
	return v
}

func (e *engine) least(v int32) int     { return int(e.lower[v]) }
func (e *engine) most(v int32) int      { return int(-e.lower[v^1]) }
func (e *engine) holds(l literal) bool  { return e.lower[l.variable] >= l.least }
func (e *engine) broken(l literal) bool { return e.lower[l.variable^1] > -l.least }

// assert makes the literal hold, or sets the conflict and reports false.
func (e *engine) assert(l literal, why reason) bool {
	if e.holds(l) {
		return true
	}
	if e.broken(l) {
		weakest := literal{l.variable, 1 - e.lower[l.variable^1]}
		e.conflict = append(e.explain(e.conflict[:0], weakest, why), weakest.not())
		return false
	}
	e.trail = append(e.trail, event{l, e.lower[l.variable], e.latest[l.variable], int32(len(e.levels)), why})
	e.lower[l.variable], e.latest[l.variable] = l.least, int32(len(e.trail)-1)
	return true
}

// require asserts a fact before any decision is made.
func (e *engine) require(l literal) {
	e.refuted = e.refuted || !e.assert(l, reason{})
}

// because stores the literals as a reason.
func (e *engine) because(literals ...literal) reason {
	from := len(e.reasons)
	e.reasons = append(e.reasons, literals...)
	return reason{byList, int32(from), int32(len(e.reasons))}
}

// explain appends literals that together imply l, which the reason asserted, or
// something stronger.
func (e *engine) explain(into []literal, l literal, why reason) []literal {
	switch why.kind {
	case byClause:
		for _, other := range e.clauses[why.a].literals {
			if other.variable != l.variable {
				into = append(into, other.not())
			}
		}
	case byEdge:
		edge := &e.edges[why.a]
		into = append(into, edge.guard, literal{edge.from, l.least - edge.weight})
	case byLiteral:
		into = append(into, literal{why.a, why.b})
	case byList:
		into = append(into, e.reasons[why.a:why.b]...)
	}
	return into
}

func (e *engine) decide(l literal) {
	e.levels = append(e.levels, level{len(e.trail), len(e.reasons)})
	e.assert(l, reason{})
}

// backtrack undoes all but the first keep decisions.
func (e *engine) backtrack(keep int) {
	if len(e.levels) <= keep {
		return
	}
	mark := e.levels[keep]
	for i := len(e.trail) - 1; i >= mark.trail; i-- {
		undone := &e.trail[i]
		e.lower[undone.variable], e.latest[undone.variable] = undone.old, undone.previous
		e.choices.release(undone.variable)
	}
	e.trail, e.reasons, e.levels = e.trail[:mark.trail], e.reasons[:mark.reasons], e.levels[:keep]
	e.head = min(e.head, mark.trail)
}
