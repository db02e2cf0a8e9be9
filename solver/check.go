package solver

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"skillplan/solver/internal/runcontrol"
)

const maxWorkers = 1024

// Check returns what is wrong with the options, or nil.
func (o Options) Check() error {
	_, _, err := o.resolve()
	return err
}

func (o Options) resolve() (*runcontrol.Method, runcontrol.Values, error) {
	goal := cmp.Or(o.Goal, Fastest)
	var err error
	switch {
	case !slices.Contains([]Goal{Fastest, Duration, Cheapest, Weighted, Front, Steady}, goal):
		err = fmt.Errorf("there is no goal %q; the goals are fastest, duration, cheapest, weighted, front and steady", goal)
	case !(o.Weight >= 0 && o.Weight <= 1):
		err = fmt.Errorf("the weight must be from 0 to 1, not %v", o.Weight)
	case goal == Front && o.Like != nil:
		err = errors.New("the goal front takes no earlier schedule to keep to")
	case o.Deadline < 0:
		err = fmt.Errorf("the deadline must not be negative, as %d is", o.Deadline)
	case o.Budget < 0 || math.IsNaN(o.Budget):
		err = fmt.Errorf("the budget must be a positive amount, not %v", o.Budget)
	case o.Time < 0:
		err = fmt.Errorf("the time limit must not be negative, as %v is", o.Time)
	case o.Evaluations < 0:
		err = fmt.Errorf("the evaluation limit must not be negative, as %d is", o.Evaluations)
	case o.Workers < 0 || o.Workers > maxWorkers:
		err = fmt.Errorf("the number of workers must be from 1 to %d, not %d", maxWorkers, o.Workers)
	}
	if err != nil {
		return nil, nil, err
	}
	method, err := findMethod(o.Method)
	if err != nil {
		return nil, nil, err
	}
	if !slices.Contains(method.Goals, runcontrol.Kind(goal)) {
		var goals []string
		for _, kind := range method.Goals {
			goals = append(goals, string(kind))
		}
		return nil, nil, fmt.Errorf("method %s cannot handle the goal %s; it handles %s", method.Name, goal, strings.Join(goals, ", "))
	}
	values, err := method.Values(o.Params)
	return method, values, err
}
