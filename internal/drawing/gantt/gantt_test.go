package gantt

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"skillplan/project"
)

// small has the critical path 1 → 2, of 30 hours.
func small() (*project.Project, *project.Schedule) {
	return &project.Project{
			Resources: []project.Resource{{ID: 1}, {ID: 5, Name: "Tester"}},
			Tasks:     []project.Task{{ID: 1, Hours: 10}, {ID: 2, Hours: 20, After: []project.Link{{Task: 1}}}, {ID: 3, Hours: 5}},
		}, &project.Schedule{Assignments: []project.Assignment{
			{Task: 2, Resource: 5, Start: 10}, {Task: 1, Resource: 1}, {Task: 3, Resource: 5},
		}}
}

func wantRows(t *testing.T, l *Layout, want ...string) {
	t.Helper()
	var got []string
	for _, row := range l.Rows {
		line := row.Name + "/" + row.Note
		for _, bar := range row.Bars {
			line += fmt.Sprint(" ", bar.Task)
			if bar.Fault != "" {
				line += "!"
			}
		}
		got = append(got, line)
	}
	if !slices.Equal(got, want) {
		t.Errorf("rows are %q, want %q", got, want)
	}
}

func TestRows(t *testing.T) {
	p, s := small()
	wantRows(t, New(p, s, Options{Critical: true}), "Critical path/30 h 1 2", "Person 1/10 h 1", "Tester/25 h 3 2")
	wantRows(t, New(p, s, Options{ByTask: true}), "Task 3/Tester 3", "Task 1/Person 1 1", "Task 2/Tester 2")
}

func TestBrokenScheduleHidesNothing(t *testing.T) {
	p, _ := small()
	s := &project.Schedule{Assignments: []project.Assignment{
		{Task: 1, Resource: 1}, {Task: 2, Resource: 1, Start: 9}, {Task: 8, Resource: 9},
	}}
	wantRows(t, New(p, s, Options{}),
		"Person 1/30 h 1!", "Person 1/30 h 2!", "Tester/0 h", "Person 9/unknown 8!", "Not scheduled/1 task")

	l := New(p, s, Options{})
	var labels []string
	for _, text := range l.Scene(l.Fit(View{Width: 800, Height: 300}), Marks{}, Estimate).Plot.Texts {
		labels = append(labels, text.Text)
	}
	if want := []string{"! Task 1 [10]", "! Task 2 [20]", "!"}; !slices.Equal(labels, want) {
		t.Errorf("labels are %q, want %q", labels, want)
	}
}

func TestLabelsShortenButNumbersStayWhole(t *testing.T) {
	tenEach := Measure(func(text string, _ bool) float64 { return 10 * float64(len([]rune(text))) })
	for _, c := range []struct {
		name  string
		width float64
		want  string
	}{
		{"", 120, "Task 123 [8]"}, {"", 110, "123 [8]"}, {"", 60, "123"}, {"", 20, ""},
		{"Überprüfung", 150, "Überprüfung [8]"}, {"Überprüfung", 110, "Überprüfung"},
		{"Überprüfung", 50, "Über…"}, {"Überprüfung", 30, ""},
	} {
		p := &project.Project{Tasks: []project.Task{{ID: 123, Name: c.name, Hours: 8, People: []int{}}}}
		bar := New(p, &project.Schedule{Assignments: []project.Assignment{{Task: 123}}}, Options{}).Find(123)
		if got, _ := tenEach.oneLine(bar, "", c.width, false); got != c.want {
			t.Errorf("%q in %v pixels is %q, want %q", c.name, c.width, got, c.want)
		}
	}
}

func TestZoomKeepsTheHourUnderThePointer(t *testing.T) {
	p, s := small()
	l := New(p, s, Options{})
	v := l.Fit(View{Width: 800, Height: 300, NamesWidth: 100})
	zoomed := l.Zoom(v, 2, 600)
	if zoomed.Scale != 2*v.Scale || math.Abs(zoomed.Hour(600)-v.Hour(600)) > 1e-9 {
		t.Errorf("%+v became %+v", v, zoomed)
	}
}

