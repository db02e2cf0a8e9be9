package gantt

import (
	"cmp"
	"fmt"
	"strings"

	"skillplan/internal/sequence"
	"skillplan/internal/tracking"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/notation"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// Span words a stretch of time. Hours have their thousands marked, as on the axis.
func Span(when dates.Speaker, start, finish int) string {
	if when.Dated() {
		return when.Span(start, finish)
	}
	return fmt.Sprintf("from hour %s to %s", when.Figure(start), when.Figure(finish))
}

// Start words the hour at which something starts, as Span does.
func Start(when dates.Speaker, hour int) string {
	if when.Dated() {
		return when.Start(hour)
	}
	return "hour " + when.Figure(hour)
}

// Title is the task's name, or "Task 7".
func (b *Bar) Title() string { return (&project.Task{ID: b.Task, Name: b.Name}).Title() }

// Label is the title and the length: "Task 7 [12]" in hours or, with dates, "Unpack [5 d]".
func (b *Bar) Label() string { return b.Title() + b.bracket() }

func (b *Bar) bracket() string {
	if length := b.length(b.plan.when.Dated()); length != "" {
		return " [" + length + "]"
	}
	return ""
}

// Amount is a length with its unit. A day of elapsed time has 24 hours.
func Amount(when dates.Speaker, steps int, elapsed bool) string {
	switch day := 24 * when.PerHour(); {
	case !elapsed:
		return when.Short(steps)
	case when.Dated() && steps > 0 && steps%day == 0:
		return words.Number(steps/day) + " d elapsed"
	}
	return when.Figure(steps) + " h elapsed"
}

func (b *Bar) length(withUnit bool) string {
	hours := b.plan.when.Number(b.Placed.Length)
	if withUnit {
		hours = Amount(b.plan.when, b.Placed.Length, b.elapsed())
	}
	switch {
	case b.Placed.Done:
		return "done"
	case b.Name != "" && b.task().Hours == 0:
		return ""
	case b.Past:
		return "begun"
	case b.UnderWay():
		return hours + " left"
	}
	return hours
}

// Group names the headings that the task stands under.
func (b *Bar) Group() string {
	if b.task() == nil {
		return ""
	}
	return GroupPath(b.task())
}

// Details says in one line what the bar stands for.
func (b *Bar) Details() string {
	details := fmt.Sprintf("%s: %s, %s", b.Label(), b.Person, Span(b.plan.when, b.Placed.Start, b.Placed.Finish))
	for _, fact := range b.Facts() {
		details += "; " + strings.ToLower(fact[:1]) + fact[1:]
	}
	if b.Pinned {
		details += "; pinned"
	}
	if b.Fault != "" {
		details += "; " + b.Fault
	}
	return details
}

// Lines says what the bar stands for, a fact a line, with its title first.
func (b *Bar) Lines() []string {
	lines := append([]string{b.Title(), b.Person, b.Times()}, b.Facts()...)
	if b.Pinned {
		lines = append(lines, "Pinned")
	}
	if b.Fault != "" {
		lines = append(lines, "! "+b.Fault)
	}
	return lines
}

// Times reads "10 hours, from hour 4 to 14".
func (b *Bar) Times() string {
	length, span := b.plan.when.Length(b.Placed.Length), Span(b.plan.when, b.Placed.Start, b.Placed.Finish)
	if b.elapsed() {
		length = b.plan.when.Hours(b.Placed.Length)
	}
	switch {
	case b.Placed.Done:
		return "Done, " + span
	case b.UnderWay():
		return length + " left, " + span
	case b.elapsed():
		return length + " of clock time, " + span
	}
	return length + ", " + span
}

// Facts are what else there is to say of the task in this schedule, pins and faults aside.
func (b *Bar) Facts() (facts []string) {
	task, when := b.task(), b.plan.when
	if task == nil {
		return nil
	}
	add := func(applies bool, fact string) {
		if applies {
			facts = append(facts, fact)
		}
	}
	add(b.UnderWay(), "Under way since "+Start(when, b.Placed.Began))
	add(b.UnderWay(), fmt.Sprintf("%d%% complete", tracking.PercentComplete(b.plan.project, task)))
	add(len(task.Group) > 0, "In "+b.Group())
	add(b.Paused() > 0, "Paused for "+when.Length(b.Paused()))
	add(task.Due.Given, b.dueNote())
	if !b.Placed.Done {
		add(b.Critical && b.plan.options.LinksOnly, "On the longest chain of links")
		add(!b.plan.options.Plain, b.slackNote())
		cause := b.plan.cause(b.Placed.Place)
		add(cause != "", cause)
	}
	if agreed := b.plan.agreed[b.Task]; agreed != nil {
		add(true, b.baselineNote(agreed))
	}
	return facts
}

func (b *Bar) dueNote() string {
	note := "Due by " + b.plan.when.Deadline(b.task().Due.Step)
	if b.Placed.Late > 0 {
		note += ", and " + b.plan.when.Length(b.Placed.Late) + " late"
	}
	return note
}

func (b *Bar) slackNote() string {
	slack, when := b.plan.slack[b.Placed.Place], b.plan.when
	note := "Slack of " + when.Length(slack.Steps)
	switch {
	case slack.Steps == 0:
		return "Critical: any delay moves the end"
	case slack.KeepingDues == 0:
		return note + " to the project's end, but any delay overruns a due date"
	case slack.KeepingDues < slack.Steps && (slack.KeepingDues <= slack.KeepingPins || b.task().Pin.Timed):
		return note + " to the project's end, but more than " + when.Length(slack.KeepingDues) + " overruns a due date"
	case slack.KeepingPins == slack.Steps || b.task().Pin.Timed:
		return note
	case slack.KeepingPins == 0:
		return note + ", but any delay pushes a pinned task"
	}
	return note + ", but more than " + when.Length(slack.KeepingPins) + " pushes a pinned task"
}

func (b *Bar) baselineNote(agreed *project.Agreed) string {
	switch slip := b.Placed.Finish - agreed.Finish.Step; {
	case slip > 0:
		return "Ends " + b.plan.when.Length(slip) + " after the baseline"
	case slip < 0:
		return "Ends " + b.plan.when.Length(-slip) + " before the baseline"
	}
	return "Ends as in the baseline"
}

// cause says why a task starts no sooner, or nothing if it starts with the project.
func (pl *plan) cause(t int) string {
	switch cause, p := pl.order.Cause(t), pl.project; cause.Kind {
	case sequence.Link:
		return "Held by " + p.Tasks[cause.Task].Title()
	case sequence.Turn:
		return "Waits until " + p.Resources[cause.Resource].Title() + " is free from " + p.Tasks[cause.Task].Title()
	case sequence.Absence:
		return "Waits for its people to be there"
	case sequence.Pin:
		return "Waits for its pinned start"
	case sequence.Earliest:
		return "Waits for its earliest start"
	case sequence.Idle:
		return "Could start sooner"
	}
	return ""
}

// Needs reads "Fitting at level 2 or higher", "2 × Fitting + Hoist" or "nobody".
func Needs(names *notation.Names, task *project.Task) string {
	switch {
	case task.NeedsNobody():
		return "nobody"
	case task.Needs == nil && task.People == nil && task.Skill != "" && task.Level != 0:
		return words.Skill(task.Skill, task.Level)
	}
	return cmp.Or(names.FormatNeeds(task.AllNeeds()), "anybody")
}

// CostSplit reads "8,000 for work and 400 in fixed costs". It is empty when work is the whole cost.
func CostSplit(c project.Costs, currency string) string {
	parts := []string{words.Money(c.Work, currency) + " for work"}
	for i, amount := range []float64{c.Deployment, c.Operating, c.Fixed} {
		if amount > 0 {
			parts = append(parts, words.Money(amount, currency)+[...]string{" for deployment", " for operating", " in fixed costs"}[i])
		}
	}
	if len(parts) == 1 {
		return ""
	}
	return words.List(parts)
}
