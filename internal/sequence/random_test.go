package sequence

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"skillplan/project"
	"skillplan/validator"
)

// randomPlan has every rule in it. Its tasks are put anywhere that their crews allow,
// and then get links that happen to hold, so that some run against the order of time.
func randomPlan(seed uint64, tasks int) (*project.Project, *project.Schedule) {
	random := rand.New(rand.NewPCG(seed, 1))
	oneIn := func(n int) bool { return random.IntN(n) == 0 }
	p := &project.Project{Start: time.Date(2027, time.March, 1, 0, 0, 0, 0, time.UTC), Absences: project.AbsenceRule(seed % 2), Status: project.At(random.IntN(4))}
	for id := 1; id <= 4; id++ {
		r := project.Resource{ID: id, Units: []project.Percent{0, 0, 50, 200, 300}[random.IntN(5)], Speed: []project.Percent{0, 0, 80}[random.IntN(3)]}
		if from := random.IntN(40); oneIn(3) {
			r.Away = []project.Period{{From: from, To: from + 1 + random.IntN(9)}}
		}
		if allDay := []project.Shift{{From: 0, To: 24 * 60}}; oneIn(5) {
			r.Week = project.Week{time.Monday: allDay, time.Tuesday: allDay, time.Thursday: allDay}
		}
		p.Resources = append(p.Resources, r)
	}
	s := &project.Schedule{}
	for id := 1; id <= tasks; id++ {
		task := project.Task{ID: id, Hours: random.IntN(7), EarliestStart: random.IntN(2) * random.IntN(20)}
		crew := random.Perm(4)[:[]int{0, 1, 1, 1, 2}[random.IntN(5)]*min(task.Hours, 1)]
		var needs []project.Need
		for range crew {
			needs = append(needs, project.Need{Units: []project.Percent{0, 0, 50}[random.IntN(3)]})
		}
		if task.SetNeeds(needs); len(crew) == 0 && oneIn(2) {
			task.Elapsed, task.Hours = true, 10*task.Hours
		}
		if oneIn(10) {
			task.Progress = project.Progress{Start: project.At(0), Finish: project.At(p.Status.Step)}
		} else if oneIn(10) {
			task.Progress = project.Progress{Start: project.At(0), Remaining: min(task.Hours, 2)}
		}
		p.Tasks = append(p.Tasks, task)
		for start, others := random.IntN(2)*random.IntN(30), s.Assignments; !task.Done(); start++ {
			s.Assignments = slices.Clip(others)
			for need, r := range crew {
				s.Assignments = append(s.Assignments, project.Assignment{Task: id, Resource: r + 1, Need: need, Start: start})
			}
			if len(crew) == 0 {
				s.Assignments = append(s.Assignments, project.Assignment{Task: id, Start: start})
			}
			if fault(p, p.PlacementsByTask(s)) == "" {
				p.Tasks[id-1].Pin = project.Pin{Timed: oneIn(12), Start: start}
				break
			}
		}
	}
	placed, rank := p.PlacementsByTask(s), random.Perm(tasks)
	for range 2 * tasks {
		from, to := random.IntN(tasks), random.IntN(tasks)
		link := project.Link{Task: from + 1, Type: project.LinkType(random.IntN(2) * random.IntN(4)), Lag: random.IntN(2) * (random.IntN(30) - 20), Elapsed: oneIn(5)}
		if rank[from] < rank[to] && holds(p, link, placed[from], placed[to]) {
			p.Tasks[to].After = append(p.Tasks[to].After, link)
		}
	}
	return p, s
}

func holds(p *project.Project, link project.Link, from, to *project.Placement) bool {
	origin, held := from.Finish, to.Start
	if link.Type.FromStart() {
		origin = from.Began
	}
	if link.Type.ToFinish() {
		held = to.Finish
	}
	return to.Done || held >= p.Timing().AfterLag(link, origin)
}

