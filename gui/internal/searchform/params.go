// Package searchform has the parts of a form that solving and comparing share.
package searchform

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/solver"
)

// Labelled puts a label before a control, in line with the form's others.
func Labelled(label string, control fyne.CanvasObject) *fyne.Container {
	return widgets.Labelled(label, 112, control)
}

// Handling returns the names of the methods that handle a goal.
func Handling(methods []solver.Method, goal solver.Goal) (names []string) {
	for _, method := range methods {
		if slices.Contains(method.Goals, goal) {
			names = append(names, method.Name)
		}
	}
	return names
}

// Params describes one method at a time, with a control for each parameter
// that it declares. What was typed for a method is kept while another is shown.
type Params struct {
	Content *fyne.Container
	methods []solver.Method
	forms   map[string]*methodForm
}

type methodForm struct {
	content *fyne.Container
	params  []solver.Param
	values  []func() string
}

// NewParams returns a form that shows no method yet.
func NewParams(methods []solver.Method) *Params {
	return &Params{Content: widgets.Column(0), methods: methods, forms: map[string]*methodForm{}}
}

// Show turns to the named method, or to none for "".
func (p *Params) Show(name string) {
	p.Content.Objects = nil
	if i := slices.IndexFunc(p.methods, func(m solver.Method) bool { return m.Name == name }); i >= 0 {
		if p.forms[name] == nil {
			p.forms[name] = newMethodForm(p.methods[i])
		}
		p.Content.Add(p.forms[name].content)
	}
	p.Content.Refresh()
}

// Changed returns the method's parameters that differ from their defaults. The
// rest are left out, because a budget that is given is not replaced by a limit.
func (p *Params) Changed(name string) map[string]string {
	changed := map[string]string{}
	if form := p.forms[name]; form != nil {
		for i, param := range form.params {
			if value := form.values[i](); value != "" && !same(value, param.Default) {
				changed[param.Name] = value
			}
		}
	}
	return changed
}

func same(a, b string) bool {
	x, errA := strconv.ParseFloat(a, 64)
	y, errB := strconv.ParseFloat(b, 64)
	return a == b || errA == nil && errB == nil && x == y
}

func newMethodForm(method solver.Method) *methodForm {
	f := &methodForm{params: method.Params, content: widgets.Column(6, widgets.Note(widgets.Sentence(method.Summary)+" On the command line, it is “"+method.Name+"”.").Wrapped())}
	if method.Source != "" {
		f.content.Add(widgets.Note(widgets.Sentence("Source: " + method.Source)).Wrapped())
	}
	for _, param := range method.Params {
		f.add(param)
	}
	return f
}

// add builds a parameter's control from its declaration. The solver checks the value.
func (f *methodForm) add(param solver.Param) {
	var control fyne.CanvasObject
	help := widgets.Sentence(param.Help)
	if param.Kind == solver.Choice {
		choice := widget.NewSelect(param.Choices, nil)
		choice.SetSelected(param.Default)
		control, f.values = choice, append(f.values, func() string { return choice.Selected })
	} else {
		field := widgets.NewField(param.Name, param.Default)
		field.PlaceHolder = param.Default
		control, f.values = field, append(f.values, func() string { return strings.TrimSpace(field.Text) })
		help += fmt.Sprintf(" From %s to %s.", strconv.FormatFloat(param.Min, 'f', -1, 64), strconv.FormatFloat(param.Max, 'f', -1, 64))
	}
	label := strings.TrimSuffix(widgets.Sentence(param.Name), ".")
	f.content.Add(widgets.Column(4, Labelled(label, control), widgets.Note(help).Wrapped()))
}
