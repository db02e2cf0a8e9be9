package gantt

import (
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"skillplan/project"
)

func texts(layer Layer) (all []string) {
	for _, t := range layer.Texts {
		all = append(all, t.Text)
	}
	return all
}

// tenPixels is a view at ten pixels a step.
func tenPixels(l *Layout) View {
	return l.Fit(View{Width: 100 + 2*margin + 10*l.Hours(), Height: 400, NamesWidth: 100})
}

// spans lists the steps that the plot's boxes of one ink cover.
func spans(l *Layout, ink Ink) (all [][2]int) {
	v := tenPixels(l)
	for _, b := range l.Scene(v, Marks{}, Estimate).Plot.Boxes {
		if b.Fill == ink {
			all = append(all, [2]int{int(v.Hour(b.X) + 0.5), int(v.Hour(b.X+b.Width) + 0.5)})
		}
	}
	return all
}

func wantTexts(t *testing.T, got []string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !slices.Contains(got, want) {
			t.Errorf("%q is not among %q", want, got)
		}
	}
}

func TestCriticalTasksAreThoseThatHoldTheEnd(t *testing.T) {
	p, s := small()
	p.Tasks[2].Hours, s.Assignments[0].Start = 12, 12 // the tester's first task now holds task 2
	wantRows(t, New(p, s, Options{Critical: true}), "Critical path/32 h 3 2", "Person 1/10 h 1", "Tester/32 h 3 2")
	wantRows(t, New(p, s, Options{Critical: true, LinksOnly: true}), "Path of links/30 h 1 2", "Person 1/10 h 1", "Tester/32 h 3 2")
	l := New(p, s, Options{ByTask: true, Critical: true})
	wantTexts(t, l.Find(1).Lines(), "Slack of 2 hours")
	wantTexts(t, l.Find(2).Lines(), "Critical: any delay moves the end", "Waits until Tester is free from Task 3")
	wantTexts(t, texts(l.Scene(tenPixels(l), Marks{}, Estimate).Plot), "slack 2 h")
}

func TestAHoleInTheCriticalPathSaysWhy(t *testing.T) {
	p, s := small()
	p.Resources[1].Away, s.Assignments[0].Start = []project.Period{{From: 5, To: 20}}, 20
	l := New(p, s, Options{Critical: true})
	if want := []project.Period{{From: 5, To: 20, Note: "Tester is away"}}; !slices.Equal(l.Rows[0].gaps, want) {
		t.Errorf("the holes are %+v", l.Rows[0].gaps)
	}
}

func crews() (*project.Project, *project.Schedule) {
	hoist := project.Need{People: []int{3}}
	p := &project.Project{
		Resources: []project.Resource{{ID: 1, Name: "Fitter"}, {ID: 2, Name: "Tester"}, {ID: 3, Name: "Hoist", Units: 200, Equipment: true}},
		Tasks: []project.Task{
			{ID: 1, Hours: 10, Needs: []project.Need{{}, hoist}}, {ID: 2, Hours: 10, Needs: []project.Need{{Units: 50}, hoist}},
			{ID: 3, Hours: 10, Needs: []project.Need{{Units: 50}}}, {ID: 4, Hours: 10, People: []int{3}},
		},
	}
	return p, &project.Schedule{Assignments: []project.Assignment{
		{Task: 1, Resource: 1}, {Task: 1, Resource: 3, Need: 1}, {Task: 2, Resource: 2}, {Task: 2, Resource: 3, Need: 1},
		{Task: 3, Resource: 2, Start: 5}, {Task: 4, Resource: 3, Start: 10},
	}}
}

func TestCrewsPoolsAndPartUnitsGetLanesAndOnlyAnOverloadIsAFault(t *testing.T) {
	p, s := crews()
	wantRows(t, New(p, s, Options{}), "Fitter/10 h 1", "Tester/10 h 2", "Tester/10 h 3", "Hoist/×2 · 30 h 1 4", "Hoist/×2 · 30 h 2")
	wantRows(t, New(p, s, Options{ByTask: true}), "Task 1/Fitter and Hoist 1", "Task 2/Tester 50% and Hoist 2", "Task 3/Tester 50% 3", "Task 4/Hoist 4")
	s.Assignments[5].Start = 9
	wantRows(t, New(p, s, Options{ByTask: true}), "Task 1/Fitter and Hoist 1!", "Task 2/Tester 50% and Hoist 2!", "Task 3/Tester 50% 3", "Task 4/Hoist 4!")
}

