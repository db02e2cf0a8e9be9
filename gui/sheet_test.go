package gui

import (
	"math/rand/v2"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/grid"
)

// sheet is the part of a grid that takes the pointer.
type sheet interface {
	fyne.Widget
	fyne.Draggable
	fyne.Scrollable
	fyne.Shortcutable
	desktop.Mouseable
}

func (u *user) sheet() sheet { return within[sheet](inView[*grid.Grid](u)[0])[0] }

// at is where a cell or a heading with the text is.
func (u *user) at(text string) fyne.Position {
	u.t.Helper()
	for _, letters := range within[*canvas.Text](u.sheet()) {
		if letters.Text == text {
			return letters.Position().AddXY(3, 4)
		}
	}
	u.t.Fatalf("no cell reads %q; the window reads:\n%s", text, u.screen())
	return fyne.Position{}
}

func (u *user) handle(text string) fyne.Position { return fyne.NewPos(5, u.at(text).Y) }

// dragSheet sends events in the order of Fyne's driver. With no way to go, it is a click.
func (u *user) dragSheet(button desktop.MouseButton, from fyne.Position, way ...fyne.Position) {
	s, event := u.sheet(), &desktop.MouseEvent{Button: button}
	event.Position = from
	s.MouseDown(event)
	for _, event.Position = range way {
		s.Dragged(&fyne.DragEvent{PointEvent: event.PointEvent})
	}
	if s.MouseUp(event); way != nil {
		s.DragEnd()
	}
}

// chooseItem takes an item of the open pop-up menu.
func (u *user) chooseItem(label string) {
	u.t.Helper()
	for _, item := range within[pressable](u.Window.Canvas().Overlays().Top()) {
		if texts := within[*canvas.Text](item); len(texts) > 0 && texts[0].Text == label && len(within[*widget.PopUpMenu](item)) == 0 {
			test.Tap(item)
			return
		}
	}
	u.t.Fatalf("no open menu has %q", label)
}

func (u *user) hasNames(want string) {
	u.t.Helper()
	var names []string
	for _, task := range u.State().Project.Tasks {
		names = append(names, strings.Join(append(task.Group[:len(task.Group):len(task.Group)], task.Name), "/"))
	}
	if got := strings.Join(names, " "); got != want {
		u.t.Fatalf("the tasks are %q, want %q", got, want)
	}
}

const left, right = desktop.MouseButtonPrimary, desktop.MouseButtonSecondary

func withThreeTasks(t *testing.T) *user {
	u := withNewProject(t)
	u.pasteCells("Dig\t3d\tDigging\nPour\t2d\nBuild\t5d")
	return u
}

func TestRowsAreDraggedGroupedAndDeleted(t *testing.T) {
	u := withThreeTasks(t)
	u.dragSheet(left, u.handle("Build"), u.at("Dig"))
	u.hasNames("Build Dig Pour")
	u.sheet().TypedShortcut(grid.Key(fyne.KeyModifierAlt, fyne.KeyDown))
	u.sheet().TypedShortcut(grid.Key(fyne.KeyModifierAlt, fyne.KeyDown))
	u.hasNames("Dig Pour Build")

	u.dragSheet(left, u.at("Dig"), u.at("Pour"))
	u.tap("Indent")
	u.typeCells("Base\n")
	u.press(fyne.KeyInsert)
	u.typeCells("Mark\n")
	u.hasNames("Base/Mark Base/Dig Base/Pour Build")
	u.dragSheet(left, u.at("Base").SubtractXY(12, 0))
	if strings.Contains(u.screen(), "Pour") {
		t.Error("a folded group shows its tasks")
	}

	clipboard := test.NewClipboard()
	u.dragSheet(left, u.handle("Build"))
	u.sheet().TypedShortcut(&fyne.ShortcutCut{Clipboard: clipboard})
	u.wantEqual("the clipboard", clipboard.Content(), "ID\tName\tDuration\tSkill\tWho\tPredecessors\tDue\tEarliest start\n3\tBuild\t5d\t\tanybody\t\t\t")
	u.dragSheet(left, u.handle("Base"))
	u.pasteCells(clipboard.Content())
	u.hasNames("Build Base/Mark Base/Dig Base/Pour")
	u.dragSheet(right, u.handle("Base"))
	u.chooseItem("Delete row")
	u.hasNames("Build")
	u.sees("Deleted 3 tasks.")
}

