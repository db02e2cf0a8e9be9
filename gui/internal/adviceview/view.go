// Package adviceview lists the changes that would help the open project, to try, apply or rule out.
package adviceview

import (
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/host"
	"skillplan/gui/internal/sidebyside"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/advice"
	"skillplan/solver"
)

// View is the list of advice, or one option's plan beside the present one.
type View struct {
	Content *fyne.Container

	host *host.Host
	list fyne.CanvasObject

	heading, sought, notes, effort *widgets.Text
	stop, resume                   *widget.Button
	rows, footer                   *fyne.Container
	scroll                         *container.Scroll
	refusals                       fyne.CanvasObject
	refused                        *widgets.Text

	state    workspace.State // when it was opened
	search   *search
	report   *advice.Report
	ruledOut []*advice.Change // lasts while the project is open
}

// New returns a view that shows nothing until it is opened.
func New(h *host.Host, back func()) *View {
	v := &View{
		host: h, heading: widgets.Body("").Wrapped(), sought: widgets.Heading(""), effort: widgets.Note("").Aligned(fyne.TextAlignTrailing),
		rows: widgets.Column(8), notes: widgets.Body("").Wrapped(), refused: widgets.Body("").Colored(widgets.ColorMuted).Wrapped(),
	}
	v.stop = widget.NewButtonWithIcon("Stop", theme.MediaStopIcon(), v.Stop)
	v.resume = widget.NewButtonWithIcon("Search on", theme.MediaPlayIcon(), v.advise)
	v.refusals = widgets.Frame(nil, nil, nil, widgets.Middle(widget.NewButton("Allow again", func() {
		v.ruledOut = nil
		v.advise()
	})), widgets.Middle(v.refused))
	top := widgets.Frame(nil, nil, widgets.Middle(backButton(back)), widgets.Middle(widgets.Row(8, widgets.Middle(v.effort), v.stop, v.resume)),
		widgets.Column(0, widgets.Title(advice.Question), v.heading))
	v.scroll = container.NewVScroll(widgets.Pad(14, 10, widgets.Column(8, v.sought, v.rows)))
	v.footer = widgets.Card(widgets.Column(4, v.notes, v.refusals))
	v.list = widgets.Page(widgets.Frame(widgets.Card(top), v.footer, nil, nil, widgets.TightCard(v.scroll)))
	v.Content = container.NewStack(v.list)
	return v
}

func backButton(back func()) *widget.Button {
	return widget.NewButtonWithIcon("Back", theme.NavigateBackIcon(), back)
}

// Open starts to look for advice on the open project, for the options' goal and limits.
func (v *View) Open(o solver.Options) {
	v.Stop()
	state := v.host.State()
	if !state.SameOrigin(v.state) {
		v.ruledOut = nil
	}
	o.From, o.Time = state.Current(), time.Minute // the form's limit is for one search, and this is hundreds
	adviser, err := advice.New(state.Project, o)
	if err != nil {
		v.host.Fail("There can be no advice", err)
		return
	}
	v.state, v.search = state, &search{adviser: adviser}
	v.turnTo(v.list)
	v.show(&advice.Report{Heading: "Solving the project as it stands…"})
	v.scroll.ScrollToTop()
	v.advise()
}

func (v *View) turnTo(page fyne.CanvasObject) {
	v.Content.Objects[0] = page
	v.Content.Refresh()
}

// show makes new rows only if the words have changed, so that a button does not go from under the pointer.
func (v *View) show(r *advice.Report) {
	same := v.report != nil && v.report.Heading == r.Heading && slices.EqualFunc(v.report.Options, r.Options, func(a, b advice.Option) bool {
		return a.Text() == b.Text() && a.Proof == b.Proof && a.Others == b.Others
	})
	if v.report = r; !same {
		v.rows.Objects = nil
		for i := range r.Options {
			if r.Options[i].Spares() && (i == 0 || !r.Options[i-1].Spares()) {
				v.rows.Objects = append(v.rows.Objects, widgets.Heading("Who could be spared for other work"))
			}
			v.rows.Objects = append(v.rows.Objects, v.row(i))
		}
	}
	v.heading.Set(r.Heading)
	v.sought.Set(r.Sought)
	widgets.SetVisible(v.sought, len(r.Options) == 0 || !r.Options[0].Spares())
	notes := r.Notes
	if len(r.Options) == 0 { // the notes are then the answer
		v.rows.Objects, notes = nil, nil
		for _, note := range r.Notes {
			v.rows.Objects = append(v.rows.Objects, widgets.Body(note).Wrapped())
		}
	}
	v.notes.Set(strings.Join(notes, " "))
	widgets.SetVisible(v.notes, notes != nil)
	var refused []string
	for _, c := range v.ruledOut {
		refused = append(refused, c.Clause)
	}
	v.refused.Set("Ruled out: " + strings.Join(refused, "; ") + ".")
	widgets.SetVisible(v.refusals, refused != nil)
	widgets.SetVisible(v.footer, notes != nil || refused != nil)
	v.showEffort()
}

