package notation

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"skillplan/project"
)

type needs = []project.Need

func team(names ...string) *Names {
	p := &project.Project{}
	for i, name := range names {
		p.Resources = append(p.Resources, project.Resource{ID: i + 1, Name: name, Skills: map[string]int{"Fitting": 1}})
	}
	return NamesOf(p)
}

func TestWhoCells(t *testing.T) {
	names := team("Designer", "Developer", "R&D + QA", "Hoist", "Lead, design")
	for written, want := range map[string]needs{
		"Designer + Developer":                 {{People: []int{1}}, {People: []int{2}}},
		"Designer or Developer":                {{People: []int{1, 2}}},
		"2 × Fitting + Hoist":                  {{Skill: "Fitting", Count: 2}, {People: []int{4}}},
		"Fitting:2 from Designer or Developer": {{Skill: "Fitting", Level: 2, People: []int{1, 2}}},
		"2 of Designer or Developer or Hoist":  {{Count: 2, People: []int{1, 2, 4}}},
		"Developer 50%":                        {{People: []int{2}, Units: 50}},
		"2 × Hoist":                            {{People: []int{4}, Units: 200}},
		"R&D + QA + Lead, design":              {{People: []int{3}}, {People: []int{5}}},
		"3 × anybody":                          {{Count: 3}},
		"anybody":                              {{}},
		"nobody":                               nil,
	} {
		if got, err := names.Needs(written); err != nil || !reflect.DeepEqual(got, want) || names.FormatNeeds(want) != written {
			t.Errorf("%q: %v, %v, written as %q", written, got, err, names.FormatNeeds(want))
		}
	}
	for typed, want := range map[string]string{
		"designer[50%],Developer": "Designer 50% + Developer", "Designer; Developer": "Designer or Developer", "": "anybody",
		"2x fitting level 1": "2 × Fitting:1", "Designer+Developer": "Designer + Developer", "Designer, Hoist and 2": "Designer or Hoist + Developer",
	} {
		if got, err := names.Needs(typed); err != nil || names.FormatNeeds(got) != want {
			t.Errorf("%q: %q, %v", typed, names.FormatNeeds(got), err)
		}
	}
	for _, typed := range []string{"Tester", "Designer +", "0 × Fitting", "Designer 0%", "Designer or", "Designer 50% Hoist"} {
		if got, err := names.Needs(typed); err == nil {
			t.Errorf("%q was read as %v", typed, got)
		}
	}
}

func TestAnyNeedsReadBackWhateverTheNames(t *testing.T) {
	odd := []string{"A", "B", "A + B", "A or B", "a", "nobody", "anybody", "2 × A", "B 50%", "Fitting", "x:1", `"A" x`, "7", "C++"}
	random := rand.New(rand.NewPCG(1, 2))
	for range 1000 {
		random.Shuffle(len(odd), func(i, j int) { odd[i], odd[j] = odd[j], odd[i] })
		names, want := team(odd[:6]...), make(needs, random.IntN(4))
		for i := range want {
			want[i] = project.Need{Count: random.IntN(3), Units: project.Percent(50 * random.IntN(5))}
			if random.IntN(2) == 0 {
				want[i].Skill, want[i].Level = odd[random.IntN(len(odd))], random.IntN(2)
			}
			for _, id := range random.Perm(6)[:random.IntN(3)] {
				want[i].People = append(want[i].People, id+1)
			}
		}
		if got, err := names.Needs(names.FormatNeeds(want)); err != nil || !slices.EqualFunc(got, want, sameNeed) {
			t.Fatalf("%v among %q, written as %s: %v, %v", want, odd[:6], names.FormatNeeds(want), got, err)
		}
	}
}
