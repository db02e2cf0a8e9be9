package def

import (
	"fmt"
	"slices"

	"skillplan/project"
)

// reduce returns the project as a .def can hold it: every task has a skill that
// somebody holds, and every link is from finish to start.
func reduce(p *project.Project) *project.Project {
	p = onePersonEach(p)
	plain, capable := p.Clone(), p.Capable()
	if len(plain.Resources) == 0 {
		plain.Resources = []project.Resource{{ID: 1}}
	}
	everybody := make([]int, len(plain.Resources))
	for r := range everybody {
		everybody[r] = r
	}
	used, next := map[int]bool{}, 0
	for _, number := range skillNumbers(p) {
		used[number] = true
	}
	made := map[string]string{} // the skill for each set of people
	for i := range plain.Tasks {
		t := &plain.Tasks[i]
		t.After = slices.DeleteFunc(t.After, func(l project.Link) bool { return !waitsForFinish(l) })
		if !needsMadeSkill(p, t, capable[i]) {
			continue
		}
		holders, key := everybody, ""
		if len(t.People) > 0 && len(capable[i]) > 0 {
			holders, key = capable[i], fmt.Sprint(capable[i])
		}
		if made[key] == "" {
			for used[next] {
				next++
			}
			made[key], used[next] = skillName(next), true
			for _, r := range holders {
				if plain.Resources[r].Skills == nil {
					plain.Resources[r].Skills = map[string]int{}
				}
				plain.Resources[r].Skills[made[key]] = 0
			}
		}
		t.Skill, t.Level = made[key], 0
	}
	return plain
}

func needsMadeSkill(p *project.Project, t *project.Task, capable []int) bool {
	if t.Skill == "" || t.People != nil {
		return true
	}
	return len(capable) == 0 && !slices.ContainsFunc(p.Resources, func(r project.Resource) bool { return r.CanDo(t) })
}

func waitsForFinish(l project.Link) bool { return l.Type == project.FinishToStart }

// onePersonEach returns a copy of the project in whole hours, with no equipment, in
// which a task keeps the first of its needs that a person can fill.
func onePersonEach(p *project.Project) *project.Project {
	plain := p.Clone()
	plain.Resources = slices.DeleteFunc(plain.Resources, func(r project.Resource) bool { return r.Equipment })
	roster, perHour := plain.Roster(), 60/p.StepMinutes()
	for i := range plain.Tasks {
		t := &plain.Tasks[i]
		if t.Hours = (t.Hours + perHour - 1) / perHour; t.Needs == nil {
			continue
		}
		if n := slices.IndexFunc(t.Needs, func(n project.Need) bool { return len(roster.Capable(n)) > 0 }); n < 0 {
			t.SetNeeds(nil)
		} else {
			t.SetNeeds([]project.Need{{Skill: t.Needs[n].Skill, Level: t.Needs[n].Level, People: t.Needs[n].People}})
		}
	}
	return plain
}
