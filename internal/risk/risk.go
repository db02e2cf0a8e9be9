// Package risk says how likely a schedule is to hold. It draws each unfinished task's
// hours from its range, again and again, and each time lets every task start as soon as
// its links, its crew and their calendars allow. Crews and their order of work stay.
package risk

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"sort"

	"skillplan/internal/wording/words"
	"skillplan/project"
	"skillplan/validator"
)

// MostRuns is the limit on Options.Runs.
const MostRuns = 1_000_000

// Promised is the chance, in percent, of the date that the reports give.
const Promised = 80

// Options say how to simulate. The same options give the same forecast, on any number of cores.
type Options struct {
	Runs     int // 0 is 10,000, or fewer for a project of thousands of tasks
	Seed     int64
	Deadline int // steps; 0 is the project's own
}

// Usual are the options of the window and the reports, and the command line's defaults.
var Usual = Options{Seed: 1}

// Forecast is what the runs showed.
type Forecast struct {
	Planned  int // the schedule's own end, in steps
	Deadline int // 0 is none
	Due      []Share
	Critical []Share // the tasks that held the end in any run, the most frequent first

	project *project.Project
	ends    []int // of the runs, in minutes, ascending; project.Forever if somebody left first
}

// Share is the part of the runs in which a task met its due date, or held the end.
type Share struct {
	Task  *project.Task
	Share float64
}

// Simulate refuses a schedule that breaks a rule, other than the deadline and the budget.
func Simulate(ctx context.Context, p *project.Project, s *project.Schedule, o Options) (*Forecast, error) {
	if o.Runs < 0 || o.Runs > MostRuns {
		return nil, fmt.Errorf("the number of runs must be from 1 to %s, not %d", words.Number(MostRuns), o.Runs)
	}
	if err := p.Check(); err != nil {
		return nil, err
	}
	if report := validator.Check(p, s); !report.Workable() {
		return nil, fmt.Errorf("a schedule that breaks the rules has no likely dates: %s", report.Violations[0].Message)
	}
	const tasksInAllRuns = 20_000_000
	runs := cmp.Or(o.Runs, min(10_000, max(tasksInAllRuns/max(len(p.Tasks), 1)/1000, 1)*1000))
	ends, counts, err := newSimulation(p, s).run(ctx, runs, o.Seed)
	if err != nil {
		return nil, err
	}
	slices.Sort(ends)
	f := &Forecast{Planned: p.Duration(s), Deadline: cmp.Or(o.Deadline, p.Deadline), project: p, ends: ends}
	for t := range p.Tasks {
		task := &p.Tasks[t]
		if task.Due.Given && !task.Done() {
			f.Due = append(f.Due, Share{task, float64(counts.punctual[t]) / float64(runs)})
		}
		if counts.critical[t] > 0 && task.Remaining() > 0 {
			f.Critical = append(f.Critical, Share{task, float64(counts.critical[t]) / float64(runs)})
		}
	}
	slices.SortStableFunc(f.Due, func(a, b Share) int { return cmp.Compare(a.Task.Due.Step, b.Task.Due.Step) })
	slices.SortStableFunc(f.Critical, func(a, b Share) int {
		return cmp.Or(cmp.Compare(b.Share, a.Share), b.Task.Remaining()-a.Task.Remaining())
	})
	return f, nil
}

// Spread is the range, in multiples of its hours, of a task that has none of its own.
func (f *Forecast) Spread() [2]float64 {
	low, high := f.project.Range(&project.Task{Hours: 1})
	return [2]float64{low, high}
}

// Runs is how many there were.
func (f *Forecast) Runs() int { return len(f.ends) }

// Minutes is the working time within which so many percent of the runs end. It reports
// false if fewer than that end at all.
func (f *Forecast) Minutes(percent int) (minutes int, ends bool) {
	minutes = f.ends[max((percent*len(f.ends)+99)/100, 1)-1]
	return minutes, minutes < project.Forever
}

// By is Minutes, rounded up to the project's steps. It is 0 if too few runs end.
func (f *Forecast) By(percent int) int {
	minutes, ends := f.Minutes(percent)
	if !ends {
		return 0
	}
	return int(math.Ceil(float64(minutes) / float64(f.project.StepMinutes())))
}

// Chance is the share of the runs that end by the step.
func (f *Forecast) Chance(step int) float64 {
	return float64(sort.SearchInts(f.ends, min(step*f.project.StepMinutes()+1, project.Forever))) / float64(len(f.ends))
}

// Unfinished is the share of the runs in which somebody leaves before their work is done.
func (f *Forecast) Unfinished() float64 {
	return float64(len(f.ends)-sort.SearchInts(f.ends, project.Forever)) / float64(len(f.ends))
}
