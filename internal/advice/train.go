package advice

import (
	"fmt"
	"maps"
	"slices"

	"skillplan/project"
)

// trainings takes each person to each higher level that would let them do another task.
func trainings(p *project.Project, demands []demand) []*Change {
	var all []*Change
	everything, levels := together(keyOf(Train), &all), levelsNeeded(p, demands)
	for _, skill := range slices.Sorted(maps.Keys(levels)) {
		var inSkill []*Change
		everybody := together(keyOf(Train, skill), &inSkill)
		asking := slices.DeleteFunc(slices.Clone(demands), func(d demand) bool { return d.Skill != skill })
		for r := range p.Resources {
			ladder := ladderOf(&p.Resources[r], skill, levels[skill], asking)
			for _, c := range ladder {
				c.covers = []*Change{everything, everybody}
			}
			inSkill = append(inSkill, ladder...)
		}
		all = append(all, inSkill...)
	}
	return all
}

// ladderOf lists a person's steps in a skill, from the smallest.
func ladderOf(person *project.Resource, skill string, levels []int, asking []demand) (ladder []*Change) {
	if person.Equipment {
		return nil
	}
	held, holds := person.Skills[skill]
	if !holds {
		held = -1
	}
	reached := 0
	for _, level := range levels {
		trained := *person
		trained.Skills = map[string]int{skill: level}
		tasks := opened(asking, &trained, person)
		if level <= held || len(tasks) == reached {
			continue
		}
		reached = len(tasks)
		ladder = append(ladder, &Change{
			Kind: Train, Key: keyOf(Train, person.ID, skill, level), Name: person.Title() + " trained in " + skill,
			Clause: trainingClause(person, skill, level), Resource: person.ID, Skill: skill, Level: level, Tasks: tasks,
			subject: keyOf(Train, person.ID, skill), topic: keyOf(Train, skill), rung: len(ladder) + 1, distance: level - held, rate: person.Rate,
			apply: func(p *project.Project) {
				r := resourceOf(p, person.ID)
				if r.Skills == nil {
					r.Skills = map[string]int{}
				}
				r.Skills[skill] = max(r.Skills[skill], level)
			},
		})
	}
	return ladder
}

func trainingClause(person *project.Resource, skill string, level int) string {
	who := person.Title()
	if person.Capacity() > project.Whole {
		who = "everybody in " + who
	}
	switch held, holds := person.Skills[skill]; {
	case !holds && level == 0:
		return fmt.Sprintf("%s learns %s", who, skill)
	case !holds:
		return fmt.Sprintf("%s learns %s from scratch, up to level %d", who, skill, level)
	case level > held+1:
		return fmt.Sprintf("%s goes up %d levels in %s, from %d to %d", who, level-held, skill, held, level)
	default:
		return fmt.Sprintf("%s goes from level %d to %d in %s", who, held, level, skill)
	}
}
