package ganttview

import (
	"fmt"
	"slices"
	"strconv"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"skillplan/internal/drawing/gantt"
	"skillplan/project"
	"skillplan/render"
	"skillplan/validator"
)

func recordMoves(v *View) *[]project.Assignment {
	var moves []project.Assignment
	v.OnMove = func(to project.Assignment) { moves = append(moves, to) }
	return &moves
}

func press(v *View, keys ...fyne.KeyName) {
	for _, key := range keys {
		v.TypedKey(&fyne.KeyEvent{Name: key})
	}
}

func TestDragShowsItsHourAndEscapeCancels(t *testing.T) {
	v := shown(t)
	moves := recordMoves(v)
	from, _ := v.Locate(102) // Person 2, at hour 10
	by := fyne.NewDelta(float32(3*v.view.Scale), 2*gantt.RowHeight)
	event := &fyne.DragEvent{PointEvent: fyne.PointEvent{Position: from.Add(by)}, Dragged: by}
	v.Dragged(event)
	if !shows(v, "Person 4, from hour 13") {
		t.Error("the ghost does not say where it is")
	}
	press(v, fyne.KeyEscape)
	v.Dragged(event)
	v.DragEnd()
	drag(v, from, fyne.NewDelta(2, 2)) // too little to be meant
	drag(v, from, by)
	drag(v, from, fyne.NewDelta(-900, 0))
	if want := []project.Assignment{{Task: 102, Resource: 4, Start: 13}, {Task: 102, Resource: 2}}; !slices.Equal(*moves, want) {
		t.Errorf("moved %v, want %v", *moves, want)
	}
}

func TestKeysSelectAndMove(t *testing.T) {
	v := shown(t)
	moves := recordMoves(v)
	press(v, fyne.KeyRight, fyne.KeyRight, fyne.KeyDown)
	v.KeyDown(&fyne.KeyEvent{Name: desktop.KeyShiftLeft})
	press(v, fyne.KeyRight, fyne.KeyUp)
	v.KeyUp(&fyne.KeyEvent{Name: desktop.KeyShiftLeft})
	if want := []project.Assignment{{Task: 102, Resource: 2, Start: 11}, {Task: 102, Resource: 1, Start: 10}}; !slices.Equal(*moves, want) {
		t.Errorf("moved %v, want %v", *moves, want)
	}
	press(v, slices.Repeat([]fyne.KeyName{fyne.KeyDown}, 50)...)
	if v.Selected() != 152 || !shows(v, "Task 152 [10]") {
		t.Errorf("task %d is selected, want 152, and in view", v.Selected())
	}
}

func TestTooltipTellsOfPinsAndViolations(t *testing.T) {
	v := shown(t)
	v.project.Tasks[101].Pin.Resource = 2
	v.project.Tasks[101].EarliestStart = 12
	v.project.Resources[0].Rate, v.project.Budget = 10, 1
	v.Revise(v.project, v.schedule, validator.Check(v.project, v.schedule).Violations)
	at, _ := v.Locate(102)
	v.MouseMoved(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: at}})
	for _, text := range []string{"! Task 102 [10]", "! Over budget", "10 hours, from hour 10 to 20", "Pinned"} {
		if !shows(v, text) {
			t.Errorf("%q is not shown", text)
		}
	}
	if v.MouseOut(); shows(v, "Pinned") {
		t.Error("the tooltip outstays the pointer")
	}
}

// BenchmarkStep lays out a pan or zoom step of 10,000 tasks with dates, links and a baseline, which should take under 16 ms.
func BenchmarkStep(b *testing.B) {
	const tasks, people = 10_000, 50
	test.NewTempApp(b)
	p, s, free := &project.Project{Start: time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC)}, &project.Schedule{}, make([]int, people)
	for i := range tasks {
		if i < people {
			p.Resources = append(p.Resources, project.Resource{ID: i + 1})
		}
		task := project.Task{ID: i + 1, Name: "Fit out room " + strconv.Itoa(i), Hours: 8 + i*7%33}
		if i >= people {
			task.After = []project.Link{{Task: i + 1 - people}, {Task: 1 + i*31%(i-people+1)}}
		}
		if i%10 == 0 {
			task.Due = project.At(free[i%people] + 24)
		}
		p.Tasks = append(p.Tasks, task)
		p.Baseline.Tasks = append(p.Baseline.Tasks, project.Agreed{Task: i + 1, Start: project.At(free[i%people]), Finish: project.At(free[i%people] + task.Hours)})
		s.Assignments = append(s.Assignments, project.Assignment{Task: i + 1, Resource: i%people + 1, Start: free[i%people]})
		free[i%people] += task.Hours
	}
	for name, by := range map[string]render.Grouping{"by person": render.ByResource, "by task": render.ByTask, "load": render.ByLoad} {
		v := New()
		v.SetPlan(p, s)
		v.SetBy(by)
		test.NewTempWindow(b, v).Resize(fyne.NewSize(1920, 1080))
		b.Run("pan "+name, func(b *testing.B) {
			v.Fit()
			v.ZoomIn()
			v.Select(tasks / 2)
			for i := range b.N {
				step := float32(i/20%2*30 - 15)
				v.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.NewDelta(step, step)})
			}
		})
		b.Run("zoom "+name, func(b *testing.B) {
			v.Fit()
			for i := range b.N {
				[...]func(){v.ZoomIn, v.ZoomOut}[i/8%2]()
			}
		})
	}
}

