package merge

import (
	"cmp"
	"slices"
	"time"

	"skillplan/internal/taskmatch"
	"skillplan/internal/tracking"
	"skillplan/internal/wording/dates"
	"skillplan/project"
)

// overlay carries a whole plan, with ids and a calendar of its own, over to the project.
type overlay struct {
	*updater
	file          *project.Project
	here, there   *project.Clock
	tasks, people map[int]int // the project's ids, by the file's
}

// layOver merges a plan that counts in minutes, and returns the ids of the tasks that it has.
func (u *updater) layOver(file *project.Project) (listed []int) {
	u.addHolidays(file)
	o := overlay{updater: u, file: file, here: u.Clock(), there: file.Clock(), tasks: map[int]int{}, people: map[int]int{}}
	o.mergePeople()
	places, taken := taskmatch.Places(u.Tasks, file.Tasks), u.takenTaskIDs()
	for i, t := range places {
		if t < 0 {
			places[i], u.Tasks = len(u.Tasks), append(u.Tasks, project.Task{ID: taken.free(file.Tasks[i].ID)})
		}
		o.tasks[file.Tasks[i].ID], listed = u.Tasks[places[i]].ID, append(listed, u.Tasks[places[i]].ID)
	}
	inFile := setOf(listed)
	hasLinks := slices.ContainsFunc(file.Tasks, func(t project.Task) bool { return len(t.After) > 0 })
	u.news = map[int]tracking.News{}
	for i, t := range places {
		task, from := &u.Tasks[t], &file.Tasks[i]
		o.mergeTask(task, from)
		if isNew := t >= len(u.before.Tasks); isNew || saysMore(from, task) {
			task.Skill, task.Level, task.People, task.Needs = from.Skill, from.Level, o.crew(from.People), slices.Clone(from.Needs)
			for n := range task.Needs {
				task.Needs[n].People = o.crew(task.Needs[n].People)
			}
		}
		if hasLinks {
			o.mergeLinks(task, from, inFile)
		}
		if from.Progress.Start.Given {
			u.news[task.ID] = o.newsOf(from)
		}
	}
	u.Status = cmp.Or(o.moment(file.Status, false), u.Status)
	return listed
}

// ids are those that are in use.
type ids struct {
	taken map[int]bool
	last  int
}

func (s *ids) add(id int) { s.taken[id], s.last = true, max(s.last, id) }

// free takes the wanted id if it can, and else the next after all.
func (s *ids) free(wanted int) int {
	if s.taken[wanted] {
		wanted = s.last + 1
	}
	s.add(wanted)
	return wanted
}

// takenTaskIDs has those in the baseline too, which a new task must not be compared with.
func (u *updater) takenTaskIDs() *ids {
	taken := &ids{taken: map[int]bool{}}
	for i := range u.Tasks {
		taken.add(u.Tasks[i].ID)
	}
	for _, agreed := range u.Baseline.Tasks {
		taken.add(agreed.Task)
	}
	return taken
}

func (u *updater) addHolidays(file *project.Project) {
	clock := u.Clock()
	for _, day := range file.Calendar.Holidays {
		if clock != nil && clock.EndOf(day) > clock.HoursBefore(day) && !slices.ContainsFunc(u.Calendar.Days, func(d project.Day) bool { return d.Date.Equal(day) }) {
			u.Calendar.Holidays = append(u.Calendar.Holidays, day)
			u.Notice("%s is now a holiday.", day.Format(dates.DayLayout))
		}
	}
	u.Redate()
}

// moment goes by the date when both projects have dates, and else by the hour.
func (o *overlay) moment(m project.Moment, finish bool) project.Moment {
	switch {
	case !m.Given:
		return m
	case o.here == nil:
		return project.At(m.Step)
	case o.there == nil:
		return m
	case m.Date.IsZero() && o.here.Start(m.Step).Equal(o.there.Start(m.Step)):
		return m
	case m.Date.IsZero():
		m = o.file.MomentAt(m.Step, finish)
	}
	m, _ = o.Dated(m, finish) // it fails only for a project with no dates
	return m
}

func (o *overlay) point(date time.Time, step int, finish bool) (time.Time, int) {
	m := o.moment(project.Moment{Given: true, Step: step, Date: date}, finish)
	return m.Date, m.Step
}

// mergeTask takes all that the file gives, but for needs, links and progress.
func (o *overlay) mergeTask(task, from *project.Task) {
	if from.Name != task.Title() { // which an export gives a task that has no name
		task.Name = cmp.Or(from.Name, task.Name)
	}
	task.Label, task.FixedCost = cmp.Or(task.Label, from.Label), cmp.Or(from.FixedCost, task.FixedCost)
	if len(from.Group) > 0 {
		task.Group = from.Group
	}
	task.Hours, task.Low, task.High = from.Hours, cmp.Or(from.Low, task.Low), cmp.Or(from.High, task.High)
	// An old range stretches to hold a new estimate.
	if task.Low.Given {
		task.Low.Steps = min(task.Low.Steps, task.Hours)
	}
	if task.High.Given {
		task.High.Steps = max(task.High.Steps, task.Hours)
	}
	if task.Elapsed = from.Elapsed && o.here != nil || task.Elapsed && o.there == nil; task.Elapsed {
		task.SetNeeds(nil)
	}
	if due := o.moment(from.Due, true); due.Given && (!task.Due.Given || due.Step != task.Due.Step) {
		task.Due = due
	}
	if day, step := o.point(from.EarliestDay, from.EarliestStart, false); from.EarliestStart != 0 && step != task.EarliestStart {
		task.EarliestDay, task.EarliestStart = day, step
	}
}

// saysMore reports whether the file's needs should replace the project's. Most files only name who is
// assigned, which is less than the skills that the project asks for.
func saysMore(from, task *project.Task) bool {
	skilled := func(t *project.Task) bool {
		return t.Skill != "" || slices.ContainsFunc(t.Needs, func(n project.Need) bool { return n.Skill != "" })
	}
	return skilled(from) || !skilled(task) && (len(from.People) > 0 || len(from.Needs) > 0)
}

func (o *overlay) crew(ids []int) []int {
	ids = slices.Clone(ids)
	for i, id := range ids {
		ids[i] = o.people[id]
	}
	return ids
}

// mergeLinks keeps the links from tasks that the file lacks, of which it can say nothing.
func (o *overlay) mergeLinks(task, from *project.Task, inFile map[int]bool) {
	links := slices.DeleteFunc(slices.Clone(task.After), func(l project.Link) bool { return inFile[l.Task] })
	for _, link := range from.After {
		link.Task, link.Elapsed = o.tasks[link.Task], link.Elapsed && o.here != nil
		links = append(links, link)
	}
	if !sameLinks(links, task.After) {
		task.After = links
	}
}

func (o *overlay) newsOf(from *project.Task) tracking.News {
	past := from.Progress
	news := tracking.News{Start: o.moment(past.Start, false), Finish: o.moment(past.Finish, true), Spent: past.Spent, By: o.crew(past.By)}
	if from.UnderWay() {
		news.Remaining = project.Amount{Given: true, Steps: past.Remaining}
	}
	return news
}
