package merge

import (
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"skillplan/internal/tracking"
	"skillplan/project"
	"skillplan/validator"
)

func march(day int) time.Time { return time.Date(2027, 3, day, 0, 0, 0, 0, time.UTC) }

// Digger digs on Monday 1 March, Mason lays on the next two days, and Digger sweeps on Thursday.
func path() (*project.Project, []project.Schedule) {
	p := &project.Project{
		Name: "Path", Start: march(1),
		Resources: []project.Resource{{ID: 1, Name: "Digger", Rate: 10}, {ID: 2, Name: "Mason", Rate: 20, Skills: map[string]int{"Stone": 1}}},
		Tasks: []project.Task{
			{ID: 1, Name: "Dig", Hours: 8},
			{ID: 2, Name: "Lay", Hours: 16, Skill: "Stone", After: []project.Link{{Task: 1}}},
			{ID: 3, Name: "Sweep", Hours: 8, After: []project.Link{{Task: 2}}, Pin: project.Pin{Timed: true, Start: 24}},
		},
	}
	return p, []project.Schedule{{Name: "Agreed", Assignments: []project.Assignment{{Task: 1, Resource: 1}, {Task: 2, Resource: 2, Start: 8}, {Task: 3, Resource: 1, Start: 24}}}}
}

func table(p *project.Project, news map[int]tracking.News) File {
	file := File{Project: p, News: news, Listed: []int{}}
	for id := range news {
		file.Listed = append(file.Listed, id)
	}
	return file
}

func minutes(n int) project.Amount { return project.Amount{Given: true, Steps: n} }

func mustUpdate(t *testing.T, p *project.Project, schedules []project.Schedule, file File, o Options) *Outcome {
	t.Helper()
	untouched, _ := p.Restep(p.StepMinutes(), nil)
	out, err := Update(p, schedules, len(schedules)-1, file, o)
	if err != nil || out.Project.Check() != nil || !reflect.DeepEqual(p, untouched) {
		t.Fatalf("%v, %+v", err, out)
	}
	return out
}

func wantLists(t *testing.T, out *Outcome, added, changed, missing []int) {
	t.Helper()
	if !slices.Equal(out.Added, added) || !slices.Equal(out.Changed, changed) || !slices.Equal(out.Missing, missing) {
		t.Errorf("added %v, changed %v (%v), missing %v", out.Added, out.Changed, out.details, out.Missing)
	}
}

func TestNewsAloneIsAnUpdate(t *testing.T) {
	p, schedules := path()
	news := map[int]tracking.News{1: {Done: true}, 2: {Remaining: minutes(450)}}
	out := mustUpdate(t, p, schedules, table(p, news), Options{Status: project.On(march(3))})
	wantLists(t, out, nil, []int{1, 2}, []int{3})
	dig, lay := out.Project.Tasks[0].Progress, out.Project.Tasks[1].Progress
	// Lay began half an hour before its plan, to leave room for the 8.5 hours that are done.
	if out.Project.Step != 30 || dig.Finish.Step != 16 || dig.By[0] != 1 || lay.Start.Step != 15 || lay.Remaining != 15 || lay.By[0] != 2 {
		t.Errorf("got %+v", out.Project)
	}
	if report := validator.Check(out.Project, &out.Schedules[0]); !report.Valid() || out.Project.InHours(report.Duration) != 32 {
		t.Errorf("the schedule is not in step: %+v", report)
	}
	wantLists(t, mustUpdate(t, out.Project, out.Schedules, table(out.Project, news), Options{}), nil, nil, []int{3})
}

