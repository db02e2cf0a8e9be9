package gui

import (
	"path/filepath"
	"reflect"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"skillplan/gui/internal/grid"
	"skillplan/gui/internal/workspace"
	"skillplan/project"
)

// typeCells types into whatever has the keyboard, with \t for Tab and \n for Enter.
func (u *user) typeCells(text string) {
	for _, r := range text {
		switch r {
		case '\t':
			u.press(fyne.KeyTab)
		case '\n':
			u.press(fyne.KeyReturn)
		default:
			u.Window.Canvas().Focused().TypedRune(r)
		}
	}
}

func (u *user) pasteCells(text string) {
	clipboard := test.NewClipboard()
	clipboard.SetContent(text)
	u.Window.Canvas().Focused().(fyne.Shortcutable).TypedShortcut(&fyne.ShortcutPaste{Clipboard: clipboard})
}

func (u *user) goToCell(row, column int) { inView[*grid.Grid](u)[0].Select(row, column) }

func (u *user) hasTasks(want ...project.Task) {
	u.t.Helper()
	if got := u.State().Project.Tasks; !reflect.DeepEqual(got, want) {
		u.t.Fatalf("the tasks are\n%+v, want\n%+v", got, want)
	}
}

func withNewProject(t *testing.T) *user {
	u := newUser(t)
	u.menu("New project")
	return u
}

func TestTasksAreTypedAndRefusedTextStays(t *testing.T) {
	u := withNewProject(t)
	u.typeCells("Design\t3d\nBuild\tsoon\n")
	u.sees("Not applied", "soon", "Add people")
	u.press(fyne.KeyEscape)
	u.typeCells("4h\tGo:2\t\tnobody\t1SS+1d\t\thour 16\n")
	u.hasTasks(project.Task{ID: 1, Name: "Design", Hours: 24},
		project.Task{ID: 2, Name: "Build", Hours: 4, Skill: "Go", Level: 2, People: []int{}, EarliestStart: 16,
			After: []project.Link{{Task: 1, Type: project.StartToStart, Lag: 8}}})
}

func TestAPasteIsMatchedByHeadingsAndUndoneAtOnce(t *testing.T) {
	u := withNewProject(t)
	u.pasteCells("Task\tDuration\nA\t1d\nB\tlong\n")
	u.sees("Pasted row 2, Duration")
	u.pasteCells("Depends on\tDuration (days)\tTask\tID\r\nB\t2\tA\t7\r\n\t\t\t\r\n\t1\t\"B\"\"\nb\"\t1\r\n\t1\tB\t2\r\n")
	u.hasTasks(project.Task{ID: 7, Name: "A", Hours: 16, After: []project.Link{{Task: 2}}},
		project.Task{ID: 1, Name: `B" b`, Hours: 8}, project.Task{ID: 2, Name: "B", Hours: 8})
	u.menu("Undo")
	u.hasTasks()
}

func TestLinksAndSchedulesFollowAnIDAndGoWithTheirTask(t *testing.T) {
	u := withNewProject(t)
	u.pasteCells("Name\tWho\tAfter\nA\tnobody\t\nB\tnobody\t1\n")
	u.goToCell(0, 0)
	u.typeCells("2\n")
	u.sees("Another task has the ID 2")
	u.press(fyne.KeyEscape)
	u.Add(workspace.NewKept(u.State().Project, project.Schedule{Assignments: []project.Assignment{{Task: 1}, {Task: 2, Start: 8}}}))
	u.typeCells("5\n")
	if state := u.State(); state.Project.Tasks[1].After[0].Task != 5 || !state.Selected.Report.Valid() {
		t.Fatalf("B comes after %v, and the schedule has %v", state.Project.Tasks[1].After, state.Selected.Report.Violations)
	}
	u.goToCell(0, 0)
	u.tap("Delete row")
	if state := u.State(); len(state.Project.Tasks[0].After) != 0 || !state.Selected.Report.Valid() {
		t.Fatalf("left over: %v, %v", state.Project.Tasks, state.Selected.Report.Violations)
	}
}

func TestAProjectWithProblemsIsShownSavedAndNotSolved(t *testing.T) {
	u := withNewProject(t)
	u.pasteCells("Name\tSkill\tAfter\nA\t\t2\nB\tGo\t1, 9\n")
	u.sees("The links form a cycle")
	u.Add(workspace.NewKept(u.State().Project, project.Schedule{Assignments: []project.Assignment{{Task: 1, Resource: 1}, {Task: 2}}}))
	for i := range u.tabs {
		u.bar.SelectIndex(i)
		u.Window.Canvas().Capture()
	}
	u.menu("Solve")
	u.sees("Fix the project first", "which nobody has")
	u.answer("Show the tasks")

	tasks, path := u.State().Project.Tasks, filepath.Join(u.folder, "draft.skillplan")
	u.menu("Save", path)
	u.until("the save", func() bool { return !u.State().Unsaved() })
	u.menu("New project")
	u.OpenProject(path)
	u.until("the draft", func() bool { return u.State().Path == path })
	u.hasTasks(tasks...)
}
