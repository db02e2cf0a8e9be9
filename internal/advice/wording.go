package advice

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
)

// Question is what the advice answers.
const Question = "How to do better"

// wording speaks of plans against the present one, which may be nil.
type wording struct {
	*search
	present *Plan
}

func (w wording) when() dates.Speaker         { return dates.Of(w.project) }
func (w wording) money(amount float64) string { return words.Money(amount, w.project.Currency) }

// end is "on Tue 5 Jan 2027", or "after 142 hours".
func (w wording) end(plan *Plan) string {
	if when := w.when(); when.Names(plan.Duration) {
		return "on " + when.Day(plan.Duration, true)
	}
	return "after " + w.when().Hours(plan.Duration)
}

// limits is "the deadline", "the budget" or both: what a rescue is for.
func (w wording) limits() string {
	var limits []string
	if w.aim.wantDeadline > 0 {
		limits = append(limits, "the deadline")
	}
	if w.aim.wantBudget > 0 {
		limits = append(limits, "the budget")
	}
	return words.List(limits)
}

// shortfall is "the deadline by 2 working days".
func (w wording) shortfall(plan *Plan) string {
	var misses []string
	if !within(plan, w.aim.wantDeadline, 0) {
		misses = append(misses, "the deadline by "+w.when().Length(plan.Duration-w.aim.wantDeadline))
	}
	if !within(plan, 0, w.aim.wantBudget) {
		misses = append(misses, "the budget by "+w.money(plan.Cost-w.aim.wantBudget))
	}
	return words.List(misses)
}

func (w wording) heading() string {
	plan := w.present
	if plan == nil && w.search.present.depth == 0 {
		return "The project has not been solved yet."
	}
	if plan == nil {
		return "No schedule was found for the project as it stands."
	}
	best := "the best plan"
	if !w.search.present.settled(w.aim) {
		best += " found"
	}
	text := fmt.Sprintf("With no change, %s ends %s and costs %s.", best, w.end(plan), w.money(plan.Cost))
	switch {
	case w.aim.rescue && !w.aim.met(plan):
		return text + " It misses " + w.shortfall(plan) + "."
	case plan.Lateness > 0:
		return text + " It misses the due dates by " + w.when().Length(plan.Lateness) + " in all."
	}
	return text
}

func (w wording) sought() string {
	switch late := w.present != nil && w.present.Lateness > 0; {
	case w.aim.rescue:
		return "Ways to meet " + w.limits()
	case late && w.aim.cheaper:
		return "Ways to be less late, or else to lower the cost"
	case late:
		return "Ways to be less late, or else to end sooner"
	}
	return "Ways to " + w.goal()
}

// goal follows "to".
func (w wording) goal() string {
	switch {
	case w.present == nil:
		return "make a schedule possible"
	case w.present.Lateness > 0 && !w.aim.rescue:
		return "make the project less late"
	case w.aim.cheaper:
		return "lower the cost"
	}
	return "end the project sooner"
}

func clauseOf(changes set) string {
	var clauses []string
	for i, c := range changes {
		times := len(slices.DeleteFunc(slices.Clone(changes), func(other *Change) bool { return other.Key != c.Key }))
		if times == 1 {
			clauses = append(clauses, c.Clause)
		} else if i == 0 || changes[i-1].Key != c.Key {
			clauses = append(clauses, c.several(times))
		}
	}
	return strings.Join(clauses, ", and ")
}

func nameOf(changes set) string {
	var names []string
	for _, c := range changes {
		names = append(names, c.Name)
	}
	return words.List(slices.Compact(names))
}

// describe fills in an option's sentences.
func (w wording) describe(o *Option, exactCost bool) {
	gain, price := w.gainAndPrice(o)
	o.Effect, o.Price = "If "+clauseOf(o.Changes)+", "+gain+".", price+"."
	if question := o.Changes[0].question; question != "" && len(o.Changes) == 1 {
		o.Effect = question + " If not, " + gain + "."
	}
	if o.Price += freedToo(o); w.present != nil {
		o.Price += takenOver(w.present, o)
	}
	release := o.Spares()
	switch {
	case o.Proved && w.aim.cheaper:
		o.Proof = "The change in cost is proved."
	case o.Proved && exactCost:
		o.Proof = "Both figures are proved."
	case release:
		o.Proof = "A cheaper plan may exist."
	case o.Proved:
		o.Proof = "The gain is proved; a cheaper plan may exist."
	case w.search.present.settled(w.aim):
		o.Proof = "The gain is at least this; more may be possible."
	default:
		o.Proof = "Not proved: this compares the best plans found."
	}
	o.Others = othersOf(o.Equal, release)
}

func othersOf(equal []*Change, release bool) string {
	const named = 2
	if equal == nil {
		return ""
	}
	var clauses []string
	for _, c := range equal[:min(len(equal), named)] {
		clauses = append(clauses, c.Clause)
	}
	text := "You gain the same if "
	if release {
		text = "Nor is it delayed if, instead, "
	}
	text += strings.Join(clauses, ", or if ") + "."
	if rest := len(equal) - named; rest == 1 {
		text += " There is 1 more such way."
	} else if rest > 1 {
		text += " There are " + words.Number(rest) + " more such ways."
	}
	return text
}

func (w wording) gainAndPrice(o *Option) (gain, price string) {
	plan := &o.Plan
	if w.present == nil {
		return "the project can be done, and ends " + w.end(plan), "It costs " + w.money(plan.Cost)
	}
	time, cost, late := w.timeChange(plan), w.costChange(plan), w.present.Lateness-plan.Lateness
	if gain, price = time, "It "+cost; w.aim.cheaper {
		gain, price = cost, "It "+time
	}
	switch {
	case o.Spares():
		return "the end is not delayed", "The project " + cost
	case o.Short:
		gain += ", but still misses " + w.shortfall(plan)
	case w.aim.rescue:
		gain = "meets " + w.limits() + ": it " + gain
	case late > 0 && plan.Lateness == 0:
		return "every due date is met", "The project " + time + ", and " + cost
	case late > 0:
		return "the due dates are missed by " + w.when().Length(plan.Lateness) + " in all, instead of " + w.when().Length(w.present.Lateness), "The project " + time + ", and " + cost
	}
	if late < 0 {
		price += ", and misses the due dates by " + w.when().Length(-late) + " more"
	}
	return "the project " + gain, price
}

func (w wording) timeChange(plan *Plan) string {
	switch sooner := w.present.Duration - plan.Duration; {
	case sooner > 0:
		return "ends " + w.when().Length(sooner) + " sooner, " + w.end(plan)
	case sooner < 0:
		return "ends " + w.when().Length(-sooner) + " later, " + w.end(plan)
	}
	return "ends at the same time"
}

func (w wording) costChange(plan *Plan) string {
	switch extra := plan.Cost - w.present.Cost; {
	case w.money(math.Abs(extra)) == w.money(0):
		return "costs the same"
	case extra > 0:
		return "costs " + w.money(extra) + " more"
	default:
		return "costs " + w.money(-extra) + " less"
	}
}
