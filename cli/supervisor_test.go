package cli

import (
	"encoding/json"
	"strings"
	"testing"

	"skillplan/solver"
)

func TestSupervisorIsPrintedAsATree(t *testing.T) {
	tree := &solver.Supervisor{Text: "Split", Tasks: []int{1, 2, 3}, Parts: []solver.Supervisor{{Text: "Cheapest", Tasks: []int{1}}, {Text: "Soonest", Tasks: []int{2, 3}}}}
	var text strings.Builder
	if printSupervisor(&text, tree, ""); text.String() != "Split\n  Cheapest\n  Soonest\n" {
		t.Errorf("got %q", &text)
	}
	const want = `{"text":"Split","tasks":[1,2,3],"parts":[{"text":"Cheapest","tasks":[1]},{"text":"Soonest","tasks":[2,3]}]}`
	if got, err := json.Marshal(supervisorForScripts(tree)); err != nil || string(got) != want {
		t.Errorf("got %s and %v", got, err)
	}
}
