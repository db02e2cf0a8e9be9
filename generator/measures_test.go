package generator_test

import (
	"math"
	"testing"

	"skillplan/format"
	"skillplan/generator"
	"skillplan/internal/testfiles"
	"skillplan/project"
)

// checkMeasures takes the measures in the order of their fields, to five decimals.
func checkMeasures(t *testing.T, p *project.Project, want [7]float64) {
	t.Helper()
	m := generator.Measure(p)
	got := [7]float64{m.Affiliation, m.Load, m.TimeDifference, m.CostDifference, m.Universality, m.Variety, m.Adjustment}
	for i := range got {
		if math.IsNaN(got[i]) || math.Abs(got[i]-want[i]) > 0.5e-5 {
			t.Fatalf("got %+v, want %v", m, want)
		}
	}
}

func TestMeasuresByHand(t *testing.T) {
	p := &project.Project{
		Resources: []project.Resource{
			{ID: 1, Rate: 10, Skills: map[string]int{"A": 1, "B": 0}},
			{ID: 2, Rate: 30, Skills: map[string]int{"A": 0, "B": 0}},
		},
		Tasks: []project.Task{
			{ID: 1, Hours: 2, Skill: "A"},
			{ID: 2, Hours: 2, Skill: "A", After: []project.Link{{Task: 1}}},
			{ID: 3, Hours: 2, Skill: "A", Level: 1},
			{ID: 4, Hours: 6, Skill: "A", Level: 1},
		},
	}
	// A at 0: a = 2/4, b = 2/4, so f = 0. A at 1: a = 1, b = 1/4, so f = 3. Adjustment is 1.5 × 1.5 / 3.
	checkMeasures(t, p, [7]float64{1.0 / 6, 2, math.Sqrt(3) / 4, 0.5, 2, 1.5, 0.75})
}

func TestMeasuresOfDegenerateProjectsAreNumbers(t *testing.T) {
	task := []project.Task{{ID: 1, Hours: 5, Skill: "A"}}
	person := []project.Resource{{ID: 1, Rate: 5, Skills: map[string]int{"A": 0}}}
	checkMeasures(t, &project.Project{}, [7]float64{})
	checkMeasures(t, &project.Project{Tasks: task}, [7]float64{})
	checkMeasures(t, &project.Project{Resources: person}, [7]float64{0, 0, 0, 0, 1, 1, 0})
	checkMeasures(t, &project.Project{Tasks: task, Resources: person}, [7]float64{0, 1, 0, 0, 1, 1, 0})
}

func TestMeasuresMatchTheOriginalGenerator(t *testing.T) {
	for name, want := range map[string][7]float64{
		"Small/10_3_5_3":   {0.08889, 3.33333, 0.40631, 0.45198, 2, 1.33333, 0.17275},
		"Small/15_6_10_6":  {0.09524, 2.5, 0.31595, 0.35539, 6, 3.66667, 0.51342},
		"d36/100_10_26_15": {0.00525, 10, 0.29191, 0.33032, 6, 3.5, 0.33440},
	} {
		t.Run(name, func(t *testing.T) {
			file, err := format.Open(testfiles.Shared(t, "instances/"+name+".def"))
			if err != nil {
				t.Fatal(err)
			}
			checkMeasures(t, file.Project, want)
		})
	}
}
