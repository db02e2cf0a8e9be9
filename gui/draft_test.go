package gui

import (
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2"

	"skillplan/format"
)

func TestCommandsKeepTheCellBeingEdited(t *testing.T) {
	for _, item := range []string{"Solve", "Visualiser", "Microsoft Project", "Quit", "New project", ""} {
		u := withNewProject(t)
		u.typeCells("Dig")
		if item == "" {
			u.closeRequested()
		} else {
			u.menu(item, "")
		}
		if tasks := u.State().Project.Tasks; len(tasks) != 1 || tasks[0].Name != "Dig" || u.Lifetime().Err() != nil {
			t.Errorf("%q leaves the tasks %v", item, tasks)
		}
	}
}

func TestSaveTakesTheCellBeingEditedUnlessItIsRefused(t *testing.T) {
	u := withNewProject(t)
	path := filepath.Join(u.folder, "draft.skillplan")
	u.typeCells("Dig")
	u.menu("Save", path)
	u.sees("Saved " + path)
	if doc, err := format.OpenWith(path, format.Options{Draft: true}); err != nil || len(doc.Project.Tasks) != 1 {
		t.Fatalf("the file lacks the task: %v", err)
	}
	u.typeCells("\tsoon")
	u.closeRequested()
	u.sees("Correct the cell first", "Not applied")
}

func TestADraftWithProblemsIsRecovered(t *testing.T) {
	first := withNewProject(t)
	first.pasteCells("Name\tSkill\tAfter\nA\t\t2\nB\tGo\t1, 9\n")
	first.sees("The links form a cycle")
	draft := first.State()
	first.Window.Close() // without Quit, as after a signal

	u := userAt(t, first.home)
	u.menu("Recover unsaved work")
	u.sees("Recover unsaved work?")
	u.answer("Recover")
	u.sees("Recovered New project")
	u.hasTasks(draft.Project.Tasks...)
	if got := u.State(); len(got.Problems) != len(draft.Problems) || !got.Unsaved() {
		t.Errorf("unsaved is %v, with the problems %v", got.Unsaved(), got.Problems)
	}
}

func TestAGridThatWasNeverPaintedTakesTheKeyboard(t *testing.T) {
	u := newUser(t)
	// The test driver now looks for every widget in this window, and so fails
	// to find the grid's canvas, as the real one does before painting it.
	defer fyne.CurrentApp().NewWindow("").Close()
	if u.menu("New project"); u.Window.Canvas().Focused() == nil {
		t.Error("nothing has the keyboard")
	}
}
