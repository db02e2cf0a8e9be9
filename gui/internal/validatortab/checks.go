package validatortab

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/words"
	"skillplan/project"
	"skillplan/validator"
)

var rules = []struct {
	kind       validator.Kind
	name, rule string
	applies    func(*project.Project) bool // nil is always
}{
	{validator.Assignment, "Assignment", "Every task has all its people, once.", nil},
	{validator.Conflict, "Conflict", "Nobody has two tasks at the same time.", nil},
	{validator.Capacity, "Capacity", "Pools and part-timers are not overloaded.", hasShares},
	{validator.Relation, "Relation", "Linked tasks come in the right order.", nil},
	{validator.Skill, "Skill", "Everyone has the skills for their tasks.", nil},
	{validator.Absence, "Absence", "Nobody works while booked or away.", func(p *project.Project) bool {
		return slices.ContainsFunc(p.Resources, func(r project.Resource) bool { return len(r.Away) > 0 || !r.Week.IsZero() })
	}},
	{validator.Pin, "Pin", "Pinned tasks keep their person and start.", func(p *project.Project) bool {
		return slices.ContainsFunc(p.Tasks, func(t project.Task) bool { return t.Pin != project.Pin{} })
	}},
	{validator.Progress, "Progress", "What is left carries on from the status date.", func(p *project.Project) bool {
		return p.Status.Given || slices.ContainsFunc(p.Tasks, func(t project.Task) bool { return t.UnderWay() })
	}},
	{validator.Deadline, "Deadline", "The project ends by its deadline.", func(p *project.Project) bool { return p.Deadline > 0 }},
	{validator.Budget, "Budget", "The cost is within the budget.", func(p *project.Project) bool { return p.Budget > 0 }},
}

// hasShares reports whether anything is counted in units, and not as one whole person.
func hasShares(p *project.Project) bool {
	part := func(units project.Percent) bool { return units != 0 && units != project.Whole }
	return slices.ContainsFunc(p.Resources, func(r project.Resource) bool { return r.Equipment || part(r.Units) }) ||
		slices.ContainsFunc(p.Tasks, func(t project.Task) bool {
			return slices.ContainsFunc(t.Needs, func(need project.Need) bool { return part(need.Units) })
		})
}

func ruleName(kind validator.Kind) string {
	for _, r := range rules {
		if r.kind == kind {
			return r.name
		}
	}
	return string(kind)
}

// checks is a card for each rule that the project has.
type checks struct {
	content *fyne.Container
	badges  []*widgets.Badge
}

func newChecks() *checks {
	c := &checks{content: container.NewGridWithColumns(4)}
	for _, r := range rules {
		badge := widgets.NewBadge(widgets.Heading)
		c.badges = append(c.badges, badge)
		card := widgets.Card(badge.Content)
		card.Hidden = r.applies != nil
		c.content.Add(card)
	}
	return c
}

// show takes a nil plan when there is no schedule to check.
func (c *checks) show(p *project.Project, plan *workspace.Kept) {
	broken := map[validator.Kind]int{}
	if plan != nil {
		for _, violation := range plan.Report.Violations {
			broken[violation.Kind]++
		}
	}
	for i, r := range rules {
		verdict := workspace.Verdict{Title: r.name, Detail: r.rule}
		if n := broken[r.kind]; n > 0 {
			verdict.Mood, verdict.Title = workspace.Bad, r.name+": "+words.Count(n, "problem", "problems")
			verdict.Detail = "The rule: " + r.rule
		} else if plan != nil {
			verdict.Mood, verdict.Title = workspace.Good, r.name+": passed"
		}
		c.badges[i].Set(verdict)
		widgets.SetVisible(c.content.Objects[i], r.applies == nil || broken[r.kind] > 0 || r.applies(p))
	}
	c.content.Refresh()
}
