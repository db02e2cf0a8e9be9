package solver

import (
	"fmt"
	"slices"
	"strconv"

	"skillplan/internal/wording/words"
	"skillplan/solver/internal/team/bound"
	"skillplan/solver/internal/team/model"
)

// placesOf turns the team search's tasks into the project's.
func placesOf(p *model.Problem, tasks []int) (places []int) {
	for _, t := range tasks {
		places = append(places, p.Tasks[t].Place)
	}
	return places
}

// teamArgument words the reason for a bound of the team search.
func (e wording) teamArgument(p *model.Problem, w bound.Witness) Explanation {
	when, tasks := e.dates(), placesOf(p, w.Tasks)
	var text string
	switch w.Reason {
	case bound.Chain:
		if len(tasks) == 0 {
			return Explanation{Text: "The work that is done ended " + when.At(w.Duration, true) + ", and nothing else need end later."}
		}
		steps := 0
		for _, t := range w.Tasks {
			steps += p.Tasks[t].LeastSpan()
		}
		return e.naming(e.chainArgument(tasks, steps, w.Duration), tasks, nil)
	case bound.Work:
		text = fmt.Sprintf("%s, and %s at least %s of work in all", e.supply(p, w.Resources), needing(len(tasks)), when.Length(w.Steps))
		if e.source.Resources[w.Resources[0]].Equipment {
			text = fmt.Sprintf("%s, and %s one for at least %s in all", e.supply(p, w.Resources), needing(len(tasks)), when.Length(w.Steps))
		}
	case bound.Crowd:
		text = fmt.Sprintf("%s. %s, so %s; they take %s in all", e.supply(p, w.Resources), e.demand(p, w), atOnce(w.AtOnce), when.Length(w.Steps))
	case bound.Clique:
		text = fmt.Sprintf("No two of %s can run at once, for their links or for want of %s; they take %s in all", theseTasks(len(tasks)), e.people(w.Resources), when.Length(w.Steps))
		if len(w.Resources) == 0 {
			text = fmt.Sprintf("%s must follow one another, which takes %s", e.chain(tasks), when.Length(w.Steps))
		}
	case bound.Packed:
		text = fmt.Sprintf("Too few of %s can run side by side, for their links and their crews: even split into pieces, they would take %s", theseTasks(len(tasks)), when.Length(w.Steps))
	case bound.Shared:
		text = fmt.Sprintf("However the work is shared, %s cannot get through their part of %s before %s", e.people(w.Resources), theseTasks(len(tasks)), when.Finish(w.Duration))
	}
	if w.Padded {
		text += fmt.Sprintf(". With what must come before and after, and any days off, the project cannot end before %s", when.Finish(w.Duration))
	}
	return e.naming(text+".", tasks, w.Resources)
}

// supply is "There is one Hoist", or "Only Welder and Apprentice can do this work".
func (e wording) supply(p *model.Problem, resources []int) string {
	who, first := e.people(resources), &e.source.Resources[resources[0]]
	switch capacity := p.Resources[resources[0]].Capacity; {
	case len(resources) > maxNames && !slices.ContainsFunc(resources, func(r int) bool { return e.source.Resources[r].Equipment }):
		return "Only " + words.Number(len(resources)) + " people (" + who + ") can do this work"
	case len(resources) > 1 || capacity == 100 && !first.Equipment:
		return "Only " + who + " can do this work"
	case capacity == 100:
		return "There is one " + who
	case capacity < 100:
		return fmt.Sprintf("Only %s can do this work, at %d%% of full time", who, capacity)
	default:
		return fmt.Sprintf("There are %s of %s", units(capacity), who)
	}
}

func (e wording) demand(p *model.Problem, w bound.Witness) string {
	all, each := 0, "Each of "+theseTasks(len(w.Tasks))
	for _, r := range w.Resources {
		all += p.Resources[r].Capacity
	}
	if len(w.Tasks) == 1 {
		each = "This task"
	}
	switch {
	case w.Each == all && len(w.Resources) == 2:
		return each + " needs both"
	case w.Each == all:
		return each + " needs all of that"
	case w.Each < 100:
		return fmt.Sprintf("%s needs at least %d%% of one", each, w.Each)
	}
	return each + " needs at least " + units(w.Each)
}

func units(percent int) string { return strconv.FormatFloat(float64(percent)/100, 'f', -1, 64) }

func needing(tasks int) string {
	if tasks == 1 {
		return "this task needs"
	}
	return theseTasks(tasks) + " need"
}

func atOnce(tasks int) string {
	if tasks == 1 {
		return "no two can run at once"
	}
	return "at most " + words.Number(tasks) + " can run at once"
}

// teamClash words why a project plainly has no schedule.
func (e wording) teamClash(p *model.Problem) Explanation {
	clash, tasks := p.Clash, placesOf(p, p.Clash.Tasks)
	switch first := &p.Tasks[clash.Tasks[0]]; clash.Kind {
	case model.TooSoon:
		return e.pinnedTooSoon(tasks[0], first.Head)
	case model.SameTime:
		return e.pinnedTogether(tasks, clash.Resource)
	case model.Gone:
		var leavers []int
		for _, o := range first.Options {
			if p.Resources[o.Resource].Leaves() < model.Never && !slices.Contains(leavers, o.Resource) {
				leavers = append(leavers, o.Resource)
			}
		}
		if leavers == nil {
			return e.naming(e.taskTitle(tasks[0])+" cannot be finished in the working times that its people have.", tasks, nil)
		}
		return e.naming(fmt.Sprintf("%s cannot end in time for %s, who will have left, and nobody else can do it.", e.taskTitle(tasks[0]), e.people(leavers)), tasks, leavers)
	}
	return e.pinnedToUnable(tasks[0], clash.Resource)
}
