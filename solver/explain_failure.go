package solver

import (
	"fmt"
	"math"

	"skillplan/internal/money"
	"skillplan/internal/wording/words"
	"skillplan/solver/internal/model"
)

// noSchedule says whether the limits are proved out of reach, and what came nearest.
func (e explainer) noSchedule(result *Result) Explanation {
	var why Explanation
	deadline := e.Goal.Deadline
	shortest, cheapest := e.Bounds.Duration(math.Inf(1)), e.Bounds.Cost(deadline)
	switch {
	case result.Status == Unknown:
		why.Text = fmt.Sprintf("No schedule was found within %s, though none is proved impossible: a longer search may find one.", e.limits())
	case e.Bounds.Argued.Duration > deadline:
		why = e.argument()
		why.Text = fmt.Sprintf("The deadline of %s cannot be met: no schedule takes less than %s. %s", e.deadline(), e.length(shortest), why.Text)
	case shortest > deadline || math.IsInf(cheapest, 1):
		why.Text = fmt.Sprintf("The deadline of %s cannot be met, whoever does the tasks and in whatever order.", e.deadline())
	case deadline == model.Never:
		why.Text = fmt.Sprintf("The budget of %s cannot be met: every schedule costs at least %s.", words.Money(e.Goal.Budget), words.Money(cheapest))
	default:
		why.Text = fmt.Sprintf("The budget of %s cannot be met within the deadline of %s: every such schedule costs at least %s.",
			words.Money(e.Goal.Budget), e.deadline(), words.Money(cheapest))
	}
	if near := result.Nearest; near != nil {
		nearest := "The nearest schedule found"
		if near.Duration > deadline && near.Duration == shortest || near.Duration <= deadline && money.Proved(near.Cost, cheapest) {
			nearest = "The nearest possible schedule"
		}
		why.Text += fmt.Sprintf(" %s takes %s and costs %s.", nearest, e.length(near.Duration), words.Money(near.Cost))
	}
	return why
}

func (e explainer) deadline() string {
	if e.dates().Dated() {
		return e.dates().Deadline(e.Goal.Deadline)
	}
	return e.dates().Length(e.Goal.Deadline)
}

// length adds, where there are dates, the day on which so many hours end.
func (e explainer) length(hours int) string {
	if e.dates().Dated() {
		return fmt.Sprintf("%s (until %s)", e.dates().Length(hours), e.dates().Finish(hours))
	}
	return e.dates().Length(hours)
}

func (e explainer) limits() string {
	var limits []string
	if e.Goal.Deadline != model.Never {
		limits = append(limits, "the deadline of "+e.deadline())
	}
	if e.Goal.HasBudget() {
		limits = append(limits, "the budget of "+words.Money(e.Goal.Budget))
	}
	return words.List(limits)
}

// brokenPins says why no schedule keeps the pins, or that none was found.
func (e explainer) brokenPins(status Status) Explanation {
	clash := e.p.Clash
	if clash == nil {
		text := "No schedule keeps all the pins"
		if limits := e.limits(); limits != "" && e.Bounds.Duration(math.Inf(1)) != model.Never {
			text += " within " + limits
		}
		text += ": the work around them does not fit. Unpin or move one of them."
		if status == Unknown {
			text = "No schedule was found that keeps all the pins, though none is proved impossible. Search for longer, or unpin a task."
		}
		return e.naming(text, e.p.Timed, nil)
	}
	first := clash.Tasks[0]
	if clash.Kind == model.TooSoon {
		return e.naming(fmt.Sprintf("%s is pinned to %s, but its links, dates and people's absences let it start no sooner than %s.",
			e.taskTitle(first), e.dates().Start(e.p.PinnedStart(first)), e.dates().Start(e.p.Head[first])), clash.Tasks, nil)
	}
	people := []int{clash.Person}
	text := fmt.Sprintf("%s is pinned to %s, who cannot do it.", e.taskTitle(first), e.people(people))
	if clash.Kind == model.SameTime {
		text = fmt.Sprintf("%s are pinned to hours that overlap, and both are for %s.", e.chain(clash.Tasks), e.people(people))
	}
	return e.naming(text, clash.Tasks, people)
}
