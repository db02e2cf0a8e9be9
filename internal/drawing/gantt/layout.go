// Package gantt lays out Skillplan's one Gantt chart.
//
// A Layout holds rows of bars, in the project's steps, which it calls hours. With a View
// it gives a Scene: boxes and texts in pixels, which the page and the window only have to paint.
package gantt

import (
	"slices"
	"sort"

	"skillplan/internal/wording/dates"
	"skillplan/project"
)

// farthestHour keeps an absurd start from overflowing.
const farthestHour = 1 << 52

// Options choose the rows.
type Options struct {
	ByTask    bool // a row for each task, not for each person
	Load      bool // each person's row has their load over time, in place of their bars
	Critical  bool // mark slack and the critical tasks, and repeat a chain of them in a first row
	LinksOnly bool // the critical tasks are the longest chain of links, whoever does them
	Plain     bool // the critical tasks are marked, but no slack is told, and rows by task do not repeat the chain
	Links     bool // in rows by task, draw every link, and not only the selected task's
}

func (o Options) showsSlack() bool { return o.Critical && !o.Plain }

// Layout is a schedule arranged in rows.
type Layout struct {
	Rows          []Row
	Tasks         []Bar  // one for each placement, in order of time, and in no row
	Start, Finish int    // the hours that hold every bar
	Deadline      int    // 0 is none
	Heading       string // over the rows' names
	When          dates.Speaker
	Options       Options
	Figures       project.Figures

	status   project.Moment
	until    int            // the axis runs at least so far
	dues     bool           // whether any task has a due date
	baseline bool           // or is in the baseline
	calendar *calendar      // nil when the axis is in hours
	links    map[int][]link // by the id of either task
	places   map[int][]*Bar // by the task's id, from the top down
	broken   []link
	warning  string // of a breach that has no place in the chart
}

// Row is one line of the chart. Its bars are in order of time and never
// overlap: those that would go to further rows, which are marked Continued.
type Row struct {
	Name, Note      string
	Task, Resource  int // the id that the row stands for, or 0
	Critical        bool
	Continued       bool
	Heading         bool // it heads a group of tasks, and has no bars
	depth, from, to int  // its level in the outline, and the hours that a heading spans
	Faulty          bool // a broken rule is in it
	stranger        bool // its person is not in the project
	Bars            []Bar
	Away            []project.Period // the person's bookings, in order and apart
	week            *project.Diary   // nil unless the person has a week of their own
	gaps            []project.Period // in the critical path
	load            *load
}

// New lays out a schedule, which may break any rule, or be nil.
func New(p *project.Project, s *project.Schedule, options Options) *Layout {
	l := &Layout{Heading: "Person", Options: options}
	if p == nil || s == nil {
		return l
	}
	placements := p.Placements(withinReach(s))
	pl := newPlan(p, placements, options)
	l.Deadline, l.When, l.status, l.Tasks = p.Deadline, pl.when, p.Status, pl.bars(placements)
	l.Figures = p.Figures(placements)
	overloads := markOverloads(p, l.Tasks)
	l.measureTime(pl)
	if l.When.Names(l.end()) {
		l.calendar = newCalendar(p)
	}
	if options.Critical && !options.Load {
		l.addCritical(pl)
	}
	if bars := withPasts(l.Tasks); options.ByTask && !options.Load {
		l.Heading = "Task"
		l.addTasks(p, bars)
	} else {
		l.addPeople(pl, bars, overloads)
	}
	l.addLinks(p)
	return l
}

// measureTime finds the ends of the axis. It takes in the dates that it marks, but none
// that would leave the bars less than half of the room.
func (l *Layout) measureTime(pl *plan) {
	for _, bar := range l.Tasks {
		l.Start, l.Finish = min(l.Start, bar.Start), max(l.Finish, bar.Finish)
	}
	reach := func(hour int) {
		if hour <= 2*l.Finish {
			l.until = max(l.until, hour)
		}
	}
	reach(l.Deadline)
	reach(l.status.Step)
	for i := range l.Tasks {
		if task := l.Tasks[i].task(); task != nil && task.Due.Given {
			l.dues = true
			reach(task.Due.Step)
		}
		if agreed := pl.agreed[l.Tasks[i].Task]; agreed != nil {
			l.baseline = true
			reach(agreed.Finish.Step)
		}
	}
}

// Share makes the axis take in all of another's.
func (l *Layout) Share(other *Layout) {
	l.Start = min(l.Start, other.Start)
	if l.until = max(l.until, other.end()); !l.When.Names(l.end()) {
		l.calendar = nil
	}
}

// end is the last hour of the axis.
func (l *Layout) end() int { return max(l.Finish, l.until) }

func (l *Layout) shortHours(steps int) string { return l.When.Figure(steps) + " h" }

// add appends a row, and as many more as its overlapping bars need.
func (l *Layout) add(row Row, bars []Bar) {
	// Looking no further for room keeps the work linear when everything overlaps.
	const rowsSearched = 32
	first := len(l.Rows)
	l.Rows = append(l.Rows, row)
	for _, bar := range bars {
		from := max(first, len(l.Rows)-rowsSearched)
		free := slices.IndexFunc(l.Rows[from:], func(r Row) bool {
			return len(r.Bars) == 0 || r.Bars[len(r.Bars)-1].Finish <= bar.Start
		})
		if free < 0 {
			row.Continued, free = true, len(l.Rows)-from
			l.Rows = append(l.Rows, row)
		}
		bar.Row = from + free
		l.Rows[bar.Row].Bars = append(l.Rows[bar.Row].Bars, bar)
	}
}

// Between returns the row's bars that touch the given hours.
func (r *Row) Between(from, to float64) []Bar {
	first := sort.Search(len(r.Bars), func(i int) bool { return float64(r.Bars[i].Finish) >= from })
	rest := r.Bars[first:]
	return rest[:sort.Search(len(rest), func(i int) bool { return float64(rest[i].Start) > to })]
}
