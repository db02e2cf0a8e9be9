// Package settle is the last step of every import: it makes the schedule "As imported"
// of the file's dates, keeps those that nothing else explains, and chooses the step.
package settle

import (
	"time"

	"skillplan/format/internal/text"
	"skillplan/project"
)

// ScheduleName is what a file's own schedule is called.
const ScheduleName = "As imported"

// Options are the user's choices.
type Options struct {
	Minutes   bool      // the step may be under an hour; otherwise times are rounded
	FreeDates bool      // no start becomes an earliest start
	Moved     bool      // the project is to get another start date, and its kept starts move with it
	Status    time.Time // the day from which what is left is planned; see Draft.LastNews
}

// Draft is a project as its reader leaves it.
type Draft struct {
	// Project counts in minutes (Step 1), and has a start date if any row has a date.
	Project *project.Project
	Rows    []Row // in the order of Project.Tasks
	// Own says that Skillplan wrote the file, so its schedule is taken as it stands.
	Own bool
	// GuessedStatus says that the status date is not the file's own.
	GuessedStatus bool
	// Lenient is for a planner's file, which the user cannot mend: people stay on
	// rather than leave a task that nobody else can end.
	Lenient bool
	Step    int // if set, minutes that the step must divide, as the lengths were rounded to them
	Notes   *text.Notes

	overtaken bool // the chosen status date is after some of the file's starts
}

// Row is what the file says of when a task is done, and by whom.
type Row struct {
	Line int
	// Start, if given, is a minute, a date and time, or a date: a midnight stands for
	// any time of that day. For a task under way it is when the work resumes.
	Start project.Moment
	Crew  []int // ids, in the order of the needs; places that it leaves open are filled

	Missed project.Moment // a start that the reader has dropped, as it is before the status date
	Finish project.Moment // the planned one, if the file has it
}

// Finish returns the project, and the file's schedule if any task has a start. It takes
// any project: the caller checks the result, whose tasks and people keep their places.
func Finish(d Draft, o Options) (*project.Project, []project.Schedule) {
	p := d.Project
	p.Redate()
	if d.overtaken = d.planFrom(o.Status); !d.Own {
		d.noteOverdue()
		d.holdRemainders()
	}
	if d.Lenient {
		d.keepLeavers()
	}
	var schedules []project.Schedule
	var unexplained []int
	plan := place(d)
	if plan != nil && d.Lenient && !d.Own && plan.keepCrews() {
		plan = place(d)
	}
	if plan != nil {
		schedules = []project.Schedule{plan.schedule()}
		if !d.Own {
			unexplained = plan.unexplained()
		}
	}
	step := 60
	if o.Minutes {
		step = p.CoarsestStep(schedules, d.Step)
	} else {
		d.roundToHours()
	}
	d.Project, schedules = p.Restep(step, schedules)
	if !o.Minutes {
		d.dropUnfitWeeks()
		d.keepEarliestStarts(schedules)
	}
	if plan != nil {
		plan.noteDepartures()
		d.keep(unexplained, &schedules[0], o)
	}
	return d.Project, schedules
}

// Check returns the first problem of the finished project, at the line of its task or its person.
func (d Draft) Check(p *project.Project, personLines []int) error {
	problems := p.Problems()
	switch {
	case len(problems) == 0:
		return nil
	case problems[0].Task >= 0:
		return text.At(d.Rows[problems[0].Task].Line, "%s", problems[0].Message)
	case problems[0].Resource >= 0:
		return text.At(personLines[problems[0].Resource], "%s", problems[0].Message)
	}
	return text.At(0, "%s", problems[0].Message)
}
