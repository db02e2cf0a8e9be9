package report

import (
	"strings"
	"testing"
	"time"

	"skillplan/project"
)

// chain was agreed as Dig on Monday and Tuesday, and Lay on Wednesday. Sweep, on Monday, holds nothing up.
func chain() *project.Project {
	p := &project.Project{
		Start:     time.Date(2027, 3, 1, 0, 0, 0, 0, time.UTC),
		Resources: []project.Resource{{ID: 1, Name: "Digger"}, {ID: 2, Name: "Mason"}},
		Tasks:     []project.Task{{ID: 1, Name: "Dig", Hours: 16}, {ID: 2, Name: "Lay", Hours: 8, After: []project.Link{{Task: 1}}}, {ID: 3, Name: "Sweep", Hours: 8}},
	}
	p.Baseline, p.Status = p.Freeze(plan("Agreed", [3]int{1, 1, 0}, [3]int{2, 2, 16}, [3]int{3, 2, 0})), project.At(24)
	p.Tasks[2].Progress = project.Progress{Start: project.At(0), Finish: project.At(16), By: []int{2}}
	return p
}

func TestTheCauseOfALaterEnd(t *testing.T) {
	dug := func(p *project.Project, from, to int) {
		p.Tasks[0].Progress = project.Progress{Start: project.At(from), Finish: project.At(to), By: []int{1}}
	}
	for want, change := range map[string]func(*project.Project){
		"Dig took 1 working day longer than planned.":     func(p *project.Project) { dug(p, 0, 24) },
		"Dig began 1 working day late.":                   func(p *project.Project) { dug(p, 8, 24) },
		"Lay was to begin on Wed 3 Mar 2027 and has not.": func(p *project.Project) { dug(p, 0, 16) },
		"Digger was away on Tue 2 Mar 2027.": func(p *project.Project) {
			dug(p, 0, 24)
			p.Resources[0].Away = []project.Period{{From: 8, To: 16, Note: "sick"}}
		},
		"Dig took 4 hours longer than planned and Lay began 1 working day late.": func(p *project.Project) {
			dug(p, 0, 20)
			p.Tasks[1].Progress = project.Progress{Start: project.At(24), Remaining: 8, By: []int{2}}
		},
		"Drain was added.": func(p *project.Project) {
			dug(p, 0, 16)
			p.Tasks[2].Progress.Finish = project.At(8)
			p.Tasks = append(p.Tasks, project.Task{ID: 4, Name: "Drain", Hours: 8, Progress: project.Progress{Start: project.At(16), Finish: project.At(24), By: []int{2}}})
		},
		"Dig took 6 hours longer than planned.": func(p *project.Project) { // and was handed over on Tuesday
			p.Resources = append(p.Resources, project.Resource{ID: 3})
			p.Tasks[0].Hours, p.Tasks[0].Progress = 14, project.Progress{Start: project.At(8), Finish: project.At(22), By: []int{3}}
			p.Tasks[1].Progress = project.Progress{Start: project.At(22), Remaining: 6, By: []int{2}}
			p.Tasks = append(p.Tasks, project.Task{ID: 4, PartOf: 1, Hours: 8, Progress: project.Progress{Start: project.At(0), Finish: project.At(8), By: []int{1}}})
		},
		"": func(p *project.Project) { dug(p, 0, 24); p.Baseline.End = project.At(32) },
	} {
		p := chain()
		change(p)
		if got := StatusOf(p, plan("Now", [3]int{2, 2, 24}), true).Page().Cause; strings.TrimPrefix(got, "Since the baseline, in the work that now holds the end: ") != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestLeaveThatTheBaselinePlannedAroundIsNamedOnlyIfItAddsToTheSlip(t *testing.T) {
	// Mason was to be done by Wednesday evening, and now runs into Thursday's leave.
	p := chain()
	p.Tasks[0].Progress = project.Progress{Start: project.At(0), Finish: project.At(24), By: []int{1}}
	p.Resources[1].Away = []project.Period{{From: 24, To: 32}}
	const overrun, leave = "Dig took 1 working day longer than planned.", " The work now also runs into time off that was planned: Mason is away on Thu 4 Mar 2027."
	for end, want := range map[int]string{24: overrun + leave, 32: overrun} {
		p.Baseline.End = project.At(end)
		if got := StatusOf(p, plan("Now", [3]int{2, 2, 32}), true).Page().Cause; !strings.HasSuffix(got, ": "+want) {
			t.Errorf("against an end at %d, got %q", end, got)
		}
	}
}

func TestATaskThatNothingWaitedForIsNotBlamed(t *testing.T) {
	// Lay began as agreed on Wednesday, while Dig ran on, and still has its whole day to go.
	p := chain()
	p.Tasks[0].Progress = project.Progress{Start: project.At(0), Finish: project.At(24), By: []int{1}}
	p.Tasks[1].Progress = project.Progress{Start: project.At(16), Remaining: 8, By: []int{2}}
	if got := StatusOf(p, plan("Now", [3]int{2, 2, 24}), true).Page().Cause; !strings.HasSuffix(got, ": Lay takes 1 working day longer than planned.") {
		t.Errorf("got %q", got)
	}
}

func TestDaysOffAreNoAbsence(t *testing.T) {
	p := chain()
	p.Tasks[0].Progress = project.Progress{Start: project.At(0), Finish: project.At(24), By: []int{1}}
	p.Resources[1].Week[time.Thursday] = p.Calendar.Shifts(time.Thursday)
	p.Resources[1].Away = []project.Period{{From: 32, To: 40}} // a Friday
	if got := text(StatusOf(p, plan("Now", [3]int{2, 2, 24}), true).Page()); strings.Contains(got, "Away") {
		t.Errorf("got\n%s", got)
	}
}

func TestTheFrozenScheduleIsCalledTheBaseline(t *testing.T) {
	p, _, now := slipping()
	now.Name = "Baseline of 2 Mar 2027"
	p.Baseline = p.Freeze(now)
	if got := ChangesSince(p, now, now).Page().ForOthers; !strings.HasPrefix(got, "Against the baseline of 2 Mar 2027. ") {
		t.Errorf("got %q", got)
	}
}

func TestAPartCountsWithItsTask(t *testing.T) {
	p := chain()
	p.Tasks[2] = project.Task{ID: 4, PartOf: 1, Hours: 8, Progress: project.Progress{Start: project.At(0), Finish: project.At(8), By: []int{1}}}
	p.Tasks[0].Hours, p.Tasks[0].Progress = 8, project.Progress{Start: project.At(24), Remaining: 8}
	st := StatusOf(p, plan("Now", [3]int{1, 1, 24}, [3]int{2, 2, 40}), true)
	if done, _, _ := st.Counts(); done != 0 || st.Added != nil {
		t.Errorf("%d done, and added %v", done, st.Added)
	}
	if row := st.underWaySection(speakerOf(p)).Rows[0].Cells; !strings.HasPrefix(row[2], "Mon 1 Mar") || row[4] != "50%" {
		t.Errorf("under way: %q", row)
	}
}
