package mspdi

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"skillplan/internal/tracking"
	"skillplan/project"
)

const fixedDuration, inHours, inElapsedHours = "1", "5", "6"

func formatOf(elapsed bool) string {
	if elapsed {
		return inElapsedHours
	}
	return inHours
}

func (w *writer) taskRow(place int) task {
	t, placed := &w.p.Tasks[place], w.placed[place]
	row := task{
		UID: strconv.Itoa(w.taskUID(t.ID)), Name: t.Title(), Manual: "0", Type: fixedDuration, ConstraintType: "0",
		Duration: w.duration(placed.Spent + placed.Length), RemainingDuration: w.duration(placed.Length), DurationFormat: formatOf(t.Elapsed),
		Milestone: flag(t.Hours == 0), Summary: "0", Cost: hundredths(placed.Cost),
	}
	if t.FixedCost != 0 {
		row.FixedCost = hundredths(t.FixedCost)
	}
	if t.Due.Given {
		row.Deadline = w.asFinish(t.Due)
	}
	if t.EarliestStart > 0 {
		row.ConstraintType, row.ConstraintDate = strconv.Itoa(startNoEarlierThan), w.startOf(t.EarliestStart)
	}
	for _, after := range t.After {
		row.PredecessorLink = append(row.PredecessorLink, link{
			PredecessorUID: strconv.Itoa(w.taskUID(after.Task)), Type: strconv.Itoa(slices.Index(linkTypes[:], after.Type)),
			CrossProject: "0", LinkLag: strconv.Itoa(10 * w.minutes(after.Lag)), LagFormat: formatOf(after.Elapsed),
		})
	}
	extra := w.extraOf(t, placed)
	if w.scheduled[place] {
		w.writeTimes(&row, &extra, place)
	}
	if t.Progress.Start.Given {
		w.writeProgress(&row, place)
	}
	if agreed := w.agreed[t.ID]; agreed != nil {
		b := baseline{Number: "0", Duration: w.duration(max(agreed.Finish.Step-agreed.Start.Step, 0)), Cost: hundredths(agreed.Cost)}
		b.Start, b.Finish = w.between(agreed.Start, agreed.Finish)
		row.Baseline = []baseline{b}
	}
	row.ExtendedAttribute = append(w.needFields(t), extraField(taskExtraField, extra)...)
	w.writeAssignments(&row, placed)
	return row
}

// between gives what takes no time one date, not a morning and the evening before it.
func (w *writer) between(start, finish project.Moment) (from, to string) {
	from, to = w.asStart(start), w.asFinish(finish)
	return min(from, to), to
}

// writeTimes holds the task where it is. Project would move one that is not manual as
// soon as it opened the file, and other planners one that has no constraint.
func (w *writer) writeTimes(row *task, extra *taskExtra, place int) {
	t, placed := &w.p.Tasks[place], w.placed[place]
	row.Start, row.Finish = w.between(project.At(placed.Start), project.At(placed.Finish))
	if t.Elapsed && !placed.Done {
		begins, minutes := w.clock.Finish(placed.Start), w.minutes(placed.Length)
		row.Start, row.Finish = w.time(begins), w.time(begins.AddDate(0, 0, minutes/minutesInDay).Add(time.Duration(minutes%minutesInDay)*time.Minute))
	}
	switch past := t.Progress; {
	case placed.Done:
		row.Start, row.Finish = w.between(past.Start, past.Finish)
	case t.UnderWay():
		row.Start, row.Resume = min(w.asStart(past.Start), row.Start), row.Start
	default:
		extra.Held, extra.Earliest = row.Start, row.ConstraintDate
		row.ConstraintType, row.ConstraintDate = strconv.Itoa(startNoEarlierThan), row.Start
	}
	row.Manual, row.ManualStart, row.ManualFinish, row.ManualDuration = "1", row.Start, row.Finish, row.Duration
	row.Critical, row.TotalSlack = flag(w.slack[place].Critical), strconv.Itoa(10*w.minutes(w.slack[place].Steps))
}

