package mspdi

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"skillplan/format/internal/text"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

func (r *reader) readTasks() {
	assigned := r.readAssignments()
	ownPeople := slices.ContainsFunc(r.Fields, func(f field) bool {
		return f.FieldID == taskPeopleField && text.Key(f.Alias) == text.Key(taskPeopleAlias)
	})
	held := map[string]bool{}
	for _, person := range r.p.Resources {
		for skill := range person.Skills {
			held[skill] = true
		}
	}
	for _, row := range r.rows {
		if row.summary {
			if row.from == row.to {
				r.notes.Add(row.line, "summaries with no tasks under them are left out", row.title)
			} else if assigned[row.id] != nil {
				r.notes.Add(row.line, "people on a summary are left out", row.title)
			}
			continue
		}
		t := project.Task{ID: row.id, Name: strings.TrimSpace(row.Name), Group: slices.Clone(row.group), Hours: r.length(row)}
		// Text1 is anyone's to use, so it names a skill only if somebody has that skill.
		if skill, level, ok := parseSkill(valueOf(row.ExtendedAttribute, taskSkillField)); ok && held[skill] {
			t.Skill, t.Level = skill, level
		}
		who := assigned[row.id]
		if who != nil {
			row.person = who.id
		}
		switch people := valueOf(row.ExtendedAttribute, taskPeopleField); {
		case ownPeople && people != "":
			t.People = r.namedPeople(row, people)
		case t.Skill != "":
		case who != nil:
			t.People = r.pool(who)
		case t.Hours > 0:
			t.People = []int{}
			r.notes.Add(row.line, "tasks that nobody is assigned to need nobody", row.title)
		}
		for above := row; above != nil; above = above.parent {
			r.constrain(&t, above)
		}
		r.noteLeftOut(row)
		r.p.Tasks, r.taskLines = append(r.p.Tasks, t), append(r.taskLines, row.line)
	}
}

func (r *reader) length(row *row) int {
	var hours float64
	finish := r.moment(row.line, "Finish", row.Finish)
	switch {
	case strings.TrimSpace(row.Duration) != "":
		hours = r.hours(row.line, "Duration", row.Duration)
		if hours > 0 && isElapsed(r.whole(row.line, "DurationFormat", row.DurationFormat, 0)) {
			hours = r.workingShare(hours)
			r.notes.Add(row.line, "durations in clock time became the working hours that such a time holds on average", row.title)
		}
	case !row.start.IsZero() && finish.After(row.start):
		hours = float64(r.clock.FirstHourFrom(finish) - r.clock.HoursBefore(row.start))
		r.notes.Add(row.line, "tasks with no duration take the working hours from their start to their finish", row.title)
	case strings.TrimSpace(row.Work) != "":
		hours = r.hours(row.line, "Work", row.Work)
		r.notes.Add(row.line, "tasks with no duration take their hours of work", row.title)
	case !isSet(row.Milestone):
		r.notes.Add(row.line, "tasks with no duration became milestones", row.title)
	}
	whole, rounded := notation.WholeHours(hours)
	if rounded {
		r.notes.Add(row.line, "durations are rounded to a tenth, then up to whole hours", row.title)
	}
	return whole
}

func (r *reader) workingShare(clockHours float64) float64 {
	return clockHours * r.p.Calendar.WeekHours() / (7 * 24)
}

func (r *reader) namedPeople(row *row, value string) []int {
	if value == "anybody" {
		return nil
	}
	people := []int{}
	for id := range strings.SplitSeq(value, ",") {
		if number, err := strconv.Atoi(strings.TrimSpace(id)); err == nil {
			people = append(people, number)
		} else if value != "nobody" {
			r.fail(row.line, "%s must be anybody, nobody or a list of resource UIDs, not %q", taskPeopleAlias, value)
		}
	}
	return people
}

// constrain applies the constraint of the task's own row, or of a summary above it.
func (r *reader) constrain(t *project.Task, row *row) {
	const asSoonAsPossible, mustStartOn, startNoEarlierThan = 0, 2, 4
	kind, date := r.whole(row.line, "ConstraintType", row.ConstraintType, 0), r.moment(row.line, "ConstraintDate", row.ConstraintDate)
	switch {
	case kind == asSoonAsPossible:
		return
	case kind != mustStartOn && kind != startNoEarlierThan:
		r.notes.Add(row.line, "constraints other than an earliest start are left out", row.title)
		return
	case date.IsZero() || r.clock == nil:
		return
	case kind == mustStartOn:
		r.notes.Add(row.line, `"must start on" is read as "start no earlier than"`, row.title)
	}
	if hour := r.clock.FirstHourFrom(date); hour > t.EarliestStart {
		t.EarliestStart, t.EarliestDay = hour, dayOf(date)
		if r.clock.FirstHourFrom(t.EarliestDay) != hour {
			t.EarliestDay = time.Time{} // it starts within that day
		}
	}
}

func (r *reader) noteLeftOut(row *row) {
	own := strings.TrimSpace(row.CalendarUID)
	for _, c := range []struct {
		applies bool
		what    string
	}{
		{r.calendars[own] != nil && own != strings.TrimSpace(r.plan.CalendarUID), "a task's own calendar is left out"},
		{!r.moment(row.line, "Deadline", row.Deadline).IsZero(), "a task's own deadline is left out"},
		{r.number(row.line, "FixedCost", row.FixedCost, 0) != 0, "a task's fixed cost is left out"},
		{r.number(row.line, "PercentComplete", row.PercentComplete, 0) != 0, "progress is left out, so tasks that have begun are planned whole"},
	} {
		if c.applies {
			r.notes.Add(row.line, c.what, row.title)
		}
	}
}
