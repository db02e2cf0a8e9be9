package workspace

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Rename gives a kept plan another name, in one change. What was proved of it stays.
func (w *Workspace) Rename(plan *Kept, name string) error {
	state := w.state
	name = strings.Join(strings.Fields(name), " ")
	i := slices.Index(state.Kept, plan)
	switch {
	case i < 0:
		return errors.New("the schedule is no longer in the list")
	case name == plan.Schedule.Name:
		return nil
	case name == "":
		return errors.New("a schedule needs a name")
	case slices.ContainsFunc(state.Kept, func(other *Kept) bool { return other.Schedule.Name == name }):
		return fmt.Errorf("another schedule is already called “%s”", name)
	}
	w.Replace(state.renamed(i, name))
	return nil
}

func (s State) renamed(i int, name string) State {
	plan := *s.Kept[i]
	plan.Schedule.Name = name
	plan.recollect()
	if s.Selected == s.Kept[i] {
		s.Selected = &plan
	}
	s.Kept = slices.Clone(s.Kept)
	s.Kept[i] = &plan
	return s
}

// freeName numbers a name, if a schedule has it already.
func (s State) freeName(wanted string) string {
	name := wanted
	taken := func(other *Kept) bool { return other.Schedule.Name == name }
	for n := 2; slices.ContainsFunc(s.Kept, taken); n++ {
		name = fmt.Sprintf("%s (%d)", wanted, n)
	}
	return name
}

// Delete drops a kept plan, in one change. If it was selected, the next one is, or else the last.
func (w *Workspace) Delete(plan *Kept) {
	state := w.state
	i := slices.Index(state.Kept, plan)
	if i < 0 {
		return
	}
	state.Kept = slices.Concat(state.Kept[:i], state.Kept[i+1:])
	if state.Selected == plan {
		state.Selected, state.Spotlight = nil, nil
		if n := len(state.Kept); n > 0 {
			state.Selected = state.Kept[min(i, n-1)]
		}
	}
	w.Replace(state)
}
