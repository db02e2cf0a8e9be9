package cli

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"time"

	"skillplan/generator"
)

// value is a flag that is read by a function of its own, so that a refusal can be in plain words.
type value[T any] struct {
	target *T
	parse  func(string) (T, error)
	shown  string // the default, for the help
}

func flagValue[T any](target *T, parse func(string) (T, error), shown string) *value[T] {
	return &value[T]{target, parse, shown}
}

func (v *value[T]) String() string { return v.shown }
func (v *value[T]) Type() string   { return "value" }
func (v *value[T]) Set(s string) (err error) {
	*v.target, err = v.parse(s)
	return err
}

func parseWhole[T int | int64](s string) (T, error) {
	n, err := strconv.ParseInt(s, 10, 64)
	if errors.Is(err, strconv.ErrRange) || int64(T(n)) != n {
		return 0, errors.New("it is far too large")
	} else if err != nil {
		return 0, errors.New("it must be a whole number")
	}
	return T(n), nil
}

func parseNumber(s string) (float64, error) {
	n, err := strconv.ParseFloat(s, 64)
	if err != nil || math.IsNaN(n) || math.IsInf(n, 0) {
		return 0, errors.New("it must be a number, such as 1250.5")
	}
	return n, nil
}

// parseTime takes 5s, 200ms or plain seconds.
func parseTime(s string) (time.Duration, error) {
	if _, err := parseNumber(s); err == nil {
		s += "s"
	}
	limit, err := time.ParseDuration(s)
	if err != nil {
		return 0, errors.New("it must be a time, such as 5s, 200ms or 2m")
	}
	return limit, nil
}

// positive also refuses 0, which the solver would take for no limit.
func positive[T ~int | ~int64 | ~float64](parse func(string) (T, error)) func(string) (T, error) {
	return func(s string) (T, error) {
		n, err := parse(s)
		if err == nil && n <= 0 {
			err = errors.New("it must be more than 0")
		}
		return n, err
	}
}

// rangeValue reads 8-40, or 8 for 8-8.
func rangeValue[T int | float64](target *generator.Range[T], parse func(string) (T, error)) *value[generator.Range[T]] {
	shown := fmt.Sprintf("%v-%v", target.Min, target.Max)
	return flagValue(target, func(s string) (generator.Range[T], error) {
		low, high := s, s
		for i := 1; i < len(s); i++ { // a dash in front is a minus sign
			if s[i] == '-' {
				low, high = s[:i], s[i+1:]
				break
			}
		}
		least, lowErr := parse(low)
		most, highErr := parse(high)
		if lowErr != nil || highErr != nil {
			return generator.Range[T]{}, fmt.Errorf("it must be a range such as %s, or one number", shown)
		}
		return generator.Range[T]{Min: least, Max: most}, nil
	}, shown)
}
