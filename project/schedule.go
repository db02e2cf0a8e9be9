package project

import "skillplan/internal/money"

// Schedule says who does each task, and when. It may break the project's
// rules: package validator tells.
type Schedule struct {
	Name        string
	Method      string // what made it, when that is known
	Assignments []Assignment
	Proof       *Proof // nil unless the solver made it
	// Former is what the schedule was before the project moved on, or nil. Like a proof, it
	// counts working minutes where it has no dates, and is never changed in place.
	Former *Baseline
}

// Assignment gives a task to a person from an hour on. Both are named by id. A crew
// has one for each member, with the same start.
type Assignment struct {
	Task     int
	Resource int // 0 for a task that needs nobody
	Start    int
	Need     int // which of the task's AllNeeds the resource fills
}

// Finishes returns the hour at which each of the schedule's assignments ends,
// after any pauses for its crew's absences. One for an unknown task ends when it starts.
func (p *Project) Finishes(s *Schedule) []int {
	placements, finishes := p.place(s)
	for i, at := range finishes {
		finishes[i] = placements[at].Finish
	}
	return finishes
}

// Figures are what a schedule is judged by.
type Figures struct {
	Duration  int     // the latest finish, history included
	Lateness  int     // the sum by which unfinished tasks end after their due dates
	LateTasks []int   // ids
	Cost      float64 // the sum of Costs
	Costs     Costs
	Loads     []Load    // in the order of Resources
	Work      []float64 // and each one's hours × units
}

// Load is one person's share of a schedule.
type Load struct {
	Tasks int
	Hours int     // that those tasks take, whatever the units
	Cost  float64 // of those hours, at the units given
}

// Costs are the parts of a schedule's cost.
type Costs struct {
	Work       float64 // hours × units × rates
	Deployment float64 // of each person who has any work
	Operating  float64 // duration × the project's operating cost
	Fixed      float64 // of the tasks
}

// Figures adds up a schedule's placements.
func (p *Project) Figures(placements []Placement) Figures {
	f := Figures{Loads: make([]Load, len(p.Resources)), Work: make([]float64, len(p.Resources))}
	effort, deployed := make([]float64, len(p.Resources)), make([]bool, len(p.Resources))
	for i := range placements {
		placed := &placements[i]
		if f.Duration = max(f.Duration, placed.Finish); placed.Place < 0 {
			continue
		}
		if placed.Late > 0 {
			f.Lateness, f.LateTasks = f.Lateness+placed.Late, append(f.LateTasks, placed.Task)
		}
		f.Costs.Fixed += p.Tasks[placed.Place].FixedCost
		for _, m := range placed.Crew {
			if m.Place >= 0 {
				f.Loads[m.Place].Tasks++
				f.Loads[m.Place].Hours += placed.Length + placed.Spent
				effort[m.Place] += placed.effort(&m)
				deployed[m.Place] = deployed[m.Place] || p.Tasks[placed.Place].Hours > 0
			}
		}
	}
	for r := range f.Loads {
		f.Work[r], f.Loads[r].Cost = p.price(r, effort[r])
		if f.Costs.Work += f.Loads[r].Cost; deployed[r] {
			f.Costs.Deployment += p.Resources[r].DeploymentCost
		}
	}
	c := &f.Costs
	*c = Costs{money.Round(c.Work), money.Round(c.Deployment), money.Round(p.OperatingCost * p.InHours(f.Duration)), money.Round(c.Fixed)}
	f.Cost = money.Round(c.Work + c.Deployment + c.Operating + c.Fixed)
	return f
}

// Duration is the schedule's latest finish.
func (p *Project) Duration(s *Schedule) int { return p.Figures(p.Placements(s)).Duration }

// Loads returns each person's share of the schedule, in the order of Resources.
func (p *Project) Loads(s *Schedule) []Load { return p.Figures(p.Placements(s)).Loads }

// Costs splits the schedule's cost.
func (p *Project) Costs(s *Schedule) Costs { return p.Figures(p.Placements(s)).Costs }

// Cost is what the schedule costs in all.
func (p *Project) Cost(s *Schedule) float64 { return p.Figures(p.Placements(s)).Cost }
