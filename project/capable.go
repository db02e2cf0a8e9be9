package project

import "slices"

// Capable lists, for each task, the places in Resources of those who can do it.
// Tasks with the same needs share one list, which must not be changed.
func (p *Project) Capable() [][]int {
	type need struct {
		skill string
		level int
	}
	holders := map[string][]int{}
	for r := range p.Resources {
		for skill := range p.Resources[r].Skills {
			holders[skill] = append(holders[skill], r)
		}
	}
	known := map[need][]int{}
	capable := make([][]int, len(p.Tasks))
	for i := range p.Tasks {
		t := &p.Tasks[i]
		people, seen := known[need{t.Skill, t.Level}]
		if !seen {
			people = slices.DeleteFunc(slices.Clone(holders[t.Skill]), func(r int) bool { return !p.Resources[r].CanDo(t) })
			known[need{t.Skill, t.Level}] = people
		}
		capable[i] = people
	}
	return capable
}
