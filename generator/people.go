package generator

import (
	"slices"
	"strconv"

	"skillplan/project"
)

// holding is one skill of one person.
type holding struct {
	person int // place in Resources
	skill  string
	level  int
}

func (g generator) people() ([]project.Resource, []holding) {
	counts := g.skillCounts()
	people := make([]project.Resource, g.Resources)
	var openings []int // a person's place, once for each skill that they are to hold
	for r := range people {
		people[r] = project.Resource{
			ID:           r + 1,
			Rate:         g.drawRate(g.Rate),
			OvertimeRate: g.drawRate(g.Overtime),
			Skills:       make(map[string]int, counts[r]),
		}
		openings = append(openings, slices.Repeat([]int{r}, counts[r])...)
	}
	held := make([]holding, 0, len(openings))
	teach := func(r int, skill string) {
		if _, has := people[r].Skills[skill]; !has {
			level := g.draw(g.Levels)
			people[r].Skills[skill] = level
			held = append(held, holding{r, skill, level})
		}
	}

	// Every type gets a holder first, so that the number of types is exact.
	types := make([]string, g.SkillTypes)
	for i := range types {
		types[i] = "Q" + strconv.Itoa(i)
		teach(deal(g, openings, i), types[i])
	}
	for r := range people {
		for i := 0; len(people[r].Skills) < counts[r]; i++ {
			teach(r, deal(g, types, i))
		}
	}
	return people, held
}

func (g generator) drawRate(r Range[float64]) float64 { return float64(g.draw(tenths(r))) / 10 }

// skillCounts draws how many skills each person holds, then raises random
// counts until there is room for every type.
func (g generator) skillCounts() []int {
	each := g.skillsEach()
	counts, total := make([]int, g.Resources), 0
	var notFull []int
	for r := range counts {
		counts[r] = g.draw(each)
		total += counts[r]
		if counts[r] < each.Max {
			notFull = append(notFull, r)
		}
	}
	for ; total < g.SkillTypes; total++ {
		r := deal(g, notFull, 0)
		if counts[r]++; counts[r] == each.Max {
			notFull = notFull[1:]
		}
	}
	return counts
}

// deal is one step of a shuffle: it moves a random card of deck[i:] to i, and returns it.
func deal[T any](g generator, deck []T, i int) T {
	j := i + g.random.IntN(len(deck)-i)
	deck[i], deck[j] = deck[j], deck[i]
	return deck[i]
}