func TestANewDurationChangesWhatRemainsUnlessTheFileSaysMore(t *testing.T) {
	for _, c := range []struct {
		news             tracking.News
		spent, remaining int
	}{
		{tracking.News{}, 8, 24},
		{tracking.News{Remaining: minutes(480)}, 8, 24},
		{tracking.News{Percent: new(50.0)}, 8, 24},
		{tracking.News{Remaining: minutes(1200)}, 12, 20},
		{tracking.News{Remaining: minutes(480), Spent: minutes(600), Timesheet: true}, 10, 8},
	} {
		p, schedules := path()
		p.Status, p.Tasks[1].Progress = project.At(24), project.Progress{Start: project.At(8), Remaining: 8, By: []int{2}}
		longer := p.Clone()
		longer.Tasks[1].Hours = 32
		out := mustUpdate(t, p, schedules, table(longer, map[int]tracking.News{2: c.news}), Options{})
		if lay := &out.Project.Tasks[1]; lay.Spent() != c.spent || lay.Remaining() != c.remaining {
			t.Errorf("after %+v, %d hours are spent and %d remain", c.news, lay.Spent(), lay.Remaining())
		}
	}
}

func TestAFileThatHasAHandedOverTaskWholeCountsNoWorkTwice(t *testing.T) {
	for _, news := range []tracking.News{
		{Start: project.At(8 * 60), By: []int{1}, Percent: new(75.0)},
		{Start: project.At(8 * 60), By: []int{1}, Remaining: minutes(240), Spent: minutes(720), Timesheet: true},
	} {
		p, schedules := path()
		p.Status, p.Tasks[1].Hours, p.Tasks[1].Progress = project.At(20), 8, project.Progress{Start: project.At(16), Remaining: 8, By: []int{2}}
		p.Tasks = append(p.Tasks, project.Task{ID: 4, PartOf: 2, Hours: 8, Progress: project.Progress{Start: project.At(8), Finish: project.At(16), By: []int{1}}})
		whole := p.Clone()
		whole.Tasks[1].Hours = 16
		out := mustUpdate(t, p, schedules, table(whole, map[int]tracking.News{2: news}), Options{})
		if lay := &out.Project.Tasks[1]; lay.Hours != 8 || lay.Spent() != 4 || lay.Remaining() != 4 || lay.Progress.Start.Step != 16 || lay.Progress.By[0] != 2 {
			t.Errorf("after %+v, got %+v", news, lay)
		}
		wantLists(t, out, nil, []int{2}, []int{1, 3})
	}
}

func TestWorkThatAFileGivesToOthersIsPointedOut(t *testing.T) {
	for by, notices := range map[int]int{1: 1, 2: 0} {
		p, schedules := path()
		p.Status, p.Tasks[1].Progress = project.At(16), project.Progress{Start: project.At(8), Remaining: 8, By: []int{2}}
		out := mustUpdate(t, p, schedules, table(p, map[int]tracking.News{2: {By: []int{by}}}), Options{})
		if strings.Count(strings.Join(out.Notices, " "), "gives Lay to other people") != notices {
			t.Errorf("by %d: got %q", by, out.Notices)
		}
	}
}

func TestNothingNamesADeletedTaskButTheBaseline(t *testing.T) {
	p, schedules := path()
	p.Baseline, p.Status = p.Freeze(&schedules[0]), project.At(8)
	p.Tasks[0].PartOf, p.Tasks[0].Progress = 2, project.Progress{Start: project.At(0), Finish: project.At(8), By: []int{1}}
	left := mustUpdate(t, p, schedules, File{Project: p, Listed: []int{1, 3}}, Options{DeleteMissing: true}).Project
	if left.Tasks[0].PartOf != 0 || left.Tasks[1].After != nil || left.Baseline.Tasks[1].Name != "Lay" {
		t.Errorf("got %+v", left)
	}
}

func TestWorkThatShouldHaveBegunIsPointedOut(t *testing.T) {
	p, schedules := path()
	out := mustUpdate(t, p, schedules, File{Project: p, Listed: []int{}}, Options{Status: project.At(9 * 60), DeleteMissing: true})
	wantLists(t, out, nil, nil, nil)
	if !slices.Equal(out.Notices, []string{"No news of 2 tasks that should have begun, so that work is all still to do: Dig, Lay."}) {
		t.Errorf("got %q", out.Notices)
	}
}

func TestWithoutAStatusDateTheNewsSetsOne(t *testing.T) {
	p, schedules := path()
	p.Status = project.At(4)
	if out := mustUpdate(t, p, schedules, table(p, map[int]tracking.News{1: {Done: true}}), Options{}); out.Project.Status.Step != 8 || out.Project.Tasks[0].Progress.Finish.Step != 8 {
		t.Errorf("got %+v", out.Project)
	}
}

