package projecttab

import (
	"slices"

	"skillplan/gui/internal/host"
	"skillplan/project"
)

// editor is the pages' way to the workspace.
type editor struct {
	host    *host.Host
	project *project.Project // the one that the page in front shows
}

// change edits a copy of the project. The copy has its own list of people, and shares
// every other slice and map, which edit must replace and not write to.
func (e *editor) change(edit func(*project.Project) error) error {
	changed := *e.project
	changed.Resources = slices.Clone(changed.Resources)
	if err := edit(&changed); err != nil {
		return err
	}
	return e.commit(&changed)
}

func (e *editor) commit(changed *project.Project) error {
	// Problems of tasks come and go while a project is built. A term or a person that is out of range is a slip.
	for _, problem := range changed.Problems() {
		if problem.Task < 0 && problem.Field != "Tasks" && !slices.Contains(e.host.State().Problems, problem) {
			return &problem
		}
	}
	e.project = changed
	e.host.Edit(changed)
	e.host.Say("")
	return nil
}
