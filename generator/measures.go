package generator

import (
	"maps"
	"math"
	"slices"

	"skillplan/project"
)

// Measures are iMOPSE's seven measures of a project's difficulty, defined in
// docs/generator.md. One that would divide by zero is 0.
type Measures struct {
	Affiliation    float64 `json:"affiliation"`     // the share of pairs of tasks that are linked
	Load           float64 `json:"load"`            // tasks per person
	TimeDifference float64 `json:"time_difference"` // the spread of the tasks' hours
	CostDifference float64 `json:"cost_difference"` // the spread of the rates
	Universality   float64 `json:"universality"`    // skills held per person
	Variety        float64 `json:"variety"`         // distinct skills and levels held, per person
	Adjustment     float64 `json:"adjustment"`      // the mismatch between skills needed and held
}

// Measure works out the project's measures.
func Measure(p *project.Project) Measures {
	var hours, rates []float64
	needed, held := skillLevels{}, skillLevels{}
	links, holdings, skilled := 0, 0, 0
	for _, task := range p.Tasks {
		hours = append(hours, float64(task.Hours))
		links += len(task.After)
		needs := task.Needs
		if needs == nil {
			needs = []project.Need{{Skill: task.Skill, Level: task.Level}}
		}
		for _, need := range needs {
			if need.Skill != "" {
				needed[need.Skill] = append(needed[need.Skill], need.Level)
				skilled++
			}
		}
	}
	for _, person := range p.Resources {
		if person.Equipment {
			continue
		}
		rates = append(rates, person.Rate)
		holdings += len(person.Skills)
		for skill, level := range person.Skills {
			held[skill] = append(held[skill], level)
		}
	}
	needed.sort()
	held.sort()
	return Measures{
		Affiliation:    ratio(links, pairsOf(len(p.Tasks))),
		Load:           ratio(len(p.Tasks), len(rates)),
		TimeDifference: spread(hours),
		CostDifference: spread(rates),
		Universality:   ratio(holdings, len(rates)),
		Variety:        ratio(held.distinct(), len(rates)),
		Adjustment:     adjustment(needed, held, skilled, holdings),
	}
}

// skillLevels has, for each skill, a level for each task or person with that skill.
type skillLevels map[string][]int

func (s skillLevels) sort() {
	for _, levels := range s {
		slices.Sort(levels)
	}
}

func (s skillLevels) distinct() int {
	count := 0
	for _, levels := range s {
		count += len(slices.Compact(slices.Clone(levels)))
	}
	return count
}

func adjustment(needed, held skillLevels, tasks, holdings int) float64 {
	var gaps []float64
	for _, skill := range slices.Sorted(maps.Keys(needed)) { // a fixed order, as rounding depends on it
		levels := needed[skill]
		for i, level := range levels {
			if i+1 < len(levels) && levels[i+1] == level {
				continue
			}
			tooLow, _ := slices.BinarySearch(held[skill], level)
			demand, supply := ratio(i+1, tasks), ratio(len(held[skill])-tooLow, holdings)
			gaps = append(gaps, ratio(math.Abs(demand-supply), min(demand, supply)))
		}
	}
	if len(gaps) == 0 {
		return 0
	}
	mean, deviation := meanAndDeviation(gaps)
	return ratio(deviation*mean, slices.Max(gaps))
}

// spread is the standard deviation as a share of the range.
func spread(values []float64) float64 {
	if len(values) == 0 {
		return 0
	}
	_, deviation := meanAndDeviation(values)
	return ratio(deviation, slices.Max(values)-slices.Min(values))
}

// meanAndDeviation takes the values as a whole population.
func meanAndDeviation(values []float64) (mean, deviation float64) {
	var sum, squares float64
	for _, v := range values {
		sum += v
	}
	mean = sum / float64(len(values))
	for _, v := range values {
		squares += (v - mean) * (v - mean)
	}
	return mean, math.Sqrt(squares / float64(len(values)))
}

func ratio[T int | float64](a, b T) float64 {
	if b == 0 {
		return 0
	}
	return float64(a) / float64(b)
}
