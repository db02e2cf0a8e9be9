// Package tiny makes projects small enough to solve by trying everything, and
// solves them so. It is for tests, and shares no code with the search.
package tiny

import (
	"math/rand/v2"

	"skillplan/project"
)

// Plain returns a project of up to seven short tasks and three people.
func Plain(seed int) *project.Project {
	return plain(rand.New(rand.NewPCG(uint64(seed), 1)), 7)
}

func plain(random *rand.Rand, mostTasks int) *project.Project {
	p := &project.Project{}
	skills := []string{"A", "B", "C"}[:1+random.IntN(3)]
	for r := range 1 + random.IntN(3) {
		person := project.Resource{ID: 10 - 2*r, Rate: float64(random.IntN(40)) / 10, Skills: map[string]int{}}
		for range 1 + random.IntN(3) {
			person.Skills[skills[random.IntN(len(skills))]] = random.IntN(2)
		}
		p.Resources = append(p.Resources, person)
	}
	density := random.Float64() * 0.5
	for t := range 2 + random.IntN(mostTasks-1) {
		task := project.Task{ID: 3*t + 1, Hours: 1 + random.IntN(5)}
		if random.IntN(12) == 0 {
			task.Hours = 0
		}
		holder := p.Resources[random.IntN(len(p.Resources))]
		for held := false; !held; _, held = holder.Skills[task.Skill] {
			task.Skill = skills[random.IntN(len(skills))]
		}
		task.Level = random.IntN(holder.Skills[task.Skill] + 1)
		for _, before := range p.Tasks {
			if random.Float64() < density {
				task.After = append(task.After, project.Link{Task: before.ID})
			}
		}
		p.Tasks = append(p.Tasks, task)
	}
	random.Shuffle(len(p.Tasks), func(i, j int) { p.Tasks[i], p.Tasks[j] = p.Tasks[j], p.Tasks[i] })
	return p
}
