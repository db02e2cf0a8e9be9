package cli

import (
	"fmt"
	"io"

	"skillplan/solver"
)

type supervisorJSON struct {
	Text  string            `json:"text"`
	Tasks []int             `json:"tasks"`
	Parts []*supervisorJSON `json:"parts,omitempty"`
}

func supervisorForScripts(s *solver.Supervisor) *supervisorJSON {
	if s == nil {
		return nil
	}
	out := &supervisorJSON{Text: s.Text, Tasks: list(s.Tasks)}
	for i := range s.Parts {
		out.Parts = append(out.Parts, supervisorForScripts(&s.Parts[i]))
	}
	return out
}

func printSupervisor(w io.Writer, s *solver.Supervisor, indent string) {
	fmt.Fprintln(w, indent+s.Text)
	for i := range s.Parts {
		printSupervisor(w, &s.Parts[i], indent+"  ")
	}
}
