package importview

import (
	"strings"

	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
)

// summary says what was read.
func (r *Reading) summary() string {
	p, facts, when := r.State.Project, r.State.Facts, dates.Of(r.State.Project)
	groups, done, underWay, held := map[string]bool{}, 0, 0, 0
	for i := range p.Tasks {
		if p.Tasks[i].Done() {
			done++
		} else if p.Tasks[i].UnderWay() {
			underWay++
		} else if p.Tasks[i].EarliestStart > 0 {
			held++
		}
		path := ""
		for _, heading := range p.Tasks[i].Group {
			path += "\x00" + heading
			groups[path] = true
		}
	}
	tasks := words.Count(facts.Tasks, "task", "tasks")
	if facts.Milestones > 0 {
		tasks += ", including " + words.Count(facts.Milestones, "milestone", "milestones")
	}
	if len(groups) > 0 {
		tasks += ", in " + words.Count(len(groups), "group", "groups")
	}
	if done > 0 {
		tasks += "; " + words.Number(done) + " done"
	}
	if underWay > 0 {
		tasks += "; " + words.Number(underWay) + " under way"
	}
	start := "No start date, so the plan counts hours"
	if !p.Start.IsZero() {
		start = "Starts on " + p.Start.Format("Monday 2 January 2006")
	}
	schedule := "No schedule comes with it"
	if plan := r.State.Selected; plan != nil {
		if clock := p.Clock(); clock != nil {
			start += ", and ends on " + clock.Finish(p.Duration(&plan.Schedule)).Format("2 January 2006")
		}
		schedule = "Its own schedule is kept as “" + plan.Schedule.Name + "”"
		if !plan.Report.Valid() {
			schedule += ", with " + words.Count(len(plan.Report.Violations), "problem", "problems") + " that the Validator lists"
		}
		schedule += "\nSolving may bring any task forward"
		if held > 0 {
			schedule += ", except " + words.Count(held, "that is held to its start", "that are held to their starts")
		}
	}
	if clock := p.Clock(); clock != nil && p.Status.Given {
		start += "\nNothing more is planned before the status date, " + clock.Start(p.Status.Step).Format("2 January 2006")
	}
	if !p.Start.IsZero() && len(p.Calendar.Holidays) == 0 {
		start += "\nNo holidays: the Calendar page can add your country's"
	}
	return strings.Join([]string{
		tasks,
		words.List([]string{words.Count(facts.Resources, "person", "people"), words.Count(facts.Links, "link", "links"), when.Hours(r.State.Effort()) + " of work"}),
		start, schedule,
	}, "\n")
}
