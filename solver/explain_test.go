package solver

import (
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"skillplan/project"
	"skillplan/solver/internal/bound"
	"skillplan/solver/internal/bruteforce"
	"skillplan/solver/internal/model"
)

func TestTheExplanationNamesTheTightestGroupInDaysAndDates(t *testing.T) {
	// The designer's two days come before the builder's 27 hours, and the tester's two days after.
	p := &project.Project{
		Start:     time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC),
		Resources: []project.Resource{{ID: 1, Name: "Designer"}, {ID: 2, Name: "Builder"}, {ID: 3, Name: "Tester"}, {ID: 4}, {ID: 5}, {ID: 6}},
		Tasks: []project.Task{
			{ID: 1, Hours: 8, People: []int{1}}, {ID: 2, Hours: 16, People: []int{1}},
			{ID: 3, Hours: 27, People: []int{2}, After: []project.Link{{Task: 1}, {Task: 2}}},
			{ID: 4, Hours: 8, People: []int{3}, After: []project.Link{{Task: 3}}},
			{ID: 5, Hours: 8, People: []int{3}, After: []project.Link{{Task: 3}}},
		},
	}
	const want = "Only Designer can do these 2 tasks, 3 working days in all. With the time that people need for the work before and after, the project cannot end before Thu 14 Jan 2027 12:00."
	if got := solve(t, p, Options{Goal: Duration}).Explanation; got.Text != want || !slices.Equal(got.Resources, []int{1}) {
		t.Errorf("got %+v", got)
	}
}

func TestAChainSaysWhereItWaitsForSomebody(t *testing.T) {
	// Survey ends on Monday evening, and the electrician is back on Thursday.
	p := &project.Project{
		Start:     time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC),
		Resources: []project.Resource{{ID: 1, Name: "Surveyor"}, {ID: 2, Name: "Electrician", Away: []project.Period{{From: 8, To: 24}}}},
		Tasks: []project.Task{
			{ID: 1, Name: "Survey", Hours: 8, People: []int{1}},
			{ID: 2, Name: "Wire", Hours: 8, People: []int{2}, After: []project.Link{{Task: 1}}},
		},
	}
	const wait = "Wire cannot have Electrician until Thu 7 Jan 2027, so the tasks before it have some slack."
	for _, due := range []project.Moment{{}, project.At(99)} { // by either search
		p.Tasks[1].Due = due
		if got := solve(t, p, Options{}).Explanation.Text; !strings.HasSuffix(got, wait) {
			t.Errorf("got %q", got)
		}
	}
}

// isolated gives each task that is not kept its own copy of everyone, so that it never waits for a person.
func isolated(p *project.Project, kept []bool) *project.Project {
	relaxed, capable := p.Clone(), p.Capable()
	for t := range relaxed.Tasks {
		task, own := &relaxed.Tasks[t], 100*(t+1)
		if task.NeedsNobody() {
			continue
		}
		if task.People = nil; kept[t] {
			own = 0
		} else if task.Pin.Resource != 0 {
			task.Pin.Resource += own
		}
		for _, r := range capable[t] {
			person := p.Resources[r]
			person.ID += own
			if task.People = append(task.People, person.ID); own > 0 {
				relaxed.Resources = append(relaxed.Resources, person)
			}
		}
	}
	return relaxed
}

func markLinked(task int, arcs [][]model.Arc, marked []bool) {
	for _, arc := range arcs[task] {
		marked[arc.Task] = true
		markLinked(arc.Task, arcs, marked)
	}
}

// funnel replaces the links, so that all the work comes before or after the middle task.
func funnel(p *project.Project) {
	middle := &p.Tasks[len(p.Tasks)/2]
	middle.After = nil
	for t := range p.Tasks {
		if task := &p.Tasks[t]; t < len(p.Tasks)/2 {
			task.After, middle.After = nil, append(middle.After, project.Link{Task: task.ID})
		} else if task != middle {
			task.After = []project.Link{{Task: middle.ID}}
		}
	}
}

