package taskmatch

import (
	"slices"
	"testing"

	"skillplan/project"
)

func TestPlaces(t *testing.T) {
	type tasks = []project.Task
	known := tasks{
		{ID: 1, Name: "Design", Label: "A-1"}, {ID: 2, Name: "Build"},
		{ID: 3, Name: "Test", Group: []string{"Web"}}, {ID: 4, Name: "Test", Group: []string{"App"}}, {ID: 5},
	}
	for what, c := range map[string]struct {
		others tasks
		want   []int
	}{
		"by label, whatever the name": {tasks{{Label: "a-1", Name: "Build"}}, []int{0}},
		"another label":               {tasks{{ID: 1, Label: "A-2", Name: "Design"}}, []int{New}},
		"renamed":                     {tasks{{ID: 2, Name: "Make"}}, []int{1}},
		"a row inserted":              {tasks{{ID: 1, Name: "Plan"}, {ID: 2, Name: " design "}, {ID: 3, Name: "Build"}}, []int{New, 0, 1}},
		"ids alone":                   {tasks{{ID: 4}, {ID: 9}, {ID: 5}}, []int{3, New, 4}},
		"namesakes by group":          {tasks{{Name: "Test", Group: []string{"App"}}}, []int{3}},
		"namesakes by id":             {tasks{{ID: 4, Name: "Test"}, {Name: "Test"}}, []int{3, 2}},
		"namesakes in order":          {tasks{{Name: "Test"}, {Name: "Test"}}, []int{2, 3}},
		"one of two namesakes":        {tasks{{Name: "Test"}}, []int{Ambiguous}},
		"the name that is shown":      {tasks{{Name: "Task 5"}}, []int{4}},
	} {
		if got := Places(known, c.others); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", what, got, c.want)
		}
	}
}
