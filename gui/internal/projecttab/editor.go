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
	project  *project.Project // the one that the page in front shows
	changing bool             // that page is making a change of its own
}

// change makes an edit, and says what else it did.
func (e *editor) change(edit func(*workspace.Draft) error) error {
	e.changing = true
	notices, err := e.host.Change(edit)
	e.changing, e.project = false, e.host.State().Project
	if len(notices) > 1 {
		e.host.Tell("Done, with remarks", strings.Join(notices, "\n"))
	} else if err == nil {
		e.host.Say(strings.Join(notices, ""))
	}
	return err
}