func TestTheTasksAndPeopleNamedImplyTheFigure(t *testing.T) {
	reasons, queued := map[bound.Reason]int{}, 0
	for seed := range bruteforce.Seeds(800) {
		p := bruteforce.Any(seed)
		if seed%2 == 0 {
			for t, people := range p.Capable() {
				if !p.Tasks[t].NeedsNobody() && p.Tasks[t].Pin.Resource == 0 {
					p.Tasks[t].People = []int{p.Resources[people[(seed/2+t)%len(people)]].ID}
				}
			}
		}
		if seed%4 < 2 {
			funnel(p)
		}
		problem := model.Compile(p)
		if problem.Clash != nil {
			continue
		}
		argued := bound.NewDuration(problem, func() bool { return false })
		argued.Strengthen(model.Never)
		w := argued.Tightest()
		kept, hours := make([]bool, len(p.Tasks)), 0
		var capable []int
		for _, task := range w.Tasks {
			kept[task], hours, capable = w.Reason != bound.Chain, hours+p.Tasks[task].Hours, append(capable, problem.Capable(task)...)
			if w.Queued {
				markLinked(task, problem.Before, kept)
				markLinked(task, problem.After, kept)
			}
		}
		if slices.Sort(capable); w.People != nil && !slices.Equal(slices.Compact(capable), w.People) || w.Reason != bound.Crowded && hours != w.Hours {
			t.Fatalf("seed %d: %+v, but the tasks are %d hours for %v", seed, w, hours, capable)
		}
		if shortest := bruteforce.Solve(isolated(p, kept)).Shortest(math.Inf(1)); shortest >= 0 && shortest < w.Duration {
			t.Fatalf("seed %d: %+v, but those tasks alone allow %d hours", seed, w, shortest)
		}
		if reasons[w.Reason]++; w.Queued {
			queued++
		}
	}
	if (len(reasons) < 4 || queued < 5) && !testing.Short() {
		t.Errorf("too little was put to the test: %v, and %d queued", reasons, queued)
	}
}

func TestAWholeLargeTeamIsNotListed(t *testing.T) {
	p := &project.Project{}
	for id := 1; id <= 5; id++ {
		p.Resources = append(p.Resources, project.Resource{ID: id})
		p.Tasks = append(p.Tasks, project.Task{ID: id, Hours: 3}, project.Task{ID: 10 + id, Hours: 3})
	}
	if got := solve(t, p, Options{Goal: Duration}).Explanation.Text; !strings.HasPrefix(got, "All 5 people share these 10 tasks, 30 hours in all, so one of them has at least 6 hours") {
		t.Error(got)
	}
}

func TestAProjectUnderWayIsExplainedByItsWholeChain(t *testing.T) {
	p := &project.Project{Status: project.Moment{Given: true, Step: 8}, Resources: []project.Resource{{ID: 1}, {ID: 2}}, Tasks: []project.Task{
		{ID: 1, Name: "Design", Hours: 4, People: []int{1}},
		{ID: 2, Name: "Build", Hours: 6, People: []int{2}, After: []project.Link{{Task: 1}}},
		{ID: 3, Name: "Deploy", Hours: 2, After: []project.Link{{Task: 2}, {Task: 4}}},
		{ID: 4, Name: "Order", Hours: 2, Progress: project.Progress{Start: project.Moment{Given: true}, Finish: project.Moment{Given: true, Step: 2}, By: []int{1}}},
	}}
	p.Resources[1].Rate = 10
	for id := 5; id < 8; id++ { // work to share out, which the one-person search is asked for
		p.Tasks = append(p.Tasks, project.Task{ID: id, Hours: 3})
	}
	if why := solve(t, p, Options{Evaluations: 10_000}).Explanation; !slices.Equal(why.Tasks, []int{1, 2, 3}) {
		t.Errorf("%q names the tasks %v", why.Text, why.Tasks)
	}
}
