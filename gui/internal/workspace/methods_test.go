package workspace

import (
	"testing"

	"skillplan/solver"
)

func TestEveryMethodHasATitleOfItsOwn(t *testing.T) {
	taken := map[string]bool{}
	for _, method := range solver.Methods() {
		title := MethodTitle(method.Name)
		if title == method.Name || taken[title] {
			t.Errorf("%s has the title %q", method.Name, title)
		}
		taken[title] = true
	}
}
