package project

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"time"
)

// Book returns a copy of p whose people are away while they work on s, a schedule
// of other, and the ids of those who got bookings. Hour 0 of s is hour offset of p;
// when both projects have a start date, the work is booked on its own dates instead,
// and then moved by offset. What falls before hour 0 is left out, and so is
// work that takes only part of a pool.
//
// People match by name, whatever its case, or by id when neither has a name.
// Each booking's note is "project: task", and by that the bookings of an earlier
// call for a project of the same name are found and replaced.
func (p *Project) Book(other *Project, s *Schedule, offset int) (booked *Project, people []int) {
	prefix := cmp.Or(other.Name, "Another project") + ": "
	hoursHere := p.hoursFrom(other)
	work := map[int][]Period{} // by id in other
	for _, placed := range other.Placements(s) {
		if placed.Place < 0 || placed.Done || placed.Finish <= placed.Start {
			continue
		}
		from, to := hoursHere(placed.Start, placed.Finish)
		from, to = max(from+offset, 0), to+offset
		for _, m := range placed.Crew {
			// An absence takes all of a resource, which would be too much of a pool.
			if from < to && m.Place >= 0 && (m.Units == other.Resources[m.Place].Capacity() || other.Resources[m.Place].Capacity() <= Whole) {
				work[m.Resource] = append(work[m.Resource], Period{From: from, To: to, Note: prefix + other.Tasks[placed.Place].Title()})
			}
		}
	}

	// Namesakes pair off in order, so that two people never share one's work.
	ids := map[identity][]int{}
	for r := range other.Resources {
		who := other.Resources[r].identity()
		ids[who] = append(ids[who], other.Resources[r].ID)
	}
	booked = p.Clone()
	for r := range booked.Resources {
		person := &booked.Resources[r]
		person.Away = slices.DeleteFunc(person.Away, func(a Period) bool { return strings.HasPrefix(a.Note, prefix) })
		if len(person.Away) == 0 {
			person.Away = nil
		}
		who := person.identity()
		if len(ids[who]) == 0 {
			continue
		}
		periods := work[ids[who][0]]
		ids[who] = ids[who][1:]
		if len(periods) > 0 {
			slices.SortStableFunc(periods, func(a, b Period) int { return cmp.Compare(a.From, b.From) })
			person.Away, people = append(person.Away, periods...), append(people, person.ID)
		}
	}
	return booked, people
}

// hoursFrom returns a function that turns a span of other's hours into p's, which
// are negative before p's start. An hour that is partly taken is taken.
func (p *Project) hoursFrom(other *Project) func(start, finish int) (from, to int) {
	// A clock counts nothing before its start, so this one starts with the earlier project.
	early := Project{Start: p.Start, Calendar: p.Calendar}
	if other.Start.Before(p.Start) {
		early.Start = other.Start
	}
	here, there := early.Clock(), other.Clock()
	steps := func(from, to int) (int, int) {
		step := float64(p.StepMinutes())
		return int(math.Floor(float64(from) / step)), int(math.Ceil(float64(to) / step))
	}
	if here == nil || there == nil {
		return func(start, finish int) (int, int) {
			return steps(start*other.StepMinutes(), finish*other.StepMinutes())
		}
	}
	zero := here.minutesBefore(p.Start.Truncate(24 * time.Hour).Add(time.Duration(p.StartMinute) * time.Minute))
	return func(start, finish int) (int, int) {
		from, to := here.minutesBefore(there.Start(start))-zero, here.minutesBefore(there.Finish(finish))-zero
		if to <= from {
			return 0, 0
		}
		return steps(from, to)
	}
}

// identity is what a person is known by across projects.
type identity struct {
	name string
	id   int
}

func (r *Resource) identity() identity {
	if name := strings.TrimSpace(r.Name); name != "" {
		return identity{name: strings.ToLower(strings.ToUpper(name))}
	}
	return identity{id: r.ID}
}
