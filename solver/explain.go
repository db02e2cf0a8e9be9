package solver

import (
	"fmt"
	"math"
	"slices"

	"skillplan/internal/words"
	"skillplan/solver/internal/bound"
	"skillplan/solver/internal/drive"
	"skillplan/solver/internal/model"
)

// explainer words a run's outcome for a project manager.
type explainer struct {
	*drive.Run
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
	case (e.Goal.CostWeight > 0 || e.Goal.Kind == drive.Front) && model.Below(plan.Cost, e.Bounds.Cost(plan.Duration-1)):
		held.Text += " Any shorter schedule costs more."
	default:
		held.Text += fmt.Sprintf(" No schedule%s can take less than %s.", e.withinBudget(), words.Hours(shortest))
	}
	return held
}

func (e explainer) withinBudget() string {
	if e.Goal.HasBudget() {
		return " within the budget"
	}
	return ""
}

// noSchedule says whether the limits are proved out of reach, and what came nearest.
func (e explainer) noSchedule(result *Result) Explanation {
	var why Explanation
	argued, deadline := e.Bounds.Argued.Witness, e.Goal.Deadline
	shortest, cheapest := e.Bounds.Duration(math.Inf(1)), e.Bounds.Cost(deadline)
	switch {
	case result.Status == Unknown:
		why.Text = fmt.Sprintf("No schedule was found within %s, though none is proved impossible: a longer search may find one.", e.limits())
	case argued.Duration > deadline:
		why = e.argument(argued)
		why.Text = fmt.Sprintf("The deadline of %s cannot be met: no schedule takes less than %s. %s", words.Hours(deadline), words.Hours(shortest), why.Text)
	case shortest > deadline || math.IsInf(cheapest, 1):
		why.Text = fmt.Sprintf("The deadline of %s cannot be met, whoever does the tasks and in whatever order.", words.Hours(deadline))
	case deadline == model.Never:
		why.Text = fmt.Sprintf("The budget of %s cannot be met: every schedule costs at least %s.", words.Money(e.Goal.Budget), words.Money(cheapest))
	default:
		why.Text = fmt.Sprintf("The budget of %s cannot be met within the deadline of %s: every such schedule costs at least %s.",
			words.Money(e.Goal.Budget), words.Hours(deadline), words.Money(cheapest))
	}
	if near := result.Nearest; near != nil {
		nearest := "The nearest schedule found"
		if near.Duration > deadline && near.Duration == shortest || near.Duration <= deadline && !model.Below(cheapest, near.Cost) {
			nearest = "The nearest possible schedule"
		}
		why.Text += fmt.Sprintf(" %s takes %s and costs %s.", nearest, words.Hours(near.Duration), words.Money(near.Cost))
	}
	return why
}

func (e explainer) limits() string {
	var limits []string
	if e.Goal.Deadline != model.Never {
		limits = append(limits, "the deadline of "+words.Hours(e.Goal.Deadline))
	}
	if e.Goal.HasBudget() {
		limits = append(limits, "the budget of "+words.Money(e.Goal.Budget))
	}
	return words.List(limits)
}

// argument words a bound's witness.
func (e explainer) argument(w bound.Witness) Explanation {
	var text string
	switch w.Reason {
	case bound.Chain:
		text = fmt.Sprintf("%s must follow one another, which takes %s.", e.chain(w.Tasks), words.Hours(w.Duration))
		if len(w.Tasks) == 1 {
			text = fmt.Sprintf("%s alone cannot end before hour %s.", e.taskTitle(w.Tasks[0]), words.Number(w.Duration))
		}
	case bound.Work:
		text = e.workload(w)
	case bound.Crowded:
		text = fmt.Sprintf("In any shorter schedule, %s of %s would fall between hours %s and %s: more than %s, who alone can do them, can work in that time.",
			words.Hours(w.Hours), theseTasks(len(w.Tasks)), words.Number(w.From), words.Number(w.To), e.people(w.People))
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
		return text + fmt.Sprintf(". With the work that must come before and after, that takes %s.", words.Hours(w.Duration))
	}
	return text + "."
}

// holdUp traces the tasks that, one after another, lead to the plan's end.
func (e explainer) holdUp(plan *model.Plan) Explanation {
	type moment struct{ person, hour int }
	ending := make(map[moment]int, len(plan.Who))
	last := 0
	for t, r := range plan.Who {
		if r != model.Nobody {
			ending[moment{r, e.p.Finish(plan, t)}] = t
		}
		if e.p.Finish(plan, t) == plan.Duration {
			last = t
		}
	}
	var tasks, people []int
	seen := make([]bool, len(plan.Who))
	for t, found := last, true; found && !seen[t]; {
		tasks, seen[t] = append(tasks, t), true
		if plan.Who[t] != model.Nobody {
			people = append(people, plan.Who[t])
		}
		waiting := t
		t, found = ending[moment{plan.Who[t], plan.Start[t]}]
		for _, arc := range e.p.Before[waiting] {
			if !found && e.p.Finish(plan, arc.Task)+arc.Lag == plan.Start[waiting] {
				t, found = arc.Task, true
			}
		}
	}
	slices.Reverse(tasks)
	slices.Sort(people)
	people = slices.Compact(people)
	text := fmt.Sprintf("%s hold this schedule's end: each waits for a linked task or for its person", e.chain(tasks))
	if len(tasks) == 1 {
		text = e.taskTitle(tasks[0]) + " holds this schedule's end"
	}
	if len(people) > 0 {
		text += " (" + e.people(people) + ")"
	}
	return e.naming(text+".", tasks, people)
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

func (e explainer) taskTitle(t int) string { return e.p.Source.Tasks[t].Title() }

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
		names = append(names, e.p.Source.Resources[r].Title())
	}
	return words.List(names)
}

func theseTasks(count int) string {
	if count == 1 {
		return "this task"
	}
	return "these " + words.Number(count) + " tasks"
}
