package compareview

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"skillplan/bench"
	"skillplan/gui/internal/host"
	"skillplan/gui/internal/searchform"
	"skillplan/gui/internal/widgets"
	"skillplan/project"
	"skillplan/solver"
)

const maxRuns = 1000

var goals = []struct {
	goal  solver.Goal
	label string
}{
	{solver.Duration, "Duration alone"},
	{solver.Fastest, "Duration, then cost"},
	{solver.Cheapest, "Cost, then duration"},
	{solver.Weighted, "Weighted mix"},
	{solver.Front, "Trade-off front"},
}

// form is what becomes a bench.Study.
type form struct {
	content *fyne.Container

	methods          []solver.Method
	goal             solver.Goal
	deadline, weight searchform.Term
	ticks            map[string]*widget.Check // by method
	grid             *fyne.Container
	tuned            *searchform.MethodList // the method whose parameters are shown
	params           *searchform.Params
	projects         *projects
	runs             *widgets.Field
	limits           *searchform.Limits
}

func newForm(h *host.Host) *form {
	methods := solver.Methods()
	f := &form{
		methods: methods, deadline: searchform.Deadline(), weight: searchform.Weight(),
		ticks: map[string]*widget.Check{}, grid: container.NewGridWithColumns(2), params: searchform.NewParams(methods),
		projects: newProjects(h), runs: widgets.NewField("The number of runs", "10"), limits: searchform.NewLimits(),
	}
	f.tuned = searchform.NewMethodList(f.params.Show)
	f.tuned.PlaceHolder = "tick a method"
	for i, method := range methods {
		f.ticks[method.Name] = widget.NewCheck(method.Title, func(bool) { f.offerParams(method.Name) })
		f.ticks[method.Name].Checked = i == 0 || method.Name == "ga"
	}
	goal := widget.NewSelect(nil, nil)
	for _, g := range goals {
		goal.Options = append(goal.Options, g.label)
	}
	goal.OnChanged = func(string) { f.setGoal(goals[goal.SelectedIndex()].goal) }
	f.content = widgets.Column(6,
		searchform.Labelled("Goal", goal), f.deadline.Content, f.weight.Content,
		f.grid,
		widget.NewSeparator(), f.projects.content,
		widget.NewSeparator(), searchform.Labelled("Runs of each", f.runs), f.limits.Content,
		widget.NewSeparator(), searchform.Labelled("Parameters of", f.tuned.Select), f.params.Content)
	goal.SetSelectedIndex(0)
	f.deadline.UseDateOrder(&h.DateOrder)
	f.deadline.UseProject(h.State().Project)
	return f
}

func (f *form) setGoal(goal solver.Goal) {
	f.goal = goal
	widgets.SetVisible(f.deadline.Content, goal == solver.Cheapest)
	widgets.SetVisible(f.weight.Content, goal == solver.Weighted)
	f.grid.Objects = nil
	for _, name := range searchform.Handling(f.methods, goal) {
		f.grid.Add(f.ticks[name])
	}
	f.offerParams(f.tuned.Chosen())
	f.content.Refresh()
}

func (f *form) chosen() []string {
	return slices.DeleteFunc(searchform.Handling(f.methods, f.goal), func(name string) bool { return !f.ticks[name].Checked })
}

// offerParams lists the chosen methods, and shows the parameters of wanted if it is one.
func (f *form) offerParams(wanted string) { f.tuned.Offer(f.chosen(), wanted) }

func (f *form) read() (bench.Study, error) {
	s := bench.Study{Projects: f.projects.chosen(), Methods: f.chosen(), Params: map[string]map[string]string{}}
	s.Options.Goal = f.goal
	if len(s.Methods) == 0 {
		return s, errors.New("tick at least one method")
	}
	if len(s.Projects) == 0 {
		return s, errors.New("tick the open project, or add a file or a folder")
	}
	runs, err := f.runs.Whole()
	if err != nil || runs < 1 || runs > maxRuns {
		return s, fmt.Errorf("the number of runs must be a whole number from 1 to %d", maxRuns)
	}
	s.Runs = int(runs)
	if err := errors.Join(f.imposeDeadline(s.Projects), searchform.ReadTerms(&s.Options, f.weight), f.limits.Read(&s.Options)); err != nil {
		return s, err
	}
	for _, name := range s.Methods {
		o := s.Options
		o.Method, o.Params = name, f.params.Changed(name)
		if err := o.Check(); err != nil {
			f.offerParams(name)
			return s, err
		}
		s.Params[name] = o.Params
	}
	return s, nil
}

// imposeDeadline replaces each project with a copy that has the typed deadline, as one date is another hour in each.
func (f *form) imposeDeadline(projects []*project.Project) error {
	for i, p := range projects {
		steps, err := f.deadline.DeadlineIn(p)
		if err != nil {
			return fmt.Errorf("for %s, %w", p.Name, err)
		}
		if steps > 0 {
			limited := *p
			limited.Deadline, limited.DeadlineDay = steps, time.Time{}
			projects[i] = &limited
		}
	}
	return nil
}
