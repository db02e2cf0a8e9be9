package solver

import (
	"fmt"
	"slices"

	"skillplan/internal/wording/words"
	"skillplan/solver/internal/bound"
	"skillplan/solver/internal/model"
	"skillplan/solver/internal/runcontrol"
)

func soloExplainer(run *runcontrol.Run) explainer {
	w := wording{run.Problem.Source}
	return explainer{
		wording: w, deadline: run.Goal.Deadline, budget: run.Goal.Budget, byCost: run.Goal.CostWeight > 0 || run.Goal.Kind == runcontrol.Front,
		argued: run.Bounds.Argued.Duration, argument: func() Explanation { return w.soloArgument(run.Bounds.Argued.Tightest()) },
		shortest: run.Bounds.Duration, cheapest: run.Bounds.Cost,
	}
}

// soloArgument words the reason for a bound of the one-person search.
func (e wording) soloArgument(w bound.Witness) Explanation {
	when := e.dates()
	var text string
	switch w.Reason {
	case bound.Chain:
		text = e.chainArgument(w.Tasks, w.Hours, w.Duration)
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
	case bound.Whole, bound.Unpackable:
		text = fmt.Sprintf("%s. With %s, the project cannot end before %s.", e.workload(w), words.List(e.obstacles(w)), when.Finish(w.Duration))
	case bound.Squeeze:
		text = fmt.Sprintf("%s takes %s. With %s, it cannot start before %s, and at least %s must follow it.",
			e.taskTitle(w.Tasks[0]), when.Length(w.Hours), surroundings(w), when.Start(w.From), when.Length(w.To))
	}
	return e.naming(text, w.Tasks, w.People)
}

func (e wording) workload(w bound.Witness) string {
	who := "Only " + e.people(w.People) + " can do"
	if len(w.People) == len(e.source.Resources) && len(w.People) > maxNames {
		who = "All " + words.Number(len(w.People)) + " people share"
	}
	return fmt.Sprintf("%s %s, %s in all", who, theseTasks(len(w.Tasks)), e.dates().Length(w.Hours))
}

// obstacles are what keeps some people from sharing their work evenly.
func (e wording) obstacles(w bound.Witness) (obstacles []string) {
	if w.Block > 1 {
		obstacles = append(obstacles, "most tasks coming in blocks of "+e.dates().Length(w.Block)+" that cannot be shared")
	}
	if w.Reason == bound.Unpackable {
		obstacles = append(obstacles, "tasks that cannot be split")
	}
	if slices.ContainsFunc(w.People, func(r int) bool { return len(e.source.Resources[r].Away) > 0 }) {
		obstacles = append(obstacles, "absences")
	}
	return append(obstacles, surroundings(w))
}

// surroundings is what else an argument about some tasks rests on.
func surroundings(w bound.Witness) string {
	if w.Queued {
		return "the time that people need for the work before and after"
	}
	return "what must come before and after"
}

// soloClash words pins that plainly cannot be kept.
func (e wording) soloClash(p *model.Problem) Explanation {
	clash := p.Clash
	switch first := clash.Tasks[0]; clash.Kind {
	case model.TooSoon:
		return e.pinnedTooSoon(first, p.Head[first])
	case model.SameTime:
		return e.pinnedTogether(clash.Tasks, clash.Person)
	}
	return e.pinnedToUnable(clash.Tasks[0], clash.Person)
}
