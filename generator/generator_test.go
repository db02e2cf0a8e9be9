package generator_test

import (
	"errors"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"skillplan/generator"
	"skillplan/project"
	"skillplan/validator"
)

type (
	ints  = generator.Range[int]
	rates = generator.Range[float64]
)

func within[T int | float64](value T, r generator.Range[T]) bool {
	return value >= r.Min && value <= r.Max
}

func isRate(rate float64, r rates) bool { return within(rate, r) && rate == math.Round(rate*10)/10 }

// checkPromises generates a project, and holds it to all that the options ask.
func checkPromises(t rapid.TB, o generator.Options) {
	o.Assign = true
	p, s, err := generator.Generate(o)
	if err != nil {
		t.Fatal(err)
	}
	if err := p.Check(); err != nil {
		t.Fatal(err)
	}
	if report := validator.Check(p, s); !report.Valid() {
		t.Fatal(report.Violations[0].Message)
	}
	if f := p.Facts(); f.Tasks != o.Tasks || f.Resources != o.Resources || f.Links != o.Links || f.SkillTypes != o.SkillTypes {
		t.Fatalf("got %+v for %+v", f, o)
	}
	for i, task := range p.Tasks {
		if task.ID != i+1 || !within(task.Hours, o.Duration) || !within(task.Level, o.Levels) {
			t.Fatalf("task %d is %+v", i+1, task)
		}
		previous := 0
		for _, link := range task.After {
			if link.Task <= previous || link.Task >= task.ID {
				t.Fatalf("task %d comes after %v", task.ID, task.After)
			}
			previous = link.Task
		}
	}
	for i, person := range p.Resources {
		if person.ID != i+1 || !within(len(person.Skills), o.Skills) || !isRate(person.Rate, o.Rate) || !isRate(person.OvertimeRate, o.Overtime) {
			t.Fatalf("person %d is %+v", i+1, person)
		}
		for skill, level := range person.Skills {
			number, err := strconv.Atoi(strings.TrimPrefix(skill, "Q"))
			if err != nil || skill[0] != 'Q' || number >= o.SkillTypes || !within(level, o.Levels) {
				t.Fatalf("person %d holds %s at level %d", person.ID, skill, level)
			}
		}
	}
}

func TestProjectIsWhatWasAskedFor(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		draw := func(name string, least, most int) int { return rapid.IntRange(least, most).Draw(t, name) }
		span := func(name string, least, most int) ints {
			low := draw(name+" min", least, most)
			return ints{low, draw(name+" max", low, most)}
		}
		rate := func(name string) rates {
			cents := span(name, 0, 2000)
			return rates{float64(cents.Min) / 100, float64(cents.Max+10) / 100}
		}
		o := generator.Options{
			Tasks: draw("tasks", 1, 30), Resources: draw("resources", 1, 8),
			Duration: span("duration", 0, 9), Skills: span("skills", 1, 6), Levels: span("levels", 0, 4),
			Rate: rate("rate"), Overtime: rate("overtime"), Seed: rapid.Int64().Draw(t, "seed"),
		}
		o.Links = draw("links", 0, o.Tasks*(o.Tasks-1)/2)
		o.SkillTypes = draw("skill types", o.Skills.Min, o.Resources*o.Skills.Max)
		checkPromises(t, o)
	})
}

func with(change func(*generator.Options)) generator.Options {
	o := generator.Defaults()
	change(&o)
	return o
}

func TestExtremes(t *testing.T) {
	for name, change := range map[string]func(*generator.Options){
		"defaults":             func(*generator.Options) {},
		"one of everything":    func(o *generator.Options) { o.Tasks, o.Links, o.Resources, o.SkillTypes = 1, 0, 1, 1 },
		"every pair linked":    func(o *generator.Options) { o.Links = 99 * 98 / 2 },
		"every type held once": func(o *generator.Options) { o.SkillTypes = 20 * 9 },
		"one rate":             func(o *generator.Options) { o.Rate = rates{0.3, 0.3} },
		"100,000 tasks":        func(o *generator.Options) { o.Tasks, o.Links = 100_000, 150_000 },
	} {
		t.Run(name, func(t *testing.T) { checkPromises(t, with(change)) })
	}
}