func TestLoadIsTheShareOfTheTimeAvailable(t *testing.T) {
	p, s := crews()
	p.Resources[0].Away = []project.Period{{From: 10, To: 20}}
	l := New(p, s, Options{Load: true})
	got := texts(l.Scene(l.Fit(View{Width: 408, Height: 400, NamesWidth: 100}), Marks{}, Estimate).Plot) // five hours a column
	if want := "100% 100% away away 50% 100% 50% 100% 100% 50% 50%"; strings.Join(got, " ") != want {
		t.Errorf("the columns are %q, want %s", got, want)
	}
}

func TestStepsUnderAnHourReadAsHours(t *testing.T) {
	p := &project.Project{Step: 15, Deadline: 10, Resources: []project.Resource{{ID: 1}}, Tasks: []project.Task{{ID: 1, Hours: 6}}}
	s := &project.Schedule{Assignments: []project.Assignment{{Task: 1, Resource: 1, Start: 1}}}
	l := New(p, s, Options{})
	wantRows(t, l, "Person 1/1.5 h 1")
	view := View{Width: 1000, Height: 100, NamesWidth: 100}
	scene := l.Scene(l.Fit(view), Marks{}, Estimate)
	wantTexts(t, append(texts(scene.Axis), texts(scene.Plot)...), "0.25", "1", "1.75 h", "Deadline 2.5 h", "Task 1 [1.5]")
	wantTexts(t, l.Find(1).Lines(), "1.5 hours, from hour 0.25 to 1.75")

	p.Start = time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC)
	l = New(p, s, Options{})
	wantTexts(t, texts(l.Scene(l.Fit(view), Marks{}, Estimate).Axis), "09:00", "09:15", "11:15")
	view.Width = 300
	if got := texts(l.Scene(l.Fit(view), Marks{}, Estimate).Axis); !slices.Contains(got, "10:00") || slices.Contains(got, "09:15") {
		t.Errorf("a narrow axis has %q", got)
	}
}

func TestDaysOffPauseATaskAndSpecialDaysAreTinted(t *testing.T) {
	p, s := datedTask(16) // Wednesday is a holiday
	day := []project.Shift{{From: 0, To: 24 * 60}}
	p.Resources[0].Week, p.Deadline = project.Week{time.Monday: day, time.Thursday: day}, 0
	p.Calendar.Days = []project.Day{{Date: p.Start.AddDate(0, 0, 1), Shifts: []project.Shift{{From: 540, To: 780}}}}
	l := New(p, s, Options{})
	for ink, want := range map[Ink][][2]int{OffFill: {{8, 12}, {20, 22}}, SpecialFill: {{8, 12}}, TaskFill: {{0, 20}, {0, 8}, {12, 20}}} {
		if got := spans(l, ink); !slices.Equal(got, want) {
			t.Errorf("ink %d covers %v, want %v", ink, got, want)
		}
	}
	v := tenPixels(l)
	if scene := l.Scene(v, Marks{}, Estimate); scene.TipAt(v.X(12), AxisHeight-4) != "Wed 6 Jan 2027: no work" {
		t.Error("the holiday is not marked")
	}
}

