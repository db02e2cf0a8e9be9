package projecttab

import (
	"strings"

	"skillplan/gui/internal/host"
	"skillplan/gui/internal/workspace"
	"skillplan/project"
)

// editor is the pages' way to the workspace.
type editor struct {
	host     *host.Host
	changing bool // the page in front is making a change of its own
}

type edit = func(*workspace.Draft) error

func (e *editor) project() *project.Project { return e.host.State().Project }

// change makes an edit, and says what else it did.
func (e *editor) change(edit edit) error { return e.apply(e.host.Change, edit) }

// retype is change for a field that is applied at each key.
func (e *editor) retype(edit edit) error { return e.apply(e.host.Retype, edit) }

func (e *editor) apply(way func(edit) ([]string, error), edit edit) error {
	const statusBarLetters = 170
	e.changing = true
	notices, err := way(edit)
	e.changing = false
	if line := strings.Join(notices, " "); len(line) > statusBarLetters && len(notices) > 1 {
		e.host.Tell("Done, with remarks", strings.Join(notices, "\n\n"))
	} else if err == nil {
		e.host.Say(line)
	}
	return err
}
