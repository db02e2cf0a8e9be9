package solvertab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/project"
)

const (
	changeLittle = "Change little"
	planAfresh   = "Plan afresh"
)

// replanning is the choice between staying close to the current schedule and ignoring it.
type replanning struct {
	content *fyne.Container
	choice  *widget.RadioGroup
	help    *widgets.Text

	state    workspace.State
	possible bool // with the chosen goal and method
}

func newReplanning() *replanning {
	r := &replanning{help: widgets.Note("").Wrapped()}
	r.choice = &widget.RadioGroup{Options: []string{changeLittle, planAfresh}, Selected: planAfresh, Required: true, Horizontal: true}
	r.choice.OnChanged = func(string) { r.refresh() }
	r.choice.ExtendBaseWidget(r.choice)
	r.content = widgets.Column(4, widget.NewSeparator(), r.choice, r.help)
	r.content.Hide()
	return r
}

// show goes back to changing little whenever an agreed project is edited, so that
// one experiment with planning afresh does not reshuffle the team a week later.
func (r *replanning) show(state workspace.State) {
	was := r.state
	r.state = state
	if state.Agreed() && state.Project != was.Project {
		r.choice.SetSelected(changeLittle)
	} else if !state.Agreed() && (!state.SameOrigin(was) || was.Agreed()) {
		r.choice.SetSelected(planAfresh)
	}
	r.refresh()
}

func (r *replanning) allow(possible bool) {
	r.possible = possible
	r.refresh()
}

func (r *replanning) refresh() {
	if r.state.Project == nil {
		return
	}
	like := r.like()
	switch {
	case !r.possible:
		r.help.Set("This goal or method always plans afresh.")
	case like == nil:
		r.help.Set("Anybody's work may change.")
	case r.state.Selected == nil:
		r.help.Set("As few tasks as possible change hands or move, against the baseline.")
	default:
		r.help.Set("As few tasks as possible change hands or move, against “" + like.Name + "”.")
	}
	widgets.SetVisible(r.choice, r.possible)
	widgets.SetVisible(r.content, r.state.Current() != nil && (r.possible || r.state.Agreed()))
}

// like is the schedule to stay close to, or nil.
func (r *replanning) like() *project.Schedule {
	if !r.possible || r.choice.Selected != changeLittle {
		return nil
	}
	return r.state.Current()
}
