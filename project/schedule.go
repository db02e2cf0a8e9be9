package project

// Schedule says who does each task, and when. It may break the project's
// rules: package validator tells.
type Schedule struct {
	Name        string
	Method      string // what made it, when that is known
	Assignments []Assignment
	Proof       *Proof // nil unless the solver made it
}

// Assignment gives a task to a person from an hour on. Both are named by id.
type Assignment struct {
	Task     int
	Resource int // 0 for a task that needs nobody
	Start    int
}

// Finishes returns the hour at which each of the schedule's assignments ends,
// after any pauses for its person's absences. One for an unknown task ends when it starts.
func (p *Project) Finishes(s *Schedule) []int {
	tasks, pauses := p.TaskIndex(), map[int][]Period{}
	for r := range p.Resources {
		if person := &p.Resources[r]; p.Absences == Pause && len(person.Away) > 0 {
			pauses[person.ID] = person.Absences()
		}
	}
	finishes := make([]int, len(s.Assignments))
	for i, a := range s.Assignments {
		finishes[i] = a.Start
		if t, known := tasks[a.Task]; known {
			finishes[i] = finishAfterPauses(a.Start, p.Tasks[t].Hours, pauses[a.Resource])
		}
	}
	return finishes
}

// Duration is the schedule's latest finish.
func (p *Project) Duration(s *Schedule) int {
	duration := 0
	for _, finish := range p.Finishes(s) {
		duration = max(duration, finish)
	}
	return duration
}

// Load is one person's share of a schedule.
type Load struct {
	Tasks int
	Hours int
	Cost  float64 // of those hours
}

// Loads returns each person's share of the schedule, in the order of Resources.
func (p *Project) Loads(s *Schedule) []Load {
	tasks, people := p.TaskIndex(), p.ResourceIndex()
	loads := make([]Load, len(p.Resources))
	for _, a := range s.Assignments {
		t, knownTask := tasks[a.Task]
		r, knownPerson := people[a.Resource]
		if knownTask && knownPerson {
			loads[r].Tasks++
			loads[r].Hours += p.Tasks[t].Hours
		}
	}
	for r := range loads {
		loads[r].Cost = float64(loads[r].Hours) * p.Resources[r].Rate
	}
	return loads
}

// Costs are the parts of a schedule's cost.
type Costs struct {
	Work       float64 // hours × rates
	Deployment float64 // of each person who has any hours
	Operating  float64 // duration × the project's operating cost
}

// Costs splits the schedule's cost.
func (p *Project) Costs(s *Schedule) Costs {
	var c Costs
	for r, load := range p.Loads(s) {
		if load.Hours > 0 {
			c.Work += load.Cost
			c.Deployment += p.Resources[r].DeploymentCost
		}
	}
	if p.OperatingCost > 0 {
		c.Operating = p.OperatingCost * float64(p.Duration(s))
	}
	return Costs{roundMoney(c.Work), roundMoney(c.Deployment), roundMoney(c.Operating)}
}

// Cost is what the schedule costs in all.
func (p *Project) Cost(s *Schedule) float64 {
	c := p.Costs(s)
	return roundMoney(c.Work + c.Deployment + c.Operating)
}
