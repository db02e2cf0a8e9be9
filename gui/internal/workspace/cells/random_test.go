package cells

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"testing"
	"time"

	"skillplan/format"
	"skillplan/gui/internal/workspace"
	"skillplan/project"
)

// sitting makes random edits as a user would. Each task and person has a name that no other ever had.
type sitting struct {
	*workspace.Workspace
	*rand.Rand
	t     *testing.T
	path  string
	names int
}

// duty is one person's part in a task of a schedule, by their names.
type duty struct{ schedule, task, person string }

// work is when each duty starts.
type work map[duty]time.Time

var monday = time.Date(2027, 3, 1, 0, 0, 0, 0, time.UTC)

func (s *sitting) work() work {
	state := s.State()
	p, found := state.Project, work{}
	tasks, people := p.TaskIndex(), p.ResourceIndex()
	for _, schedule := range state.Schedules() {
		for _, a := range schedule.Assignments {
			t, knownTask := tasks[a.Task]
			r, knownPerson := people[a.Resource]
			if !knownTask || !knownPerson && a.Resource != 0 {
				s.t.Fatalf("%s has the stray %+v", schedule.Name, a)
			}
			if knownPerson {
				found[duty{schedule.Name, p.Tasks[t].Name, p.Resources[r].Name}] = p.Clock().Start(a.Start)
			}
		}
	}
	// Nor may history or the baseline pass to another task or person.
	for _, task := range p.Tasks {
		for _, id := range task.Progress.By {
			found[duty{"history", task.Name, p.Resources[people[id]].Name}] = task.Progress.Start.Date
		}
	}
	for _, agreed := range p.Baseline.Tasks {
		for _, id := range agreed.Crew {
			t, knownTask := tasks[agreed.Task]
			if r, knownPerson := people[id]; knownTask && knownPerson {
				found[duty{"baseline", p.Tasks[t].Name, p.Resources[r].Name}] = agreed.Start.Date
			}
		}
	}
	return found
}

func (s *sitting) name() string {
	s.names++
	return "N" + strconv.Itoa(s.names)
}

// write may be refused, as a user's typing may.
func (s *sitting) write(table Table, row int, title string, lines ...string) {
	column := slices.IndexFunc(table.Columns(), func(c Column) bool { return c.Title == title })
	var block [][]string
	for _, line := range lines {
		block = append(block, []string{line})
	}
	_, _ = s.Change(func(d *workspace.Draft) error { return table.Write(d, row, column, block) })
}

func (s *sitting) delete(table Table, row int) {
	if _, err := s.Change(func(d *workspace.Draft) error { return table.Delete(d, Rows{row}) }); err != nil {
		s.t.Fatal(err)
	}
}

func (s *sitting) keepASchedule() {
	p, schedule := s.State().Project, project.Schedule{Name: s.name()}
	for _, task := range p.Tasks {
		start := s.IntN(40)
		for place, r := range s.Perm(len(p.Resources))[:min(task.CrewSize(), len(p.Resources))] {
			schedule.Assignments = append(schedule.Assignments, project.Assignment{Task: task.ID, Resource: p.Resources[r].ID, Start: start, Need: task.NeedOfPlace(place)})
		}
	}
	s.Add(workspace.NewKept(p, schedule))
}

func (s *sitting) saveAndReopen() {
	if err := format.Save(s.path, &format.Document{Project: s.State().Project, Schedules: s.State().Schedules()}); err != nil {
		s.t.Fatal(err)
	}
	doc, err := format.OpenWith(s.path, format.Options{Draft: true, Minutes: true})
	if err != nil {
		s.t.Fatal(err)
	}
	s.Replace(workspace.Opened(doc.Project, doc.Schedules))
}

// flat has the tasks in the project's own order, without headings.
func flat(state workspace.State) Table {
	t := plan(state).(*Tasks)
	t.rows = t.rows[:0]
	for place := range t.order {
		t.order[place], t.rows = place, append(t.rows, row{from: place, to: place + 1})
	}
	return t
}

// rearrange moves or groups some rows, which may change no task but for its headings.
func (s *sitting) rearrange() {
	before, t := s.State().Project, Plan(s.State(), &Arrangement{})
	first := s.IntN(t.Rows())
	rows, to := Span{first, min(first+s.IntN(3), t.Rows()-1)}.Rows(), s.IntN(t.Rows()+1)
	if apart := s.IntN(2 * t.Rows()); apart > rows.Last() && apart < t.Rows() {
		rows = append(rows, apart)
	}
	_, _ = s.Change([]func(*workspace.Draft) error{
		func(d *workspace.Draft) error { return t.MoveUp(d, rows) },
		func(d *workspace.Draft) error { return t.MoveDown(d, rows) },
		func(d *workspace.Draft) error { return t.Group(d, rows) },
		func(d *workspace.Draft) error { return t.Outdent(d, rows) },
		func(d *workspace.Draft) error { return t.Drop(d, rows, to, s.IntN(2) == 0) },
		func(d *workspace.Draft) error { _, err := t.Paste(d, t.Clip(rows), to, true); return err },
	}[s.IntN(6)])
	ungrouped := func(p *project.Project) map[int]project.Task {
		p, _ = p.Restep(1, nil)
		tasks := map[int]project.Task{}
		for _, task := range p.Tasks {
			task.Group = nil
			tasks[task.ID] = task
		}
		return tasks
	}
	if after := s.State().Project; len(after.Tasks) != len(before.Tasks) || !reflect.DeepEqual(ungrouped(after), ungrouped(before)) {
		s.t.Fatalf("the tasks\n%+v became\n%+v", before.Tasks, after.Tasks)
	}
}

