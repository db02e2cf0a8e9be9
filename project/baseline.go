package project

import (
	"slices"
	"time"
)

// Baseline is a frozen copy of the agreed schedule. In a dated project its moments
// have dates, so that a change of calendar does not move them. The zero value is none.
type Baseline struct {
	Name  string // of the schedule
	End   Moment
	Cost  float64
	Tasks []Agreed
}

// Agreed is one task of a baseline. The task, or its people, may since have been deleted.
type Agreed struct {
	Task          int
	Crew          []int // ids, in the order of the needs
	Start, Finish Moment
	Cost          float64
	Name          string // kept once the task is deleted
}

// IsZero reports whether there is no baseline.
func (b *Baseline) IsZero() bool { return len(b.Tasks) == 0 }

// Freeze returns the schedule as a baseline.
func (p *Project) Freeze(s *Schedule) Baseline { return p.FreezePlacements(s.Name, p.Placements(s)) }

// FreezePlacements is Freeze for a schedule whose Placements are at hand. It sorts their crews by need.
func (p *Project) FreezePlacements(name string, placements []Placement) Baseline {
	clock, figures := p.Clock(), p.Figures(placements)
	b := Baseline{Name: name, End: clock.moment(figures.Duration, true), Cost: figures.Cost}
	for _, placed := range p.byTask(placements) {
		if placed != nil {
			slices.SortStableFunc(placed.Crew, func(a, b Member) int { return a.Need - b.Need })
			b.Tasks = append(b.Tasks, Agreed{Task: placed.Task, Crew: placed.Resources(), Start: clock.moment(placed.Began, false), Finish: clock.moment(placed.Finish, true), Cost: placed.Cost})
		}
	}
	return b
}

// MomentAt is a step as a start or a finish, with its date if the project has dates.
func (p *Project) MomentAt(step int, finish bool) Moment { return p.Clock().moment(step, finish) }

func (c *Clock) moment(step int, finish bool) Moment {
	m := At(step)
	switch {
	case c == nil:
	case !finish:
		m.Date = c.Start(step)
	case endOf(c.Finish(step)).Equal(c.Finish(step)):
		m.Date = c.Finish(step)
	case step > 0: // a midnight would mean the end of the day that it begins
		m.Date = c.Finish(step).Add(-24 * time.Hour)
	}
	if m.Date.Year() > 9999 {
		m.Date = time.Time{}
	}
	return m
}

func (b Baseline) clone() Baseline {
	b.Tasks = slices.Clone(b.Tasks)
	for i := range b.Tasks {
		b.Tasks[i].Crew = slices.Clone(b.Tasks[i].Crew)
	}
	return b
}
