package exact

// edge says that, while the guard holds, to ≥ from + weight.
type edge struct {
	from, to, weight int32
	guard            literal
}

// addGap says that later ≥ earlier + gap when the guard holds. It is called before
// any decision is made.
func (e *engine) addGap(guard literal, earlier, later int32, gap int) {
	for _, added := range [...]edge{{earlier, later, int32(gap), guard}, {later ^ 1, earlier ^ 1, int32(gap), guard}} {
		id := int32(len(e.edges))
		e.edges = append(e.edges, added)
		e.leaving[added.from] = append(e.leaving[added.from], id)
		if guard != always {
			e.guarded[guard.variable] = append(e.guarded[guard.variable], id)
		}
		e.refuted = e.refuted || !e.relax(id, -1)
	}
}

// wakeEdges carries the event along the edges that it switches on or starts.
func (e *engine) wakeEdges(index int32) bool {
	v := e.trail[index].variable
	if e.latest[v] != index {
		return true // the later event will do it
	}
	for _, id := range e.guarded[v] {
		if !e.relax(id, e.latest[e.edges[id].from]) {
			return false
		}
	}
	e.effort += len(e.leaving[v]) / 4
	for _, id := range e.leaving[v] {
		if edge := &e.edges[id]; e.lower[v]+edge.weight > e.lower[edge.to] && !e.relax(id, index) {
			return false
		}
	}
	return true
}

// relax enforces one edge; cause is the last event at its start.
func (e *engine) relax(id, cause int32) bool {
	edge := &e.edges[id]
	pushed := literal{edge.to, e.lower[edge.from] + edge.weight}
	switch {
	case e.holds(pushed):
		return true
	case e.holds(edge.guard):
		return !e.closesCycle(id, cause) && e.assert(pushed, reason{byEdge, id, cause})
	case e.broken(pushed) && !e.broken(edge.guard):
		// The room to spare is split, to make both halves of the reason more general.
		spare := pushed.least + e.lower[edge.to^1] - 1
		from := literal{edge.from, e.lower[edge.from] - spare/2}
		return e.assert(edge.guard.not(), e.because(from, literal{edge.to, from.least + edge.weight}.not()))
	}
	return true
}

// closesCycle reports whether the edge is about to raise the very variable whose
// rise led to it. That would go round until the horizon, so it is a conflict at once,
// and one that depends on the guards alone.
func (e *engine) closesCycle(id, cause int32) bool {
	to, floor := e.edges[id].to, int32(0)
	if len(e.levels) > 0 {
		floor = int32(e.levels[len(e.levels)-1].trail)
	}
	if e.latest[to] < floor {
		return false
	}
	e.conflict = append(e.conflict[:0], e.edges[id].guard)
	for cause >= floor {
		ev := &e.trail[cause]
		if ev.variable == to {
			return true
		}
		if ev.kind != byEdge {
			break
		}
		e.conflict, cause = append(e.conflict, e.edges[ev.a].guard), ev.b
	}
	return false
}
