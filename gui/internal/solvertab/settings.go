package solvertab

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/look"
	"skillplan/solver"
)

const (
	labelWidth = 112
	maxSeconds = 7 * 24 * 60 * 60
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

// settings is the form that becomes solver.Options.
type settings struct {
	goalPanel, methodPanel fyne.CanvasObject

	goal                            goal
	method                          solver.Method
	deadline, budget, seconds, seed *look.Field
	params                          map[string]func() string
}

func newSettings(methods []solver.Method) *settings {
	s := &settings{
		deadline: look.NewField("The deadline", ""),
		budget:   look.NewField("The budget", ""),
		seconds:  look.NewField("The time limit", ""),
		seed:     look.NewField("The seed", "1"),
	}
	s.deadline.PlaceHolder, s.seconds.PlaceHolder = "none", "automatic"
	s.goalPanel, s.methodPanel = s.newGoalPanel(), s.newMethodPanel(methods)
	return s
}

func (s *settings) newGoalPanel() fyne.CanvasObject {
	var labels []string
	for _, g := range goals {
		labels = append(labels, g.label)
	}
	help := look.Note("").Wrapped()
	deadline := look.Labelled("Deadline (hours)", labelWidth, s.deadline)
	budget := look.Labelled("Budget", labelWidth, s.budget)
	panel := look.Column(8)
	choice := widget.NewRadioGroup(labels, func(label string) {
		s.goal = goals[slices.Index(labels, label)]
		help.Set(s.goal.help)
		look.SetVisible(deadline, s.goal.deadline)
		look.SetVisible(budget, s.goal.budget)
		panel.Refresh()
	})
	choice.Required = true
	panel.Objects = []fyne.CanvasObject{choice, help, deadline, budget}
	choice.SetSelected(labels[0])
	return panel
}

func (s *settings) newMethodPanel(methods []solver.Method) fyne.CanvasObject {
	var names []string
	for _, method := range methods {
		names = append(names, method.Name)
	}
	summary, params := look.Note("").Wrapped(), look.Column(6)
	choice := widget.NewSelect(names, func(name string) {
		s.method = methods[slices.Index(names, name)]
		summary.Set(look.Sentence(s.method.Summary))
		s.params, params.Objects = map[string]func() string{}, nil
		for _, param := range s.method.Params {
			params.Add(s.newParam(param))
		}
		params.Refresh()
	})
	choice.SetSelectedIndex(0)
	return look.Column(6,
		look.Labelled("Method", labelWidth, choice), summary, params,
		look.Labelled("Time (seconds)", labelWidth, s.seconds),
		look.Labelled("Seed", labelWidth, s.seed))
}

// newParam builds a parameter's control from its declaration. The solver checks the value.
func (s *settings) newParam(param solver.Param) fyne.CanvasObject {
	var control fyne.CanvasObject
	help := look.Sentence(param.Help)
	if param.Kind == solver.Choice {
		choice := widget.NewSelect(param.Choices, nil)
		choice.SetSelected(param.Default)
		control, s.params[param.Name] = choice, func() string { return choice.Selected }
	} else {
		field := look.NewField(param.Name, param.Default)
		field.PlaceHolder = param.Default
		control, s.params[param.Name] = field, func() string { return strings.TrimSpace(field.Text) }
		help += fmt.Sprintf(" From %g to %g.", param.Min, param.Max)
	}
	label := strings.TrimSuffix(look.Sentence(param.Name), ".")
	return look.Column(4, look.Labelled(label, labelWidth, control), look.Note(help).Wrapped())
}

func (s *settings) read() (solver.Options, error) {
	o := solver.Options{Goal: s.goal.goal, Method: s.method.Name, Params: map[string]string{}}
	for name, read := range s.params {
		if value := read(); value != "" {
			o.Params[name] = value
		}
	}
	if s.goal.deadline && !s.deadline.Blank() {
		hours, err := s.deadline.Whole()
		if err != nil || hours < 1 {
			return o, errors.New("the deadline must be a whole number of hours above 0, or empty for none")
		}
		o.Deadline = int(hours)
	}
	if s.goal.budget {
		var err error
		if o.Budget, err = s.budget.Decimal(); err != nil || o.Budget <= 0 {
			return o, errors.New("the budget must be an amount above 0, such as 50000")
		}
	}
	if !s.seconds.Blank() {
		seconds, err := s.seconds.Decimal()
		if err != nil || seconds < 0.001 || seconds > maxSeconds {
			return o, fmt.Errorf("the time limit must be from 0.001 to %d seconds, or empty to leave it to the method", maxSeconds)
		}
		o.Time = time.Duration(seconds * float64(time.Second))
	}
	var err error
	o.Seed, err = s.seed.Whole()
	return o, err
}
