package def

import (
	"slices"
	"strings"

	"skillplan/project"
)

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
	lost(p.Currency != "", "the currency")
	lost(p.Budget != 0, "the budget")
	lost(links(func(l project.Link) bool { return !waitsForFinish(l) }), "the links of the types SS, FF and SF")
	lost(links(func(l project.Link) bool { return l.Lag != 0 }), "the lags")
	lost(tasks(func(t project.Task) bool { return t.EarliestStart != 0 }), "the earliest starts")
	lost(tasks(func(t project.Task) bool { return t.Pin.Resource != 0 || t.Pin.Timed }), "the pins")
	lost(tasks(func(t project.Task) bool { return t.Hours*p.StepMinutes()%60 != 0 }), "the minutes (each task is rounded up to whole hours)")
	lost(tasks(func(t project.Task) bool { return t.Elapsed }), "that some tasks take elapsed time (their hours become working hours)")
	lost(tasks(func(t project.Task) bool { return t.CrewSize() > 1 }), "the crews (such a task takes one person, for the first need that a person can fill)")
	lost(people(func(r project.Resource) bool { return r.Equipment }), "the equipment")
	lost(people(func(r project.Resource) bool { return !r.Equipment && r.Capacity() != project.Whole }) || tasks(needsShare), "the units (each person or pool becomes one full-time person, who gives a task all their time)")
	lost(people(func(r project.Resource) bool { return r.Speed != 0 && r.Speed != project.Whole }), "the speeds")
	lost(people(func(r project.Resource) bool { return !r.Week.IsZero() }), "the people's own weeks")
	lost(tasks(func(t project.Task) bool { return t.FixedCost != 0 }), "the fixed costs")
	lost(tasks(func(t project.Task) bool { return t.Due.Given }), "the due dates")
	lost(tasks(func(t project.Task) bool { return t.Low.Given || t.High.Given }) || p.Spread != [2]float64{}, "the low and high estimates")
	lost(tasks(func(t project.Task) bool { return t.Progress.Start.Given }) || p.Status.Given, "the progress and the status date (every task is whole, and still to do)")
	lost(!p.Baseline.IsZero(), "the baseline")
	lost(p.Comment != "", "the status report's comment")

	p = onePersonEach(p)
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

func needsShare(t project.Task) bool {
	return slices.ContainsFunc(t.Needs, func(n project.Need) bool { return n.Share() != project.Whole })
}