func TestACrewMovesTogetherAndHistoryNotAtAll(t *testing.T) {
	v := shown(t)
	moves := recordMoves(v)
	p := &project.Project{
		Step: 5, Status: project.At(24), Resources: []project.Resource{{ID: 1}, {ID: 2}, {ID: 3}},
		Tasks: []project.Task{
			{ID: 1, Hours: 24, Progress: project.Progress{Start: project.At(0), Finish: project.At(24), By: []int{1}}},
			{ID: 2, Hours: 480, Needs: []project.Need{{Count: 2}}},
		},
	}
	v.SetPlan(p, &project.Schedule{Assignments: []project.Assignment{{Task: 2, Resource: 1, Start: 48}, {Task: 2, Resource: 2, Start: 48}}})
	history, _ := v.Locate(1)
	first, _ := v.Locate(2)
	row, step := float32(v.view.Pitch()), float32(v.view.Scale)
	drag(v, history, fyne.NewDelta(100*step, 0))
	drag(v, first, fyne.NewDelta(0, row))                     // to somebody who is in the crew already
	drag(v, first, fyne.NewDelta(-40*step, 0))                // into the past
	drag(v, first.AddXY(0, row), fyne.NewDelta(13*step, row)) // by about an hour
	want := []project.Assignment{{Task: 2, Resource: 1, Start: 24}, {Task: 2, Resource: 3, Start: 60}}
	if !slices.Equal(*moves, want) {
		t.Errorf("moved %v, want %v", *moves, want)
	}
}

func TestTheEndStretchesAndTheRingLinks(t *testing.T) {
	v := shown(t)
	moves := recordMoves(v)
	var edits []string
	v.OnStretch = func(task, finish int) { edits = append(edits, fmt.Sprint("end ", task, " at ", finish)) }
	v.OnLink = func(earlier, later int) { edits = append(edits, fmt.Sprint("link ", earlier, " to ", later)) }
	v.Stretching = func(_, finish int) (string, int) { return "longer", finish }
	v.MayLink = func(int, int) error { return nil }
	middle, _ := v.Locate(102) // Person 2, from hour 10 to 20
	end, hour := fyne.NewPos(float32(v.view.X(20))-2, middle.Y), float32(v.view.Scale)
	ring := end.AddXY(8, 0)
	for at, want := range map[fyne.Position]desktop.Cursor{middle: desktop.PointerCursor, end: desktop.HResizeCursor, ring: desktop.PointerCursor} {
		if v.MouseMoved(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: at}}); v.Cursor() != want {
			t.Errorf("the cursor at %v is %v, want %v", at, v.Cursor(), want)
		}
	}
	drag(v, end, fyne.NewDelta(3*hour, 40)) // and selects it, which gives it the ring
	drag(v, end, fyne.NewDelta(-30*hour, 0))
	drag(v, end, fyne.NewDelta(1, 0))
	drag(v, ring, fyne.NewDelta(4*hour, 2*gantt.RowHeight))
	drag(v, ring, fyne.NewDelta(-4*hour, 0)) // onto itself
	v.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: ring.AddXY(0, 30)}, Dragged: fyne.NewDelta(0, 30)})
	if !shows(v, "Task 203 starts after Task 102 ends") {
		t.Error("the link does not say what it means")
	}
	press(v, fyne.KeyEscape)
	v.DragEnd()

	v.Select(0)
	v.SetBy(render.ByTask)
	first, _ := v.Locate(1)
	drag(v, first, fyne.NewDelta(hour, 2*gantt.RowHeight))
	if want := []string{"end 102 at 23", "end 102 at 11", "link 102 to 204", "link 1 to 3"}; !slices.Equal(edits, want) || len(*moves) > 0 {
		t.Errorf("the edits are %q and the moves %v, want %q alone", edits, *moves, want)
	}
}
