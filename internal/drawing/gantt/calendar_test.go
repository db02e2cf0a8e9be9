package gantt

import (
	"math"
	"slices"
	"testing"
	"time"

	"skillplan/project"
)

// datedTask is one task from Monday 4 January 2027, with that Wednesday off.
func datedTask(hours int) (*project.Project, *project.Schedule) {
	monday := time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC)
	p := &project.Project{Start: monday, Deadline: hours + 3, Tasks: []project.Task{{ID: 1, Hours: hours}}, Resources: []project.Resource{{ID: 1}}}
	p.Calendar.Holidays = []time.Time{monday.AddDate(0, 0, 2)}
	return p, &project.Schedule{Assignments: []project.Assignment{{Task: 1, Resource: 1}}}
}

func TestDaysOffHaveNoCellAndShortDaysEndWithinAnHour(t *testing.T) {
	p, _ := datedTask(1)
	for day := time.Monday; day <= time.Friday; day++ {
		p.Calendar.Week[day] = []project.Shift{{From: 540, To: 990}}
	}
	c := newCalendar(p)
	got := c.cells(View{Width: 1000, Scale: 10, NamesWidth: -margin}, unit{days: 1, layout: "Mon 2"}, 37)
	want := []cell{{0, 75, "Mon 4", 0, 8}, {75, 150, "Tue 5", 8, 15}, {150, 225, "Thu 7", 15, 23}, {225, 300, "Fri 8", 23, 30}, {300, 375, "Mon 11", 30, 37}}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestDatesNeverCollideAtAnyZoom(t *testing.T) {
	for _, hours := range []int{5, 300, 9000, 2_000_000} {
		p, s := datedTask(hours)
		l := New(p, s, Options{})
		for v, i := l.Fit(View{Width: 900, Height: 200, NamesWidth: 130}), 0; i < 40; v, i = l.Zoom(v, 1.4, 600), i+1 {
			texts := l.Scene(v, Marks{}, Estimate).Axis.Texts
			if !slices.ContainsFunc(texts, func(t Text) bool { return t.Y == lowerLine }) {
				t.Fatalf("no dates on %d hours at scale %g", hours, v.Scale)
			}
			for j, a := range texts {
				for _, b := range texts[:j] {
					if math.Abs(a.Y-b.Y) < TextSize && a.X < b.X+Estimate(b.Text, b.Bold) && b.X < a.X+Estimate(a.Text, a.Bold) {
						t.Fatalf("%q meets %q at scale %g", a.Text, b.Text, v.Scale)
					}
				}
			}
		}
	}
}

func TestTasksStandUnderTheirGroups(t *testing.T) {
	p, s := datedTask(1)
	p.Tasks[0].Group = []string{"Build", "Walls"}
	p.Tasks = append(p.Tasks, project.Task{ID: 2, Hours: 1}, project.Task{ID: 3, Hours: 2, Group: []string{"Build"}})
	s.Assignments = append(s.Assignments, project.Assignment{Task: 2, Resource: 1, Start: 1}, project.Assignment{Task: 3, Resource: 1, Start: 2})
	l := New(p, s, Options{ByTask: true})
	var names []string
	for _, row := range l.Rows {
		names = append(names, row.Name)
	}
	if !slices.Equal(names, []string{"Build", "Walls", "Task 1", "Task 3", "Task 2"}) || l.Rows[0].to != 4 || l.Rows[2].depth != 2 {
		t.Errorf("the rows are %+v", l.Rows)
	}
	if got := l.Rows[2].Bars[0].Details(); got != "Task 1 [1 h]: Person 1, from Mon 4 Jan 2027 09:00 to 10:00; in Build › Walls; critical: any delay moves the end" {
		t.Error(got)
	}
}
