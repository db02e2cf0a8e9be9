package gui

import (
	"os"
	"path/filepath"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
)

func (u *user) copies() []string {
	paths, _ := filepath.Glob(filepath.Join(u.home, "recovery", "*.skillplan"))
	return paths
}

func (u *user) awaitCopies(n int) {
	u.t.Helper()
	for giveUp := time.Now().Add(time.Minute); len(u.copies()) != n; time.Sleep(10 * time.Millisecond) {
		if time.Now().After(giveUp) {
			u.t.Fatalf("the copies are %v, want %d", u.copies(), n)
		}
	}
}

func TestFailedSaveKeepsTheWindowAndTheWork(t *testing.T) {
	u := withTinySolved(t)
	u.menu("Quit", filepath.Join(u.folder, "missing", "plan.skillplan"))
	u.answer("Save")
	u.sees("could not be saved")
	u.press(fyne.KeyReturn)
	if s := u.State(); u.Lifetime().Err() != nil || !s.Unsaved() || s.Path != "" {
		t.Errorf("the window closed, or took the work for saved: %+v", s)
	}
	u.awaitCopies(1)
	u.menu("Save", filepath.Join(u.folder, "plan.skillplan"))
	u.sees("Saved ")
	u.awaitCopies(0)
}

func TestVanishedRecentFileLeavesTheList(t *testing.T) {
	u := withTinySolved(t)
	before := u.State()
	if err := os.Remove(filepath.Join(u.folder, "tiny.def")); err != nil {
		t.Fatal(err)
	}
	u.menu("tiny.def")
	u.sees("moved or deleted")
	if !u.State().SameWork(before) || findItem("tiny.def", u.Window.MainMenu().Items...) != nil {
		t.Error("the work changed, or the file is still listed")
	}
}

func TestSecondClickOnADialogDoesNothing(t *testing.T) {
	u := withTinySolved(t)
	proceeded := 0
	u.Guard(func() { proceeded++ })
	test.Tap(u.answer("Don't save"))
	if proceeded != 1 || u.InDialog() {
		t.Errorf("proceeded %d times, want once", proceeded)
	}
	u.Quit()
	u.Quit() // the title bar's button is not held back by a dialog
	test.Tap(u.answer("Cancel"))
	if u.InDialog() {
		t.Error("a second question was asked")
	}
}

func TestClosingDuringASolve(t *testing.T) {
	u := newUser(t)
	u.startLongSolve()
	solving := u.Lifetime()
	u.menu("Quit")
	u.answer("Cancel")
	if solving.Err() != nil {
		t.Fatal("Cancel ended the search")
	}
	path := filepath.Join(u.folder, "big.skillplan")
	u.menu("Quit", path)
	u.answer("Save")
	u.until("the end", func() bool { return solving.Err() != nil })
	if copies := u.copies(); len(copies) > 0 {
		t.Errorf("%v is left to recover", copies)
	}
	u = newUser(t)
	u.menu("Open project", path)
	u.sees("1,000 tasks")
}

func TestRecoveryIsOfferedUntilItIsAnswered(t *testing.T) {
	first := withTinySolved(t)
	first.awaitCopies(1)
	u := userAt(t, first.home)
	u.menu("Recover")
	u.sees("There is no work to recover") // its window is still there

	first.finish()
	u.menu("Recover")
	u.sees("Recover unsaved work?", "tiny")
	u.press(fyne.KeyEscape)
	u.menu("Recover")
	u.until("the offer", u.InDialog)
	u.answer("Recover")
	u.sees("Recovered tiny", "\n10 hours\n")
	u.wantTitle("tiny • – Skillplan")
	u.awaitCopies(1)
	u.menu("Quit")
	u.answer("Don't save")
	u.awaitCopies(0)
}

func TestDamagedCopyIsKeptUntilDeleted(t *testing.T) {
	first := withTinySolved(t)
	first.finish()
	path := first.copies()[0]
	if err := os.Truncate(path, 40); err != nil {
		t.Fatal(err)
	}
	u := userAt(t, first.home)
	u.menu("Recover")
	u.sees("could not be recovered", path)
	u.press(fyne.KeyReturn)
	u.menu("Recover")
	u.until("the copy to be found again", u.InDialog)
	u.answer("Delete the copy")
	u.awaitCopies(0)
}