func TestRangesAreFilledCopiedAndCleared(t *testing.T) {
	u, clipboard := withThreeTasks(t), test.NewClipboard()
	u.dragSheet(left, u.at("3d"), fyne.NewPos(u.at("Skill").X, u.at("Pour").Y))
	u.sheet().TypedShortcut(grid.Key(fyne.KeyModifierShortcutDefault, fyne.KeyD))
	u.sheet().TypedShortcut(&fyne.ShortcutCut{Clipboard: clipboard})
	u.wantEqual("what was cut", clipboard.Content(), "3d\tDigging\n3d\tDigging")
	u.wantEqual("the skill that is left", u.State().Project.Tasks[1].Skill, "")
	u.menu("Undo")
	u.goToCell(2, 3)
	u.typeCells("d\t\tpo\n")
	build := u.State().Project.Tasks[2]
	u.wantEqual("what was completed", []any{build.Skill, build.After[0].Task}, []any{"Digging", 2})
	u.goToCell(2, 3)
	u.typeCells("Dig")
	u.press(fyne.KeyEscape)
	u.typeCells("\n")
	u.wantEqual("a new skill", u.State().Project.Tasks[2].Skill, "Dig")
}

func TestColumnsAreSortedResizedAndHidden(t *testing.T) {
	u := withThreeTasks(t)
	u.dragSheet(left, u.at("Duration"))
	u.chooseItem("Sort descending")
	u.sees("3 tasks, sorted by Duration.")
	u.goToCell(0, 1)
	u.typeCells("Raise\n")
	u.hasNames("Dig Pour Raise")
	u.tap("Indent")
	u.sees("The rows are sorted")
	u.tap("Show all")
	u.menu("Find a task")
	u.typeCells("digg")
	u.sees("Showing 1 of 3 tasks.")

	was := u.at("Duration")
	u.dragSheet(left, was.SubtractXY(10, 0), was.AddXY(40, 0))
	u.wantEqual("where Duration is", u.at("Duration"), was.AddXY(50, 0))
	u.dragSheet(right, u.at("Skill"))
	u.chooseItem("Hide this column")
	u.wantEqual("what is remembered", u.Preferences.Columns, map[string]bool{"Skill": false})
	u.wantEqual("how many widths are remembered", len(u.Preferences.Widths["tasks"]), 1)
	u.goToCell(0, 2)
	u.pasteCells("1d\tnobody")
	u.wantEqual("who does it", u.State().Project.Tasks[0].People, []int{})
}

func TestADateIsPickedAndADeletedPersonsWorkIsMentioned(t *testing.T) {
	u := newUser(t)
	u.menu("Open project", u.file("week.skillplan", `{"format": "skillplan", "version": 1, "name": "Week", "start": "2027-03-01",
		"resources": [{"id": 1, "name": "Designer"}], "tasks": [{"id": 1, "hours": 16}],
		"schedules": [{"name": "Agreed", "assignments": [{"task": 1, "resource": 1, "start": 0}]}]}`))
	u.sees("Opened week.skillplan")
	u.page("Progress")
	u.goToCell(0, 5)
	u.press(fyne.KeyF4)
	u.tap("3")
	u.sees("2027-03-03")
	u.page("Tasks")
	u.sees("3 Mar 2027", "Done")
	u.page("People")
	u.tap("Delete row")
	u.sees("Designer had worked on 1 task, and that work no longer counts in the cost")
}

