package def

import (
	"fmt"
	"slices"
	"strings"

	"skillplan/project"
)

// reduce returns the project as a .def can hold it: every task has a skill that
// somebody holds, and every link is from finish to start.
func reduce(p *project.Project) *project.Project {
	plain, capable := p.Clone(), p.Capable()
	if len(plain.Resources) == 0 {
		plain.Resources = []project.Resource{{ID: 1}}
	}
	everybody := make([]int, len(plain.Resources))
	for r := range everybody {
		everybody[r] = r
	}
	used, next := map[int]bool{}, 0
	for _, number := range skillNumbers(p) {
		used[number] = true
	}
	made := map[string]string{} // the skill for each set of people
	for i := range plain.Tasks {
		t := &plain.Tasks[i]
		t.After = slices.DeleteFunc(t.After, func(l project.Link) bool { return !waitsForFinish(l) })
		if !needsMadeSkill(p, t, capable[i]) {
			continue
		}
		holders, key := everybody, ""
		if len(t.People) > 0 && len(capable[i]) > 0 {
			holders, key = capable[i], fmt.Sprint(capable[i])
		}
		if made[key] == "" {
			for used[next] {
				next++
			}
			made[key], used[next] = skillName(next), true
			for _, r := range holders {
				if plain.Resources[r].Skills == nil {
					plain.Resources[r].Skills = map[string]int{}
				}
				plain.Resources[r].Skills[made[key]] = 0
			}
		}
		t.Skill, t.Level = made[key], 0
	}
	return plain
}

func needsMadeSkill(p *project.Project, t *project.Task, capable []int) bool {
	if t.Skill == "" || t.People != nil {
		return true
	}
	return len(capable) == 0 && !slices.ContainsFunc(p.Resources, func(r project.Resource) bool { return r.CanDo(t) })
}

func waitsForFinish(l project.Link) bool { return l.Type == project.FinishToStart }

// Losses lists what Write leaves out of the project.
func Losses(p *project.Project) []string {
	var losses []string
	lost := func(present bool, what string) {
		if present {
			losses = append(losses, what)
		}
	}
	tasks := func(has func(project.Task) bool) bool { return slices.ContainsFunc(p.Tasks, has) }
	people := func(has func(project.Resource) bool) bool { return slices.ContainsFunc(p.Resources, has) }
	links := func(has func(project.Link) bool) bool {
		return tasks(func(t project.Task) bool { return slices.ContainsFunc(t.After, has) })
	}
	lost(tasks(func(t project.Task) bool { return t.Name != "" }), "the tasks' names")
	lost(tasks(func(t project.Task) bool { return t.Label != "" || len(t.Group) > 0 }), "the tasks' labels and groups")
	lost(!p.Start.IsZero(), "the start date and the calendar")
	lost(people(func(r project.Resource) bool { return r.Name != "" }), "the people's names")
	lost(people(func(r project.Resource) bool { return r.OvertimeRate != 0 }), "the overtime rates")
	lost(people(func(r project.Resource) bool { return len(r.Away) > 0 }), "the bookings and absences")
	lost(p.Absences != project.Pause, "the absence rule")
	lost(people(func(r project.Resource) bool { return r.DeploymentCost != 0 }), "the deployment costs")
	lost(p.OperatingCost != 0, "the operating cost")
	lost(p.Deadline != 0, "the deadline")
	lost(p.Budget != 0, "the budget")
	lost(links(func(l project.Link) bool { return !waitsForFinish(l) }), "the links of the types SS, FF and SF")
	lost(links(func(l project.Link) bool { return l.Lag != 0 }), "the lags")
	lost(tasks(func(t project.Task) bool { return t.EarliestStart != 0 }), "the earliest starts")
	lost(tasks(func(t project.Task) bool { return t.Pin.Resource != 0 || t.Pin.Timed }), "the pins")
	lost(tasks(func(t project.Task) bool { return len(t.People) > 0 }), "the people named for tasks (such a task gets a new skill that only they hold)")
	lost(tasks(func(t project.Task) bool { return t.Skill == "" && t.People == nil }), "that some tasks need no skill (they get a new one that everybody holds)")
	lost(tasks(func(t project.Task) bool { return t.People != nil && len(t.People) == 0 }), "that some tasks need nobody (they get a new skill that everybody holds, and take a person)")
	lost(len(p.Resources) == 0, "that there are no people (one is added, at rate 0)")

	var renamed []string
	for skill, number := range skillNumbers(p) {
		if skill != skillName(number) {
			renamed = append(renamed, skill+" becomes "+skillName(number))
		}
	}
	slices.Sort(renamed)
	lost(len(renamed) > 0, "the skills' names ("+strings.Join(renamed, ", ")+")")
	return losses
}
