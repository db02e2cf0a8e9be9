package projecttab

import (
	"cmp"
	"strings"
	"time"

	"skillplan/gui/internal/host"
	"skillplan/gui/internal/widgets"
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

// dated gives a field the date picker.
func (e *editor) dated(field *widgets.Field) *widgets.Field {
	return widgets.WithDatePicker(field, e.now)
}

// now is the day that the project has got to, if it has dates.
func (e *editor) now() time.Time { return cmp.Or(e.project().Status.Date, e.project().Start) }

// change makes an edit, and says what else it did.
func (e *editor) change(edit edit) error {
	e.changing = true
	return e.tell(e.host.Change(edit))
}

// retype is change for a field that is applied at each key.
func (e *editor) retype(field any, edit edit) error {
	e.changing = true
	return e.tell(e.host.Retype(field, edit))
}

func (e *editor) tell(notices []string, err error) error {
	const statusBarLetters = 140
	e.changing = false
	if line := strings.Join(notices, " "); len(line) > statusBarLetters && len(notices) > 1 {
		e.host.Tell("Done, with remarks", strings.Join(notices, "\n\n"))
	} else if err == nil {
		e.host.Say(line)
	}
	return err
}
