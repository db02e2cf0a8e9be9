package gui

import (
	"os"
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/test"

	"skillplan/assets"
	"skillplan/gui/internal/widgets"
	"skillplan/internal/version"
)

// typeIn clicks into a field, and types there letter by letter.
func (u *user) typeIn(name, text string) {
	for _, field := range inView[*widgets.Field](u) {
		if field.Name == name {
			u.Window.Canvas().Unfocus()
			u.Window.Canvas().Focus(field)
			test.Type(field, text)
		}
	}
}

func TestWindowOpensWithinASmallScreen(t *testing.T) {
	u := newUser(t)
	if size := u.Window.Canvas().Size().Max(u.Window.Content().MinSize()); size != windowSize || size.Height > 720 {
		t.Errorf("the window opens at %v", size)
	}
	// The real window first lays its content out at the smallest size.
	u.Window.Content().Resize(fyne.NewSize(1, 1))
	if least := u.Window.Content().MinSize(); least.Height+menuHeight > 720 {
		t.Errorf("once squeezed, the window demands %v", least)
	}
}

func TestUndoTakesBackOneFieldAtATime(t *testing.T) {
	u := withTinySolved(t)
	u.page("Project info")
	u.typeIn("The deadline", "120")
	u.typeIn("The budget", "900")
	want := func(deadline int, budget float64, plans int) {
		t.Helper()
		if s := u.State(); s.Project.Deadline != deadline || s.Project.Budget != budget || len(s.Kept) != plans {
			t.Fatalf("deadline %d, budget %v, %d plans; want %d, %v, %d", s.Project.Deadline, s.Project.Budget, len(s.Kept), deadline, budget, plans)
		}
	}
	want(120, 900, 1)
	u.menu("Undo")
	want(120, 0, 1)
	u.menu("Undo")
	want(0, 0, 1)
	u.menu("Solver")
	u.sees("Shortest possible") // the proof is back
	u.menu("Undo")
	want(0, 0, 0)
	u.wantTitle("tiny – Skillplan")
	if !findItem("Undo", u.Window.MainMenu().Items...).Disabled {
		t.Error("Undo is offered with nothing to undo")
	}
	u.menu("Redo")
	u.menu("Redo")
	want(120, 0, 1)
}

func TestDroppedFilesOpen(t *testing.T) {
	u := newUser(t)
	drop := func(name, content string) {
		u.dropped(fyne.Position{}, []fyne.URI{storage.NewFileURI(u.file(name, content))})
	}
	drop("tiny.def", tiny)
	u.sees("Opened tiny.def")
	drop("plan.SOL", "Hour \t Resource assignments (resource ID - task ID) \n0 1-1 2-3\n4 1-2\n")
	u.sees("Opened plan.SOL", "Conflict: passed")
	drop("other.def", tiny)
	u.sees("Save your changes?")
}

func TestNothingDropsUnsavedWorkUnasked(t *testing.T) {
	u := withTinySolved(t)
	before := u.State()
	for _, lose := range []func(){
		func() { u.menu("Quit") },
		func() { u.menu(assets.Examples()[1].Title) },
		func() { u.menu("tiny.def") },
		func() { u.menu("Generator"); u.tap("Generate") },
	} {
		lose()
		u.sees("Save your changes?")
		u.press(fyne.KeyEscape)
		if !u.State().SameWork(before) || u.Lifetime().Err() != nil {
			t.Fatal("Cancel lost the work")
		}
	}
	path := filepath.Join(u.folder, "kept.skillplan")
	u.menu(assets.Examples()[1].Title, path)
	u.answer("Save")
	u.sees("Opened " + assets.Examples()[1].Title)
	u.menu("kept.skillplan")
	u.sees("Opened kept.skillplan", "3 tasks")
	if n := len(u.State().Kept); n != 1 {
		t.Errorf("the saved file has %d schedules, want 1", n)
	}
}

func TestSizeColoursAndFoldersAreRemembered(t *testing.T) {
	first := withTiny(t)
	first.menu("Dark")
	size := fyne.NewSize(1500, 900)
	first.Window.Resize(size)
	first.menu("Quit")

	u := userAt(t, first.home)
	if got := u.Window.Canvas().Size(); got != size || !widgets.Dark() {
		t.Errorf("the size is %v, and dark is %v", got, widgets.Dark())
	}
	if u.menu("Light"); widgets.Dark() {
		t.Error("the window stayed dark")
	}
	u.menu("Open project", "")
	if folder := (<-u.asked).Folder; folder != first.folder {
		t.Errorf("the dialog starts in %q, want %q", folder, first.folder)
	}
}

func TestDamagedPreferencesAreThoseOfAFirstStart(t *testing.T) {
	for _, content := range []string{"{", `{"width": 1e9, "height": -4, "appearance": "plaid"}`} {
		home := t.TempDir()
		if err := os.WriteFile(filepath.Join(home, "preferences.json"), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		if size := userAt(t, home).Window.Canvas().Size(); size != windowSize {
			t.Errorf("%s gives a window of %v", content, size)
		}
	}
}

func TestHelpOpensAndCloses(t *testing.T) {
	u := newUser(t)
	for item, text := range map[string]string{"Guide": "Save and share", "About": "Version " + version.Number} {
		u.menu(item)
		u.sees(text)
		u.Window.Canvas().Unfocus()
		if u.Window.Canvas().OnTypedKey()(&fyne.KeyEvent{Name: fyne.KeyEscape}); u.InDialog() {
			t.Errorf("Esc left %s open", item)
		}
	}
}
