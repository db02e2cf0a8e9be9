package project

import "skillplan/internal/money"

// Facts are the counts and ranges that describe a project before it is solved.
type Facts struct {
	Tasks        int
	Milestones   int
	Resources    int
	Links        int
	SkillTypes   int // held by someone or needed by a task
	WorkHours    int
	CriticalPath int
	CostMin      float64 // every need at its cheapest capable rate and the usual pace, fixed costs aside
	CostMax      float64 // and at its dearest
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
	roster := p.Roster()
	cheapest, dearest := make([]float64, len(p.Resources)), make([]float64, len(p.Resources))
	for i := range p.Tasks {
		t := &p.Tasks[i]
		skills[t.Skill] = true
		facts.Links += len(t.After)
		if !t.Elapsed {
			facts.WorkHours += t.Hours
		}
		if t.Hours == 0 {
			facts.Milestones++
		}
		for _, need := range t.AllNeeds() {
			skills[need.Skill] = true
			if people := roster.Capable(need); len(people) > 0 {
				low, high := p.rateRange(people)
				effort := float64(t.Hours) * float64(need.Members()) * float64(need.Share())
				cheapest[low], dearest[high] = cheapest[low]+effort, dearest[high]+effort
			}
		}
	}
	for r := range p.Resources {
		_, least := p.price(r, cheapest[r])
		_, most := p.price(r, dearest[r])
		facts.CostMin, facts.CostMax = facts.CostMin+least, facts.CostMax+most
	}
	facts.CostMin, facts.CostMax = money.Round(facts.CostMin), money.Round(facts.CostMax)
	delete(skills, "")
	facts.SkillTypes = len(skills)
	return facts
}

// HeadCount tells the people, and pools of them, from the kinds of equipment.
func (p *Project) HeadCount() (people, equipment int) {
	for r := range p.Resources {
		if p.Resources[r].Equipment {
			equipment++
		}
	}
	return len(p.Resources) - equipment, equipment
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
