package merge

import (
	"math"
	"slices"

	"skillplan/internal/tracking"
	"skillplan/project"
)

// allowForParts keeps the work before a hand-over from counting twice, where the file still has the task whole.
// It returns the listed ids, with those of such a task's parts.
func (u *updater) allowForParts(listed []int) []int {
	inFile, parts, was := setOf(listed), tracking.Parts(u.before), u.before.TaskIndex()
	for i := range u.Tasks {
		task := &u.Tasks[i]
		if !inFile[task.ID] || parts[task.ID] == nil || slices.ContainsFunc(parts[task.ID], func(t int) bool { return inFile[u.before.Tasks[t].ID] }) {
			continue
		}
		before := &u.before.Tasks[was[task.ID]]
		task.Hours, task.Low, task.High = before.Hours, before.Low, before.High
		task.SetNeeds(slices.Clone(before.AllNeeds()))
		news, heard := u.news[task.ID]
		whole := task.Hours
		for _, t := range parts[task.ID] {
			part := &u.before.Tasks[t]
			listed, whole = append(listed, part.ID), whole+part.Hours
			spent := part.Spent()
			if news.Timesheet {
				spent = tracking.Worked(u.before, part)
			}
			news.Spent.Steps = max(news.Spent.Steps-spent, 0)
		}
		if news.GoesByPercent() {
			news.Remaining = project.Amount{Given: true, Steps: max(int(math.Round(float64(whole)*(100-*news.Percent)/100)), 1)}
		}
		if news.Start, news.By, news.Percent = (project.Moment{}), nil, nil; heard {
			u.news[task.ID] = news
		}
		u.Notice("%s was handed over, so it keeps its duration, its start and its people.", task.Title())
	}
	return listed
}
