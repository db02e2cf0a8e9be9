package ganttview

import (
	"image/color"
	"math"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/theme"

	"skillplan/internal/drawing/gantt"
	"skillplan/project"
	"skillplan/render"
)

// shown has 1,000 tasks of 10 hours, dealt in turn to 100 people.
func shown(t *testing.T) *View {
	test.NewTempApp(t)
	p, s := &project.Project{}, &project.Schedule{}
	for i := range 1000 {
		if i < 100 {
			p.Resources = append(p.Resources, project.Resource{ID: i + 1})
		}
		p.Tasks = append(p.Tasks, project.Task{ID: i + 1, Hours: 10})
		s.Assignments = append(s.Assignments, project.Assignment{Task: i + 1, Resource: i%100 + 1, Start: i / 100 * 10})
	}
	v := New()
	v.SetPlan(p, s)
	test.NewTempWindow(t, v).Resize(fyne.NewSize(1280, 400))
	return v
}

func shows(v *View, text string) bool {
	return slices.ContainsFunc(test.WidgetRenderer(v).Objects(), func(o fyne.CanvasObject) bool {
		label, ok := o.(*canvas.Text)
		return ok && label.Text == text
	})
}

func drag(v *View, from fyne.Position, by fyne.Delta) {
	v.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: from.Add(by)}, Dragged: by})
	v.DragEnd()
}

func TestScrollingReusesObjectsAndDrawsOnlyTheView(t *testing.T) {
	v := shown(t)
	before := slices.Clone(test.WidgetRenderer(v).Objects())
	if !shows(v, "Person 1") || shows(v, "Person 20") {
		t.Error("the first rows, and only they, should be drawn")
	}
	v.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.NewDelta(0, -15*gantt.RowHeight)})
	if shows(v, "Person 1") || !shows(v, "Person 20") {
		t.Error("the wheel did not scroll")
	}
	if after := test.WidgetRenderer(v).Objects(); !slices.Contains(before, after[50]) {
		t.Error("the objects were made anew")
	}
	drag(v, fyne.NewPos(v.Size().Width-5, float32(v.down().ThumbStart())+5), fyne.NewDelta(0, 999))
	if !shows(v, "Person 100") {
		t.Error("the scroll bar did not reach the last row")
	}
}

func TestClickSelects(t *testing.T) {
	v := shown(t)
	var selected []int
	v.OnSelect = func(id int) { selected = append(selected, id) }
	x := float32(v.view.X(15))
	test.TapAt(v, fyne.NewPos(x, float32(v.view.Y(2))+10)) // Person 2, under the critical row and Person 1
	test.TapAt(v, fyne.NewPos(x, 5))
	v.SetBy(render.ByTask)
	test.TapAt(v, fyne.NewPos(20, float32(v.view.Y(2))+10)) // its name
	if !slices.Equal(selected, []int{102, 0, 2}) {
		t.Errorf("selected %v, want 102, none and 2", selected)
	}
}

func TestZoomPanAndFit(t *testing.T) {
	v := shown(t)
	v.ZoomIn()
	v.ZoomIn()
	drag(v, fyne.NewPos(600, 200), fyne.NewDelta(-5000, 0))
	if shows(v, "Task 2 [10]") || !shows(v, "Task 902 [10]") || !shows(v, "Person 2") {
		t.Error("dragging left should show the end, and keep the names")
	}
	v.Fit()
	if !shows(v, "Task 2 [10]") || !shows(v, "Task 902 [10]") {
		t.Error("Fit should show both ends")
	}
}

func TestHighlightScrollsToItsTask(t *testing.T) {
	v := shown(t)
	v.Highlight([]int{777}, nil)
	if !shows(v, "Task 777 [10]") {
		t.Error("the task is not in view by person")
	}
	v.SetBy(render.ByTask)
	if !shows(v, "Task 777") {
		t.Error("the task is not in view by task")
	}
}

func TestFollowsTheTheme(t *testing.T) {
	v := shown(t)
	for _, dark := range []bool{false, true} {
		variant := map[bool]fyne.ThemeVariant{false: theme.VariantLight, true: theme.VariantDark}[dark]
		fyne.CurrentApp().Settings().SetTheme(fixedVariant{theme.DefaultTheme(), variant})
		v.Refresh()
		if paper := test.WidgetRenderer(v).Objects()[0].(*canvas.Rectangle).FillColor; paper != gantt.Colours(dark)[gantt.Paper] {
			t.Errorf("dark is %v, and the paper is %v", dark, paper)
		}
	}
}

type fixedVariant struct {
	fyne.Theme
	variant fyne.ThemeVariant
}

func (f fixedVariant) Color(name fyne.ThemeColorName, _ fyne.ThemeVariant) color.Color {
	return f.Theme.Color(name, f.variant)
}

func TestTwoChartsShareAnAxis(t *testing.T) {
	test.NewTempApp(t)
	p := &project.Project{Resources: []project.Resource{{ID: 1}}, Tasks: []project.Task{{ID: 1, Hours: 10}}}
	a, b := New(), New()
	ShareAxis(a, b)
	test.NewTempWindow(t, container.NewGridWithRows(2, a, b)).Resize(fyne.NewSize(900, 400))
	startingAt := func(hour int) *project.Schedule {
		return &project.Schedule{Assignments: []project.Assignment{{Task: 1, Resource: 1, Start: hour}}}
	}
	agree := func(when string, hours float64) {
		if a.view.X(5) != b.view.X(5) || a.view.Scale != b.view.Scale || math.Abs(a.view.Hours()-hours) > 1e-6 {
			t.Errorf("%s: the views are %+v and %+v, want %v hours", when, a.view, b.view, hours)
		}
	}
	a.SetPlan(p, startingAt(0))
	b.SetPlan(p, startingAt(80))
	agree("at first", 90)
	a.ZoomIn()
	agree("zoomed", 60)
	b.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.NewDelta(-50, 0)})
	agree("panned", 60)
	b.SetPlan(p, startingAt(20))
	agree("with a shorter plan", 30)
}
