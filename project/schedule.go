package project

// Schedule says who does each task, and when. It may break the project's
// rules: package validator tells.
type Schedule struct {
	Name        string
	Method      string // what made it, when that is known
	Assignments []Assignment
}

// Assignment gives a task to a person from an hour on. Both are named by id.
type Assignment struct {
	Task     int
	Resource int
	Start    int
}

// Finishes returns the hour at which each of the schedule's assignments ends.
// One for an unknown task ends when it starts.
func (p *Project) Finishes(s *Schedule) []int {
	tasks := p.TaskIndex()
	finishes := make([]int, len(s.Assignments))
	for i, a := range s.Assignments {
		finishes[i] = a.Start
		if t, known := tasks[a.Task]; known {
			finishes[i] += p.Tasks[t].Hours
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
	Cost  float64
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

// Cost is what the schedule costs in all.
func (p *Project) Cost(s *Schedule) float64 {
	cost := 0.0
	for _, load := range p.Loads(s) {
		cost += load.Cost
	}
	return roundMoney(cost)
}
