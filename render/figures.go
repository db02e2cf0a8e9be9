package render

import (
	"slices"

	"skillplan/internal/drawing/gantt"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

type figure struct {
	Name, Value string
	Note        string // what it compares with
	Bad         bool
}

func card(name, value string) figure { return figure{Name: name, Value: value} }

func figures(plan Plan, l *gantt.Layout) []figure {
	p, when, f := plan.Project, l.When, &l.Figures
	all := []figure{card("Duration", when.Length(f.Duration))}
	if when.Dated() {
		all = append(all, card("Ends", when.Day(f.Duration, true)))
	}
	if all = append(all, plan.likely()...); !plan.NoCosts {
		all = append(all, card("Cost", words.Money(f.Cost, p.Currency)))
	}
	if l.Options.LinksOnly {
		hours, _ := p.CriticalPath()
		all = append(all, card("Path of links", when.Length(hours)))
	} else if !l.Options.Load {
		critical := slices.DeleteFunc(slices.Clone(l.Tasks), func(b gantt.Bar) bool { return !b.Critical })
		all = append(all, card("Critical tasks", words.Number(len(critical))))
	}
	if len(f.LateTasks) > 0 {
		all = append(all, card("Late tasks", words.Number(len(f.LateTasks))))
	}
	team := slices.DeleteFunc(slices.Clone(p.Resources), func(r project.Resource) bool { return r.Equipment })
	tasks, people := words.Number(len(p.Tasks)), words.Number(len(team))
	if len(all) > 3 { // five cards are as many as fit well in a row
		return append(all, card("Tasks / people", tasks+" / "+people))
	}
	return append(all, card("Tasks", tasks), card("People", people))
}

// likely is the 80% date, if the plan has one.
func (plan Plan) likely() []figure {
	if plan.Likely == 0 {
		return nil
	}
	return []figure{card("80% likely by", dates.Of(plan.Project).Day(plan.Likely, true))}
}

// costSplit is empty when work is the whole cost.
func costSplit(plan Plan, l *gantt.Layout) string {
	if split := gantt.CostSplit(l.Figures.Costs, plan.Project.Currency); split != "" && !plan.NoCosts {
		return "The cost is " + split + "."
	}
	return ""
}

// timeNote tells how to read the chart's axis.
func timeNote(when dates.Speaker) string {
	if when.Dated() {
		return "Working time only, from " + when.Day(0, false)
	}
	return "Times are working hours from the start"
}
