package gui

import (
	"testing"

	"fyne.io/fyne/v2"

	"skillplan/gui/internal/widgets"
)

// shortcut sends keys as the real window does: to the menu's item that has them.
func (u *user) shortcut(keys fyne.Shortcut) {
	for _, menu := range u.Window.MainMenu().Items {
		for _, item := range menu.Items {
			if item.Shortcut != nil && item.Shortcut.ShortcutName() == keys.ShortcutName() {
				item.Action()
			}
		}
	}
}

func TestEscapeStaysInTheTable(t *testing.T) {
	u := withNewProject(t)
	u.typeCells("Design\nBuild\n")
	u.press(fyne.KeyUp)
	u.typeCells("Oops")
	u.press(fyne.KeyEscape)
	u.press(fyne.KeyEscape)
	u.typeCells("Build")
	u.press(fyne.KeySpace) // a real space is a key, and then a letter
	u.typeCells(" it\n")
	if tasks := u.State().Project.Tasks; len(tasks) != 2 || tasks[1].Name != "Build it" {
		t.Fatalf("the tasks are %+v, want Design and Build it", tasks)
	}
	table := u.Window.Canvas().Focused()
	u.press(fyne.KeyF6)
	if u.Window.Canvas().Focused() == table {
		t.Error("F6 did not leave the table")
	}
}

func TestUndoInAFormTakesBackTheTypingAlone(t *testing.T) {
	u := withTinySolved(t)
	before := u.State()
	u.goal("Soonest on a budget")
	u.typeIn("The budget", "900")
	field := u.Window.Canvas().Focused().(*widgets.Field)
	u.shortcut(&fyne.ShortcutUndo{})
	u.shortcut(&fyne.ShortcutUndo{})
	if field.Text != "" || !u.State().SameWork(before) {
		t.Fatalf("the field reads %q, and there are %d schedules", field.Text, len(u.State().Kept))
	}
	if u.shortcut(&fyne.ShortcutRedo{}); field.Text != "900" {
		t.Errorf("after redo the field reads %q", field.Text)
	}
	u.Window.Canvas().Unfocus()
	if u.shortcut(&fyne.ShortcutUndo{}); len(u.State().Kept) != 0 {
		t.Error("outside a field, undo left the schedule")
	}
}

func TestUndoInACellTakesBackTheTypingAlone(t *testing.T) {
	u := withNewProject(t)
	u.typeCells("Design\n")
	u.press(fyne.KeyUp)
	u.typeCells("Oops")
	u.shortcut(&fyne.ShortcutUndo{})
	u.typeCells("\n")
	if tasks := u.State().Project.Tasks; len(tasks) != 1 || tasks[0].Name != "Design" || u.CanRedo() {
		t.Errorf("the tasks are %+v, and the project was undone: %v", tasks, u.CanRedo())
	}
}