func TestProgressThatCannotBeNamesItsLine(t *testing.T) {
	for cause, news := range map[string]tracking.News{
		"Lay would finish before it starts":      {Line: 7, Start: project.On(march(3)), Finish: project.On(march(1))},
		"Lay would finish after the status date": {Line: 7, Finish: project.On(march(4))},
	} {
		p, schedules := path()
		_, err := Update(p, schedules, 0, table(p, map[int]tracking.News{2: news}), Options{Status: project.On(march(4))})
		if fault, ok := errors.AsType[*Fault](err); !ok || fault.Line != 7 || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want %s", err, cause)
		}
	}
}

func TestAsPlannedStopsAtWhatWaitsForASlip(t *testing.T) {
	p, schedules := path()
	out := mustUpdate(t, p, schedules, table(p, map[int]tracking.News{2: {Remaining: minutes(240)}}), Options{Status: project.On(march(8)), AsPlanned: true})
	if tasks := out.Project.Tasks; !tasks[0].Done() || tasks[1].Remaining() != 4 || tasks[2].Progress.Start.Given || tasks[2].Pin.Timed {
		t.Errorf("got %+v", tasks)
	}
	if !strings.Contains(strings.Join(out.Notices, " "), "Released 1 pin") {
		t.Errorf("got %q", out.Notices)
	}
}

// The export starts a week sooner, numbers everything afresh, has no skills or rates, and lacks Sweep.
func TestAPlanIsMatchedByNameAndDate(t *testing.T) {
	p, schedules := path()
	export := &project.Project{
		Start: march(1).AddDate(0, 0, -7), Status: project.At(48),
		Resources: []project.Resource{{ID: 1, Name: "mason", Away: []project.Period{{From: 56, To: 64}}}, {ID: 2, Name: "Painter", Rate: 5}},
		Tasks: []project.Task{
			{ID: 1, Name: "Paint", Hours: 4, People: []int{2}, After: []project.Link{{Task: 3}}},
			{ID: 2, Name: "Dig", Hours: 8, Progress: project.Progress{Start: project.At(40), Finish: project.At(47), By: []int{1}}},
			{ID: 3, Name: "Lay", Hours: 20, People: []int{1}, After: []project.Link{{Task: 2}}},
		},
	}
	out := mustUpdate(t, p, schedules, File{Project: export}, Options{})
	wantLists(t, out, []int{4}, []int{1, 2}, []int{3})
	got, mason := out.Project, out.Project.Resources[1]
	if paint := (project.Task{ID: 4, Name: "Paint", Hours: 4, People: []int{3}, After: []project.Link{{Task: 2}}}); !reflect.DeepEqual(got.Tasks[3], paint) {
		t.Errorf("got %+v", got.Tasks[3])
	}
	if dig, lay := got.Tasks[0].Progress, got.Tasks[1]; got.Status.Step != 8 || dig.Finish.Step != 7 || dig.By[0] != 2 || lay.Skill != "Stone" || lay.People != nil || lay.Hours != 20 {
		t.Errorf("got %+v", got)
	}
	if mason.Rate != 20 || mason.Skills["Stone"] != 1 || len(mason.Away) != 1 || mason.Away[0].From != 16 || mason.Away[0].To != 24 {
		t.Errorf("got %+v", mason)
	}

	again := mustUpdate(t, got, out.Schedules, File{Project: export}, Options{DeleteMissing: true})
	wantLists(t, again, nil, nil, []int{3})
	if len(again.Project.Tasks) != 3 || len(again.Schedules[0].Assignments) != 2 || again.Notices != nil {
		t.Errorf("got %+v", again)
	}
}

