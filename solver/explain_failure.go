package solver

import (
	"fmt"
	"math"
	"strings"

	"skillplan/internal/money"
	"skillplan/internal/wording/words"
	"skillplan/project"
	"skillplan/solver/internal/model"
)

// noSchedule says whether the limits are proved out of reach, and what came nearest.
func (e explainer) noSchedule(result *Result) Explanation {
	var why Explanation
	deadline := e.deadline
	shortest, cheapest := e.shortest(math.Inf(1)), e.cheapest(deadline)
	switch {
	case result.Status == Unknown:
		why.Text = fmt.Sprintf("No schedule was found within %s, though none is proved impossible: a longer search may find one.", e.limits())
	case e.argued > deadline:
		why = e.argument()
		why.Text = fmt.Sprintf("The deadline of %s cannot be met: no schedule takes less than %s. %s", e.deadlineText(), e.length(shortest), why.Text)
	case shortest > deadline || math.IsInf(cheapest, 1):
		why.Text = fmt.Sprintf("The deadline of %s cannot be met, whoever does the tasks and in whatever order.", e.deadlineText())
	case deadline == model.Never:
		why.Text = fmt.Sprintf("The budget of %s cannot be met: every schedule costs at least %s.", words.Money(e.budget, e.source.Currency), words.Money(cheapest, e.source.Currency))
	default:
		why.Text = fmt.Sprintf("The budget of %s cannot be met within the deadline of %s: every such schedule costs at least %s.",
			words.Money(e.budget, e.source.Currency), e.deadlineText(), words.Money(cheapest, e.source.Currency))
	}
	if near := result.Nearest; near != nil {
		nearest := "The nearest schedule found"
		if near.Duration > deadline && near.Duration == shortest || near.Duration <= deadline && money.Proved(near.Cost, cheapest) {
			nearest = "The nearest possible schedule"
		}
		why.Text += fmt.Sprintf(" %s takes %s and costs %s.", nearest, e.length(near.Duration), words.Money(near.Cost, e.source.Currency))
	}
	return why
}

func (e explainer) deadlineText() string {
	if e.dates().Dated() {
		return e.dates().Deadline(e.deadline)
	}
	return e.dates().Length(e.deadline)
}

// length adds, where there are dates, the day on which so many hours end.
func (e wording) length(hours int) string {
	if e.dates().Dated() {
		return fmt.Sprintf("%s (until %s)", e.dates().Length(hours), e.dates().Finish(hours))
	}
	return e.dates().Length(hours)
}

func (e explainer) limits() string {
	var limits []string
	if e.deadline != model.Never {
		limits = append(limits, "the deadline of "+e.deadlineText())
	}
	if !math.IsInf(e.budget, 1) {
		limits = append(limits, "the budget of "+words.Money(e.budget, e.source.Currency))
	}
	return words.List(limits)
}

// noPlacing says that no schedule keeps the pins, or ends before people leave; or that
// none was found.
func (e explainer) noPlacing(status Status) Explanation {
	var pinned, leavers []int
	for t := range e.source.Tasks {
		if task := &e.source.Tasks[t]; task.Pin.Timed && !task.Done() {
			pinned = append(pinned, t)
		}
	}
	for r := range e.source.Resources {
		if e.source.Resources[r].Leaves() {
			leavers = append(leavers, r)
		}
	}
	var aims, advice []string
	if pinned != nil {
		aims, advice = append(aims, "keeps all the pins"), append(advice, "unpin or move a task")
	}
	if leavers != nil {
		aims, advice = append(aims, "gets the work of "+e.people(leavers)+" done before they leave"), append(advice, "let others do more of it")
	}
	if aims == nil {
		aims, advice = []string{"gives every task a crew whose weeks meet"}, []string{"change a crew or a week"}
	}
	aim := words.List(aims)
	if status == Unknown {
		return e.naming(fmt.Sprintf("No schedule was found that %s, though none is proved impossible. Search for longer, or %s.", aim, advice[0]), pinned, leavers)
	}
	if limits := e.limits(); limits != "" && e.shortest(math.Inf(1)) != model.Never {
		aim += " within " + limits
	}
	if pinned != nil && leavers == nil {
		return e.naming(fmt.Sprintf("No schedule %s: the work around them does not fit. Unpin or move one of them.", aim), pinned, nil)
	}
	return e.naming(fmt.Sprintf("No schedule %s. To make room, %s.", aim, strings.Join(advice, ", or ")), pinned, leavers)
}

func (e wording) pinnedTooSoon(task, soonest int) Explanation {
	return e.naming(fmt.Sprintf("%s is pinned to %s, but its links, dates and people's days off let it start no sooner than %s.",
		e.taskTitle(task), e.dates().Start(e.source.Tasks[task].Pin.Start), e.dates().Start(soonest)), []int{task}, nil)
}

func (e wording) pinnedToUnable(task, resource int) Explanation {
	return e.naming(fmt.Sprintf("%s is pinned to %s, who cannot do it.", e.taskTitle(task), e.people([]int{resource})), []int{task}, []int{resource})
}

func (e wording) pinnedTogether(tasks []int, resource int) Explanation {
	who := e.people([]int{resource})
	fault := "both are for " + who
	if len(tasks) > 2 || e.source.Resources[resource].Capacity() != project.Whole {
		fault = "together they need more of " + who + " than there is"
	}
	return e.naming(fmt.Sprintf("%s are pinned to hours that overlap, and %s.", e.chain(tasks), fault), tasks, []int{resource})
}
