package cli

import (
	"fmt"

	"skillplan/internal/wording/words"
	"skillplan/project"
)

type costsJSON struct {
	Work       float64 `json:"work"`
	Deployment float64 `json:"deployment"`
	Operating  float64 `json:"operating"`
	Fixed      float64 `json:"fixed,omitempty"`
}

// costParts words the split, and is empty when the work is the whole cost.
func costParts(c project.Costs, currency string) string {
	var parts string
	if c.Deployment != 0 || c.Operating != 0 {
		parts = fmt.Sprintf(" + deployment %s + operating %s", words.Money(c.Deployment, currency), words.Money(c.Operating, currency))
	}
	if c.Fixed != 0 {
		parts += " + fixed " + words.Money(c.Fixed, currency)
	}
	if parts == "" {
		return ""
	}
	return "work " + words.Money(c.Work, currency) + parts
}