func TestAProjectUpdatedFromItselfStaysTheSame(t *testing.T) {
	p, schedules := path()
	out := mustUpdate(t, p, schedules, File{}, Options{Status: project.On(march(3)), AsPlanned: true, Away: map[int][]project.Period{1: {{FirstDay: march(9), LastDay: march(9)}}}})
	again := mustUpdate(t, out.Project, out.Schedules, File{Project: out.Project}, Options{})
	if !reflect.DeepEqual(again.Project, out.Project) || !reflect.DeepEqual(again.Schedules, out.Schedules) || again.Page().Sections != nil {
		t.Errorf("got  %+v\nwant %+v", again, out)
	}
}

func TestTheTitleOfANamelessTaskIsNoNewName(t *testing.T) {
	p, schedules := path()
	p.Tasks[0].Name = ""
	exported := p.Clone()
	exported.Tasks[0].Name = "Task 1"
	wantLists(t, mustUpdate(t, p, schedules, File{Project: exported}, Options{}), nil, nil, nil)
}

// At 80%, 10 hours take 13. After 4 of them, 7 hours of work take the 9 that are left.
func TestAsPlannedKeepsTheEndAndTheCostOfASlowPerson(t *testing.T) {
	p := &project.Project{Resources: []project.Resource{{ID: 1, Rate: 10, Speed: 80}}, Tasks: []project.Task{{ID: 1, Hours: 10}, {ID: 2, Hours: 2}}}
	schedules := []project.Schedule{{Assignments: []project.Assignment{{Task: 1, Resource: 1}, {Task: 2, Resource: 1, Start: 13}}}}
	out := mustUpdate(t, p, schedules, File{}, Options{Status: project.At(4 * 60), AsPlanned: true})
	if f := out.Project.Figures(out.Project.Placements(&out.Schedules[0])); out.Project.InHours(f.Duration) != 16 || f.Cost != 160 {
		t.Errorf("%+v", f)
	}
}

// Pouring ends on Friday evening, and the two days of curing are over before Monday.
func TestAWaitIsRecordedByTheClock(t *testing.T) {
	p := &project.Project{Start: march(1), Resources: []project.Resource{{ID: 1}}, Tasks: []project.Task{
		{ID: 1, Name: "Pour", Hours: 40},
		{ID: 2, Name: "Cure", Hours: 48, Elapsed: true, People: []int{}, After: []project.Link{{Task: 1}}},
	}}
	schedules := []project.Schedule{{Assignments: []project.Assignment{{Task: 1, Resource: 1}, {Task: 2, Start: 40}}}}
	out := mustUpdate(t, p, schedules, File{}, Options{Status: project.On(march(9)), AsPlanned: true})
	if cure := out.Project.Tasks[1]; !cure.Done() || cure.Progress.Start.Step != 40 {
		t.Errorf("as planned, it has %+v", cure.Progress)
	}
	early := table(p, map[int]tracking.News{2: {Finish: project.On(march(4))}})
	if cure := mustUpdate(t, p, schedules, early, Options{Status: project.On(march(9))}).Project.Tasks[1]; cure.Progress.Start.Step != 16 {
		t.Errorf("done on Thursday evening, it has %+v", cure.Progress)
	}
}

func TestWhatAFileLeavesOutFitsTheDates(t *testing.T) {
	p, schedules := path()
	lay := func(news tracking.News, o Options) (*project.Project, *project.Task) {
		out := mustUpdate(t, p, schedules, table(p, map[int]tracking.News{2: news}), o)
		return out.Project, &out.Project.Tasks[1]
	}
	wednesday := Options{Status: project.On(march(3))}
	if _, task := lay(tracking.News{Done: true}, wednesday); task.Spent() != 8 {
		t.Errorf("done in a day, with %d hours spent", task.Spent())
	}
	if _, task := lay(tracking.News{Done: true, Spent: minutes(720)}, wednesday); task.Spent() != 12 {
		t.Errorf("the file's 12 hours became %d", task.Spent())
	}
	// With no status date, it is that which makes room.
	if now, task := lay(tracking.News{Percent: new(75.0)}, Options{}); task.Progress.Start.Step != 8 || task.Remaining() != 4 || now.Status.Step != 20 {
		t.Errorf("got %+v, as of %d", task.Progress, now.Status.Step)
	}
}
