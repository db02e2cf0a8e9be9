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
	if argued := e.Bounds.Argued.Witness; plan.Duration == argued.Duration {
		return e.argument(argued)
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
		held.Text += fmt.Sprintf(" No schedule%s can take less than %s.", e.withinBudget(), words.Hours(shortest))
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

// argument words a bound's witness.
func (e explainer) argument(w bound.Witness) Explanation {
	var text string
	switch w.Reason {
	case bound.Chain:
		text = fmt.Sprintf("%s must follow one another, which takes %s.", e.chain(w.Tasks), words.Hours(w.Duration))
		if w.Hours != w.Duration {
			text = fmt.Sprintf("%s are linked one to the next. With their lags, dates and absences, they cannot end before %s.", e.chain(w.Tasks), e.dates().Finish(w.Duration))
		}
		if len(w.Tasks) == 1 {
			text = fmt.Sprintf("%s alone cannot end before %s.", e.taskTitle(w.Tasks[0]), e.dates().Finish(w.Duration))
		}
	case bound.Work:
		text = e.workload(w)
	case bound.Crowded:
		text = fmt.Sprintf("In any shorter schedule, %s of %s would fall between %s and %s: more than %s, who alone can do them, can work in that time.",
			words.Hours(w.Hours), theseTasks(len(w.Tasks)), e.dates().Start(w.From), e.dates().Finish(w.To), e.people(w.People))
	case bound.Booked:
		text = fmt.Sprintf("Only %s can do %s, %s in all. Between bookings and absences, there is no room for that in less than %s.",
			e.people(w.People), theseTasks(len(w.Tasks)), words.Hours(w.Hours), words.Hours(w.Duration))
	case bound.Squeeze:
		text = fmt.Sprintf("%s takes %s; the people who can do the work before it need at least %s, and those after it %s.",
			e.taskTitle(w.Tasks[0]), words.Hours(w.Hours), words.Hours(w.From), words.Hours(w.To))
	}
	return e.naming(text, w.Tasks, w.People)
}

func (e explainer) workload(w bound.Witness) string {
	people := len(w.People)
	text := fmt.Sprintf("Only %s can do %s, %s in all", e.people(w.People), theseTasks(len(w.Tasks)), words.Hours(w.Hours))
	if people == e.p.People() && people > 1 {
		text = fmt.Sprintf("All %d people together need to get through %s, %s in all", people, theseTasks(len(w.Tasks)), words.Hours(w.Hours))
	}
	evenly := (w.Hours + people - 1) / people
	if people > 1 {
		text += fmt.Sprintf(", so one of them has at least %s", words.Hours(evenly))
	}
	if evenly < w.Duration {
		return text + fmt.Sprintf(". With what must come before and after, that takes %s.", words.Hours(w.Duration))
	}
	return text + "."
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
