package workspace

import (
	"slices"

	"skillplan/internal/tracking"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// SetNeeds replaces what a task needs. If it is under way, the people whom the needs name take it on.
func (d *Draft) SetNeeds(task *project.Task, needs []project.Need) {
	if by := task.Progress.By; task.UnderWay() && len(by) > 0 && len(needs) > 0 {
		crew := slices.DeleteFunc(slices.Clone(by), func(id int) bool {
			return !slices.ContainsFunc(needs, func(need project.Need) bool { return need.People == nil || slices.Contains(need.People, id) })
		})
		for _, need := range needs {
			for _, id := range need.People {
				if len(need.People) == need.Members() && !slices.Contains(crew, id) {
					crew = append(crew, id)
				}
			}
		}
		if !slices.Equal(crew, by) {
			task.Progress.By, d.Recorded = orNil(crew), append(d.Recorded, task.ID)
		}
	}
	d.Recorder.SetNeeds(task, needs)
}

// Recrewed lists the places of the tasks under way whose work so far the edit has given to another crew.
// That may be a correction, or else calls for HandOver.
func (d *Draft) Recrewed() (places []int) {
	for t := range d.Tasks {
		task := &d.Tasks[t]
		was, old := d.was[task.ID]
		if !old || !task.UnderWay() || task.NeedsNobody() || task.Progress.Start.Step >= d.Status.Step {
			continue
		}
		before := &d.from.Project.Tasks[was]
		sameStart := task.Progress.Start.Step == before.Progress.Start.Step*d.from.Project.StepMinutes()
		if !before.UnderWay() || before.NeedsNobody() || !sameStart || before.Spent() == 0 {
			continue
		}
		other := len(before.Progress.By) > 0 && !slices.Equal(sorted(before.Progress.By), sorted(task.Progress.By))
		if (other || !slices.Equal(shares(before), shares(task))) && d.workers(before, task.ID) != nil {
			places = append(places, t)
		}
	}
	return places
}

func sorted(numbers []int) []int { return slices.Sorted(slices.Values(numbers)) }

// shares has each place in a task's crew.
func shares(task *project.Task) (percents []int) {
	for _, need := range task.AllNeeds() {
		percents = append(percents, slices.Repeat([]int{int(need.Share())}, need.Members())...)
	}
	return sorted(percents)
}

// workers are those who had a task before the edit: as recorded, or else as the selected schedule says.
func (d *Draft) workers(before *project.Task, id int) []int {
	if planned := d.plan(id); planned != nil && len(before.Progress.By) < before.CrewSize() {
		return orNil(tracking.KeepingPlaces(before.Progress.By, slices.Clone(planned.Crew)))
	}
	return orNil(before.Progress.By)
}

// HandOver leaves the work that is done on the Recrewed tasks with those who did it.
func (d *Draft) HandOver() {
	places, id := d.Recrewed(), d.lastTaskID()
	inMinutes, _ := d.from.Project.Restep(1, nil)
	var titles []string
	for _, t := range slices.Backward(places) {
		before := inMinutes.Tasks[d.was[d.Tasks[t].ID]]
		before.Progress.By = d.workers(&before, d.Tasks[t].ID)
		id++
		d.Recorder.HandOver(t, before, id)
		titles = append(titles, d.Tasks[t].Title())
	}
	d.Notices = nil // they took the change for a correction
	if titles != nil {
		d.Notice("The work before %s is kept as %s.", dates.Of(d.Project).Day(d.Status.Step, false), words.Some(titles[:1], len(titles)))
	}
}
