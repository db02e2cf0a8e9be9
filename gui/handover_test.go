package gui

import (
	"path/filepath"
	"testing"

	"skillplan/format"
	"skillplan/project"
)

// withCounter has the Joiner, at 25, four days into a task of six. The Fitter costs 50.
func withCounter(t *testing.T) *user {
	u := newUser(t)
	u.menu("Open project", u.file("shop.skillplan", `{"format": "skillplan", "version": 2, "start": "2027-02-09", "status_date": "2027-02-15",
		"resources": [{"id": 1, "name": "Joiner", "rate": 25}, {"id": 2, "name": "Fitter", "rate": 50}],
		"tasks": [{"id": 1, "name": "Counter", "hours": 48, "progress": {"start": 0, "remaining": 16, "by": [1]}},
			{"id": 2, "name": "Photos", "hours": 8, "people": [], "after": [{"task": 1, "type": "SS", "lag": 40}]}],
		"schedules": [{"name": "Agreed", "assignments": [{"task": 1, "resource": 1, "start": 32}, {"task": 2, "start": 40}]}]}`))
	u.sees("Opened shop.skillplan")
	return u
}

func TestWorkDoneStaysWithThoseWhoDidIt(t *testing.T) {
	const who, by = 4, 8
	for _, c := range []struct {
		page         string
		column       int
		text, answer string
		tasks        int
		cost         float64
	}{
		{"Progress", by, "Fitter", "From Mon 15 Feb 2027", 3, 32*25 + 16*50},
		{"Progress", by, "Fitter", "From the start", 2, 48 * 50},
		{"Progress", by, "Fitter", "Cancel", 2, 48 * 25},
		{"Tasks", who, "Fitter", "From Mon 15 Feb 2027", 3, 32*25 + 16*50},
		{"Tasks", who, "Fitter", "From the start", 2, 48 * 50},
		{"Tasks", who, "Joiner + Fitter", "From Mon 15 Feb 2027", 3, 48*25 + 16*50},
		{"Tasks", who, "Joiner + Fitter", "From the start", 2, 48 * 75},
	} {
		u := withCounter(t)
		u.page(c.page)
		u.enterCells(0, c.column, c.text)
		u.sees("Since when?")
		u.answer(c.answer)
		if state := u.State(); len(state.Project.Tasks) != c.tasks || state.Selected.Cost != c.cost || !state.Selected.Report.Valid() || state.Selected.Duration != 48 {
			t.Errorf("%+v gives %d tasks, a cost of %v and %v", c, len(state.Project.Tasks), state.Selected.Cost, state.Selected.Report.Violations)
		}
	}
}

func TestAHandOverIsSavedAndIsOneStepToUndo(t *testing.T) {
	u := withCounter(t)
	u.page("Tasks")
	u.enterCells(0, 4, "Fitter")
	u.answer("From Mon 15 Feb 2027")
	path := filepath.Join(t.TempDir(), "shop.skillplan")
	if err := format.Save(path, &format.Document{Project: u.State().Project}); err != nil {
		t.Fatal(err)
	}
	doc, err := format.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	part, rest, photos := doc.Project.Tasks[0], doc.Project.Tasks[1], doc.Project.Tasks[2]
	u.wantEqual("the part", []any{part.Name, part.PartOf, part.Hours, part.Progress.Finish.Step}, []any{"Counter (part 1)", 1, 32, 32})
	u.wantEqual("the rest", []any{rest.ID, rest.Hours, rest.Spent()}, []any{1, 16, 0})
	u.wantEqual("the link from its start", photos.After, []project.Link{{Task: part.ID, Type: project.StartToStart, Lag: 40}})
	u.Undo()
	u.wantEqual("the tasks", len(u.State().Project.Tasks), 2)
}

func TestTheStatusNamesADroppedTaskAndTheHoursOfACrew(t *testing.T) {
	u := withCounter(t)
	if err := u.FreezeBaseline(); err != nil {
		t.Fatal(err)
	}
	u.page("Tasks")
	u.enterCells(0, 4, "Joiner + Fitter")
	u.answer("From Mon 15 Feb 2027")
	u.goToCell(2, 1)
	u.tap("Delete row")
	path := filepath.Join(t.TempDir(), "shop.skillplan")
	if err := format.Save(path, &format.Document{Project: u.State().Project}); err != nil {
		t.Fatal(err)
	}
	if doc, err := format.Open(path); err != nil || doc.Project.Baseline.Tasks[1].Name != "Photos" {
		t.Errorf("got %+v, %v", doc, err)
	}
	u.menu("Status report")
	u.sees("Dropped since the baseline", "Photos", "16 hours each", "0 tasks done")
}
