package project

// Facts are the counts and ranges that describe a project before it is solved.
type Facts struct {
	Tasks        int
	Milestones   int
	Resources    int
	Links        int
	SkillTypes   int // held by someone or needed by a task
	WorkHours    int
	CriticalPath int
	CostMin      float64 // every task with its cheapest capable person, fixed costs aside
	CostMax      float64 // and with its dearest
}

// Facts counts the project.
func (p *Project) Facts() Facts {
	facts := Facts{Tasks: len(p.Tasks), Resources: len(p.Resources)}
	facts.CriticalPath, _ = p.CriticalPath()
	skills := map[string]bool{}
	for r := range p.Resources {
		for skill := range p.Resources[r].Skills {
			skills[skill] = true
		}
	}
	cheapestHours, dearestHours := make([]int, len(p.Resources)), make([]int, len(p.Resources))
	for i, people := range p.Capable() {
		t := &p.Tasks[i]
		skills[t.Skill] = true
		facts.Links += len(t.After)
		facts.WorkHours += t.Hours
		if t.Hours == 0 {
			facts.Milestones++
		}
		if len(people) > 0 {
			cheapest, dearest := p.rateRange(people)
			cheapestHours[cheapest] += t.Hours
			dearestHours[dearest] += t.Hours
		}
	}
	for r := range p.Resources {
		facts.CostMin += float64(cheapestHours[r]) * p.Resources[r].Rate
		facts.CostMax += float64(dearestHours[r]) * p.Resources[r].Rate
	}
	facts.CostMin, facts.CostMax = roundMoney(facts.CostMin), roundMoney(facts.CostMax)
	delete(skills, "")
	facts.SkillTypes = len(skills)
	return facts
}

func (p *Project) rateRange(people []int) (cheapest, dearest int) {
	cheapest, dearest = people[0], people[0]
	for _, r := range people {
		if p.Resources[r].Rate < p.Resources[cheapest].Rate {
			cheapest = r
		}
		if p.Resources[r].Rate > p.Resources[dearest].Rate {
			dearest = r
		}
	}
	return cheapest, dearest
}
