package generator

import (
	"maps"
	"slices"

	"skillplan/project"
)

// staffing is a way to do each task: places in Resources, by the task's needs.
type staffing [][][]int

// formCrews gives some tasks further needs, each copied from a skill of another person.
func (g generator) formCrews(p *project.Project, crews staffing) {
	others := make([]int, g.Resources)
	for r := range others {
		others[r] = r
	}
	for _, t := range g.sample(g.Crews, g.Tasks) {
		task, first := &p.Tasks[t], crews[t][0][0]
		needs := []project.Need{{Skill: task.Skill, Level: task.Level}}
		for i, missing := 0, g.draw(g.crewSizes())-1; missing > 0; i++ {
			r := deal(g, others, i)
			if r == first {
				continue
			}
			skills := p.Resources[r].Skills
			skill := slices.Sorted(maps.Keys(skills))[g.random.IntN(len(skills))]
			n := slices.IndexFunc(needs, func(n project.Need) bool { return n.Skill == skill && n.Level == skills[skill] })
			if missing--; n < 0 {
				needs, crews[t] = append(needs, project.Need{Skill: skill, Level: skills[skill]}), append(crews[t], []int{r})
			} else {
				needs[n].Count, crews[t][n] = needs[n].Members()+1, append(crews[t][n], r)
			}
		}
		task.SetNeeds(needs)
	}
}

// equip adds the equipment, and deals it round some of the tasks.
func (g generator) equip(p *project.Project, crews staffing) {
	if g.Equipment == 0 {
		return
	}
	for range g.Equipment {
		p.Resources = append(p.Resources, project.Resource{
			ID: len(p.Resources) + 1, Equipment: true, Rate: g.drawRate(g.Rate), Units: project.Whole * project.Percent(g.draw(g.EquipmentUnits)),
		})
	}
	for i, t := range g.sample(g.EquipmentTasks, g.Tasks) {
		task, r := &p.Tasks[t], g.Resources+i%g.Equipment
		units := g.draw(Range[int]{1, int(p.Resources[r].Units / project.Whole)})
		needs := task.Needs
		if needs == nil {
			needs = []project.Need{{Skill: task.Skill, Level: task.Level}}
		}
		task.SetNeeds(append(needs, project.Need{People: []int{p.Resources[r].ID}, Units: project.Whole * project.Percent(units)}))
		crews[t] = append(crews[t], []int{r})
	}
}