func TestThePastTheBaselineAndDueDates(t *testing.T) {
	p, s := small()
	p.Baseline, p.Status = p.Freeze(s), project.At(15)
	p.Tasks[0].Progress = project.Progress{Start: project.At(0), Finish: project.At(12), By: []int{5}}
	p.Tasks[1].Progress, p.Tasks[1].Due = project.Progress{Start: project.At(10), Remaining: 18, By: []int{5}}, project.At(30)
	s.Assignments = []project.Assignment{{Task: 3, Resource: 5, Start: 15}, {Task: 2, Resource: 5, Start: 20}}
	// What really happened overlapped, and is no fault.
	wantRows(t, New(p, s, Options{}), "Person 1/0 h", "Tester/35 h 1 3 2", "Tester/35 h 2")
	l := New(p, s, Options{ByTask: true})
	for ink, want := range map[Ink][][2]int{
		DoneFill: {{0, 12}, {15, 20}, {10, 15}}, BaselineInk: {{0, 10}, {10, 30}, {0, 5}}, StatusInk: {{15, 15}}, DeadlineInk: {{30, 38}},
	} {
		if got := spans(l, ink); !slices.Equal(got, want) {
			t.Errorf("ink %d covers %v, want %v", ink, got, want)
		}
	}
	wantTexts(t, l.Find(2).Lines(), "18 hours left, from hour 20 to 38", "Under way since hour 10", "Due by hour 30, and 8 hours late", "Ends 8 hours after the baseline")
}

func TestANameIsPrintedOnceAndWholeWhereThereIsRoom(t *testing.T) {
	const name = "Sign off the drawings"
	p, s := small()
	p.Tasks[0].Name, p.Tasks[0].Hours = name, 5
	for _, options := range []Options{{}, {ByTask: true}} {
		l := New(p, s, options)
		got := slices.DeleteFunc(texts(l.Scene(tenPixels(l), Marks{}, Estimate).Plot), func(text string) bool { return !strings.HasPrefix(text, "Sig") })
		if len(got) != 1 || !strings.HasPrefix(got[0], name) {
			t.Errorf("%+v: the labels are %q", options, got)
		}
	}
	if lines, whole := Measure(Estimate).inside(New(p, s, Options{Critical: true}).Find(1), 90, 3, false); !whole || !slices.Equal(lines, []string{"Sign off the", "drawings", "slack 5 h"}) {
		t.Errorf("a tall bar has %q", lines)
	}
}

func TestAnyTeamsScheduleIsDrawnWithinTheView(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		oneOf := func(values ...int) int { return rapid.SampledFrom(values).Draw(t, "choice") }
		p, s := &project.Project{Step: oneOf(0, 30, 1), Absences: project.AbsenceRule(oneOf(0, 1))}, &project.Schedule{}
		if oneOf(0, 1) == 1 {
			p.Start, p.Status = time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC), project.At(oneOf(0, 9, 5000))
			p.Calendar.Holidays = []time.Time{p.Start.AddDate(0, 0, 2)}
		}
		for id := 1; id <= 3; id++ {
			person := project.Resource{ID: id, Units: project.Percent(oneOf(0, 50, 300)), Away: []project.Period{{From: oneOf(0, 8, 90), To: oneOf(8, 30, project.Forever)}}}
			if oneOf(0, 1) == 1 {
				person.Week[oneOf(1, 2, 6)] = []project.Shift{{From: 540, To: 780}}
			}
			p.Resources = append(p.Resources, person)
		}
		for id := range oneOf(1, 4, 8) {
			task := project.Task{ID: id + 1, Name: strings.Repeat("Name ", oneOf(0, 1, 9)), Hours: oneOf(0, 1, 20, 100_000), Needs: []project.Need{{Count: oneOf(1, 2)}}}
			task.Due, task.After = project.At(oneOf(0, 30, 1e9)), []project.Link{{Task: oneOf(1, 2, 3), Type: project.LinkType(oneOf(0, 1, 2, 3)), Lag: oneOf(0, -9, 48), Elapsed: oneOf(0, 1) == 1}}
			task.Progress = []project.Progress{{}, {}, {Start: project.At(2), Remaining: 3}, {Start: project.At(1), Finish: project.At(7), By: []int{1}}}[oneOf(0, 1, 2, 3)]
			p.Tasks = append(p.Tasks, task)
			start := oneOf(-3, 0, 8, 40, 1e12, math.MaxInt)
			for range oneOf(0, 1, 2) {
				s.Assignments = append(s.Assignments, project.Assignment{Task: id + 1, Resource: oneOf(0, 1, 2, 3, 4), Start: start})
			}
			p.Baseline.Tasks = append(p.Baseline.Tasks, project.Agreed{Task: id + 1, Start: project.At(3), Finish: project.At(oneOf(3, 50, 1e9))})
		}
		l := New(p, s, Options{ByTask: oneOf(0, 1) == 1, Load: oneOf(0, 0, 1) == 1, Critical: true, LinksOnly: oneOf(0, 1) == 1})
		v := l.Zoom(l.Fit(l.Fill(View{Width: 900, Height: 600, NamesWidth: 130})), float64(oneOf(1, 30, 1e9)), 150)
		for _, box := range l.Scene(v, Marks{Selected: oneOf(0, 1)}, Estimate).Plot.Boxes {
			if !(box.X >= 0 && box.Width >= 0 && box.X+box.Width < 1000) {
				t.Fatalf("%+v is out of view", box)
			}
			if box.Bar != nil && !strings.Contains(box.Bar.Details(), box.Bar.Lines()[1]) {
				t.Fatalf("%q lacks the crew", box.Bar.Details())
			}
		}
	})
}

