package fingerprint

import (
	"reflect"
	"slices"
	"testing"
	"time"

	"skillplan/project"
)

// fill gives every field a value and every list an item, and calls leaf with each
// plain value and the names of the fields that lead to it.
func fill(v reflect.Value, path []string, leaf func(v reflect.Value, path []string)) {
	switch {
	case v.Type() == reflect.TypeFor[time.Time]():
		v.Set(reflect.ValueOf(time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC)))
		leaf(v, path)
	case v.Kind() == reflect.Struct:
		for i := range v.NumField() {
			fill(v.Field(i), append(slices.Clip(path), v.Type().Name()+"."+v.Type().Field(i).Name), leaf)
		}
	case v.Kind() == reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fill(v.Elem(), path, leaf)
	case v.Kind() == reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 1, 1))
		fallthrough
	case v.Kind() == reflect.Array:
		fill(v.Index(0), path, leaf)
	case v.Kind() == reflect.Map:
		key, value := reflect.New(v.Type().Key()).Elem(), reflect.New(v.Type().Elem()).Elem()
		fill(key, path, func(reflect.Value, []string) {})
		fill(value, path, func(reflect.Value, []string) {})
		v.Set(reflect.MakeMap(v.Type()))
		v.SetMapIndex(key, value)
		leaf(v, path)
	default:
		change(v)
		leaf(v, path)
	}
}

func change(v reflect.Value) {
	switch v.Kind() {
	case reflect.Bool:
		v.SetBool(!v.Bool())
	case reflect.Int, reflect.Int64:
		v.SetInt(v.Int() + 1)
	case reflect.Float64:
		v.SetFloat(v.Float() + 1)
	case reflect.String:
		v.SetString(v.String() + "x")
	case reflect.Map:
		v.SetZero()
	default:
		v.Set(reflect.ValueOf(v.Interface().(time.Time).AddDate(0, 0, 1)))
	}
}

func TestEveryFieldCountsUnlessItIsListedAsHarmless(t *testing.T) {
	var p project.Project
	var s project.Schedule
	var values []reflect.Value
	var paths [][]string
	for _, whole := range []any{&p, &s} {
		fill(reflect.ValueOf(whole).Elem(), nil, func(v reflect.Value, path []string) { values, paths = append(values, v), append(paths, path) })
	}
	before, met := Of(&p).with(s), map[string]bool{}
	for i, v := range values {
		old := reflect.ValueOf(v.Interface())
		change(v)
		counts := !slices.ContainsFunc(paths[i], func(name string) bool { met[name] = true; return harmless[name] })
		if changed := Of(&p).with(s) != before; changed != counts {
			t.Errorf("%v: the fingerprint changed: %v", paths[i], changed)
		}
		v.Set(old)
	}
	for name := range harmless {
		if !met[name] {
			t.Errorf("the model has no %s", name)
		}
	}
}

func signed() (*project.Project, *project.Schedule) {
	p := &project.Project{
		Tasks:     []project.Task{{ID: 1, Hours: 4, Skill: "Weld"}, {ID: 2, Hours: 2, Skill: "Paint"}},
		Resources: []project.Resource{{ID: 1, Skills: map[string]int{"Weld": 0}}, {ID: 2, Skills: map[string]int{"Paint": 0}}},
	}
	s := &project.Schedule{Assignments: []project.Assignment{{Task: 1, Resource: 1}, {Task: 2, Resource: 2}}}
	Of(p).Sign(s, project.Proof{Goal: "duration", Status: "optimal", DurationBound: 240})
	return p, s
}

func TestWhatAProofOutlives(t *testing.T) {
	for name, c := range map[string]struct {
		edit  func(*project.Project, *project.Schedule)
		holds bool
	}{
		"rows sorted": {func(p *project.Project, s *project.Schedule) {
			slices.Reverse(p.Tasks)
			slices.Reverse(p.Resources)
			slices.Reverse(s.Assignments)
		}, true},
		"a skill renamed": {func(p *project.Project, _ *project.Schedule) {
			p.Tasks[0].Skill, p.Resources[0].Skills = "Braze", map[string]int{"Braze": 0}
		}, true},
		"no links as an empty list": {func(p *project.Project, _ *project.Schedule) { p.Tasks[0].After = []project.Link{} }, true},
		"a task for nobody":         {func(p *project.Project, _ *project.Schedule) { p.Tasks[0].People = []int{} }, false},
		"a skill learnt":            {func(p *project.Project, _ *project.Schedule) { p.Resources[1].Skills["Weld"] = 0 }, false},
		"skills swapped":            {func(p *project.Project, _ *project.Schedule) { p.Tasks[0].Skill, p.Tasks[1].Skill = "Paint", "Weld" }, false},
	} {
		p, s := signed()
		if c.edit(p, s); Of(p).Proves(s) != c.holds {
			t.Errorf("%s: the proof holds: %v", name, !c.holds)
		}
	}
}

func TestAChangeOfStepKeepsAProofUnlessAFinerOneCouldDoBetter(t *testing.T) {
	for name, c := range map[string]struct {
		edit  func(*project.Project)
		holds bool
	}{
		"plain":      {func(*project.Project) {}, true},
		"slow":       {func(p *project.Project) { p.Resources[0].Speed = 70 }, false},
		"half-timer": {func(p *project.Project) { p.Resources[0].Units = 70 }, false},
		"a finish link and a pause": {func(p *project.Project) {
			p.Resources[1].Away, p.Tasks[1].After = []project.Period{{From: 3, To: 6}}, []project.Link{{Task: 1, Type: project.FinishToFinish}}
		}, false},
	} {
		p, s := signed()
		s.Assignments[1].Start = 3
		c.edit(p)
		Of(p).Sign(s, *s.Proof)
		finer, schedules := p.Restep(30, []project.Schedule{*s})
		finer.Tasks[0].Low = project.Amount{Given: true, Steps: 3}
		if Of(finer).Proves(&schedules[0]) != c.holds {
			t.Errorf("%s: the proof holds: %v", name, !c.holds)
		}
		if p.Step = 30; Of(p).Proves(s) {
			t.Errorf("%s: the proof outlived the halving of every time", name)
		}
	}
}
