package project_test

import (
	"errors"
	"math"
	"strings"
	"testing"

	"skillplan/project"
)

func TestSoundProjectHasNoProblem(t *testing.T) {
	expect(t, "problem", diamond().Check(), nil)
}

func TestProblemNamesItsPlaceAndCause(t *testing.T) {
	tests := []struct {
		task, resource int
		field, says    string
		spoil          func(p *project.Project)
	}{
		{-1, -1, "Tasks", "no tasks", func(p *project.Project) { p.Tasks = nil }},
		{-1, 1, "ID", "not 0", func(p *project.Project) { p.Resources[1].ID = 0 }},
		{-1, 1, "ID", "two people have the id 5", func(p *project.Project) { p.Resources[1].ID = 5 }},
		{-1, 0, "Rate", "Lead has the rate -1", func(p *project.Project) { p.Resources[0].Rate = -1 }},
		{-1, 0, "Rate", "NaN", func(p *project.Project) { p.Resources[0].Rate = math.NaN() }},
		{-1, 0, "OvertimeRate", "+Inf", func(p *project.Project) { p.Resources[0].OvertimeRate = math.Inf(1) }},
		{-1, 0, "Skills", "SQL at level -1", func(p *project.Project) { p.Resources[0].Skills["SQL"] = -1 }},
		{0, -1, "ID", "not -4", func(p *project.Project) { p.Tasks[0].ID = -4 }},
		{4, -1, "ID", "two tasks have the id 40", func(p *project.Project) { p.Tasks = append(p.Tasks, p.Tasks[0]) }},
		{1, -1, "Hours", "API takes -1 hours", func(p *project.Project) { p.Tasks[1].Hours = -1 }},
		{1, -1, "Hours", "API takes 2000000000 hours", func(p *project.Project) { p.Tasks[1].Hours = 2e9 }},
		{1, -1, "Level", "at level -1", func(p *project.Project) { p.Tasks[1].Level = -1 }},
		{1, -1, "Skill", "Go at level 3 or higher, which nobody has", func(p *project.Project) { p.Tasks[1].Level = 3 }},
		{2, -1, "Skill", "Law, which nobody has", func(p *project.Project) { p.Tasks[2].Skill = "Law" }},
		{2, -1, "After", "task 99, which does not exist", func(p *project.Project) { p.Tasks[2].After = after(99) }},
		{2, -1, "After", ": Task 10 → Task 10", func(p *project.Project) { p.Tasks[2].After = after(10) }},
		{0, -1, "After", ": Task 40 → Task 10 → Task 20 → Task 40", func(p *project.Project) { p.Tasks[2].After = after(40) }},
	}
	for _, test := range tests {
		t.Run(test.says, func(t *testing.T) {
			p := diamond()
			test.spoil(p)
			got, ok := errors.AsType[*project.Problem](p.Check())
			if !ok || got.Task != test.task || got.Resource != test.resource || got.Field != test.field || !strings.Contains(got.Error(), test.says) {
				t.Errorf("got %#v, want task %d, resource %d, field %s", got, test.task, test.resource, test.field)
			}
			expect(t, "problems", len(p.Problems()), 1)
		})
	}
}

func TestEveryProblemIsListed(t *testing.T) {
	p := diamond()
	p.Resources[0].Rate, p.Tasks[1].Hours, p.Tasks[2].After = -1, -1, after(99)
	var fields []string
	for _, problem := range p.Problems() {
		fields = append(fields, problem.Field)
	}
	expect(t, "fields", fields, []string{"Rate", "Hours", "After"})
}
