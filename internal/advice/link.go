package advice

import (
	"fmt"
	"slices"
	"strings"

	"skillplan/internal/sequence"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// holding returns the ids of the tasks that hold the plan's end, or one of its late tasks.
func holding(p *project.Project, s *project.Schedule) map[int]bool {
	placed := p.PlacementsByTask(s)
	order, tasks, walked := sequence.New(p, placed), map[int]bool{}, map[int]bool{}
	for t, slack := range order.Slack() {
		if slack.Critical {
			tasks[p.Tasks[t].ID] = true
		}
		if placed[t] == nil || placed[t].Late == 0 {
			continue
		}
		for at := t; !walked[at]; {
			tasks[p.Tasks[at].ID], walked[at] = true, true
			if cause := order.Cause(at); cause.Kind == sequence.Link || cause.Kind == sequence.Turn {
				at = cause.Task
			}
		}
	}
	return tasks
}

// unlinkings drops the lag of each link within the chain, and then the link itself.
func unlinkings(p *project.Project, chain map[int]bool) []*Change {
	var all []*Change
	index := p.TaskIndex()
	for t := range p.Tasks {
		task := &p.Tasks[t]
		for _, link := range task.After {
			before := &p.Tasks[index[link.Task]]
			if !chain[task.ID] || task.Done() || !chain[link.Task] && !(before.Done() && link.Lag > 0) {
				continue
			}
			subject, rung := keyOf(Link, task.ID, link), 0
			add := func(question, clause, name string, edit func(links []project.Link, at int) []project.Link) {
				rung++
				all = append(all, &Change{
					Kind: Link, Key: keyOf(Link, task.ID, link, rung), question: question, Clause: clause, Name: name + task.Title() + " dropped", Tasks: []int{link.Task, task.ID},
					subject: subject, topic: subject, rung: rung,
					apply: func(p *project.Project) {
						if at := slices.Index(p.Tasks[t].After, link); at >= 0 {
							p.Tasks[t].After = edit(p.Tasks[t].After, at)
						}
					},
				})
			}
			if link.Lag > 0 {
				add(fmt.Sprintf("Is the wait of %s between “%s” and “%s” needed?", lagOf(p, link), before.Title(), task.Title()),
					fmt.Sprintf("“%s” follows “%s” without the wait of %s", task.Title(), before.Title(), lagOf(p, link)), "Wait before ",
					func(links []project.Link, at int) []project.Link {
						links[at].Lag, links[at].Elapsed = 0, false
						return links
					})
			}
			if !before.Done() {
				add(fmt.Sprintf("Must “%s” wait for “%s”?", task.Title(), before.Title()),
					fmt.Sprintf("“%s” need not wait for “%s”", task.Title(), before.Title()), "Link to ",
					func(links []project.Link, at int) []project.Link { return slices.Delete(links, at, at+1) })
			}
		}
	}
	return all
}

// freedToo words the order that a dropped link kept among other tasks, where the new plan departs from it.
func freedToo(o *Option) string {
	c, p := o.Changes[0], o.Project
	if len(o.Changes) > 1 || c.Kind != Link {
		return ""
	}
	placed, index, order := p.PlacementsByTask(o.Schedule), p.TaskIndex(), p.Order()
	first, second := index[c.Tasks[0]], index[c.Tasks[1]]
	if slices.Contains(placed, nil) || slices.ContainsFunc(p.Tasks[second].After, func(l project.Link) bool { return l.Task == c.Tasks[0] }) {
		return ""
	}
	name := func(t int) string { return "“" + p.Tasks[t].Title() + "”" }
	var overtaken, overtaking, clauses []string
	leads, follows := map[int]bool{first: true}, map[int]bool{second: true}
	for _, t := range slices.Backward(order) {
		if !leads[t] {
			continue
		}
		for _, link := range p.Tasks[t].After {
			leads[index[link.Task]] = true
		}
		if t != first && !placed[t].Done && placed[second].Start < placed[t].Finish {
			overtaken = append(overtaken, name(t))
		}
	}
	for _, t := range order {
		if slices.ContainsFunc(p.Tasks[t].After, func(l project.Link) bool { return follows[index[l.Task]] }) {
			if follows[t] = true; !p.Tasks[t].Progress.Start.Given && placed[t].Start < placed[first].Finish {
				overtaking = append(overtaking, name(t))
			}
		}
	}
	if overtaken != nil {
		clauses = append(clauses, name(second)+" would also start before the end of "+words.AtMost(3, overtaken))
	}
	if overtaking != nil {
		clauses = append(clauses, words.AtMost(3, overtaking)+" would also start before the end of "+name(first))
	}
	if clauses == nil {
		return ""
	}
	return " Mind that " + strings.Join(clauses, ", and that ") + "."
}

func lagOf(p *project.Project, link project.Link) string {
	if link.Elapsed {
		return dates.Of(p).Hours(link.Lag) + " by the clock"
	}
	return dates.Of(p).Length(link.Lag)
}

// alikeGain is the share of a dropped link's gain at which another kind of change is listed before it.
const alikeGain = 0.75

// linksLast moves the options that drop a link behind those that gain nearly as much, as links are often physical.
func (a aim) linksLast(options []Option, present *Plan) {
	drops := func(o *Option) bool {
		return slices.ContainsFunc(o.Changes, func(c *Change) bool { return c.Kind == Link })
	}
	for i := len(options) - 2; i >= 0 && present != nil; i-- {
		link := options[i]
		for j := len(options) - 1; j > i && drops(&link); j-- {
			if other := &options[j]; !drops(other) && !other.Spares() && other.Short == link.Short && a.nearly(present, &other.Plan, &link.Plan) {
				copy(options[i:], options[i+1:j+1])
				options[j] = link
				break
			}
		}
	}
}

// nearly reports whether a plan gains about as much on the present one as a better plan does.
func (a aim) nearly(present, plan, better *Plan) bool {
	switch {
	case better.Lateness != present.Lateness && !a.rescue:
		return float64(present.Lateness-plan.Lateness) >= alikeGain*float64(present.Lateness-better.Lateness)
	case a.cheaper:
		return present.Cost-plan.Cost >= alikeGain*(present.Cost-better.Cost)
	}
	return float64(present.Duration-plan.Duration) >= alikeGain*float64(present.Duration-better.Duration)
}