func TestSeedAloneDecidesTheProject(t *testing.T) {
	first, firstSchedule, _ := generator.Generate(generator.Defaults())
	again, againSchedule, _ := generator.Generate(generator.Defaults())
	if !reflect.DeepEqual(first, again) || !reflect.DeepEqual(firstSchedule, againSchedule) {
		t.Error("the same options gave another project or schedule")
	}
	unassigned, none, _ := generator.Generate(with(func(o *generator.Options) { o.Assign = false }))
	if none != nil || !reflect.DeepEqual(first, unassigned) {
		t.Error("without Assign, want the same project and no schedule")
	}
	other, _, _ := generator.Generate(with(func(o *generator.Options) { o.Seed++ }))
	if reflect.DeepEqual(first, other) {
		t.Error("another seed gave the same project")
	}
}

func TestRangesIncludeBothEnds(t *testing.T) {
	p, _, _ := generator.Generate(with(func(o *generator.Options) { o.Tasks = 2000 }))
	for _, hours := range []int{8, 40} {
		for _, level := range []int{0, 3} {
			if !slices.ContainsFunc(p.Tasks, func(task project.Task) bool { return task.Hours == hours && task.Level == level }) {
				t.Errorf("no task of %d hours at level %d", hours, level)
			}
		}
	}
}

func TestImpossibleOptionIsNamed(t *testing.T) {
	tests := []struct {
		field, says string
		change      func(*generator.Options)
	}{
		{"Tasks", "not 0", func(o *generator.Options) { o.Tasks = 0 }},
		{"Tasks", "from 1 to 250000", func(o *generator.Options) { o.Tasks = math.MaxInt }},
		{"Links", "not -1", func(o *generator.Options) { o.Links = -1 }},
		{"Links", "at most 45", func(o *generator.Options) { o.Tasks, o.Links = 10, 46 }},
		{"Duration", "minimum of 9, above its maximum of 8", func(o *generator.Options) { o.Duration = ints{9, 8} }},
		{"Resources", "not 0", func(o *generator.Options) { o.Resources = 0 }},
		{"SkillTypes", "not 0", func(o *generator.Options) { o.SkillTypes = 0 }},
		{"SkillTypes", "at most 180", func(o *generator.Options) { o.SkillTypes = 181 }},
		{"Skills", "not 0", func(o *generator.Options) { o.Skills.Min = 0 }},
		{"Skills", "at least 10", func(o *generator.Options) { o.Skills = ints{10, 12} }},
		{"Skills", "the limit", func(o *generator.Options) { o.Resources, o.SkillTypes, o.Skills.Max = 9000, 9000, 9000 }},
		{"Levels", "not -1", func(o *generator.Options) { o.Levels.Min = -1 }},
		{"Rate", "not NaN", func(o *generator.Options) { o.Rate.Max = math.NaN() }},
		{"Rate", "one decimal", func(o *generator.Options) { o.Rate = rates{10.01, 10.09} }},
		{"Overtime", "not +Inf", func(o *generator.Options) { o.Overtime.Max = math.Inf(1) }},
	}
	for _, test := range tests {
		_, _, err := generator.Generate(with(test.change))
		fault, ok := errors.AsType[*generator.OptionError](err)
		if !ok || fault.Field != test.field || !strings.Contains(fault.Error(), test.says) {
			t.Errorf("got %#v, want an error for %s that says %q", err, test.field, test.says)
		}
	}
}

func BenchmarkGenerate100000Tasks(b *testing.B) {
	o := with(func(o *generator.Options) { o.Tasks, o.Links, o.Resources = 100_000, 150_000, 1000 })
	for b.Loop() {
		if _, _, err := generator.Generate(o); err != nil {
			b.Fatal(err)
		}
	}
}
