package workspace

import (
	"strings"
	"testing"

	"skillplan/project"
)

const fitter, apprentice, driver, van = 1, 2, 3, 4

// lift has one task of four hours for two who can fit, and the van.
func lift() *Workspace {
	fits := map[string]int{"Fitting": 0}
	return New(Opened(&project.Project{
		Resources: []project.Resource{{ID: fitter, Name: "Fitter", Skills: fits}, {ID: apprentice, Name: "Apprentice", Skills: fits},
			{ID: driver, Name: "Driver", Skills: fits}, {ID: van, Name: "Van", Equipment: true}},
		Tasks: []project.Task{{ID: 1, Name: "Lift", Hours: 4, Needs: []project.Need{{Skill: "Fitting", Count: 2}, {People: []int{van}}}}},
	}, []project.Schedule{{Name: "Agreed", Assignments: []project.Assignment{on(fitter, 0, 2), on(apprentice, 0, 2), on(van, 1, 2)}}}))
}

func on(resource, need, start int) project.Assignment {
	return project.Assignment{Task: 1, Resource: resource, Need: need, Start: start}
}

func wantRefusal(t *testing.T, err error, says string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), says) {
		t.Errorf("got the error %v, want one that says %q", err, says)
	}
}

func TestACrewMovesTogetherAndOneMemberCanBeSwapped(t *testing.T) {
	w := lift()
	move := func(from, to, start int) {
		if err := w.Move(from, on(to, 0, start)); err != nil {
			t.Fatal(err)
		}
	}
	move(van, van, 5)
	wantAssignments(t, w, on(fitter, 0, 5), on(apprentice, 0, 5), on(van, 1, 5))
	move(apprentice, driver, 6)
	wantAssignments(t, w, on(fitter, 0, 6), on(driver, 0, 6), on(van, 1, 6))
	move(fitter, van, 7) // onto the row of another member
	wantAssignments(t, w, on(fitter, 0, 7), on(driver, 0, 7), on(van, 1, 7))
	wantEqual(t, "the pin", w.State().Project.Tasks[0].Pin, project.Pin{Resource: driver, Timed: true, Start: 7})
	wantEqual(t, "the first schedule", w.State().Kept[0].Schedule.Assignments, lift().State().Kept[0].Schedule.Assignments)
}

func TestThePastIsNotDragged(t *testing.T) {
	w := lift()
	mustChange(t, w, func(d *Draft) error { return d.AsPlannedUpTo(project.At(3 * 60)) })
	wantRefusal(t, w.Move(fitter, on(fitter, 0, 2)), "before the status date")
	wantRefusal(t, w.Move(fitter, on(driver, 0, 4)), "stays with those who began it")
	mustChange(t, w, func(d *Draft) error { return d.AsPlannedUpTo(project.At(8 * 60)) })
	wantRefusal(t, w.Move(fitter, on(fitter, 0, 9)), "history")
	wantEqual(t, "objections", len(w.State().WouldBreak(fitter, on(fitter, 0, 9))), 1)
}

func TestMembersFollowTheirNeeds(t *testing.T) {
	w := lift()
	need := func(needs ...project.Need) {
		mustChange(t, w, func(d *Draft) error { d.SetNeeds(&d.Tasks[0], needs); return nil })
	}
	mustChange(t, w, func(d *Draft) error { return d.Report(&d.Tasks[0], News{}) })
	need(project.Need{People: []int{van}}, project.Need{Skill: "Fitting"}, project.Need{People: []int{fitter}})
	wantAssignments(t, w, on(van, 0, 2), on(apprentice, 1, 2), on(fitter, 2, 2))
	wantEqual(t, "those who began", w.State().Project.Tasks[0].Progress.By, []int{van, apprentice, fitter})
	need(project.Need{People: []int{apprentice}})
	wantAssignments(t, w, on(apprentice, 0, 2))
	need()
	wantAssignments(t, w, on(0, 0, 2))
}

func TestADeletedResourceLeavesNeedsAndProgressButNotTheBaseline(t *testing.T) {
	w := lift()
	w.setBaseline(w.State().Selected)
	mustChange(t, w, func(d *Draft) error { return d.Report(&d.Tasks[0], News{Done: true}) })
	notices := mustChange(t, w, func(d *Draft) error { d.DeleteResource(3); return nil })
	mustChange(t, w, func(d *Draft) error { d.AddResource(); return nil })
	p := w.State().Project
	wantEqual(t, "notices", len(notices), 2)
	wantEqual(t, "the needs", p.Tasks[0].Needs, []project.Need{{Skill: "Fitting", Count: 2}})
	wantEqual(t, "those who did it", p.Tasks[0].Progress.By, []int{fitter, apprentice})
	wantEqual(t, "the agreed crew", p.Baseline.Tasks[0].Crew, []int{fitter, apprentice, van})
	wantEqual(t, "the newcomer", p.Resources[3].ID, 5)
	wantAssignments(t, w, on(fitter, 0, 2), on(apprentice, 0, 2))
}

func TestTheBaselineFollowsIDsAndKeepsDeletedTasksApart(t *testing.T) {
	w := twoAndTwo()
	if err := w.FreezeBaseline(); err != nil {
		t.Fatal(err)
	}
	ids := func() []int {
		agreed := w.State().Project.Baseline.Tasks
		return []int{agreed[0].Task, agreed[1].Task}
	}
	mustChange(t, w, func(d *Draft) error { return d.Renumber(map[int]int{0: 2, 1: 1}) })
	wantEqual(t, "after a swap", ids(), []int{2, 1})
	mustChange(t, w, func(d *Draft) error { d.DeleteTasks(0); return d.AddTasks(0) })
	wantEqual(t, "the new task", w.State().Project.Tasks[1].ID, 3)
	mustChange(t, w, func(d *Draft) error { return d.Renumber(map[int]int{0: 2}) })
	wantEqual(t, "after taking the deleted task's id", ids(), []int{4, 2})
	wantRefusal(t, w.FreezeBaseline(), "is out of date")
}

func TestTheStepFallsAndRisesWithTheSchedules(t *testing.T) {
	w := twoAndTwo()
	lasts := func(minutes int) {
		mustChange(t, w, func(d *Draft) error { d.Tasks[1].Hours = minutes; return nil })
	}
	lasts(20)
	wantEqual(t, "step and hours", []int{w.State().Project.Step, w.State().Project.Tasks[0].Hours}, []int{20, 24})
	wantAssignments(t, w, project.Assignment{Task: 1, Resource: 1}, project.Assignment{Task: 2, Resource: 2, Start: 24})
	lasts(240)
	wantEqual(t, "the project", w.State().Project, twoAndTwo().State().Project)

	// At speed 0.8, 15 minutes take 30 in steps of 15, but would take 60 in steps of an hour.
	mustChange(t, w, func(d *Draft) error { d.Resources[0].Speed = 80; return nil })
	lasts(15)
	lasts(60)
	wantEqual(t, "the step with a slow person", w.State().Project.Step, 15)

	halves, _ := twoAndTwo().State().Project.Restep(30, nil)
	w.Edit(halves)
	wantAssignments(t, w, project.Assignment{Task: 1, Resource: 1}, project.Assignment{Task: 2, Resource: 2, Start: 16})
}