func diaryOf(p *project.Project, pl *project.Placement) *project.Diary {
	var crew []int
	for _, m := range pl.Crew {
		crew = append(crew, m.Place)
	}
	return p.Timing().Diary(&p.Tasks[pl.Place], crew...)
}

// fault says which rule the placements break, pins aside. It knows nothing of Order.
func fault(p *project.Project, placed []*project.Placement) string {
	for t, pl := range placed {
		if pl.Done {
			continue
		}
		if diary := diaryOf(p, pl); pl.Start < p.NotBefore(&p.Tasks[t]) || diary.FirstStart(pl.Start, pl.Length) != pl.Start || diary.Finish(pl.Start, pl.Length) != pl.Finish {
			return fmt.Sprintf("task %d may not run from %d to %d", pl.Task, pl.Start, pl.Finish)
		}
		for _, link := range p.Tasks[t].After {
			if !holds(p, link, placed[link.Task-1], pl) {
				return fmt.Sprintf("task %d breaks %+v", pl.Task, link)
			}
		}
		load := make([]project.Percent, len(p.Resources))
		for _, other := range placed {
			for _, m := range other.Crew {
				if !other.Done && other.Start <= pl.Start && pl.Start < other.Finish {
					if load[m.Place] += m.Units; load[m.Place] > p.Resources[m.Place].Capacity() {
						return fmt.Sprintf("resource %d is overloaded at %d", m.Resource, pl.Start)
					}
				}
			}
		}
	}
	return ""
}

// delay makes a task finish so much later, and pushes the others a step at a time, until
// all is in order or something ends after the end. Elapsed time may instead start so
// much later, if what follows has that room.
func delay(o *Order, late, steps int) (placed []*project.Placement, endKept bool) {
	if o.p.Tasks[late].Elapsed {
		if placed, endKept = push(o, late, steps, true); endKept && hasRoom(o, late, steps) {
			return placed, true
		}
	}
	return push(o, late, steps, false)
}

// hasRoom reports whether the end is kept if the task stays where it starts, and takes longer.
func hasRoom(o *Order, late, steps int) bool {
	o.placed[late].Finish += steps
	defer func() { o.placed[late].Finish -= steps }()
	_, endKept := push(o, late, 0, false)
	return endKept && o.placed[late].Finish <= o.planned.end
}

func push(o *Order, late, steps int, bySlipping bool) (placed []*project.Placement, endKept bool) {
	for _, pl := range o.placed {
		moved := *pl
		placed = append(placed, &moved)
	}
	for pushed := true; pushed; {
		pushed = false
		for t, pl := range placed {
			tooSoon := t == late && pl.Finish < o.placed[t].Finish+steps && !(bySlipping && pl.Start >= o.placed[t].Start+steps)
			for _, link := range o.p.Tasks[t].After {
				tooSoon = tooSoon || !holds(o.p, link, placed[link.Task-1], pl)
			}
			for _, w := range o.tasks[t].waits {
				tooSoon = tooSoon || w.resource >= 0 && pl.Start < placed[w.from].Finish
			}
			if !tooSoon {
				continue
			}
			diary := diaryOf(o.p, pl)
			pl.Start, pushed = diary.FirstStart(pl.Start+1, pl.Length), true
			if pl.Finish = diary.Finish(pl.Start, pl.Length); !o.p.Tasks[t].UnderWay() {
				pl.Began = pl.Start
			}
			if pl.Finish > o.planned.end {
				return placed, false
			}
		}
	}
	return placed, true
}

func scheduleOf(placed []*project.Placement) *project.Schedule {
	s := &project.Schedule{}
	for _, pl := range placed {
		if len(pl.Crew) == 0 && !pl.Done {
			s.Assignments = append(s.Assignments, project.Assignment{Task: pl.Task, Start: pl.Start})
		}
		for _, m := range pl.Crew {
			s.Assignments = append(s.Assignments, project.Assignment{Task: pl.Task, Resource: m.Resource, Need: m.Need, Start: pl.Start})
		}
	}
	return s
}

