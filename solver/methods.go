package solver

import (
	"fmt"
	"slices"
	"strings"

	"skillplan/solver/internal/auto"
	"skillplan/solver/internal/published"
	"skillplan/solver/internal/runcontrol"
)

// methods are all the methods, the default first.
var methods = append([]*runcontrol.Method{&auto.Method, &auto.Exact}, published.Methods()...)

// Methods describes the methods, the default first.
func Methods() []Method {
	var described []Method
	for _, m := range methods {
		method := Method{Name: m.Name, Title: m.Title, Summary: m.Summary, Source: m.Source}
		for _, kind := range m.Goals {
			method.Goals = append(method.Goals, Goal(kind))
		}
		for _, p := range m.Params {
			param := Param{Name: p.Name, Help: p.Help, Kind: Number, Default: p.Default, Min: p.Min, Max: p.Max, Choices: slices.Clone(p.Choices)}
			if p.Choices != nil {
				param.Kind = Choice
			} else if p.Whole {
				param.Kind = Integer
			}
			method.Params = append(method.Params, param)
		}
		described = append(described, method)
	}
	return described
}

func findMethod(name string) (*runcontrol.Method, error) {
	var names []string
	for _, m := range methods {
		if m.Name == name || name == "" {
			return m, nil
		}
		names = append(names, m.Name)
	}
	return nil, fmt.Errorf("there is no method %q; the methods are %s", name, strings.Join(names, ", "))
}
