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
		holders[""] = append(holders[""], r)
		for skill := range p.Resources[r].Skills {
			if skill != "" {
				holders[skill] = append(holders[skill], r)
			}
		}
	}
	var index map[int]int
	known := map[need][]int{}
	capable := make([][]int, len(p.Tasks))
	for i := range p.Tasks {
		t := &p.Tasks[i]
		if t.People != nil {
			if index == nil {
				index = p.ResourceIndex()
			}
			capable[i] = p.capableOfNamed(t, index)
			continue
		}
		people, seen := known[need{t.Skill, t.Level}]
		if !seen {
			people = slices.DeleteFunc(slices.Clone(holders[t.Skill]), func(r int) bool { return !p.Resources[r].CanDo(t) })
			known[need{t.Skill, t.Level}] = people
		}
		capable[i] = people
	}
	return capable
}

func (p *Project) capableOfNamed(t *Task, index map[int]int) (people []int) {
	bySkill := Task{Skill: t.Skill, Level: t.Level}
	for _, id := range t.People {
		if r, known := index[id]; known && p.Resources[r].CanDo(&bySkill) {
			people = append(people, r)
		}
	}
	slices.Sort(people)
	return slices.Compact(people)
}
