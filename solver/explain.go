package solver

import (
	"fmt"
	"math"

	"skillplan/internal/money"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// wording speaks of a project's tasks and people, which it takes by place.
type wording struct{ source *project.Project }

// explainer words a run's outcome for a project manager, whichever search made it.
type explainer struct {
	wording
	deadline int     // model.Never if there is none
	budget   float64 // +Inf if there is none
	byCost   bool    // whether the goal would take a longer schedule for less money

	argued   int // the best bound on duration that has an argument
	argument func() Explanation
	// What is proved, among the schedules that are no later against their due dates.
	shortest func(budget float64) int
	cheapest func(deadline int) float64
	punctual bool // whether that leaves any schedule out
}

// point says what holds a schedule's duration, and what is known of shorter ones.
func (e explainer) point(point Point) Explanation {
	if point.Duration == e.argued {
		return e.withWait(e.argument(), point.Schedule)
	}
	held, shortest, among := e.holdUp(point.Schedule), e.shortest(e.budget), ""
	if e.punctual {
		among = " that keeps the due dates as well"
	}
	switch {
	case point.Duration == e.shortest(math.Inf(1)):
		held.Text += fmt.Sprintf(" A search of every possibility found no shorter schedule%s.", among)
	case point.Duration > e.deadline || money.Below(e.budget, point.Cost):
	case point.Duration == shortest:
		held.Text += fmt.Sprintf(" Any shorter schedule%s costs more than the budget of %s.", among, words.Money(e.budget, e.source.Currency))
	case e.byCost && money.Below(point.Cost, e.cheapest(point.Duration-1)):
		held.Text += fmt.Sprintf(" Any shorter schedule%s costs more.", among)
	default:
		held.Text += fmt.Sprintf(" No schedule%s%s can take less than %s.", e.withinBudget(), among, e.length(shortest))
	}
	return held
}

func (e wording) dates() dates.Speaker { return dates.Of(e.source) }

func (e explainer) withinBudget() string {
	if math.IsInf(e.budget, 1) {
		return ""
	}
	return " within the budget"
}

// chainArgument words a path of links whose tasks take so many hours.
func (e wording) chainArgument(tasks []int, hours, duration int) string {
	switch when := e.dates(); {
	case len(tasks) == 1:
		return fmt.Sprintf("%s alone cannot end before %s.", e.taskTitle(tasks[0]), when.Finish(duration))
	case hours != duration:
		return fmt.Sprintf("%s are linked one to the next. With their lags, dates and days off, they cannot end before %s.", e.chain(tasks), when.Finish(duration))
	default:
		return fmt.Sprintf("%s must follow one another, which takes %s.", e.chain(tasks), when.Length(duration))
	}
}

// naming attaches the ids of the tasks and people.
func (e wording) naming(text string, tasks, people []int) Explanation {
	explanation := Explanation{Text: text}
	for _, t := range tasks {
		explanation.Tasks = append(explanation.Tasks, e.source.Tasks[t].ID)
	}
	for _, r := range people {
		explanation.Resources = append(explanation.Resources, e.source.Resources[r].ID)
	}
	return explanation
}

func (e wording) taskTitle(t int) string { return taskMark(e.source.Tasks[t].ID) }

// More names than this make a sentence unreadable.
const maxNames = 4

func (e wording) chain(tasks []int) string {
	if len(tasks) > maxNames {
		return fmt.Sprintf("These %s tasks, from %s to %s,", words.Number(len(tasks)), e.taskTitle(tasks[0]), e.taskTitle(tasks[len(tasks)-1]))
	}
	var names []string
	for _, t := range tasks {
		names = append(names, e.taskTitle(t))
	}
	return words.List(names)
}

func (e wording) people(people []int) string {
	var names []string
	for i, r := range people {
		if i == maxNames-1 && len(people) > maxNames {
			names = append(names, words.Number(len(people)-i)+" others")
			break
		}
		names = append(names, resourceMark(e.source.Resources[r].ID))
	}
	return words.List(names)
}

func theseTasks(count int) string {
	if count == 1 {
		return "this task"
	}
	return "these " + words.Number(count) + " tasks"
}