func (v *View) row(i int) fyne.CanvasObject {
	option := func() *advice.Option { return &v.report.Options[i] }
	ruleOut := widget.NewButtonWithIcon("Rule out", theme.CancelIcon(), nil)
	ruleOut.OnTapped = func() {
		widget.ShowPopUpMenuAtRelativePosition(v.refusalMenu(option()), v.host.Window.Canvas(), fyne.NewPos(0, ruleOut.Size().Height), ruleOut)
	}
	buttons := widgets.Row(8,
		widget.NewButtonWithIcon("Try it", theme.VisibilityIcon(), func() { v.try(option()) }),
		widget.NewButtonWithIcon("Apply", theme.ConfirmIcon(), func() { v.apply(option()) }), ruleOut)
	text := sentences(option())
	if others := option().Others; others != "" {
		text.Add(widgets.Note(others).Wrapped())
	}
	return widgets.Callout(widgets.Frame(nil, nil, nil, widgets.Middle(buttons), text))
}

func sentences(o *advice.Option) *fyne.Container {
	return widgets.Column(2, widgets.Strong(o.Effect).Wrapped(), widgets.Body(o.Price+" "+o.Proof).Wrapped())
}

// refusalMenu offers each of the option's changes, and then each of their kinds.
func (v *View) refusalMenu(o *advice.Option) *fyne.Menu {
	menu := fyne.NewMenu("")
	add := func(label string, c *advice.Change) {
		if !slices.ContainsFunc(menu.Items, func(item *fyne.MenuItem) bool { return item.Label == label }) {
			menu.Items = append(menu.Items, fyne.NewMenuItem(label, func() { v.ruleOut(c) }))
		}
	}
	for _, c := range o.Changes {
		if len(o.Changes) == 1 {
			add("Rule out this change", c)
		} else {
			add("Rule out: "+c.Clause, c)
		}
	}
	for _, c := range o.Changes {
		add("Rule out "+advice.Any(c.Kind).Clause, advice.Any(c.Kind))
	}
	return menu
}

func (v *View) ruleOut(c *advice.Change) {
	v.ruledOut = append(slices.Clip(v.ruledOut), c)
	rest := *v.report
	rest.Notes, rest.Options = nil, slices.DeleteFunc(slices.Clone(rest.Options), func(o advice.Option) bool { return slices.ContainsFunc(o.Changes, c.RulesOut) })
	v.show(&rest)
	v.advise()
}

func (v *View) try(o *advice.Option) {
	present := advice.Plan{Project: v.state.Project}
	if v.report.Present != nil {
		present = *v.report.Present
	}
	text := sentences(o)
	text.Add(widgets.Note("Nothing has changed yet. The tasks that would change hands stand out.").Wrapped())
	top := widgets.Frame(nil, nil, widgets.Middle(backButton(func() { v.turnTo(v.list) })), widgets.Middle(widgets.Primary("Apply", theme.ConfirmIcon(), func() { v.apply(o) })), text)
	v.turnTo(widgets.Page(widgets.Frame(widgets.Card(top), nil, nil, nil, sidebyside.Trial(present.Project, present.Schedule, o.Project, o.Schedule))))
}

func (v *View) apply(o *advice.Option) {
	v.host.EditWith(o.Project, *o.Schedule)
	v.host.Say("Applied: " + o.Schedule.Name + ". Undo takes it back.")
}
