package risk

import (
	"fmt"
	"math"

	"skillplan/internal/report"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// Question is what a forecast answers.
const Question = "What date can I promise?"

const criticalListed = 10

// Page is the forecast in words.
func (f *Forecast) Page() report.Page {
	when := dates.Of(f.project)
	page := report.Page{Title: Question, Subtitle: f.Answer() + " " + f.Basis()}
	if f.project.Name != "" {
		page.Title = f.project.Name + ": " + Question
	}
	if share := f.Unfinished(); share > 0 {
		page.Caution = "In " + Percent(share) + " of the runs somebody leaves before their work is done, so the project does not end without a new plan."
	}
	page.Facts = append(page.Facts, report.Fact{Name: "As planned", Value: f.day(f.Planned), Note: "Chance of ending by then: " + Percent(f.Chance(f.Evening(0)))})
	for _, chance := range []int{50, Promised, 95} {
		page.Facts = append(page.Facts, f.Fact(chance))
	}
	if f.Deadline > 0 {
		chance := f.Chance(f.Deadline)
		page.Facts = append(page.Facts, report.Fact{Name: "Chance of meeting the deadline", Value: Percent(chance), Note: when.Deadline(f.Deadline), Bad: unlikely(chance)})
	}
	if len(f.Due) > 0 {
		due := report.Section{Title: "Chance of meeting each due date", Columns: []string{"Task", "Due", "Chance"}}
		for _, d := range f.Due {
			due.Rows = append(due.Rows, report.Row{Task: d.Task.ID, Cells: []string{d.Task.Title(), when.Deadline(d.Task.Due.Step), Percent(d.Share)}, Bad: unlikely(d.Share)})
		}
		page.Sections = append(page.Sections, due)
	}
	critical := report.Section{Title: "Tasks that most often hold up the end", Columns: []string{"Task", "Work needed", "How often"}, Empty: "No task that is still to do holds up the end."}
	for _, c := range f.Critical[:min(len(f.Critical), criticalListed)] {
		critical.Rows = append(critical.Rows, report.Row{Task: c.Task.ID, Cells: []string{c.Task.Title(), f.span(c.Task), Percent(c.Share)}})
	}
	page.Sections = append(page.Sections, critical)
	return page
}

// Fact is the date that has so many percent of a chance.
func (f *Forecast) Fact(percent int) report.Fact {
	fact := report.Fact{Name: fmt.Sprintf("%d%% likely by", percent), Value: "No date", Note: "Too often, somebody leaves first", Bad: true}
	if _, ends := f.Minutes(percent); ends {
		fact.Value, fact.Note, fact.Bad = f.day(f.By(percent)), f.againstPlan(f.By(percent)), false
	}
	return fact
}

// Answer is the forecast in one sentence.
func (f *Forecast) Answer() string {
	if _, ends := f.Minutes(Promised); !ends {
		return "No date is safe to promise with this schedule."
	}
	when, step := dates.Of(f.project), f.By(Promised)
	if when.Names(step) {
		return fmt.Sprintf("Promise %s: the first day that is at least %d%% likely. By its evening, the chance is %s.", when.Day(step, true), Promised, Percent(f.Chance(f.Evening(f.DaysLate(step)))))
	}
	return fmt.Sprintf("Promise %s: the chance of ending by then is at least %d%%.", when.Day(step, true), Promised)
}

// Basis states what the figures rest on.
func (f *Forecast) Basis() string {
	own, open := 0, 0
	for t := range f.project.Tasks {
		if task := &f.project.Tasks[t]; task.Remaining() > 0 {
			if open++; task.Low.Given && task.High.Given {
				own++
			}
		}
	}
	low, high := 100*f.Spread()[0], 100*f.Spread()[1]
	text := "The schedule was played through " + words.Count(f.Runs(), "time", "times") + ", with the same people in the same order. "
	if own == open {
		return text + "Each task took a time within its own range."
	}
	return text + fmt.Sprintf("Each task took from %s%% to %s%% of its estimate, unless it has a range of its own.", words.Trimmed(low, 1), words.Trimmed(high, 1))
}

func (f *Forecast) day(step int) string {
	if when := dates.Of(f.project); when.Names(step) {
		return when.Day(step, true)
	}
	return dates.Of(f.project).Hours(step)
}

func (f *Forecast) againstPlan(step int) string {
	switch when, days := dates.Of(f.project), f.DaysLate(step); {
	case days > 0:
		return words.Count(days, "working day", "working days") + " later than planned"
	case days < 0:
		return words.Count(-days, "working day", "working days") + " sooner than planned"
	case when.Names(step) && step != f.Planned:
		return "On the day planned"
	case step > f.Planned:
		return when.Length(step-f.Planned) + " later than planned"
	case step < f.Planned:
		return when.Length(f.Planned-step) + " sooner than planned"
	}
	return "As planned"
}

// span is the range of what remains of a task: with dates, in days once it reaches one.
func (f *Forecast) span(task *project.Task) string {
	work, when := rangeOf(f.project, task), dates.Of(f.project)
	perStep, unit, sure := f.project.InHours(1), "hours", when.Hours(task.Remaining())
	day, days := f.project.Calendar.DayHours(), "working days"
	if task.Elapsed {
		day, days = 24, "calendar days"
	} else {
		sure = when.Length(task.Remaining())
	}
	if when.Dated() && work.high*perStep > day {
		perStep, unit = perStep/day, days
	}
	low, high := words.Trimmed(work.low*perStep, 1), words.Trimmed(work.high*perStep, 1)
	if low == high {
		return sure
	}
	return low + " to " + high + " " + unit
}

func unlikely(chance float64) bool { return chance < Promised/100.0 }

// Percent words a chance. It rounds nothing to never or always that is not.
func Percent(share float64) string {
	switch rounded := math.Round(100 * share); {
	case rounded == 0 && share > 0:
		return "under 1%"
	case rounded == 100 && share < 1:
		return "over 99%"
	default:
		return fmt.Sprintf("%.0f%%", rounded)
	}
}
