package mspdi

import (
	"slices"

	"skillplan/project"
)

// Losses lists what the file cannot hold.
func Losses(p *project.Project) (losses []string) {
	anyTask := func(has func(project.Task) bool) bool { return slices.ContainsFunc(p.Tasks, has) }
	anyPerson := func(has func(project.Resource) bool) bool { return slices.ContainsFunc(p.Resources, has) }
	tasks := p.TaskIndex()
	for _, c := range []struct {
		applies bool
		what    string
	}{
		{anyPerson(func(r project.Resource) bool { return r.DeploymentCost != 0 }), "the deployment costs"},
		{p.OperatingCost != 0, "the operating cost"},
		{p.Deadline != 0, "the deadline"},
		{p.Budget != 0, "the budget"},
		{p.Absences == project.Avoid, "the rule that tasks must fit between absences"},
		{p.Spread != [2]float64{}, "the spread of the estimates"},
		{anyTask(func(t project.Task) bool { return t.Pin != project.Pin{} }), "the pins"},
		{anyTask(func(t project.Task) bool { return t.Label != "" }), "the tasks' labels"},
		{anyTask(func(t project.Task) bool { return t.PartOf != 0 }), "which task a handed-over part belongs to"},
		{p.Comment != "", "the status report's comment"},
		{slices.ContainsFunc(p.Baseline.Tasks, func(a project.Agreed) bool { _, kept := tasks[a.Task]; return !kept }), "the baseline of deleted tasks"},
		{anyTask(func(t project.Task) bool { return t.ID > largestUID }) || anyPerson(func(r project.Resource) bool { return r.ID > largestUID }),
			"ids above two thousand million (the rows are numbered afresh)"},
	} {
		if c.applies {
			losses = append(losses, c.what)
		}
	}
	return losses
}