func TestAnyScheduleIsDrawnWhereItIsHit(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p, s := &project.Project{Resources: []project.Resource{{ID: 1}, {ID: 2}}}, &project.Schedule{}
		hours := rapid.SampledFrom([]int{0, 1, 7, 40, 1_000_000})
		starts := rapid.OneOf(rapid.IntRange(-5, 99), rapid.IntRange(0, 50), rapid.Int())
		for id := range rapid.IntRange(1, 12).Draw(t, "tasks") {
			p.Tasks = append(p.Tasks, project.Task{ID: id + 1, Hours: hours.Draw(t, "hours")})
			s.Assignments = append(s.Assignments, project.Assignment{
				Task: rapid.IntRange(1, 13).Draw(t, "task"), Resource: rapid.IntRange(1, 3).Draw(t, "person"), Start: starts.Draw(t, "start"),
			})
		}
		l := New(p, s, Options{ByTask: rapid.Bool().Draw(t, "by task")})
		count := 0
		for _, row := range l.Rows {
			count += len(row.Bars)
			for i := 1; i < len(row.Bars); i++ {
				if row.Bars[i].Start < row.Bars[i-1].Finish {
					t.Fatalf("bars overlap in %+v", row)
				}
			}
		}
		if count != len(s.Assignments) {
			t.Fatalf("%d bars for %d assignments", count, len(s.Assignments))
		}
		v := l.Zoom(l.Fit(View{Width: 900, Height: 900, NamesWidth: 130}), rapid.Float64Range(1, 1e6).Draw(t, "zoom"), 150)
		for _, box := range l.Scene(v, Marks{}, Estimate).Plot.Boxes {
			if !(box.X >= 0 && box.Width >= 0 && box.X+box.Width < 1000) {
				t.Fatalf("%+v is out of view", box)
			}
			if box.Bar != nil && box.Width > 100 && l.BarAt(v, box.X+box.Width/2, box.Y+1) != box.Bar {
				t.Fatalf("%+v is not hit in its middle", box)
			}
		}
	})
}

func huge() *Layout {
	p, s := &project.Project{}, &project.Schedule{}
	for id := 1; id <= 20; id++ {
		p.Resources = append(p.Resources, project.Resource{ID: id})
	}
	for i := range 100_000 {
		p.Tasks = append(p.Tasks, project.Task{ID: i + 1, Hours: 8})
		s.Assignments = append(s.Assignments, project.Assignment{Task: i + 1, Resource: i%20 + 1, Start: i / 20 * 9})
	}
	return New(p, s, Options{Critical: true})
}

func TestSceneStaysSmallAtAnyZoom(t *testing.T) {
	l := huge()
	v := l.Fit(View{Width: 1280, Height: 720, NamesWidth: 130})
	for range 14 {
		// 21 rows of 1,150 pixels hold at most 6,000 boxes of the thinnest width.
		if boxes := len(l.Scene(v, Marks{}, Estimate).Plot.Boxes); boxes < 21 || boxes > 6000 {
			t.Errorf("%d boxes at %v pixels an hour", boxes, v.Scale)
		}
		if ticks := int(v.Hours()) / v.tickStep(1); ticks < 3 || ticks > 24 {
			t.Errorf("%d ticks at %v pixels an hour", ticks, v.Scale)
		}
		v = l.Zoom(v, 2, 700)
	}
}

func BenchmarkSceneOf100000Tasks(b *testing.B) {
	l := huge()
	v := l.Fit(View{Width: 1280, Height: 720, NamesWidth: 130})
	for b.Loop() {
		l.Scene(v, Marks{}, Estimate)
	}
}

func TestWorkUnderWayIsNamedOnceAndACutNameSaysSo(t *testing.T) {
	p := &project.Project{
		Status: project.At(50), Resources: []project.Resource{{ID: 1}, {ID: 2}},
		Tasks: []project.Task{{ID: 1, Name: "Pour the footings", Hours: 6, Progress: project.Progress{Start: project.At(47), Remaining: 3, By: []int{1}}}, {ID: 2, Hours: 50}},
	}
	l := New(p, &project.Schedule{Assignments: []project.Assignment{{Task: 1, Resource: 1, Start: 50}, {Task: 2, Resource: 2, Start: 50}}}, Options{})
	texts := l.Scene(l.Fit(View{Width: 1400, Height: 300}), Marks{}, Estimate).Plot.Texts
	if len(texts) != 2 || texts[0].Text != "Pour the footings [3 left]" {
		t.Errorf("the labels are %+v", texts)
	}
	if lines, _ := Measure(Estimate).fold("Go to the span", 20, 2, false); !slices.Equal(lines, []string{"Go", "…"}) {
		t.Errorf("the name is cut to %q", lines)
	}
}
