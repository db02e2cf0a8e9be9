package settle

import (
	"slices"

	"skillplan/project"
)

// keepLeavers lets people stay who would leave before a task can end that only they
// can do. Of several, those who leave first are asked first.
func (d Draft) keepLeavers() {
	const oneAtATime = 3
	p := d.Project
	leaves := func(r int) (step int) {
		if away := p.Resources[r].Absences(); p.Resources[r].Leaves() && len(away) > 0 {
			return away[len(away)-1].From
		}
		return project.Forever
	}
	for round := 0; round <= oneAtATime && slices.ContainsFunc(p.Resources, func(r project.Resource) bool { return r.Leaves() }); round++ {
		capable, staying := p.Capable(), map[int]bool{}
		for _, problem := range p.Problems() {
			if problem.Task < 0 || problem.Field != "People" && problem.Field != "Needs" || len(capable[problem.Task]) == 0 {
				continue
			}
			people := capable[problem.Task]
			if round < oneAtATime {
				people = []int{slices.MinFunc(people, func(a, b int) int { return leaves(a) - leaves(b) })}
			}
			for _, r := range people {
				staying[r] = true
			}
		}
		if len(staying) == 0 {
			return
		}
		for r := range p.Resources {
			if staying[r] {
				d.keepOn(r)
			}
		}
	}
}

// keepCrews lets those stay whom the file's own schedule keeps at work after they
// leave, and reports whether there were any.
func (pl *plan) keepCrews() (some bool) {
	for _, s := range pl.slots {
		if !s.dated || s.diary.Finish(s.from, s.length) < project.Forever {
			continue
		}
		for _, r := range s.crew {
			if slices.ContainsFunc(pl.Project.Resources[r].Away, func(a project.Period) bool { return a.To == project.Forever && a.From < s.to }) {
				pl.keepOn(r)
				some = true
			}
		}
	}
	return some
}

func (d Draft) keepOn(r int) {
	if person := &d.Project.Resources[r]; person.Leaves() {
		person.Away = slices.DeleteFunc(person.Away, func(a project.Period) bool { return a.To == project.Forever })
		d.Notes.Add(0, "the day on which somebody leaves is left out where their tasks cannot end before it", person.Title())
	}
}
