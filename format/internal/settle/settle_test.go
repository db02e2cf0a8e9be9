package settle

import (
	"slices"
	"strings"
	"testing"
	"time"

	"skillplan/format/internal/text"
	"skillplan/project"
	"skillplan/validator"
)

// march is a day of March 2027, which begins on a Monday.
func march(day, hour int) time.Time { return time.Date(2027, 3, day, hour, 0, 0, 0, time.UTC) }

type listed struct {
	minutes, person, after int
	start                  time.Time
}

func draft(tasks ...listed) Draft {
	d := Draft{Project: &project.Project{Step: 1, Start: march(1, 0), Resources: []project.Resource{{ID: 1}, {ID: 2}}}, Notes: &text.Notes{}}
	for i, l := range tasks {
		task, row := project.Task{ID: i + 1, Hours: l.minutes, People: []int{}}, Row{Line: i + 2}
		if l.person != 0 {
			task.People = []int{l.person}
		}
		if l.after != 0 {
			task.After = []project.Link{{Task: l.after}}
		}
		if !l.start.IsZero() {
			row.Start = project.On(l.start)
		}
		d.Project.Tasks, d.Rows = append(d.Project.Tasks, task), append(d.Rows, row)
	}
	return d
}

func report(d Draft) (all string) {
	for _, remark := range d.Notes.Remarks() {
		all += remark.Cause + "\n"
	}
	return all
}

func TestOnlyUnexplainedStartsAreKept(t *testing.T) {
	const day = 480
	for name, c := range map[string]struct {
		tasks            []listed
		starts, earliest []int
	}{
		"nothing explains it":    {[]listed{{day, 1, 0, march(1, 0)}, {day, 2, 0, march(2, 0)}}, []int{0, 8}, []int{0, 8}},
		"a link":                 {[]listed{{day, 1, 0, march(1, 0)}, {day, 2, 1, march(2, 0)}}, []int{0, 8}, []int{0, 0}},
		"a gap after the link":   {[]listed{{day, 1, 0, march(1, 0)}, {day, 2, 1, march(3, 0)}}, []int{0, 16}, []int{0, 16}},
		"other work":             {[]listed{{5 * day, 1, 0, march(1, 0)}, {day, 1, 0, march(8, 0)}}, []int{0, 40}, []int{0, 0}},
		"the morning after":      {[]listed{{120, 1, 0, march(1, 0)}, {day, 2, 1, march(2, 0)}}, []int{0, 8}, []int{0, 0}},
		"a time is exact":        {[]listed{{120, 1, 0, march(1, 9)}, {day, 2, 1, march(2, 9)}}, []int{0, 8}, []int{0, 8}},
		"two on one day":         {[]listed{{120, 1, 0, march(3, 0)}, {120, 1, 0, march(3, 0)}}, []int{16, 18}, []int{16, 16}},
		"a milestone that night": {[]listed{{day, 1, 0, march(1, 0)}, {0, 0, 1, march(1, 0)}}, []int{0, 8}, []int{0, 0}},
		"no start: in a gap":     {[]listed{{day, 1, 0, march(1, 0)}, {day, 1, 0, march(4, 0)}, {day, 1, 0, time.Time{}}}, []int{0, 24, 8}, []int{0, 24, 0}},
	} {
		p, schedules := Finish(draft(c.tasks...), Options{Minutes: true})
		var starts, earliest []int
		for i, a := range schedules[0].Assignments {
			starts, earliest = append(starts, a.Start), append(earliest, p.Tasks[i].EarliestStart)
		}
		if broken := validator.Check(p, &schedules[0]).Violations; !slices.Equal(starts, c.starts) || !slices.Equal(earliest, c.earliest) || len(broken) > 0 {
			t.Errorf("%s: starts %v, earliest %v, %v", name, starts, earliest, broken)
		}
	}
}

