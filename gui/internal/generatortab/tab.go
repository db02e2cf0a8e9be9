// Package generatortab is the tab that makes random projects.
package generatortab

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/generator"
	"skillplan/gui/internal/host"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/project"
)

// Tab is the generator's form beside a profile of the open project.
type Tab struct {
	host    *host.Host
	content fyne.CanvasObject
	form    *form
	profile *profile
	remark  *widgets.Text
	button  *widget.Button
	working bool
	shown   *project.Project
}

// New builds the tab.
func New(h *host.Host) *Tab {
	t := &Tab{host: h, profile: newProfile(), remark: widgets.Note("").Wrapped()}
	t.button = widgets.Primary("Generate", theme.ContentAddIcon(), func() { h.Guard(t.generate) })
	t.form = newForm(t.checkForm)
	t.checkForm()

	action := widgets.Frame(nil, nil, widgets.Middle(widgets.AtLeast(158, 36, t.button)), nil, widgets.Middle(t.remark))
	heading := widgets.Frame(nil, nil, widgets.Middle(widgets.Title("Make a random project")), nil, t.form.preset)
	purpose := widgets.Note("For trying Skillplan and for research. Your own project goes on the Project tab.").Wrapped()
	left := widgets.Card(widgets.Frame(widgets.Column(4, heading, purpose), action, nil, nil, widgets.Scrolling(t.form.content)))
	next := widgets.Row(8,
		widget.NewButtonWithIcon("Solve this project", theme.MediaPlayIcon(), h.Solve),
		widget.NewButtonWithIcon("Save as…", theme.DocumentSaveIcon(), h.SaveAs),
		widget.NewButton("Export .def…", h.ExportProject),
		widget.NewButton("Export Project XML…", h.ExportXML))
	right := widgets.Card(widgets.Frame(nil, next, nil, nil, widgets.Scrolling(t.profile.content)))
	t.content = widgets.Page(widgets.Frame(nil, nil, widgets.AtLeast(560, 0, left), nil, right))
	return t
}

// Content is the tab's widgets.
func (t *Tab) Content() fyne.CanvasObject { return t.content }

// Show brings the tab up to date.
func (t *Tab) Show(state workspace.State) {
	if state.Project == t.shown {
		return
	}
	t.shown = state.Project
	t.profile.show(state)
	t.host.Background(func() func() {
		measures := generator.Measure(state.Project)
		return func() {
			if t.shown == state.Project {
				t.profile.showMeasures(measures)
			}
		}
	})
}

func (t *Tab) checkForm() {
	_, err := t.form.read()
	t.form.showPreset()
	widgets.SetEnabled(t.button, err == nil && !t.working)
	switch {
	case err != nil:
		t.remark.Colored(theme.ColorNameError).Set(widgets.Sentence(err.Error()))
	case t.working:
		t.remark.Colored(widgets.ColorMuted).Set("Generating…")
	default:
		t.remark.Colored(widgets.ColorMuted).Set("It replaces the open project and its schedules.")
	}
}

func (t *Tab) generate() {
	asked, err := t.form.read()
	if err != nil || t.working {
		return
	}
	t.working = true
	t.checkForm()
	lifetime, open := t.host.Lifetime(), t.host.State().Project
	t.host.Background(func() func() {
		state, err := generated(asked, open)
		return func() {
			t.working = false
			t.checkForm()
			if err != nil {
				t.host.Fail("The project could not be generated", err)
			} else if lifetime.Err() == nil {
				t.host.Replace(state)
				t.host.Say("Generated " + state.Project.Name)
			}
		}
	})
}

func generated(r request, open *project.Project) (workspace.State, error) {
	p := open
	var s *project.Schedule
	var err error
	if r.kind != sharedOpen {
		p, s, err = generator.Generate(r.options)
	}
	if r.kind == sharedNew && err == nil {
		// The generated name counts people and skills that are about to go.
		p.Name = fmt.Sprintf("shared_%d_%d_%d", r.options.Tasks, r.share.People, r.options.Links)
	}
	if r.kind != skilled && err == nil {
		s = nil
		p, err = generator.Share(p, r.share.Yield(p, func(string) bool { return r.bookingsTyped }))
	}
	switch {
	case err != nil:
		return workspace.State{}, err
	case s == nil:
		return workspace.Created(p, nil), nil
	}
	return workspace.Created(p, []project.Schedule{*s}), nil
}
