package gantt

import (
	"cmp"
	"slices"

	"skillplan/internal/wording/words"
	"skillplan/project"
)

// groups are bars by an id, with the ids as they first appear.
type groups struct {
	ids  []int
	bars map[int][]Bar
}

func (g *groups) add(id int, bar Bar) {
	if g.bars == nil {
		g.bars = map[int][]Bar{}
	}
	if g.bars[id] == nil {
		g.ids = append(g.ids, id)
	}
	g.bars[id] = append(g.bars[id], bar)
}

// byMember gives each member of a crew a bar. Those of nobody have the id 0.
func byMember(bars []Bar) (g groups) {
	for _, bar := range bars {
		if len(bar.Placed.Crew) == 0 {
			g.add(0, bar)
		}
		for _, m := range bar.Placed.Crew {
			bar.Resource, bar.units = m.Resource, m.Units
			g.add(m.Resource, bar)
		}
	}
	return g
}

func (l *Layout) addPeople(pl *plan, bars []Bar, overloads [][]project.Period) {
	p, members := pl.project, byMember(bars)
	for r := range p.Resources {
		person := &p.Resources[r]
		row := Row{Name: person.Title(), Note: words.Trimmed(l.Figures.Work[r], 2) + " h", Resource: person.ID, Away: bookings(person)}
		if person.Capacity() != project.Whole {
			row.Note = share(person.Capacity()) + " · " + row.Note
		}
		if !person.Week.IsZero() && l.calendar != nil {
			row.week = pl.timing.Diary(nil, r)
		}
		own := members.bars[person.ID]
		if l.Options.Load {
			row.load, own = &load{person.Capacity(), pl.timing.Diary(nil, r), own, overloads[r]}, nil
		}
		l.add(row, own)
		delete(members.bars, person.ID)
	}
	if l.Options.Load {
		return
	}
	if unstaffed := members.bars[0]; unstaffed != nil {
		tasks := map[int]bool{}
		for _, bar := range unstaffed {
			tasks[bar.Task] = true
		}
		l.add(Row{Name: "Nobody", Note: words.Count(len(tasks), "task", "tasks")}, unstaffed)
		delete(members.bars, 0)
	}
	for _, id := range members.ids {
		if strays := members.bars[id]; strays != nil {
			l.add(Row{Name: (&project.Resource{ID: id}).Title(), Note: "unknown", Resource: id, stranger: true}, strays)
		}
	}
	if missing := len(l.Unscheduled(p)); missing > 0 {
		l.add(Row{Name: "Not scheduled", Faulty: true, Note: words.Count(missing, "task", "tasks")}, nil)
	}
}

// Unscheduled lists the project's tasks that have no bar.
func (l *Layout) Unscheduled(p *project.Project) (missing []*project.Task) {
	scheduled := make([]bool, len(p.Tasks))
	for i := range l.Tasks {
		if t := l.Tasks[i].Placed.Place; t >= 0 {
			scheduled[t] = true
		}
	}
	for t := range p.Tasks {
		if !scheduled[t] {
			missing = append(missing, &p.Tasks[t])
		}
	}
	return missing
}

// addTasks lists the tasks under their groups, in the project's order, so that no row moves with a new
// schedule. Tasks that are only numbers have no order worth keeping, and go by start, as a cascade.
func (l *Layout) addTasks(p *project.Project, bars []Bar) {
	var tasks groups
	for _, bar := range bars {
		tasks.add(bar.Task, bar)
	}
	if slices.ContainsFunc(p.Tasks, func(t project.Task) bool { return t.Name != "" }) {
		place := func(id int) uint { return uint(tasks.bars[id][0].Placed.Place) } // strangers come last
		slices.SortStableFunc(tasks.ids, func(a, b int) int { return cmp.Compare(place(a), place(b)) })
	}
	var all outline
	for _, id := range tasks.ids {
		first, headings := &tasks.bars[id][0], []string(nil)
		if first.task() != nil {
			headings = first.task().Group
		}
		row := Row{Name: first.Title(), Note: first.Person, Task: id}
		if task := first.task(); task != nil && task.NeedsNobody() {
			row.Note = ""
		}
		all.insert(headings, row, tasks.bars[id])
	}
	for _, task := range l.Unscheduled(p) {
		all.insert(task.Group, Row{Name: task.Title(), Note: "not scheduled", Faulty: true, Task: task.ID}, nil)
	}
	l.addOutline(&all)
}
