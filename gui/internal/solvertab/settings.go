package solvertab

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/searchform"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
	"skillplan/solver"
)

// goal is one of the solver's goals, as a project manager would ask for it.
type goal struct {
	goal             solver.Goal
	label, help      string
	deadline, budget bool // whether it takes one
}

var goals = []goal{
	{goal: solver.Fastest, label: "Finish soonest", help: "The shortest schedule, at the lowest cost found for that length."},
	{goal: solver.Cheapest, label: "Cheapest by a date", deadline: true,
		help: "The lowest cost. Set a deadline, or the cheapest people will do all that they can, however long it takes."},
	{goal: solver.Fastest, label: "Soonest on a budget", budget: true, help: "The shortest schedule that costs no more than the budget."},
	{goal: solver.Front, label: "Show the trade-off", help: "The cheapest schedule for every duration, on one curve. Click a point to open it."},
}

// weighted is for researchers, so it is offered with the methods and not with the goals.
var weighted = goal{goal: solver.Weighted, help: "A weighted mix of duration and cost, as set under Method and limits."}

// settings is the form that becomes solver.Options.
type settings struct {
	goalPanel, methodPanel *fyne.Container

	methods                  []solver.Method
	goal                     goal
	help, own                *widgets.Text
	method                   *searchform.MethodList
	deadline, budget, weight searchform.Term
	replanning               *replanning
	params                   *searchform.Params
	limits                   *searchform.Limits
}

func newSettings(methods []solver.Method) *settings {
	s := &settings{
		methods: methods, help: widgets.Note("").Wrapped(), own: widgets.Note("").Wrapped(),
		deadline: searchform.Deadline(), budget: searchform.Budget(), weight: searchform.Weight(),
		params: searchform.NewParams(methods), limits: searchform.NewLimits(), replanning: newReplanning(),
	}
	s.method = searchform.NewMethodList(func(method string) {
		s.params.Show(method)
		s.allowReplanning()
	})
	var labels []string
	for _, g := range goals {
		labels = append(labels, g.label)
	}
	choice, weigh := widget.NewRadioGroup(labels, nil), widget.NewCheck("Weigh duration against cost", nil)
	choice.Required = true
	s.own.Hide()
	s.goalPanel = widgets.Column(8, choice, s.help, s.deadline.Content, s.budget.Content, s.own, s.replanning.content)
	s.methodPanel = widgets.Column(6, s.limits.Content, weigh, s.weight.Content, widgets.Labelled("Method", 64, s.method.Select), s.params.Content)

	// The tick and the choice of goal exclude each other.
	last := labels[0]
	choice.OnChanged = func(label string) {
		if label != "" {
			last = label
			weigh.SetChecked(false)
			s.setGoal(goals[slices.Index(labels, label)])
		}
	}
	weigh.OnChanged = func(on bool) {
		if on {
			choice.SetSelected("")
			s.setGoal(weighted)
		} else {
			choice.SetSelected(last)
		}
	}
	choice.SetSelected(last)
	return s
}

func (s *settings) setGoal(g goal) {
	s.goal = g
	s.help.Set(g.help)
	widgets.SetVisible(s.deadline.Content, g.deadline)
	widgets.SetVisible(s.budget.Content, g.budget)
	widgets.SetVisible(s.weight.Content, g.goal == solver.Weighted)
	s.method.Offer(searchform.Handling(s.methods, g.goal), s.method.Chosen())
	s.allowReplanning()
	s.methodPanel.Refresh()
}

func (s *settings) allowReplanning() {
	s.replanning.allow(s.goal.goal != solver.Front && slices.Contains(searchform.Handling(s.methods, solver.Steady), s.method.Chosen()))
	s.goalPanel.Refresh()
}

// show brings the form up to date with the project and its selected schedule.
func (s *settings) show(state workspace.State) {
	if state.Project != s.replanning.state.Project {
		s.showTerms(state.Project)
	}
	s.replanning.show(state)
	s.goalPanel.Refresh()
}

// showTerms says which limits the project itself sets.
func (s *settings) showTerms(p *project.Project) {
	var own []string
	deadline, budget := "none", ""
	if p.Clock() != nil {
		deadline = "YYYY-MM-DD"
	}
	if p.Deadline > 0 {
		deadline = dates.Of(p).Hours(p.Deadline)
		if when := dates.Of(p); when.Dated() {
			deadline = when.Deadline(p.Deadline)
		}
		own = append(own, "deadline of "+deadline)
	}
	if p.Budget > 0 {
		budget = words.Money(p.Budget, p.Currency)
		own = append(own, "budget of "+budget)
	}
	s.deadline.Default(deadline)
	s.deadline.UseProject(p)
	s.budget.Default(budget)
	s.budget.UseProject(p)
	s.own.Set("Every goal keeps to the project's " + strings.Join(own, " and ") + ", unless you type another here.")
	widgets.SetVisible(s.own, own != nil)
}

func (s *settings) read() (solver.Options, error) {
	o := solver.Options{Goal: s.goal.goal, Method: s.method.Chosen(), Params: s.params.Changed(s.method.Chosen()), Like: s.replanning.like(), KeepGoing: true}
	if err := searchform.ReadTerms(&o, s.deadline, s.budget, s.weight); err != nil {
		return o, err
	}
	if err := s.limits.Read(&o); err != nil {
		return o, err
	}
	return o, o.Check()
}
