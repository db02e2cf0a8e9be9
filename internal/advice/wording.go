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

// kindWords name all the changes of a kind, and one of them.
var kindWords = map[Kind]struct{ any, one string }{
	Train:   {"any training", "training one person"},
	Hire:    {"taking on anybody", "taking on one more person"},
	Equip:   {"any more equipment, or more of anybody's time", "having one more of some equipment or pool, or more of a part-timer's time"},
	Absence: {"cancelling any leave or booking", "cancelling one leave or booking"},
	Link:    {"dropping any link", "dropping one link between the tasks that hold it up"},
	Release: {"releasing anybody", ""},
}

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
	release := set(o.Changes).isRelease()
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
	case set(o.Changes).isRelease():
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

func (w wording) notes(r *Report) (notes []string) {
	gaining := slices.DeleteFunc(slices.Clone(r.Options), func(o Option) bool { return set(o.Changes).isRelease() })
	switch {
	case r.Cut && len(gaining) == 0:
		notes = append(notes, "The search ended before everything was tried. It has found no gain so far.")
	case r.Cut:
		notes = append(notes, "The search ended before everything was tried, so there may be more.")
	case len(gaining) == 0:
		notes = append(notes, "No change was found that would "+w.goal()+".")
	case gaining[0].Short:
		notes = append(notes, "No way was found to meet "+w.limits()+" with up to three changes. These come nearest.")
	case len(gaining[0].Changes) > 1 && w.aim.rescue:
		notes = append(notes, "No way was found to meet "+w.limits()+" with fewer changes.")
	case len(gaining[0].Changes) > 1:
		notes = append(notes, "More than one thing holds the project up, so no single change was found to help.")
	}
	if own := w.asItStands(w.given); own != nil && w.aim.compare(w.present, own) < 0 {
		notes = append(notes, "Solving again already beats “"+w.given.Name+"”, with no change. The gains here come on top of that.")
	}
	notes = append(notes, w.futility(r.Futile)...)
	if slices.ContainsFunc(gaining, func(o Option) bool {
		return slices.ContainsFunc(o.Changes, func(c *Change) bool { return c.Kind == Train || c.Kind == Hire })
	}) {
		notes = append(notes, "The figures leave out the time and money that training or recruiting takes.")
	}
	return notes
}

// oneOf names the equipment and the part-timers, where they are few.
func (w wording) oneOf(kind Kind) []string {
	var briefs []string
	for _, c := range w.singles {
		if c.Kind == kind && c.brief != "" && !slices.Contains(briefs, c.brief) {
			briefs = append(briefs, c.brief)
		}
	}
	if len(briefs) == 0 || len(briefs) > 3 {
		return []string{kindWords[kind].one}
	}
	return briefs
}

// byAny is "by A, by B or by C".
func byAny(ways []string) string {
	last := len(ways) - 1
	if last == 0 {
		return "by " + ways[0]
	}
	return "by " + strings.Join(ways[:last], ", by ") + " or by " + ways[last]
}

func (w wording) futility(futile []Futile) (notes []string) {
	var proved, unproved []string
	for _, f := range futile {
		switch {
		case f.Kind == Release:
		case f.Proved:
			proved = append(proved, w.oneOf(f.Kind)...)
		default:
			unproved = append(unproved, w.oneOf(f.Kind)...)
		}
	}
	if proved != nil {
		notes = append(notes, "You can't "+w.goal()+" just "+byAny(proved)+". That is proved.")
	}
	if unproved != nil {
		notes = append(notes, "No way was found to "+w.goal()+" just "+byAny(unproved)+", though there may be one.")
	}
	harm := "a delay"
	if w.aim.cheaper {
		harm += " or a higher cost"
	}
	if slices.Contains(futile, Futile{Release, true}) {
		notes = append(notes, "Nobody can leave the project without "+harm+".")
	} else if slices.Contains(futile, Futile{Release, false}) {
		notes = append(notes, "Nobody was found who can leave the project without "+harm+".")
	}
	return notes
}
