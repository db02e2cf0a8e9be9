package sequence

import (
	"slices"
	"testing"
	"time"

	"skillplan/project"
)

// job is a task of a small case: its id is its place plus one.
type job struct {
	hours, resource, start int
	after                  []project.Link
}

func after(ids ...int) (links []project.Link) {
	for _, id := range ids {
		links = append(links, project.Link{Task: id})
	}
	return links
}

func small(jobs ...job) (*project.Project, *project.Schedule) {
	p, s := &project.Project{Resources: []project.Resource{{ID: 1}, {ID: 2}, {ID: 3, Units: 200}}}, &project.Schedule{}
	for i, j := range jobs {
		task := project.Task{ID: i + 1, Hours: j.hours, After: j.after}
		if j.resource == 0 {
			task.People = []int{}
		}
		p.Tasks = append(p.Tasks, task)
		s.Assignments = append(s.Assignments, project.Assignment{Task: i + 1, Resource: j.resource, Start: j.start})
	}
	return p, s
}

func TestSlackOnPaper(t *testing.T) {
	lead := []project.Link{{Task: 1, Type: project.StartToStart, Lag: -3}}
	for name, c := range map[string]struct {
		jobs   []job
		change func(*project.Project)
		want   []int
	}{
		"a person's tasks keep their order": {jobs: []job{{4, 1, 0, nil}, {4, 1, 4, nil}, {5, 2, 0, nil}}, want: []int{0, 0, 3}},
		"a link passes slack back":          {jobs: []job{{2, 1, 0, nil}, {2, 0, 3, after(1)}, {9, 2, 0, nil}}, want: []int{5, 4, 0}},
		"a pool has a spare unit":           {jobs: []job{{4, 3, 0, nil}, {4, 3, 4, nil}}, want: []int{4, 0}},
		"a full pool hands its units on":    {jobs: []job{{4, 3, 0, nil}, {4, 3, 4, nil}, {7, 3, 0, nil}}, want: []int{0, 0, 1}},
		"the urgent task gets the spare":    {jobs: []job{{4, 3, 0, nil}, {1, 3, 4, nil}, {4, 3, 4, nil}}, want: []int{3, 3, 0}},
		"a successor takes over its unit":   {jobs: []job{{4, 3, 0, nil}, {4, 3, 0, nil}, {4, 3, 4, after(2)}}, want: []int{4, 0, 0}},
		"a task before its predecessor":     {jobs: []job{{2, 1, 3, nil}, {3, 1, 0, lead}, {9, 2, 0, nil}}, want: []int{4, 4, 0}},
		"an absence leaves no room": {jobs: []job{{4, 1, 0, nil}, {9, 2, 0, nil}}, want: []int{0, 0},
			change: func(p *project.Project) { p.Resources[0].Away = []project.Period{{From: 4, To: 9}} }},
		"a task may pause": {jobs: []job{{4, 1, 0, nil}, {9, 2, 0, nil}}, want: []int{5, 0},
			change: func(p *project.Project) { p.Resources[0].Away = []project.Period{{From: 5, To: 8}} }},
		"or must fit before the absence": {jobs: []job{{4, 1, 0, nil}, {9, 2, 0, nil}}, want: []int{1, 0},
			change: func(p *project.Project) {
				p.Absences, p.Resources[0].Away = project.Avoid, []project.Period{{From: 5, To: 8}}
			}},
		// Two days' curing from Friday morning end on Sunday, and on Sunday still if they begin later that day.
		"curing into a weekend has its successor's slack": {jobs: []job{{48, 0, 33, nil}, {7, 1, 40, after(1)}, {48, 2, 0, nil}}, want: []int{1, 1, 0},
			change: func(p *project.Project) {
				p.Start, p.Tasks[0].Elapsed = time.Date(2027, time.March, 1, 0, 0, 0, 0, time.UTC), true
			}},
		// Thursday's work may end on Friday evening, as two days' curing then fit the weekend.
		"a weekend absorbs elapsed time": {jobs: []job{{8, 1, 24, nil}, {8, 2, 40, []project.Link{{Task: 1, Lag: 48, Elapsed: true}}}}, want: []int{8, 0},
			change: func(p *project.Project) { p.Start = time.Date(2027, time.March, 1, 0, 0, 0, 0, time.UTC) }},
	} {
		p, s := small(c.jobs...)
		if c.change != nil {
			c.change(p)
		}
		var got []int
		for _, slack := range SlackOf(p, s) {
			if got = append(got, slack.Steps); slack.Critical != (slack.Steps == 0) {
				t.Errorf("%s: %+v", name, slack)
			}
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: slack %v, want %v", name, got, c.want)
		}
	}
}