func (w *writer) writeProgress(row *task, place int) {
	past, placed := w.p.Tasks[place].Progress, w.placed[place]
	row.ActualStart, row.ActualDuration = w.asStart(past.Start), w.duration(placed.Spent)
	if placed.Done {
		row.ActualStart, row.ActualFinish, row.PercentComplete = row.Start, row.Finish, "100"
		return
	}
	row.PercentComplete = strconv.Itoa(tracking.PercentComplete(w.p, &w.p.Tasks[place]))
	if row.Resume != "" {
		row.Stop = max(row.ActualStart, min(w.finishOf(past.Start.Step+placed.Spent), row.Resume))
	}
}

func (w *writer) writeAssignments(row *task, placed *project.Placement) {
	work := func(steps int, share project.Percent) string {
		return durationOf(float64(w.minutes(steps)) * float64(share) / 100)
	}
	var all project.Percent
	for _, member := range placed.Crew {
		if member.Place < 0 {
			continue
		}
		a := &assignment{
			UID: strconv.Itoa(len(w.Assignments) + 1), TaskUID: row.UID, ResourceUID: strconv.Itoa(w.personUID(member.Resource)),
			Start: row.Start, Finish: row.Finish, Units: units(member.Units), Cost: hundredths(member.Cost),
			Work: work(placed.Spent+placed.Length, member.Units), RemainingWork: work(placed.Length, member.Units),
		}
		if row.ActualStart != "" {
			a.PercentWorkComplete, a.ActualStart, a.ActualFinish, a.ActualWork = row.PercentComplete, row.ActualStart, row.ActualFinish, work(placed.Spent, member.Units)
		}
		all, w.Assignments = all+member.Units, append(w.Assignments, a)
	}
	if row.Work, row.RemainingWork = work(placed.Spent+placed.Length, all), work(placed.Length, all); row.ActualStart != "" {
		row.ActualWork = work(placed.Spent, all)
	}
}

// needFields says who can do a task that has no crew, where a user of Project can read it.
func (w *writer) needFields(t *project.Task) (fields []field) {
	if t.Skill != "" {
		fields = []field{{FieldID: taskSkillField, Value: strconv.Itoa(t.Level) + " " + t.Skill}}
	}
	var ids []string
	for _, uid := range w.personUIDs(t.People) {
		ids = append(ids, strconv.Itoa(uid))
	}
	people := strings.Join(ids, ",")
	switch {
	case len(t.Needs) > 0 || t.Skill != "" && t.People == nil:
		return fields
	case t.People == nil && t.Needs == nil:
		people = "anybody"
	case len(ids) == 0:
		people = "nobody"
	}
	return append(fields, field{FieldID: taskPeopleField, Value: people})
}

func (w *writer) extraOf(t *project.Task, placed *project.Placement) (extra taskExtra) {
	for _, n := range t.Needs {
		n.People = w.personUIDs(n.People)
		extra.Needs = append(extra.Needs, need(n))
	}
	if shown := placed.Spent + placed.Length; shown != t.Hours || placed.Length != t.Remaining() {
		extra.Shown, extra.Minutes, extra.Remaining = new(w.minutes(shown)), w.minutes(t.Hours), w.minutes(t.Progress.Remaining)
	}
	if t.Low.Given {
		extra.Low = new(w.minutes(t.Low.Steps))
	}
	if t.High.Given {
		extra.High = new(w.minutes(t.High.Steps))
	}
	unlessAssigned := func(ids []int) *[]int {
		if slices.Equal(ids, placed.Resources()) {
			return nil
		}
		return new(append([]int{}, w.personUIDs(ids)...))
	}
	if t.Progress.Start.Given {
		extra.By = unlessAssigned(t.Progress.By)
	}
	if agreed := w.agreed[t.ID]; agreed != nil {
		extra.Agreed = unlessAssigned(agreed.Crew)
	}
	return extra
}
