package gui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"skillplan/format"
)

// withChangedFile saves a project, and has another program change the name in its file.
func withChangedFile(t *testing.T) (u *user, path string) {
	u = withTinySolved(t)
	path = filepath.Join(u.folder, "plan.skillplan")
	u.menu("Save", path)
	u.sees("Saved " + path)
	u.rewrite(path, `"tiny"`, `"mini"`)
	u.tap("Delete")
	return u, path
}

// rewrite keeps the file's time, as a copy from another machine may.
func (u *user) rewrite(path, old, new string) {
	u.t.Helper()
	info, err := os.Stat(path)
	content, _ := os.ReadFile(path)
	if err != nil || !strings.Contains(string(content), old) {
		u.t.Fatalf("%s has no %s: %v\n%s", path, old, err, content)
	}
	u.file(filepath.Base(path), strings.Replace(string(content), old, new, 1))
	if err := os.Chtimes(path, info.ModTime(), info.ModTime()); err != nil {
		u.t.Fatal(err)
	}
}

func (u *user) wantSaved(path, name string) {
	u.t.Helper()
	if doc, err := format.Open(path); err != nil || doc.Project.Name != name {
		u.t.Errorf("%s does not hold %q: %v", path, name, err)
	}
}

func (u *user) saveChangedFile() {
	u.t.Helper()
	u.Say("")
	u.menu("Save")
	u.until("the save to end", func() bool { return u.InDialog() || !u.State().Unsaved() })
	if !strings.Contains(u.screen(), "plan.skillplan has changed on disk") {
		u.t.Fatal("the changed file was replaced unasked")
	}
}

func TestChangedFileIsSavedAsACopyByDefault(t *testing.T) {
	u, path := withChangedFile(t)
	u.saveChangedFile()
	u.press(fyne.KeyEscape)
	u.saveChangedFile()
	copied := filepath.Join(u.folder, "mine.skillplan")
	u.answers <- copied
	u.press(fyne.KeyReturn)
	u.sees("Saved " + copied)
	u.wantSaved(path, "mini")
	u.wantSaved(copied, "tiny")
}

func TestChangedFileIsReloaded(t *testing.T) {
	u, path := withChangedFile(t)
	u.saveChangedFile()
	u.answer("Reload")
	u.sees("Opened plan.skillplan")
	u.wantTitle("mini – Skillplan")
	u.menu("Save")
	u.sees("Saved " + path)
}

func TestChangedFileIsOverwrittenWhenAsked(t *testing.T) {
	u, path := withChangedFile(t)
	u.menu("Quit")
	u.answer("Save")
	u.sees("has changed on disk")
	u.rewrite(path, `"mini"`, `"midi"`) // the answer is about the earlier change
	u.answer("Overwrite")
	u.sees("has changed on disk")
	u.answer("Overwrite")
	u.until("the window to close", func() bool { return u.Lifetime().Err() != nil })
	u.wantSaved(path, "tiny")
}

func TestRecoveredWorkKnowsThatItsFileChanged(t *testing.T) {
	first, _ := withChangedFile(t)
	first.finish()
	u := userAt(t, first.home)
	u.menu("Recover")
	u.until("the offer", u.InDialog)
	u.answer("Recover")
	u.sees("Recovered tiny")
	u.saveChangedFile()
}
