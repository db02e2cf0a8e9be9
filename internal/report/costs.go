package report

import (
	"regexp"
	"slices"
)

var namedForBudget = regexp.MustCompile(`Soonest for [^”]*\d[^”]*`)

// WithoutBudgets takes the amount out of the name that the window gives a schedule on a budget.
func WithoutBudgets(text string) string { return namedForBudget.ReplaceAllString(text, "Soonest") }

// WithoutCosts is the page for a reader who is not to see money.
func (p Page) WithoutCosts() Page {
	p.Facts = slices.DeleteFunc(slices.Clone(p.Facts), func(f Fact) bool { return f.Name == "Cost" })
	p.Subtitle, p.Caution = WithoutBudgets(p.Subtitle), WithoutBudgets(p.Caution)
	return p
}
