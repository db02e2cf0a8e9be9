package workspace

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"skillplan/format"
	"skillplan/project"
)

// plastering is one task of 8 hours at 10, on a Monday.
func plastering() *Workspace {
	return New(Opened(&project.Project{
		Start:     time.Date(2027, 3, 1, 0, 0, 0, 0, time.UTC),
		Resources: []project.Resource{{ID: 1, Rate: 10}}, Tasks: []project.Task{{ID: 1, Hours: 8}},
	}, []project.Schedule{{Name: "Sent", Assignments: []project.Assignment{{Task: 1, Resource: 1}}}}))
}

func amend(t *testing.T, w *Workspace, edit func(*Draft)) *Kept {
	t.Helper()
	if _, err := w.Change(func(d *Draft) error { edit(d); return nil }); err != nil {
		t.Fatal(err)
	}
	return w.State().Selected
}

func TestAScheduleKeepsWhatItWasUntilThatIsSoAgain(t *testing.T) {
	w := plastering()
	amend(t, w, func(d *Draft) { d.Tasks[0].Hours = 90 })
	plan := amend(t, w, func(d *Draft) { d.Resources[0].Rate = 20 })
	wantEqual(t, "the verdict", plan.Verdict(), Verdict{Title: "Out of date", Detail: "It was to end Mon 1 Mar 2027, at a cost of 80"})
	wantEqual(t, "today's cost", plan.Cost, 30.0)
	plan = amend(t, w, func(d *Draft) { d.Tasks[0].Hours, d.Resources[0].Rate = 8*60, 10 })
	wantEqual(t, "the verdict", plan.Verdict().Title, "Valid")
	plan = amend(t, w, func(d *Draft) { d.Start = d.Start.AddDate(0, 0, 7) })
	wantEqual(t, "the verdict after a later start", plan.Verdict().Title, "Valid")
}

func TestWhatAScheduleWasFollowsIDsAndIsSavedInVersionOne(t *testing.T) {
	w := plastering()
	before := amend(t, w, func(d *Draft) { d.Tasks[0].Hours = 16 * 60 })
	amend(t, w, func(d *Draft) { wantEqual(t, "renumbering", d.Renumber(map[int]int{0: 7}), nil) })
	wantEqual(t, "the id to undo to", before.Schedule.Former.Tasks[0].Task, 1)

	path := filepath.Join(t.TempDir(), "a.skillplan")
	if err := format.Save(path, &format.Document{Project: w.State().Project, Schedules: w.State().Schedules()}); err != nil {
		t.Fatal(err)
	}
	if content, _ := os.ReadFile(path); !strings.Contains(string(content), `"version": 1`) {
		t.Errorf("it was saved as\n%s", content)
	}
	doc, err := format.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	was := Opened(doc.Project, doc.Schedules).Selected.AsMade
	wantEqual(t, "the id, finish, end and cost", []int{was.Tasks[0].Task, was.Tasks[0].Finish.Step, was.End.Step, int(was.Cost)}, []int{7, 8, 8, 80})
}