func TestDeletingTheLastUseOfAColumnTakesItAway(t *testing.T) {
	u := withNewProject(t)
	u.pasteCells("Name\tFixed cost\nHire\t1,200\nUse\t")
	u.dragSheet(left, u.at("1200"))
	u.tap("Delete row")
	if u.hasNames("Use"); strings.Contains(u.screen(), "Fixed cost") {
		t.Error("the column is still there")
	}
}

// Whatever is clicked, dragged or pressed, the table neither panics nor does what cannot be undone.
func TestRandomUseIsUndone(t *testing.T) {
	u := withTinySolved(t)
	u.page("Tasks")
	before, random, clipboard := u.State(), rand.New(rand.NewPCG(1, 2)), test.NewClipboard()
	somewhere := func() fyne.Position {
		return fyne.NewPos(float32(random.IntN(1150))*random.Float32()-5, float32(random.IntN(260))-5)
	}
	keys := []fyne.KeyName{fyne.KeyUp, fyne.KeyDown, fyne.KeyLeft, fyne.KeyRight, fyne.KeyDelete, fyne.KeyInsert, fyne.KeyEnd, fyne.KeyD, fyne.KeyL}
	for range 400 {
		switch key := keys[random.IntN(len(keys))]; random.IntN(9) {
		case 0:
			u.dragSheet(left, somewhere(), somewhere())
		case 1:
			u.dragSheet(left, fyne.NewPos(5, somewhere().Y), somewhere())
		case 2:
			u.sheet().(fyne.Focusable).TypedKey(&fyne.KeyEvent{Name: key})
		case 3, 4:
			u.sheet().TypedShortcut(grid.Key([]fyne.KeyModifier{fyne.KeyModifierAlt, fyne.KeyModifierShortcutDefault}[random.IntN(2)], key))
		case 5:
			u.sheet().TypedShortcut([]fyne.Shortcut{&fyne.ShortcutCut{Clipboard: clipboard}, &fyne.ShortcutCopy{Clipboard: clipboard}}[random.IntN(2)])
		case 6:
			u.sheet().TypedShortcut(&fyne.ShortcutPaste{Clipboard: clipboard})
		case 7:
			u.sheet().(fyne.Focusable).TypedRune([]rune("2a ")[random.IntN(3)])
			u.sheet().(fyne.Focusable).TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
		case 8:
			u.fill("The filter", []string{"", "", "", "a"}[random.IntN(4)])
		}
		if _, typing := u.Window.Canvas().Focused().(interface{ Commit() bool }); typing {
			u.press(fyne.KeyEscape)
		}
		if random.IntN(40) == 0 {
			for !u.State().SameWork(before) && u.CanUndo() {
				u.Undo()
			}
			u.wantEqual("whether undo leads back", u.State().SameWork(before), true)
		}
	}
}

func TestKeysShowWholeAndTheBarsCutNoText(t *testing.T) {
	u := newUser(t)
	u.menu("Open project", u.file("keys.skillplan", `{"format": "skillplan", "version": 2, "name": "Keys", "start": "2027-03-01",
		"resources": [{"id": 1, "name": "Designer"}], "tasks": [{"id": 10, "label": "APP-1234", "hours": 16, "due": "2027-03-12"}],
		"schedules": [{"name": "Agreed", "assignments": [{"task": 10, "resource": 1, "start": 0}]}]}`))
	u.sees("Opened keys.skillplan")
	u.page("Tasks")
	for width := float32(1200); width < 1600; width += 40 {
		u.Window.Resize(fyne.NewSize(width, 700))
		u.sees("APP-1234", "2027-03-12")
		var divider float32
		for _, shape := range within[*canvas.Rectangle](u.sheet()) {
			if shape.Size() == fyne.NewSize(2, u.sheet().Size().Height) {
				divider = shape.Position().X
			}
		}
		for _, text := range within[*canvas.Text](u.sheet()) {
			if x := text.Position().X; divider == 0 || x < divider && x+text.Size().Width > divider {
				t.Fatalf("at a width of %v, the bars begin at %v and cut %q", width, divider, text.Text)
			}
		}
	}
}
