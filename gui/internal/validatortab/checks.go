package validatortab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"skillplan/gui/internal/look"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/words"
	"skillplan/validator"
)

var rules = []struct {
	kind       validator.Kind
	name, rule string
}{
	{validator.Assignment, "Assignment", "Every task is given to one person, once."},
	{validator.Conflict, "Conflict", "Nobody has two tasks at the same time."},
	{validator.Relation, "Relation", "Linked tasks come in the right order."},
	{validator.Skill, "Skill", "Everyone has the skills for their tasks."},
}

func ruleName(kind validator.Kind) string {
	for _, r := range rules {
		if r.kind == kind {
			return r.name
		}
	}
	return string(kind)
}

// checks is a card for each rule.
type checks struct {
	content *fyne.Container
	badges  []*look.Badge
}

func newChecks() *checks {
	c := &checks{}
	var cards []fyne.CanvasObject
	for range rules {
		badge := look.NewBadge(look.Heading)
		c.badges, cards = append(c.badges, badge), append(cards, look.Card(badge.Content))
	}
	c.content = container.NewStack(look.Columns([]float32{1, 1, 1, 1}, cards...))
	return c
}

// show takes nil when there is no schedule to check.
func (c *checks) show(plan *workspace.Plan) {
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
		} else if plan != nil {
			verdict.Mood, verdict.Title = workspace.Good, r.name+": passed"
		}
		c.badges[i].Set(verdict)
	}
}
