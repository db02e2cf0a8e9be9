// Package bruteforce makes projects small enough to solve by trying everything, and
// solves them so. It is for tests, and shares no code with the search.
package bruteforce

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

// Booked returns a project of up to five tasks with absences and fixed costs.
func Booked(seed int) *project.Project {
	random := rand.New(rand.NewPCG(uint64(seed), 2))
	p := plain(random, 5)
	book(random, p)
	return p
}

func book(random *rand.Rand, p *project.Project) {
	p.Absences, p.OperatingCost = project.AbsenceRule(random.IntN(2)), float64(random.IntN(4))/2
	for r := range p.Resources {
		p.Resources[r].DeploymentCost = float64(random.IntN(3) * random.IntN(5))
		for range random.IntN(3) {
			from := random.IntN(11)
			p.Resources[r].Away = append(p.Resources[r].Away, project.Period{From: from, To: from + random.IntN(6)})
		}
	}
}

// Rich returns a project of up to five tasks that may use anything in the model.
// Its pins may be impossible to keep.
func Rich(seed int) *project.Project {
	random := rand.New(rand.NewPCG(uint64(seed), 3))
	p := plain(random, 5)
	if random.IntN(3) > 0 {
		book(random, p)
	}
	sometimes := func(oneIn int) bool { return random.IntN(oneIn) == 0 }
	someone := func() int { return p.Resources[random.IntN(len(p.Resources))].ID }
	pins := sometimes(2)
	for t := range p.Tasks {
		task := &p.Tasks[t]
		for l := range task.After {
			task.After[l].Type, task.After[l].Lag = project.LinkType(random.IntN(4)), random.IntN(2)*(random.IntN(8)-4)
		}
		switch random.IntN(10) {
		case 0:
			task.Skill = ""
		case 1:
			task.Skill, task.People = "", []int{someone(), someone()}
		case 2:
			task.People = []int{}
		}
		if sometimes(6) {
			task.EarliestStart = random.IntN(7)
		}
		if pins && sometimes(8) {
			task.Pin.Resource = someone()
		}
		if pins && sometimes(3) {
			task.Pin.Timed, task.Pin.Start = true, random.IntN(12)
		}
	}
	return p
}

// Any returns each of the three kinds of project in turn.
func Any(seed int) *project.Project {
	return [...]func(int) *project.Project{Plain, Booked, Rich}[seed%3](seed)
}
