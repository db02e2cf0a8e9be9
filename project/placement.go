package project

import (
	"slices"

	"skillplan/internal/money"
)

// Placement is what a schedule makes of one task: its crew, times, work and cost.
type Placement struct {
	Task  int // id
	Place int // in Tasks, or -1 for a task that the project lacks
	Crew  []Member

	// The crew is held over [Start, Finish). For a task under way, Start is when it
	// resumes. For history they are the real dates, and hold nobody.
	Start, Finish int
	Began         int  // the real start if there is one, and else Start
	Done          bool // history
	Endless       bool // its crew is never there to finish it, so Finish counts no pauses

	Length int     // the working time still to come, at this crew's pace
	Spent  int     // and that already put in
	Late   int     // by how much an unfinished task ends after its due date
	Cost   float64 // fixed, and of all its members
}

// Member is one of a task's crew.
type Member struct {
	Resource int // id
	Place    int // in Resources, or -1 for one that the project lacks
	Need     int // in the task's AllNeeds; a faulty schedule may name none of them
	Units    Percent
	Work     float64 // hours × units, past and to come
	Cost     float64
}

// Resources lists the crew's ids.
func (pl *Placement) Resources() (ids []int) {
	for _, member := range pl.Crew {
		ids = append(ids, member.Resource)
	}
	return ids
}

// Placements works out the schedule's tasks, in its order, and then the history, which
// needs no assignments. The assignments of a crew's task that have one start are one
// placement. A task that the schedule lists twice has two, and one that it lacks has none.
func (p *Project) Placements(s *Schedule) []Placement {
	placements, _ := p.place(s)
	return placements
}

// PlacementsByTask returns each task's first placement, or nil, in the order of Tasks.
func (p *Project) PlacementsByTask(s *Schedule) []*Placement { return p.byTask(p.Placements(s)) }

func (p *Project) byTask(placements []Placement) []*Placement {
	byTask := make([]*Placement, len(p.Tasks))
	for i := range slices.Backward(placements) {
		if t := placements[i].Place; t >= 0 {
			byTask[t] = &placements[i]
		}
	}
	return byTask
}

// place also returns the placement of each assignment.
func (p *Project) place(s *Schedule) (placements []Placement, ofAssignment []int) {
	tasks, people := p.TaskIndex(), p.ResourceIndex()
	members := make([]Member, len(s.Assignments))
	placements, ofAssignment = make([]Placement, 0, len(p.Tasks)), make([]int, len(s.Assignments))
	type listing struct{ task, start int }
	crews := map[listing]int{}
	for i, a := range s.Assignments {
		t := placeOf(tasks, a.Task)
		if t >= 0 && p.Tasks[t].Done() {
			continue
		}
		at, joins := crews[listing{t, a.Start}]
		if !joins {
			at = len(placements)
			placements = append(placements, Placement{Task: a.Task, Place: t, Start: a.Start, Finish: a.Start, Began: a.Start, Crew: members[i : i : i+1]})
			if t >= 0 && p.Tasks[t].Needs != nil && p.Tasks[t].CrewSize() > 1 {
				crews[listing{t, a.Start}] = at
			}
		}
		if ofAssignment[i] = at; a.Resource != 0 {
			placements[at].Crew = append(placements[at].Crew, Member{Resource: a.Resource, Place: placeOf(people, a.Resource), Need: a.Need})
		}
	}
	history := map[int]int{}
	for t := range p.Tasks {
		if p.Tasks[t].Done() {
			history[p.Tasks[t].ID], placements = len(placements), append(placements, p.history(t, people))
		}
	}
	for i, a := range s.Assignments {
		if at, done := history[a.Task]; done {
			ofAssignment[i] = at
		}
	}
	timing := p.Timing()
	for i := range placements {
		if placements[i].Place >= 0 {
			timing.workOut(&placements[i])
		}
	}
	return placements, ofAssignment
}

func placeOf(index map[int]int, id int) int {
	if place, known := index[id]; known {
		return place
	}
	return -1
}

func (p *Project) history(t int, people map[int]int) Placement {
	task := &p.Tasks[t]
	placed := Placement{Task: task.ID, Place: t, Done: true, Start: task.Progress.Start.Step, Finish: task.Progress.Finish.Step}
	for place, id := range task.Progress.By {
		if need := task.NeedOfPlace(place); need >= 0 {
			placed.Crew = append(placed.Crew, Member{Resource: id, Place: placeOf(people, id), Need: need})
		}
	}
	return placed
}

// workOut fills in all that follows from a placement's task, start and crew.
func (t *Timing) workOut(placed *Placement) {
	p, task := t.p, &t.p.Tasks[placed.Place]
	needs, crew := task.AllNeeds(), make([]int, 0, 8)
	for i := range placed.Crew {
		if m := &placed.Crew[i]; m.Place >= 0 {
			var need Need
			if m.Need >= 0 && m.Need < len(needs) {
				need = needs[m.Need]
			}
			m.Units, crew = p.Resources[m.Place].Gives(need), append(crew, m.Place)
		}
	}
	placed.Length, placed.Spent = p.LengthFor(task, placed.Crew, task.Remaining()), task.Spent()
	if task.Progress.Start.Given {
		placed.Began = task.Progress.Start.Step
	}
	if !placed.Done {
		placed.Finish = t.Diary(task, crew...).Finish(placed.Start, placed.Length)
		if placed.Endless = placed.Finish >= Forever && placed.Start+placed.Length < Forever; placed.Endless {
			placed.Finish = placed.Start + placed.Length
		}
		if task.Due.Given {
			placed.Late = max(placed.Finish-task.Due.Step, 0)
		}
	}
	placed.Cost = task.FixedCost
	for i := range placed.Crew {
		if m := &placed.Crew[i]; m.Place >= 0 {
			m.Work, m.Cost = p.price(m.Place, placed.effort(m))
			placed.Cost += m.Cost
		}
	}
	placed.Cost = money.Round(placed.Cost)
}

// LengthFor is the time that a task's crew takes for so many steps of its work: that
// of the slowest member.
func (p *Project) LengthFor(task *Task, crew []Member, steps int) int {
	length := -1
	for _, m := range crew {
		var need Need
		if m.Need >= 0 && m.Need < len(task.Needs) {
			need = task.Needs[m.Need]
		}
		if m.Place >= 0 {
			length = max(length, p.Resources[m.Place].Takes(steps, need))
		}
	}
	if length < 0 {
		return steps
	}
	return length
}

// effort is a member's steps × percent: a whole number, so that sums of it are exact.
func (pl *Placement) effort(m *Member) float64 { return float64(pl.Length+pl.Spent) * float64(m.Units) }

// price turns a resource's effort into hours of work, and what they cost.
func (p *Project) price(resource int, effort float64) (work, cost float64) {
	work = effort * float64(p.StepMinutes()) / (60 * float64(Whole))
	return work, work * p.Resources[resource].Rate
}
