package solver

import (
	"fmt"
	"math"

	"skillplan/internal/money"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/solver/internal/bound"
	"skillplan/solver/internal/model"
	"skillplan/solver/internal/runcontrol"
)

// explainer words a run's outcome for a project manager.
type explainer struct {
	*runcontrol.Run
	p *model.Problem
}

// plan says what holds the plan's duration, and what is known of shorter ones.
func (e explainer) plan(plan *model.Plan) Explanation {
	if plan.Duration == e.Bounds.Argued.Duration {
		return e.argument()
	}
	held, shortest := e.holdUp(plan), e.Bounds.Duration(e.Goal.Budget)
	switch {
	case plan.Duration == e.Bounds.Duration(math.Inf(1)):
		held.Text += " A search of every possibility found no shorter schedule."
	case !e.Goal.Allows(plan.Duration, plan.Cost):
	case plan.Duration == shortest:
		held.Text += fmt.Sprintf(" Any shorter schedule costs more than the budget of %s.", words.Money(e.Goal.Budget))
	case (e.Goal.CostWeight > 0 || e.Goal.Kind == runcontrol.Front) && money.Below(plan.Cost, e.Bounds.Cost(plan.Duration-1)):
		held.Text += " Any shorter schedule costs more."
	default:
		held.Text += fmt.Sprintf(" No schedule%s can take less than %s.", e.withinBudget(), e.length(shortest))
	}
	return held
}

func (e explainer) dates() dates.Speaker { return dates.Of(e.p.Source) }

func (e explainer) withinBudget() string {
	if e.Goal.HasBudget() {
		return " within the budget"
	}
	return ""
}

// argument words the reason for the best bound.
func (e explainer) argument() Explanation {
	w, when := e.Bounds.Argued.Tightest(), e.dates()
	var text string
	switch w.Reason {
	case bound.Chain:
		text = fmt.Sprintf("%s must follow one another, which takes %s.", e.chain(w.Tasks), when.Length(w.Duration))
		if w.Hours != w.Duration {
			text = fmt.Sprintf("%s are linked one to the next. With their lags, dates and absences, they cannot end before %s.", e.chain(w.Tasks), when.Finish(w.Duration))
		}
		if len(w.Tasks) == 1 {
			text = fmt.Sprintf("%s alone cannot end before %s.", e.taskTitle(w.Tasks[0]), when.Finish(w.Duration))
		}
	case bound.Work:
		text = e.workload(w)
		if evenly := (w.Hours + len(w.People) - 1) / len(w.People); len(w.People) > 1 {
			text += ", so one of them has at least " + when.Length(evenly)
		}
		if w.Hours <= (w.Duration-1)*len(w.People) {
			text += fmt.Sprintf(". With %s, the project cannot end before %s", surroundings(w), when.Finish(w.Duration))
		}
		text += "."
	case bound.Crowded:
		text = fmt.Sprintf("Only %s can do %s. With %s, any shorter schedule would have %s of them %s, which is more than fits.",
			e.people(w.People), theseTasks(len(w.Tasks)), surroundings(w), when.Length(w.Hours), when.Span(w.From, w.To))
	case bound.Booked:
		text = fmt.Sprintf("%s. Between bookings and absences, and with %s, the project cannot end before %s.", e.workload(w), surroundings(w), when.Finish(w.Duration))
	case bound.Squeeze:
		text = fmt.Sprintf("%s takes %s. With %s, it cannot start before %s, and at least %s must follow it.",
			e.taskTitle(w.Tasks[0]), when.Length(w.Hours), surroundings(w), when.Start(w.From), when.Length(w.To))
	}
	return e.naming(text, w.Tasks, w.People)
}

func (e explainer) workload(w bound.Witness) string {
	who := "Only " + e.people(w.People) + " can do"
	if len(w.People) == e.p.People() && len(w.People) > maxNames {
		who = "All " + words.Number(len(w.People)) + " people share"
	}
	return fmt.Sprintf("%s %s, %s in all", who, theseTasks(len(w.Tasks)), e.dates().Length(w.Hours))
}

// surroundings is what else an argument about some tasks rests on.
func surroundings(w bound.Witness) string {
	if w.Queued {
		return "the time that people need for the work before and after"
	}
	return "what must come before and after"
}

// naming attaches the ids of the tasks and people.
func (e explainer) naming(text string, tasks, people []int) Explanation {
	explanation := Explanation{Text: text}
	for _, t := range tasks {
		explanation.Tasks = append(explanation.Tasks, e.p.Source.Tasks[t].ID)
	}
	for _, r := range people {
		explanation.Resources = append(explanation.Resources, e.p.Source.Resources[r].ID)
	}
	return explanation
}

func (e explainer) taskTitle(t int) string { return taskMark(e.p.Source.Tasks[t].ID) }

// More names than this make a sentence unreadable.
const maxNames = 4

func (e explainer) chain(tasks []int) string {
	if len(tasks) > maxNames {
		return fmt.Sprintf("These %s tasks, from %s to %s,", words.Number(len(tasks)), e.taskTitle(tasks[0]), e.taskTitle(tasks[len(tasks)-1]))
	}
	var names []string
	for _, t := range tasks {
		names = append(names, e.taskTitle(t))
	}
	return words.List(names)
}

func (e explainer) people(people []int) string {
	var names []string
	for i, r := range people {
		if i == maxNames-1 && len(people) > maxNames {
			names = append(names, words.Number(len(people)-i)+" others")
			break
		}
		names = append(names, resourceMark(e.p.Source.Resources[r].ID))
	}
	return words.List(names)
}

func theseTasks(count int) string {
	if count == 1 {
		return "this task"
	}
	return "these " + words.Number(count) + " tasks"
}