func TestNeitherAPinNorHistoryIsCritical(t *testing.T) {
	p, s := small(job{2, 1, 1, nil}, job{2, 1, 4, nil}, job{8, 2, 1, after(4)}, job{1, 2, 0, nil})
	p.Tasks[1].Pin = project.Pin{Timed: true, Start: 4}
	p.Tasks[3].Progress = project.Progress{Start: project.At(0), Finish: project.At(1)}
	want := []Slack{{Steps: 4, KeepingPins: 1, KeepingDues: 4}, {Steps: 3, KeepingDues: 3}, {Critical: true}, {}}
	if got := SlackOf(p, s); !slices.Equal(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestADueDateLimitsWhatLeadsToIt(t *testing.T) {
	// The first two end at 4, beside ten hours of other work.
	p, s := small(job{2, 1, 0, nil}, job{2, 3, 2, after(1)}, job{10, 2, 0, nil})
	for due, want := range map[int]int{3: 0, 4: 0, 7: 3, 20: 6} {
		p.Tasks[1].Due = project.At(due)
		if got := SlackOf(p, s); got[0].Steps != 6 || got[0].KeepingDues != want || got[1].KeepingDues != want || got[1].Critical {
			t.Errorf("due at %d: got %+v", due, got)
		}
	}
}

func TestCauses(t *testing.T) {
	p, s := small(job{2, 1, 0, nil}, job{2, 1, 2, nil}, job{1, 0, 4, after(2)}, job{1, 0, 6, nil}, job{1, 0, 7, nil}, job{1, 0, 8, nil}, job{1, 2, 5, nil})
	p.Tasks[3].Pin, p.Tasks[4].EarliestStart = project.Pin{Timed: true, Start: 6}, 7
	p.Resources[1].Away = []project.Period{{From: 0, To: 5}}
	o := New(p, p.PlacementsByTask(s))
	for task, want := range []Cause{{}, {Kind: Turn}, {Kind: Link, Task: 1}, {Kind: Pin}, {Kind: Earliest}, {Kind: Idle}, {Kind: Absence}} {
		if got := o.Cause(task); got != want {
			t.Errorf("task %d: got %+v, want %+v", task+1, got, want)
		}
	}
}

func TestALinkGivesWayWhenLengthsContradictIt(t *testing.T) {
	// The second task comes first, and may start at most 3 hours before the other.
	p, s := small(job{2, 1, 3, nil}, job{3, 1, 0, []project.Link{{Task: 1, Type: project.StartToStart, Lag: -3}}})
	if end := New(p, p.PlacementsByTask(s)).Replay().Run([]int{2, 5}); end != 7 {
		t.Errorf("ends at %d, want 7", end)
	}
}

func TestWorkThatOutlastsItsPersonNeverEnds(t *testing.T) {
	p, s := small(job{4, 1, 0, nil}, job{1, 2, 4, after(1)})
	p.Resources[0].Away = []project.Period{{From: 5, To: project.Forever}}
	replay := New(p, p.PlacementsByTask(s)).Replay()
	if fits, never := replay.Run([]int{5, 1}), replay.Run([]int{6, 1}); fits != 6 || never != project.Forever {
		t.Errorf("ends at %d and %d", fits, never)
	}
}

func TestTheChainIsOfLinksAloneIfItCanBe(t *testing.T) {
	p, s := small(job{4, 1, 0, nil}, job{4, 0, 4, after(1)}, job{4, 2, 0, nil}, job{4, 2, 4, nil}, job{0, 0, 8, after(2, 4)})
	o := New(p, p.PlacementsByTask(s))
	if got := o.Chain(o.Slack()); !slices.Equal(got, []int{0, 1, 4}) {
		t.Errorf("the chain is %v", got)
	}
}

func TestTheChainGoesThroughTheBottleneck(t *testing.T) {
	// Tasks 1 and 2 hold the end as surely as 3 and 4, but 3 and 4 are one person's.
	p, s := small(job{4, 1, 0, nil}, job{4, 0, 4, after(1)}, job{4, 2, 0, nil}, job{4, 2, 4, after(3)}, job{0, 0, 8, after(2, 4)})
	o := New(p, p.PlacementsByTask(s))
	if got := o.Chain(o.Slack()); !slices.Equal(got, []int{2, 3, 4}) {
		t.Errorf("the chain is %v", got)
	}
}
