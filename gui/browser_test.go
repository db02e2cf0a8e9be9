package gui

import (
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/browser"
)

func (u *user) browse(folder string) {
	u.menu("Browse a folder", folder)
}

func (u *user) uncovered() bool { return u.Window.Canvas().Overlays().Top() == nil }

func TestBrowserMeasuresSortsAndOpens(t *testing.T) {
	u := newUser(t)
	u.file("a-broken.def", strings.Replace(tiny, "2\t6\t", "2\tsix\t", 1))
	u.file("four.def", strings.NewReplacer("Tasks: 3", "Tasks: 4", "3\t5\t Q1: 1\n", "3\t5\t Q1: 1\n4\t5\t Q1: 1\n").Replace(tiny))
	u.file("tiny.def", tiny)
	u.file("notes.txt", "not a project")
	u.browse(u.folder)
	browser.Show(u.Host) // a second click must not open a second browser
	u.sees("2 projects, and 1 file that can't be read", "tiny.def\n3\n2\n0\n2\n0.0000\n1.50\n", "six")

	for _, want := range [][]string{{"tiny.def", "four.def", "a-broken.def"}, {"four.def", "tiny.def", "a-broken.def"}} {
		inView[*widget.Hyperlink](u)[1].OnTapped()
		at := func(i int) int { return strings.Index(u.screen(), want[i]) }
		if at(0) > at(1) || at(1) > at(2) {
			t.Errorf("want the order %q in:\n%s", want, u.screen())
		}
	}
	inView[*widget.List](u)[0].Select(2)
	u.sees("The project can't be read")
	u.press(fyne.KeyReturn)
	inView[*widget.List](u)[0].Select(0)
	u.sees("Opened four.def", "4 tasks")
	if !u.uncovered() {
		t.Error("the browser is still open")
	}
}

func TestBrowserWithoutProjects(t *testing.T) {
	u := newUser(t)
	u.browse("")
	u.until("cancelling to close the browser", u.uncovered)
	u.browse(u.folder)
	u.sees("This folder has no .")
	before := u.State().Project
	if u.menu("New project"); u.State().Project != before {
		t.Error("a shortcut worked behind the browser")
	}
	u.press(fyne.KeyEscape)
	u.browse(filepath.Join(u.folder, "gone"))
	u.sees("The folder could not be listed")
}
