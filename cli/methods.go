package cli

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"skillplan/solver"
)

type methodJSON struct {
	Name    string        `json:"name"`
	Summary string        `json:"summary"`
	Source  string        `json:"source"`
	Goals   []solver.Goal `json:"goals"`
	Params  []paramJSON   `json:"params"`
}

type paramJSON struct {
	Name    string           `json:"name"`
	Help    string           `json:"help"`
	Kind    solver.ParamKind `json:"kind"`
	Default string           `json:"default"`
	Min     *float64         `json:"min,omitempty"`
	Max     *float64         `json:"max,omitempty"`
	Choices []string         `json:"choices,omitempty"`
}

func methodsCommand() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "methods",
		Short: "List the ways to solve, and their parameters",
		Args:  files(0),
		RunE: func(cmd *cobra.Command, _ []string) error {
			if asJSON {
				return printJSON(cmd.OutOrStdout(), methodsForScripts(solver.Methods()))
			}
			printMethods(cmd.OutOrStdout(), solver.Methods())
			return nil
		},
	}
	jsonFlag(cmd, &asJSON)
	return cmd
}

func methodsForScripts(methods []solver.Method) []methodJSON {
	out := make([]methodJSON, len(methods))
	for i, m := range methods {
		out[i] = methodJSON{m.Name, m.Summary, m.Source, list(m.Goals), []paramJSON{}}
		for _, p := range m.Params {
			param := paramJSON{Name: p.Name, Help: p.Help, Kind: p.Kind, Default: p.Default, Choices: p.Choices}
			if p.Kind != solver.Choice {
				param.Min, param.Max = &p.Min, &p.Max
			}
			out[i].Params = append(out[i].Params, param)
		}
	}
	return out
}

func printMethods(w io.Writer, methods []solver.Method) {
	for i, m := range methods {
		if i > 0 {
			fmt.Fprintln(w)
		}
		fmt.Fprintf(w, "%s\n  %s\n  Source: %s\n  Goals: %s\n", m.Name, m.Summary, m.Source, goalNames(m.Goals))
		for _, p := range m.Params {
			allowed := strings.Join(p.Choices, ", ")
			if p.Kind != solver.Choice {
				allowed = strconv.FormatFloat(p.Min, 'f', -1, 64) + " to " + strconv.FormatFloat(p.Max, 'f', -1, 64)
			}
			fmt.Fprintf(w, "  --param %s=%s (%s): %s\n", p.Name, p.Default, allowed, p.Help)
		}
	}
}

func goalNames(goals []solver.Goal) string {
	names := make([]string, len(goals))
	for i, goal := range goals {
		names[i] = string(goal)
	}
	return strings.Join(names, ", ")
}