func TestADelayWithinTheSlackKeepsTheEndAndNoLongerOneDoes(t *testing.T) {
	knots := 0
	for seed := range uint64(300) {
		p, s := randomPlan(seed, 8)
		o := New(p, p.PlacementsByTask(s))
		knots += len(o.knots)
		keepsPins := func(placed []*project.Placement, endKept bool) bool {
			return endKept && !slices.ContainsFunc(placed, func(pl *project.Placement) bool {
				pin := p.Tasks[pl.Place].Pin
				return pin.Timed && pin.Start != pl.Start
			})
		}
		for task, slack := range o.Slack() {
			if p.Tasks[task].Done() {
				continue
			}
			if placed, kept := delay(o, task, slack.Steps); !kept || fault(p, placed) != "" {
				t.Fatalf("seed %d, task %d, %+v: end kept %v; %s", seed, task+1, slack, kept, fault(p, placed))
			}
			if placed, _ := delay(o, task, slack.KeepingPins); !validator.Check(p, scheduleOf(placed)).Valid() {
				t.Fatalf("seed %d, task %d, %+v: %+v", seed, task+1, slack, validator.Check(p, scheduleOf(placed)).Violations)
			}
			if _, kept := delay(o, task, slack.Steps+1); kept {
				t.Fatalf("seed %d: task %d has more than %+v", seed, task+1, slack)
			}
			if !keepsPins(delay(o, task, slack.KeepingPins)) || keepsPins(delay(o, task, slack.KeepingPins+1)) {
				t.Fatalf("seed %d: task %d keeps the pins for other than %+v", seed, task+1, slack)
			}
		}
	}
	if knots == 0 {
		t.Error("no plan had a knot")
	}
}

func TestAReplayIsValidAndAllocatesNothing(t *testing.T) {
	for seed := range uint64(300) {
		p, s := randomPlan(seed, 8)
		o := New(p, p.PlacementsByTask(s))
		replay, lengths := o.Replay(), make([]int, len(p.Tasks))
		for task := range lengths {
			lengths[task] = o.Length(task, p.Tasks[task].Remaining())
		}
		if !slices.Equal(lengths, o.planned.length) || replay.Run(lengths) > o.planned.end {
			t.Fatalf("seed %d: the same work takes %v, not %v, or ends later", seed, lengths, o.planned.length)
		}
		if len(o.knots) == 0 {
			for task := range lengths {
				lengths[task] = lengths[task] * (1 + (task+int(seed))%4) / 2
			}
		}
		if allocations := testing.AllocsPerRun(1, func() { replay.Run(lengths); replay.Slack() }); allocations > 0 {
			t.Fatalf("seed %d: %v allocations", seed, allocations)
		}
		placed := p.PlacementsByTask(s)
		for task, pl := range placed {
			pl.Length = lengths[task]
			if pl.Start, pl.Finish = replay.Times(task); !p.Tasks[task].Progress.Start.Given {
				pl.Began = pl.Start
			}
		}
		if why := fault(p, placed); why != "" {
			t.Fatalf("seed %d: %s", seed, why)
		}
		if len(o.sorted) > 0 && !slices.Contains(replay.Slack(), 0) {
			t.Fatalf("seed %d: nothing holds the end", seed)
		}
	}
}

func chains(tasks int) (*project.Project, *project.Schedule) {
	jobs := make([]job, tasks)
	for i := range jobs {
		if jobs[i] = (job{3 + i%2, 1 + i%3, i / 3 * 4, nil}); i >= 7 {
			jobs[i].after = after(i-6, i-3)
		}
	}
	return small(jobs...)
}

func BenchmarkSlackOf10000Tasks(b *testing.B) {
	p, s := chains(10_000)
	for placed := p.PlacementsByTask(s); b.Loop(); {
		New(p, placed).Slack()
	}
}

func BenchmarkReplayOf200Tasks(b *testing.B) {
	p, s := randomPlan(1, 200)
	o := New(p, p.PlacementsByTask(s))
	for replay := o.Replay(); b.Loop(); {
		replay.Run(o.planned.length)
		replay.Slack()
	}
}
