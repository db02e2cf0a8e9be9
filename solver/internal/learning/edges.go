package learning

// edge says that, while the guard holds, to ≥ from + weight.
type edge struct {
	from, to, weight int32
	guard            Literal
}

// AddGap says that later ≥ earlier + gap when the guard holds. It is called before
// any decision is made.
func (e *Engine) AddGap(guard Literal, earlier, later int32, gap int) {
	for _, added := range [...]edge{{earlier, later, int32(gap), guard}, {later ^ 1, earlier ^ 1, int32(gap), guard}} {
		id := int32(len(e.edges))
		e.edges = append(e.edges, added)
		e.leaving[added.from] = append(e.leaving[added.from], id)
		if guard != Always {
			e.guarded[guard.variable] = append(e.guarded[guard.variable], id)
		}
		e.Refuted = e.Refuted || !e.relax(id, -1)
	}
}

// wakeEdges carries the event along the edges that it switches on or starts.
func (e *Engine) wakeEdges(index int32) bool {
	v := e.trail[index].variable
	if e.latest[v] != index {
		return true // the later event will do it
	}
	for _, id := range e.guarded[v] {
		if !e.relax(id, e.latest[e.edges[id].from]) {
			return false
		}
	}
	e.Effort += len(e.leaving[v]) / 4
	for _, id := range e.leaving[v] {
		if edge := &e.edges[id]; e.lower[v]+edge.weight > e.lower[edge.to] && !e.relax(id, index) {
			return false
		}
	}
	return true
}

// relax enforces one edge; cause is the last event at its start.
func (e *Engine) relax(id, cause int32) bool {
	edge := &e.edges[id]
	pushed := Literal{edge.to, e.lower[edge.from] + edge.weight}
	switch {
	case e.Holds(pushed):
		return true
	case e.Holds(edge.guard):
		return !e.closesCycle(id, cause) && e.Assert(pushed, Reason{byEdge, id, cause})
	case e.Broken(pushed) && !e.Broken(edge.guard):
		// The room to spare is split, to make both halves of the reason more general.
		spare := pushed.least + e.lower[edge.to^1] - 1
		from := Literal{edge.from, e.lower[edge.from] - spare/2}
		return e.Assert(edge.guard.Not(), e.Because(from, Literal{edge.to, from.least + edge.weight}.Not()))
	}
	return true
}

// closesCycle reports whether the edge is about to raise the very variable whose
// rise led to it. That would go round until the horizon, so it is a conflict at once,
// and one that depends on the guards alone.
func (e *Engine) closesCycle(id, cause int32) bool {
	to, floor := e.edges[id].to, int32(0)
	if len(e.levels) > 0 {
		floor = int32(e.levels[len(e.levels)-1].trail)
	}
	if e.latest[to] < floor {
		return false
	}
	e.Conflict = append(e.Conflict[:0], e.edges[id].guard)
	for cause >= floor {
		ev := &e.trail[cause]
		if ev.variable == to {
			return true
		}
		if ev.kind != byEdge {
			break
		}
		e.Conflict, cause = append(e.Conflict, e.edges[ev.a].guard), ev.b
	}
	return false
}
