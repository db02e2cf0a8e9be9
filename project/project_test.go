package project_test

import (
	"reflect"
	"testing"

	"skillplan/project"
)

func after(ids ...int) []project.Link {
	var links []project.Link
	for _, id := range ids {
		links = append(links, project.Link{Task: id})
	}
	return links
}

// diamond is 10 → {20, 30} → 40, with its tasks out of order.
func diamond() *project.Project {
	return &project.Project{
		Resources: []project.Resource{
			{ID: 5, Name: "Lead", Rate: 10, Skills: map[string]int{"Go": 2, "UX": 0, "SQL": 1}},
			{ID: 2, Rate: 0.1, Skills: map[string]int{"Go": 0}},
		},
		Tasks: []project.Task{
			{ID: 40, Hours: 0, Skill: "Go", After: after(20, 30)},
			{ID: 30, Name: "API", Hours: 4, Skill: "Go", Level: 2, After: after(10)},
			{ID: 10, Hours: 2, Skill: "UX"},
			{ID: 20, Hours: 3, Skill: "Go", After: after(10)},
		},
	}
}

func expect[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s: got %+v, want %+v", what, got, want)
	}
}

func TestTitleFallsBackOnTheID(t *testing.T) {
	p := diamond()
	got := []string{p.Tasks[1].Title(), p.Tasks[0].Title(), p.Resources[0].Title(), p.Resources[1].Title()}
	expect(t, "titles", got, []string{"API", "Task 40", "Lead", "Person 2"})
}

func TestCapablePeopleHoldTheSkillAtItsLevelOrHigher(t *testing.T) {
	p := diamond()
	expect(t, "capable", p.Capable(), [][]int{{0, 1}, {0}, {0}, {0, 1}})
	expect(t, "level 0 of a skill not held", p.Resources[1].CanDo(&p.Tasks[2]), false)
}

func TestIndexesMapIDsToPlaces(t *testing.T) {
	expect(t, "tasks", diamond().TaskIndex(), map[int]int{40: 0, 30: 1, 10: 2, 20: 3})
	expect(t, "people", diamond().ResourceIndex(), map[int]int{5: 0, 2: 1})
}

func TestCloneSharesNothing(t *testing.T) {
	p := diamond()
	clone := p.Clone()
	expect(t, "clone", clone, p)
	clone.Tasks[0].Hours++
	clone.Tasks[0].After[0].Task++
	clone.Resources[0].Rate++
	clone.Resources[0].Skills["Go"]++
	expect(t, "original", p, diamond())
}

func TestFacts(t *testing.T) {
	// Only task 20 has a choice that matters: 60 + 3 × 0.1, or 60 + 3 × 10.
	expect(t, "diamond", diamond().Facts(), project.Facts{
		Tasks: 4, Milestones: 1, Resources: 2, Links: 4, SkillTypes: 3,
		WorkHours: 9, CriticalPath: 6, CostMin: 60.3, CostMax: 90,
	})
	expect(t, "empty", new(project.Project).Facts(), project.Facts{})
}
