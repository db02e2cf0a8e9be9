// Package gantt lays out Skillplan's one Gantt chart.
//
// A Layout holds rows of bars, in hours. With a View it gives a Scene: boxes
// and texts in pixels, which the page and the window only have to paint.
package gantt

import (
	"slices"
	"sort"

	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// farthestHour keeps an absurd start from overflowing.
const farthestHour = 1 << 52

// Options choose the rows.
type Options struct {
	ByTask   bool // a row for each task, not for each person
	Critical bool // mark the critical path, and repeat it in a first row
}

// Layout is a schedule arranged in rows.
type Layout struct {
	Rows          []Row
	Start, Finish int    // the hours that hold every bar
	Deadline      int    // 0 is none
	Heading       string // over the rows' names
	When          dates.Speaker

	calendar *calendar      // nil when the axis is in hours
	links    map[int][]link // by the id of either task
	places   map[int]placed // by the task's id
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
}

// New lays out a schedule, which may break any rule, or be nil.
func New(p *project.Project, s *project.Schedule, options Options) *Layout {
	l := &Layout{Heading: "Person"}
	if p == nil || s == nil {
		return l
	}
	l.Deadline, l.When = p.Deadline, dates.Of(p)
	var path []int
	var pathHours int
	if options.Critical {
		pathHours, path = p.CriticalPath()
	}
	bars := makeBars(p, s, path, l.When)
	var critical []Bar
	for _, bar := range bars {
		l.Start, l.Finish = min(l.Start, bar.Start), max(l.Finish, bar.Finish)
		if bar.Critical {
			critical = append(critical, bar)
		}
	}
	if l.When.Names(l.end()) {
		l.calendar = &calendar{p.Clock(), p.Calendar}
	}
	if len(critical) > 0 {
		l.add(Row{Name: "Critical path", Note: shortHours(pathHours), Critical: true}, critical)
	}
	if options.ByTask {
		l.Heading = "Task"
		l.addTasks(p, bars)
	} else {
		l.addPeople(p, bars)
	}
	l.addLinks(p)
	return l
}

func shortHours(n int) string { return words.Number(n) + " h" }

// split groups the bars by an id, and lists the ids as they first appear.
func split(bars []Bar, id func(Bar) int) (ids []int, groups map[int][]Bar) {
	groups = map[int][]Bar{}
	for _, bar := range bars {
		if groups[id(bar)] == nil {
			ids = append(ids, id(bar))
		}
		groups[id(bar)] = append(groups[id(bar)], bar)
	}
	return ids, groups
}

func (l *Layout) addPeople(p *project.Project, bars []Bar) {
	ids, groups := split(bars, func(b Bar) int { return b.Resource })
	scheduled := make(map[int]bool, len(bars))
	for _, bar := range bars {
		scheduled[bar.Task] = true
	}
	for _, person := range p.Resources {
		hours := 0
		for _, bar := range groups[person.ID] {
			hours += bar.Hours()
		}
		l.add(Row{Name: person.Title(), Note: shortHours(hours), Resource: person.ID, Away: bookings(&person)}, groups[person.ID])
		delete(groups, person.ID)
	}
	if unstaffed := groups[0]; unstaffed != nil {
		l.add(Row{Name: "Nobody", Note: words.Count(len(unstaffed), "task", "tasks")}, unstaffed)
		delete(groups, 0)
	}
	for _, id := range ids {
		if strays := groups[id]; strays != nil {
			l.add(Row{Name: strays[0].Person, Note: "unknown", Resource: id, stranger: true}, strays)
		}
	}
	missing := 0
	for _, task := range p.Tasks {
		if !scheduled[task.ID] {
			missing++
		}
	}
	if missing > 0 {
		l.add(Row{Name: "Not scheduled", Faulty: true, Note: words.Count(missing, "task", "tasks")}, nil)
	}
}

// addTasks lists the tasks by start, so that the chart reads as a cascade. They
// stand under their groups, which are in order of start too.
func (l *Layout) addTasks(p *project.Project, bars []Bar) {
	ids, groups := split(bars, func(b Bar) int { return b.Task })
	headings := map[int][]string{}
	for _, task := range p.Tasks {
		if len(task.Group) > 0 {
			headings[task.ID] = task.Group
		}
	}
	var all outline
	for _, id := range ids {
		first := groups[id][0]
		all.insert(headings[id], Row{Name: first.Title(), Note: first.Person, Task: id}, groups[id])
	}
	for _, task := range p.Tasks {
		if groups[task.ID] == nil {
			all.insert(headings[task.ID], Row{Name: task.Title(), Note: "not scheduled", Faulty: true, Task: task.ID}, nil)
		}
	}
	l.addOutline(&all)
}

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
		l.Rows[from+free].Bars = append(l.Rows[from+free].Bars, bar)
	}
}

// Between returns the row's bars that touch the given hours.
func (r *Row) Between(from, to float64) []Bar {
	first := sort.Search(len(r.Bars), func(i int) bool { return float64(r.Bars[i].Finish) >= from })
	rest := r.Bars[first:]
	return rest[:sort.Search(len(rest), func(i int) bool { return float64(rest[i].Start) > to })]
}
