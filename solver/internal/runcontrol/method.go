package runcontrol

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"skillplan/solver/internal/model"
)

// Method declares a way to solve. Forms, flags and the manual all come from it.
type Method struct {
	Name    string
	Title   string
	Summary string
	Source  string
	Goals   []Kind
	Params  []Param

	// Time applies when the user gives no limit. With 0 the method runs its course.
	Time time.Duration
	// Search offers plans to the run until it is finished or the run stops.
	Search func(*Run)
	// Refuses, if set, names what in a problem the method cannot handle.
	Refuses func(*model.Problem) error
}

// Param declares a parameter. Make one with Integer, Number or Choice.
type Param struct {
	Name, Help string
	Default    string
	Whole      bool
	Min, Max   float64
	Choices    []string
}

// Integer declares a whole number from least to most.
func Integer(name string, value, least, most int, help string) Param {
	return Param{Name: name, Help: help, Default: strconv.Itoa(value), Whole: true, Min: float64(least), Max: float64(most)}
}

// Number declares a real number from least to most.
func Number(name string, value, least, most float64, help string) Param {
	return Param{Name: name, Help: help, Default: formatNumber(value), Min: least, Max: most}
}

// Choice declares one of several words; the first is the default.
func Choice(name string, choices []string, help string) Param {
	return Param{Name: name, Help: help, Default: choices[0], Choices: choices}
}

func formatNumber(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }

func (p Param) check(value string) error {
	if p.Choices != nil {
		if !slices.Contains(p.Choices, value) {
			return fmt.Errorf("parameter %s must be one of %s, not %q", p.Name, strings.Join(p.Choices, ", "), value)
		}
		return nil
	}
	kind := "a number"
	if p.Whole {
		kind = "a whole number"
	}
	number, err := strconv.ParseFloat(value, 64)
	if err != nil || !(number >= p.Min && number <= p.Max) || p.Whole && number != math.Trunc(number) {
		return fmt.Errorf("parameter %s must be %s from %s to %s, not %q", p.Name, kind, formatNumber(p.Min), formatNumber(p.Max), value)
	}
	return nil
}

// Values are checked parameters, with a value for each that the method declares.
type Values map[string]string

// Values checks the given parameters and fills in the defaults.
func (m *Method) Values(given map[string]string) (Values, error) {
	values := Values{}
	var names []string
	for _, p := range m.Params {
		value, set := given[p.Name]
		if value = strings.TrimSpace(value); !set {
			value = p.Default
		}
		if err := p.check(value); err != nil {
			return nil, fmt.Errorf("method %s: %w", m.Name, err)
		}
		values[p.Name], names = value, append(names, p.Name)
	}
	for _, name := range slices.Sorted(maps.Keys(given)) {
		if _, known := values[name]; known {
			continue
		}
		if len(names) == 0 {
			return nil, fmt.Errorf("method %s has no parameters, so %q cannot be set", m.Name, name)
		}
		return nil, fmt.Errorf("method %s has no parameter %q; it has %s", m.Name, name, strings.Join(names, ", "))
	}
	return values, nil
}

// Float returns a numeric parameter.
func (v Values) Float(name string) float64 {
	number, err := strconv.ParseFloat(v[name], 64)
	if err != nil {
		panic("runcontrol: undeclared parameter " + name)
	}
	return number
}

// Int returns a whole parameter.
func (v Values) Int(name string) int { return int(v.Float(name)) }
