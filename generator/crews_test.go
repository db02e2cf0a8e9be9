package generator_test

import (
	"math/rand/v2"
	"testing"

	"skillplan/generator"
	"skillplan/validator"
)

func TestCrewsAndEquipmentComeInTheCountsAskedFor(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	for seed := range int64(300) {
		o := generator.Defaults()
		o.Seed, o.Tasks, o.Links, o.Resources, o.SkillTypes, o.Duration.Min = seed, 12, 8, 2+random.IntN(5), 1+random.IntN(3), random.IntN(2)
		o.Crews, o.CrewSize.Max, o.Equipment, o.EquipmentTasks = random.IntN(13), 2+random.IntN(5), random.IntN(3), random.IntN(13)
		p, s, err := generator.Generate(o)
		if err != nil {
			t.Fatal(err)
		}
		if report := validator.Check(p, s); p.Check() != nil || !report.Valid() || len(p.Resources) != o.Resources+o.Equipment {
			t.Fatalf("%+v: %v, %+v", o, p.Check(), report)
		}
		crews, equipped := 0, 0
		for _, task := range p.Tasks {
			people := 0
			for _, need := range task.Needs {
				if need.People != nil {
					equipped++
				} else {
					people += need.Members()
				}
			}
			if people > o.CrewSize.Max {
				t.Fatalf("%+v has a crew of %d", o, people)
			} else if people > 1 {
				crews++
			}
		}
		if crews != o.Crews || equipped != o.EquipmentTasks*min(o.Equipment, 1) {
			t.Fatalf("%+v has %d crews, and %d tasks with equipment", o, crews, equipped)
		}
	}
}

func TestDefaultsGiveWay(t *testing.T) {
	type options = generator.Options
	settings := []struct {
		field string
		set   func(o *options, n int)
	}{
		{"Tasks", func(o *options, n int) { o.Tasks = n }},
		{"Links", func(o *options, n int) { o.Links = n * n * n }},
		{"Resources", func(o *options, n int) { o.Resources = n }},
		{"SkillTypes", func(o *options, n int) { o.SkillTypes = n * n }},
		{"Skills", func(o *options, n int) { o.Skills = generator.Range[int]{Min: n, Max: n + 1} }},
		{"Crews", func(o *options, n int) { o.Crews = 4 * n }},
		{"CrewSize", func(o *options, n int) { o.CrewSize = generator.Range[int]{Min: n + 1, Max: n + 2} }},
		{"Equipment", func(o *options, n int) { o.Equipment = n }},
		{"EquipmentTasks", func(o *options, n int) { o.EquipmentTasks = 4 * n }},
	}
	random := rand.New(rand.NewPCG(4, 4))
	for range 5000 {
		asked, given := generator.Defaults(), map[string]int{}
		for _, s := range settings {
			if random.IntN(3) == 0 {
				given[s.field] = 1 + random.IntN(1+random.IntN(40))
				s.set(&asked, given[s.field])
			}
		}
		got := asked.Yield(func(field string) bool { return given[field] > 0 })
		again := got
		for _, s := range settings {
			if given[s.field] > 0 {
				s.set(&again, given[s.field])
			}
		}
		all := func(fields ...string) bool {
			for _, field := range fields {
				if given[field] == 0 {
					return false
				}
			}
			return true
		}
		// Only what was given may contradict itself.
		contradicts := all("Tasks", "Links") && got.Links > got.Tasks*(got.Tasks-1)/2 ||
			all("Tasks", "Crews") && got.Crews > got.Tasks ||
			all("Tasks", "Equipment", "EquipmentTasks") && got.EquipmentTasks > got.Tasks ||
			all("Resources", "Crews") && got.CrewSize.Min > got.Resources ||
			all("Skills", "SkillTypes") && got.Skills.Min > got.SkillTypes ||
			all("Resources", "Skills", "SkillTypes") && got.Resources*got.Skills.Max < got.SkillTypes
		if err := got.Check(); again != got || (err != nil) != contradicts || asked.Check() == nil && got.Tasks < asked.Tasks {
			t.Fatalf("%v gives %+v, and %v", given, got, err)
		}
	}
}