// edit makes one, and returns the name of the task or person whose work it may change.
func (s *sitting) edit() (touched string) {
	p, tasks, people := s.State().Project, flat(s.State()), People(s.State(), true)
	t, r := s.IntN(len(p.Tasks)), s.IntN(len(p.Resources))
	someone := func() string { return p.Resources[s.IntN(len(p.Resources))].Name }
	switch s.IntN(19) {
	case 15, 16, 17, 18:
		s.rearrange()
	case 0:
		s.write(tasks, t, "ID", strconv.Itoa(1+s.IntN(12)))
	case 1:
		if t > 0 {
			s.write(tasks, t-1, "ID", tasks.Text(t, 0), tasks.Text(t-1, 0))
		}
	case 2:
		s.write(tasks, len(p.Tasks), "Name", s.name())
	case 3:
		s.write(people, len(p.Resources), "Name", s.name())
	case 4:
		if len(p.Tasks) > 1 {
			t = max(t, s.IntN(len(p.Tasks))) // the last id is the one to be used again
			s.delete(tasks, t)
			return p.Tasks[t].Name
		}
	case 5:
		if len(p.Resources) > 1 {
			r = max(r, s.IntN(len(p.Resources)))
			s.delete(people, r)
			return p.Resources[r].Name
		}
	case 6:
		s.write(tasks, t, "Duration", []string{"1h", "2d", "20min", "7.5h", "0", "soon"}[s.IntN(6)])
		return p.Tasks[t].Name
	case 7:
		s.write(tasks, t, "Who", []string{"anybody", someone(), someone() + " or " + someone(), someone() + " + " + someone(), "2 × anybody"}[s.IntN(5)])
		return p.Tasks[t].Name
	case 8:
		s.write(tasks, t, "Predecessors", fmt.Sprintf("%d+%dmin", p.Tasks[s.IntN(len(p.Tasks))].ID, 15*s.IntN(5)))
	case 9:
		s.write(people, r, "Away", []string{"", "4..8", "2027-03-02"}[s.IntN(3)])
	case 10:
		s.saveAndReopen()
	case 11:
		s.write(Progress(s.State()), t, "Status", []string{"done", "started", ""}[s.IntN(3)])
		return p.Tasks[t].Name
	case 12:
		s.write(people, r, "Week", []string{"", "Mon-Wed", "Mon-Fri 09:00-12:30"}[s.IntN(3)])
	case 13:
		s.write(people, r, "Speed", []string{"", "80%"}[s.IntN(2)])
	case 14:
		_, _ = s.Change(func(d *workspace.Draft) error { return d.SetStatus(project.At(10 * s.IntN(300))) })
	}
	return ""
}

func TestNoEditChangesWhoDoesAnUntouchedTask(t *testing.T) {
	path := filepath.Join(t.TempDir(), "plan.skillplan")
	for seed := range uint64(40) {
		s := &sitting{Workspace: workspace.New(workspace.Opened(&project.Project{Name: "Random", Start: monday}, nil)), Rand: rand.New(rand.NewPCG(seed, 1)), t: t, path: path}
		s.write(People(s.State(), true), 0, "Name", s.name(), s.name(), s.name())
		s.write(plan(s.State()), 0, "Name", s.name(), s.name(), s.name(), s.name(), s.name())
		s.keepASchedule()
		frozen := *s.State().Project
		frozen.Baseline = frozen.Freeze(&s.State().Selected.Schedule)
		s.Edit(&frozen)
		s.saveAndReopen() // so that no undo goes back to the empty project
		// The last schedule's pointer is new after each change, so it identifies a state.
		latest := func() *workspace.Kept { return s.State().Kept[len(s.State().Kept)-1] }
		seen := map[*workspace.Kept]work{}
		for step := range 60 {
			want, touched := s.work(), ""
			seen[latest()] = maps.Clone(want)
			switch choice := s.IntN(12); choice {
			case 0:
				s.keepASchedule()
				want = s.work()
			case 1, 2, 3:
				[]func(){s.Undo, s.Undo, s.Redo}[choice-1]()
				want = maps.Clone(seen[latest()])
			default:
				touched = s.edit()
			}
			got := s.work()
			for _, w := range []work{got, want} {
				maps.DeleteFunc(w, func(d duty, _ time.Time) bool { return d.task == touched || d.person == touched })
			}
			if !reflect.DeepEqual(got, want) {
				t.Fatalf("seed %d, step %d: the schedules have\n%v, want\n%v", seed, step, got, want)
			}
		}
	}
}
