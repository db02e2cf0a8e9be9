package project

import (
	"cmp"
	"slices"
	"strings"
)

// Book returns a copy of p whose people are away while they work on s, a schedule
// of other, and the ids of those who got bookings. Hour 0 of s is hour offset of p;
// what falls before hour 0 is left out.
//
// People match by name, whatever its case, or by id when neither has a name.
// Each booking's note is "project: task", and by that the bookings of an earlier
// call for a project of the same name are found and replaced.
func (p *Project) Book(other *Project, s *Schedule, offset int) (booked *Project, people []int) {
	prefix := cmp.Or(other.Name, "Another project") + ": "
	tasks, finishes := other.TaskIndex(), other.Finishes(s)
	work := map[int][]Period{} // by id in other
	for i, a := range s.Assignments {
		t, known := tasks[a.Task]
		if from, to := max(a.Start+offset, 0), finishes[i]+offset; known && from < to {
			work[a.Resource] = append(work[a.Resource], Period{From: from, To: to, Note: prefix + other.Tasks[t].Title()})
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