func TestHistoryLoadsNoTimeOfAnAbsence(t *testing.T) {
	p := &project.Project{
		Status: project.At(20), Resources: []project.Resource{{ID: 1, Away: []project.Period{{From: 10, To: 16}}}},
		Tasks: []project.Task{{ID: 1, Hours: 14, Progress: project.Progress{Start: project.At(0), Finish: project.At(20), By: []int{1}}}},
	}
	p.Resources[0].Away[0].Note = "Course"
	l := New(p, &project.Schedule{}, Options{})
	if texts := l.Scene(l.Fit(View{Width: 800, Height: 200}), Marks{}, Estimate).Plot.Texts; len(texts) != 2 || texts[0].Text != "Course" {
		t.Errorf("want the reason, and the task's name: %+v", texts)
	}
	if got := spans(l, DoneFill); !slices.Equal(got, [][2]int{{0, 20}, {0, 10}, {16, 20}}) {
		t.Errorf("want a strip that joins two parts, got %v", got)
	}
	efforts := New(p, &project.Schedule{}, Options{Load: true}).Rows[0].load.efforts([]cell{{from: 0, to: 10}, {from: 10, to: 20}})
	if !slices.Equal(efforts, []float64{10, 4}) {
		t.Errorf("the efforts are %v, want 10 and 4", efforts)
	}
}

func TestALinkEndsWhereWorkUnderWayBegan(t *testing.T) {
	p, s := small()
	p.Status, p.Tasks[1].Progress, s.Assignments[0].Start = project.At(15), project.Progress{Start: project.At(10), Remaining: 15, By: []int{5}}, 15
	if to := New(p, s, Options{ByTask: true}).links[2][0].to; to.Start != 10 {
		t.Errorf("it ends at hour %d", to.Start)
	}
}

func TestSlackIsNamedAndANarrowBarHasWhatFitsOfItsNameBesideIt(t *testing.T) {
	p := &project.Project{Resources: []project.Resource{{ID: 1}, {ID: 2}}, Tasks: []project.Task{
		{ID: 1, Name: "Dig", Hours: 8}, {ID: 2, Name: "Sign the contract for the venue", Hours: 1}, {ID: 3, Name: "Lay", Hours: 30}, {ID: 4, Name: "Wait", Hours: 60}}}
	s := &project.Schedule{Assignments: []project.Assignment{{Task: 1, Resource: 1}, {Task: 2, Resource: 1, Start: 16}, {Task: 3, Resource: 1, Start: 17}, {Task: 4, Resource: 2}}}
	l := New(p, s, Options{Critical: true})
	all := strings.Join(texts(l.Scene(tenPixels(l), Marks{}, Estimate).Plot), "|")
	if !strings.Contains(all, "Sign") || !strings.Contains(all, "Lay [30] slack 13 h") || strings.Contains(all, "+") {
		t.Error(all)
	}
}
