package advice

import (
	"fmt"
	"maps"
	"math"
	"slices"

	"skillplan/internal/money"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// A newcomer with all of somebody's skills is asked for only where one skill gains less.
const doubleRung = 1000

// hires lists a newcomer for each level of each skill, and one like each person. Their
// cover is a newcomer who can do anything, at the lowest of their rates.
func hires(p *project.Project, demands []demand) (all []*Change) {
	levels := levelsNeeded(p, demands)
	best := project.Resource{Rate: math.Inf(1), Skills: map[string]int{}}
	var everybody []int
	anybody := &Change{Key: keyOf(Hire), apply: func(p *project.Project) { takeOn(p, best, everybody...) }}
	add := func(c *Change, newcomer project.Resource, who string, like ...int) {
		terms := ""
		if newcomer.Rate > 0 {
			terms = ", at " + words.Money(newcomer.Rate, p.Currency) + " an hour"
		}
		c.Kind, c.Resource, c.subject, c.topic, c.covers = Hire, freshID(p), keyOf(Hire, c.Skill, like), string(Hire), []*Change{anybody}
		c.Clause, c.Name = "you take on one more person"+who+terms, newcomer.Name+" taken on"
		c.several = func(times int) string { return fmt.Sprintf("you take on %d more people%s%s", times, who, terms) }
		c.apply = func(p *project.Project) { takeOn(p, newcomer, like...) }
		all, best.Rate = append(all, c), min(best.Rate, newcomer.Rate)
	}
	if newcomer, known := atGoingRate(p, project.Need{}); known && opened(demands, &newcomer, nil) != nil {
		newcomer.Name = "New person"
		add(&Change{Key: keyOf(Hire, ""), Tasks: opened(demands, &newcomer, nil)}, newcomer, " for the tasks that anybody can do")
	}
	for _, skill := range slices.Sorted(maps.Keys(levels)) {
		for i, level := range levels[skill] {
			best.Skills[skill] = level
			newcomer, known := atGoingRate(p, project.Need{Skill: skill, Level: level})
			newcomer.Name, newcomer.Skills = "New person for "+skill, map[string]int{skill: level}
			if tasks := opened(demands, &newcomer, nil); known && tasks != nil {
				c := &Change{Key: keyOf(Hire, skill, level), Skill: skill, Level: level, Tasks: tasks, rung: i + 1}
				who := " with " + skill
				if level > 0 {
					who += fmt.Sprintf(" at level %d", level)
				}
				add(c, newcomer, who)
			}
		}
	}
	for r := range p.Resources {
		person := &p.Resources[r]
		if person.Equipment {
			continue
		}
		everybody = append(everybody, person.ID)
		named := slices.ContainsFunc(demands, func(d demand) bool { return slices.Contains(d.People, person.ID) })
		if tasks := opened(demands, person, nil); tasks != nil && person.Capacity() <= project.Whole && (named || len(person.Skills) > 1) {
			double := project.Resource{Name: "New person like " + person.Title(), Rate: person.Rate, DeploymentCost: person.DeploymentCost, Skills: person.Skills}
			add(&Change{Key: keyOf(Hire, person.ID), Tasks: tasks, rung: doubleRung}, double, " who can do all that "+person.Title()+" can", person.ID)
		}
	}
	return all
}

// atGoingRate returns somebody who is paid the median of the people who can fill the need, if there are any.
func atGoingRate(p *project.Project, need project.Need) (newcomer project.Resource, known bool) {
	var rates, deployments []float64
	for r := range p.Resources {
		if person := &p.Resources[r]; !person.Equipment && person.CanFill(need) {
			rates, deployments = append(rates, person.Rate), append(deployments, person.DeploymentCost)
		}
	}
	if rates == nil {
		return newcomer, false
	}
	return project.Resource{Rate: median(rates), DeploymentCost: median(deployments)}, true
}

func median(amounts []float64) float64 {
	slices.Sort(amounts)
	return money.Round((amounts[len(amounts)/2] + amounts[(len(amounts)-1)/2]) / 2)
}

// takeOn adds the newcomer, under a name of their own, to the project and to every need that names one of like.
func takeOn(p *project.Project, newcomer project.Resource, like ...int) {
	newcomer.ID, newcomer.Skills = freshID(p), maps.Clone(newcomer.Skills)
	taken := func(r project.Resource) bool { return r.Name == newcomer.Name }
	for n, name := 2, newcomer.Name; name != "" && slices.ContainsFunc(p.Resources, taken); n++ {
		newcomer.Name = fmt.Sprintf("%s %d", name, n)
	}
	p.Resources = append(p.Resources, newcomer)
	editNeeds(p, func(need *project.Need) {
		if slices.ContainsFunc(need.People, func(id int) bool { return slices.Contains(like, id) }) {
			need.People = append(need.People, newcomer.ID)
		}
	})
}

// freshID also avoids those who have left the project, but are in its baseline.
func freshID(p *project.Project) int {
	last := 0
	for r := range p.Resources {
		last = max(last, p.Resources[r].ID)
	}
	for _, agreed := range p.Baseline.Tasks {
		for _, id := range agreed.Crew {
			last = max(last, id)
		}
	}
	return last + 1
}
