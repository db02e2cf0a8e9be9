package settle

import (
	"math"
	"slices"

	"skillplan/internal/limits"
	"skillplan/internal/money"
	"skillplan/project"
)

// Booking is a planner's assignment of a resource to a task.
type Booking struct {
	Resource *project.Resource
	Share    float64      // the units that it takes throughout the task; 1 is one
	Need     project.Need // who may take its place, with no count or units
}

// Staff gives the task at a place the needs of its bookings, and its row their crew. The
// task keeps its length and its cost: work that no need can hold becomes a fixed cost.
func (d Draft) Staff(place int, bookings []Booking) {
	t, row := &d.Project.Tasks[place], &d.Rows[place]
	var needs []project.Need
	var crews [][]int
	var seen []int
	together := d.Project.Calendar.UsualWeek()
	for _, b := range bookings {
		asked := project.Percent(max(math.Round(100*min(b.Share, 1e9)), 1))
		given, why := min(asked, b.Resource.Capacity()), "where a task takes more of somebody than there is, it takes what there is, and the rest is a fixed cost"
		shared, meets := narrowed(together, b.Resource.Week)
		switch {
		case len(seen) == limits.Crew:
			given, why = 0, "a crew is cut to the most that a task can have, and the others' work is a fixed cost"
		case slices.Contains(seen, b.Resource.ID):
			given, why = 0, "a second assignment of one person to a task is a fixed cost"
		case t.Elapsed:
			given, why = 0, "a task in elapsed time holds nobody, and its people's work is a fixed cost"
		case !meets:
			given, why = 0, "somebody whose week never meets those of the others is left out of the crew, and their work is a fixed cost"
		}
		if given < asked && t.Hours > 0 {
			t.FixedCost = money.Round(t.FixedCost + float64(asked-given)/100*d.Project.InHours(t.Hours)*b.Resource.Rate)
			d.Notes.Add(row.Line, why, t.Title())
		}
		if given == 0 {
			continue
		}
		if together, seen = shared, append(seen, b.Resource.ID); given != project.Whole {
			b.Need.Units = given
		}
		n := slices.IndexFunc(needs, func(n project.Need) bool {
			return len(needs) == limits.Needs || n.Units == b.Need.Units && (len(bookings) > limits.Needs || sameChoice(n, b.Need))
		})
		if n < 0 {
			needs, crews = append(needs, b.Need), append(crews, []int{b.Resource.ID})
			continue
		}
		if crews[n] = append(crews[n], b.Resource.ID); !sameChoice(needs[n], b.Need) {
			needs[n] = project.Need{People: slices.Clone(crews[n]), Units: needs[n].Units}
		}
		needs[n].Count = len(crews[n])
	}
	t.SetNeeds(needs)
	row.Crew = slices.Concat(crews...)
}

func sameChoice(a, b project.Need) bool {
	return a.Skill == b.Skill && a.Level == b.Level && slices.Equal(a.People, b.People)
}

// narrowed returns the times of a week that are in a person's own too, and whether there are any.
func narrowed(week, own project.Week) (project.Week, bool) {
	if !own.IsZero() {
		week = week.Within(own)
	}
	return week, !week.IsZero()
}
