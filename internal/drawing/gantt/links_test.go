package gantt

import (
	"maps"
	"testing"
	"time"

	"skillplan/project"
)

// fork has task 1 hold task 2, which ends the project, and tasks 3 and 4, which have slack.
func fork() (*project.Project, *project.Schedule) {
	p, s := &project.Project{Start: time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC)}, &project.Schedule{}
	for i, hours := range []int{16, 40, 4, 12} {
		task, start := project.Task{ID: i + 1, Name: "Unpack", Hours: hours, People: []int{}}, 0
		if i > 0 {
			task.After, start = []project.Link{{Task: 1}}, 16
		}
		p.Tasks, s.Assignments = append(p.Tasks, task), append(s.Assignments, project.Assignment{Task: i + 1, Start: start})
	}
	return p, s
}

func TestCriticalAndPointedAtLinksStandOut(t *testing.T) {
	p, s := fork()
	l := New(p, s, Options{ByTask: true, Links: true, Critical: true})
	for pointed, want := range map[int]map[int]Ink{0: {2: CriticalLink, 3: LinkInk, 4: LinkInk}, 3: {2: FadedLink, 3: ChosenLink, 4: FadedLink}} {
		lines := l.Scene(l.Fit(View{Width: 900, Height: 600}), Marks{Pointed: pointed}, Estimate).Plot.Lines
		got := map[int]Ink{}
		for _, line := range lines {
			got[line.Joins[1]] = line.Ink
		}
		if top := lines[len(lines)-1]; !maps.Equal(got, want) || top.Width() != 2 {
			t.Errorf("pointing at %d gives %v with %+v on top, want %v", pointed, got, top, want)
		}
	}
}

func TestALinkDropsOntoTheNextBarAndTheRestShareATrunk(t *testing.T) {
	p, s := fork()
	l := New(p, s, Options{ByTask: true, Links: true})
	view := l.Fit(View{Width: 900, Height: 600})
	trunk := map[int]float64{}
	for _, line := range l.Scene(view, Marks{}, Estimate).Plot.Lines {
		if line.X1 == line.X2 {
			trunk[line.Joins[1]] = line.X1
		}
	}
	if start := view.X(16); trunk[2] <= start || trunk[3] >= start || trunk[3] != trunk[4] {
		t.Errorf("the links end in the columns %v, and their bars start at %v", trunk, start)
	}
}

func TestADatedLengthHasItsUnit(t *testing.T) {
	p, s := fork()
	l := New(p, s, Options{})
	for id, want := range map[int]string{2: "Unpack [5 d]", 3: "Unpack [4 h]", 4: "Unpack [1.5 d]"} {
		if got := l.Place(id, 0).Label(); got != want {
			t.Errorf("task %d is %q, want %q", id, got, want)
		}
	}
}

func TestTheCriticalRowSaysWhenThereAreOthers(t *testing.T) {
	p, s := fork()
	for hours, want := range map[int]string{4: "Critical path", 40: "One critical path"} {
		p.Tasks[2].Hours = hours
		if got := New(p, s, Options{Critical: true}).Rows[0].Name; got != want {
			t.Errorf("with a third task of %d hours it is %q, want %q", hours, got, want)
		}
	}
}

func TestNoRuleRunsThroughALabelBesideAPersonsBar(t *testing.T) {
	p, s := fork()
	p.Deadline, p.Tasks[2].Name = 22, "Unpack all of the boxes"
	l := New(p, s, Options{})
	view := l.Fit(View{Width: 900, Height: 600})
	plot, x := l.Scene(view, Marks{}, Estimate).Plot, view.X(p.Deadline)
	y, top := view.Y(l.Place(3, 0).Row)+view.Pitch()/2, NoInk
	for _, b := range plot.Boxes {
		if b.X <= x && x <= b.X+b.Width && b.Y <= y && y <= b.Y+b.Height {
			top = b.Fill
		}
	}
	if top == DeadlineInk {
		t.Error("the deadline is drawn through the label")
	}
}