func TestATaskWithOnlyADueDateEndsOnIt(t *testing.T) {
	const day = 480
	first, open := listed{day, 1, 0, march(1, 0)}, listed{minutes: day, person: 1}
	second := listed{minutes: day, person: 2, after: 2}
	for name, c := range map[string]struct {
		tasks  []listed
		due    []int // days of March, from the second task on
		starts []int
	}{
		"free":                    {[]listed{first, open}, []int{5}, []int{0, 32}},
		"a milestone":             {[]listed{first, {}}, []int{5}, []int{0, 40}},
		"its person is busy":      {[]listed{first, open, {day, 1, 0, march(5, 0)}}, []int{5}, []int{0, 24, 32}},
		"a dated follower":        {[]listed{first, open, {day, 2, 2, march(4, 0)}}, []int{5}, []int{0, 16, 24}},
		"an undated follower":     {[]listed{first, open, second}, []int{4}, []int{0, 24, 32}},
		"a chain due on one day":  {[]listed{first, open, second}, []int{5, 5}, []int{0, 24, 32}},
		"a chain to a dated task": {[]listed{first, open, second, {day, 2, 3, march(5, 0)}}, []int{5}, []int{0, 16, 24, 32}},
		"the later is due first":  {[]listed{first, open, open}, []int{5, 2}, []int{0, 32, 8}},
		"too soon for its link":   {[]listed{first, {minutes: day, person: 2, after: 1}}, []int{1}, []int{0, 8}},
	} {
		d := draft(c.tasks...)
		for i, due := range c.due {
			d.Project.Tasks[i+1].Due = project.On(march(due, 0))
		}
		p, schedules := Finish(d, Options{Minutes: true})
		var starts []int
		for _, a := range schedules[0].Assignments {
			starts = append(starts, a.Start)
		}
		if broken := validator.Check(p, &schedules[0]).Violations; !slices.Equal(starts, c.starts) || p.Tasks[1].EarliestStart != 0 || len(broken) > 0 {
			t.Errorf("%s: starts %v, earliest %d, %v", name, starts, p.Tasks[1].EarliestStart, broken)
		}
	}
}

func TestATaskDueInAnAbsenceEndsBeforeIt(t *testing.T) {
	d := draft(listed{480, 1, 0, march(1, 0)}, listed{minutes: 960, person: 2})
	d.Project.Tasks[1].Due = project.On(march(12, 0))
	d.Project.Resources[1].Away = []project.Period{{FirstDay: march(8, 0), LastDay: march(12, 0)}}
	if _, s := Finish(d, Options{}); s[0].Assignments[1].Start != 24 {
		t.Errorf("got %+v", s)
	}
}

func TestFreedDatesAndOurOwnAreNotKept(t *testing.T) {
	late := listed{480, 1, 0, march(8, 0)}
	kept, freed, own := draft(late), draft(late), draft(late)
	own.Own = true
	if p, _ := Finish(kept, Options{}); !p.Tasks[0].EarliestDay.Equal(march(8, 0)) || !strings.HasPrefix(report(kept), "1 task starts later") {
		t.Errorf("got %+v", p.Tasks[0])
	}
	for d, o := range map[*Draft]Options{&freed: {FreeDates: true}, &own: {}} {
		if p, s := Finish(*d, o); p.Tasks[0].EarliestStart != 0 || s[0].Assignments[0].Start != 40 {
			t.Errorf("got %+v and %+v", p.Tasks[0], s)
		}
	}
}

func TestTheStepIsAnHourUnlessMinutesAreAskedFor(t *testing.T) {
	exact, rounded := draft(listed{minutes: 450}), draft(listed{minutes: 450})
	if p, s := Finish(exact, Options{Minutes: true}); p.Step != 30 || p.Tasks[0].Hours != 15 || s != nil || report(exact) != "" {
		t.Errorf("got %+v and %v", p, s)
	}
	if p, _ := Finish(rounded, Options{}); p.Step != 0 || p.Tasks[0].Hours != 8 || !strings.Contains(report(rounded), "rounded") {
		t.Errorf("got %+v", p)
	}
}

func TestWhatRemainsFollowsWhatWasDone(t *testing.T) {
	d := draft(listed{960, 1, 0, march(3, 0)})
	d.Project.Tasks[0].Progress = project.Progress{Start: project.On(march(3, 0)), Remaining: 480, By: []int{1}}
	if p, s := Finish(d, Options{FreeDates: true}); p.Tasks[0].EarliestStart != 24 || s[0].Assignments[0].Start != 24 {
		t.Errorf("got %+v and %+v", p.Tasks[0], s)
	}
}

func TestADateWaitsForAPersonsWeekButNotForTheirLeave(t *testing.T) {
	d := draft(listed{480, 1, 0, march(1, 0)}, listed{480, 2, 0, march(1, 0)})
	d.Project.Resources[0].Week[time.Wednesday] = []project.Shift{{To: 24 * 60}}
	d.Project.Resources[1].Away = []project.Period{{FirstDay: march(1, 0), LastDay: march(2, 0)}}
	if _, s := Finish(d, Options{}); s[0].Assignments[0].Start != 16 || s[0].Assignments[1].Start != 0 {
		t.Errorf("got %+v", s)
	}
}

func TestWholeHoursPutNoRemainderBeforeItsEarliestStart(t *testing.T) {
	d := draft(listed{480, 1, 0, march(1, 0)})
	d.Project.Tasks[0].Progress = project.Progress{Start: project.On(march(1, 0)), Remaining: 210, By: []int{1}}
	if p, s := Finish(d, Options{}); p.Tasks[0].EarliestStart != 5 || s[0].Assignments[0].Start != 5 {
		t.Errorf("got %+v and %v", p, s)
	}
}
