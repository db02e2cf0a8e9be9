package generator

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"time"

	"skillplan/project"
)

// ShareOptions say who does a task graph's work. Start from ShareDefaults.
type ShareOptions struct {
	People        int
	Bookings      int     // tasks in the fixed schedule that the people already have
	OperatingCost float64 // for each hour that the project runs
	Seed          int64
}

// ShareDefaults are 4 people, 30 bookings, an operating cost of 1 and seed 1.
func ShareDefaults() ShareOptions {
	return ShareOptions{People: 4, Bookings: 30, OperatingCost: 1, Seed: 1}
}

// Check returns an *OptionError for the first option at fault, or nil.
func (o ShareOptions) Check() error {
	return cmp.Or(
		checkCount("People", "people", o.People, 1, maxResources),
		checkCount("Bookings", "bookings", o.Bookings, 0, maxTasks),
		checkRange("OperatingCost", "the operating cost", Range[float64]{o.OperatingCost, o.OperatingCost}, 0, maxRate),
	)
}

// Yield drops the bookings, unless they were given, if the graph has no work to take their lengths from.
func (o ShareOptions) Yield(graph *project.Project, given func(field string) bool) ShareOptions {
	if !given("Bookings") && !slices.ContainsFunc(graph.Tasks, func(t project.Task) bool { return !t.NeedsNobody() }) {
		o.Bookings = 0
	}
	return o
}

// Share returns a project with the graph's tasks and links, for new people who can
// each do any task and are already booked for other work. Their deployment costs
// are 20 and their rates 1, each ±10%. The graph's needs, pins, progress, deadline
// and budget go with its people. Any error is an *OptionError.
func Share(graph *project.Project, o ShareOptions) (*project.Project, error) {
	if err := o.Check(); err != nil {
		return nil, err
	}
	p := graph.Clone()
	p.OperatingCost, p.Deadline, p.Budget = o.OperatingCost, 0, 0
	p.DeadlineDay, p.Status, p.Comment, p.Baseline = time.Time{}, project.Moment{}, "", project.Baseline{}
	var lengths []int
	for i := range p.Tasks {
		t := &p.Tasks[i]
		t.Skill, t.Level, t.Pin, t.Progress, t.PartOf = "", 0, project.Pin{}, project.Progress{}, 0
		if !t.NeedsNobody() {
			lengths = append(lengths, t.Hours)
		}
		if len(t.People) > 0 {
			t.People = nil
		}
		if len(t.Needs) > 0 {
			t.Needs = nil
		}
	}
	g := generator{random: rand.New(rand.NewPCG(uint64(o.Seed), 1))}
	p.Resources = make([]project.Resource, o.People)
	for r := range p.Resources {
		p.Resources[r] = project.Resource{
			ID:             r + 1,
			Rate:           float64(g.draw(Range[int]{90, 110})) / 100,
			DeploymentCost: float64(g.draw(Range[int]{1800, 2200})) / 100,
		}
	}
	if o.Bookings > 0 && len(lengths) == 0 {
		return nil, refuse("Bookings", "bookings take their lengths from the project's tasks, and none of those keeps anybody busy")
	}
	g.book(p, lengths, o.Bookings)
	return p, nil
}

// book deals the bookings round the people, and scatters each person's over the
// time that the project and the bookings should take together.
func (g generator) book(p *project.Project, lengths []int, count int) {
	people, total := len(p.Resources), 0
	for _, hours := range lengths {
		total += hours
	}
	booked := make([]int, people)
	for i := range count {
		hours, person := lengths[g.random.IntN(len(lengths))], &p.Resources[i%people]
		person.Away = append(person.Away, project.Period{To: hours, Note: fmt.Sprintf("Other work %d", i+1)})
		booked[i%people] += hours
		total += hours
	}
	path, _ := p.CriticalPath()
	span := max(path, (total+people-1)/people)
	for r := range p.Resources {
		away := p.Resources[r].Away
		// Each booking has a distinct number of free hours before it, so no two touch.
		before := 0
		for i, free := range g.sample(len(away), max(span-booked[r]+1, len(away))) {
			hours := away[i].To
			away[i].From, away[i].To = free+before, free+before+hours
			before += hours
		}
	}
}
