package solver

import (
	"flag"
	"fmt"
	"os"
	"strconv"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the manual's table of parameters")

func TestTheManualListsTheDeclaredParameters(t *testing.T) {
	const path, heading = "../docs/methods.md", "| Method | Parameter | Default | Range | Meaning |\n|---|---|---|---|---|\n"
	var rows []string
	users := map[string][]string{}
	for _, m := range Methods() {
		for _, p := range m.Params {
			allowed := strings.Join(p.Choices, ", ")
			if p.Kind != Choice {
				allowed = strconv.FormatFloat(p.Min, 'f', -1, 64) + " to " + strconv.FormatFloat(p.Max, 'f', -1, 64)
			}
			row := fmt.Sprintf("`%s` | %s | %s | %s |\n", p.Name, p.Default, allowed, p.Help)
			if users[row] == nil {
				rows = append(rows, row)
			}
			users[row] = append(users[row], m.Name)
		}
	}
	table := ""
	for _, row := range rows {
		table += "| " + strings.Join(users[row], ", ") + " | " + row
	}
	manual, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	before, listed, found := strings.Cut(strings.ReplaceAll(string(manual), "\r\n", "\n"), heading)
	if *update && found {
		if err := os.WriteFile(path, []byte(before+heading+table), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if listed != table {
		t.Errorf("%s does not end with the declared parameters; run: go test ./solver -run Manual -update", path)
	}
}
