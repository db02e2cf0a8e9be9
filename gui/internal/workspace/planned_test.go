package workspace

import (
	"math/rand/v2"
	"testing"

	"skillplan/project"
)

// randomChain does its tasks one after another, with crews, paces, weeks, absences, waits and milestones.
func randomChain(random *rand.Rand) State {
	p := &project.Project{Start: march(1, 0), Absences: project.AbsenceRule(random.IntN(2))}
	for id := 1; id <= 3; id++ {
		from := random.IntN(60)
		r := project.Resource{ID: id, Rate: 10, Units: project.Percent(50 * random.IntN(3)), Speed: []project.Percent{0, 80, 125}[random.IntN(3)], Away: []project.Period{{From: from, To: from + 10}}}
		for day := 1; id == 3 && day <= 3; day++ {
			r.Week[day] = []project.Shift{{From: 0, To: 24 * 60}}
		}
		p.Resources = append(p.Resources, r)
	}
	var s project.Schedule
	for id := 1; id <= 6; id++ {
		task, crew := project.Task{ID: id, Hours: random.IntN(14)}, random.Perm(3)[:random.IntN(3)]
		if task.Hours == 0 {
			crew = nil
		}
		if task.SetNeeds(make([]project.Need, len(crew))); len(crew) == 0 {
			task.Hours, task.Elapsed = 6*task.Hours, true
		}
		if id > 1 {
			task.After = []project.Link{{Task: id - 1, Type: project.LinkType(random.IntN(4))}}
		}
		length := 0
		for _, r := range crew {
			length = max(length, p.Resources[r].Takes(task.Hours, project.Need{}))
		}
		start := p.Timing().Diary(&task, crew...).FirstStart(p.Duration(&s), length)
		for need, r := range crew {
			s.Assignments = append(s.Assignments, project.Assignment{Task: id, Resource: r + 1, Start: start, Need: need})
		}
		if p.Tasks = append(p.Tasks, task); len(crew) == 0 {
			s.Assignments = append(s.Assignments, project.Assignment{Task: id, Start: start})
		}
	}
	return Opened(p, []project.Schedule{s})
}

func TestFollowingAPlanNeverBreaksOrDelaysIt(t *testing.T) {
	for seed := range uint64(150) {
		random := rand.New(rand.NewPCG(seed, 2))
		w := New(randomChain(random))
		hours := float64(w.State().Selected.Duration)
		for day := 1; !w.State().Project.Tasks[5].Done(); day += 1 + random.IntN(4) {
			mustChange(t, w, func(d *Draft) error { return d.AsPlannedUpTo(project.On(march(day, 0))) })
			state := w.State()
			if plan := state.Selected; state.Problems != nil || !plan.Report.Valid() || state.Project.InHours(plan.Duration) > hours {
				t.Fatalf("seed %d, day %d: %v hours of %v; %v, %v", seed, day, state.Project.InHours(plan.Duration), hours, state.Problems, plan.Report.Violations)
			}
		}
	}
}
