package gui

import (
	"os"
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

func TestANewProjectTakesItsFilesNameAndIsReopened(t *testing.T) {
	u := withNewProject(t)
	u.typeCells("Pack\n")
	path := filepath.Join(u.folder, "Office move.skillplan")
	u.menu("Save", path)
	u.sees("Saved " + path)
	u.wantTitle("Office move – Skillplan")
	u.menu("Save as", filepath.Join(u.folder, "Backup.skillplan"))
	u.sees("Backup.skillplan")
	u.wantTitle("Office move – Skillplan")

	next := userAt(t, u.home)
	next.start("")
	next.sees("Opened Backup.skillplan")
	next.wantTitle("Office move – Skillplan")

	if err := os.Remove(next.State().Path); err != nil {
		t.Fatal(err)
	}
	last := userAt(t, u.home)
	last.start("")
	if last.sees("The last project, Backup.skillplan, was not found"); last.InDialog() {
		t.Error("a missing file stops the start with a message")
	}
}

func TestZoomAndHelpHaveKeysOnAGermanKeyboard(t *testing.T) {
	u := withTinySolved(t)
	for _, keys := range []desktop.CustomShortcut{{KeyName: fyne.KeyPlus, Modifier: control}, {KeyName: fyne.Key0, Modifier: controlShift}} {
		u.menu("Solver")
		if u.shortcut(&keys); u.bar.Selected().Text != "Visualiser" {
			t.Errorf("%s did not reach the chart", keys.ShortcutName())
		}
	}
	u.shortcut(&desktop.CustomShortcut{KeyName: fyne.Key7, Modifier: controlShift})
	u.sees("How to use Skillplan")
}

func TestAmountsHaveTheCurrencyAndKeepTheirProof(t *testing.T) {
	u := withTinySolved(t)
	u.page("Project info")
	u.fill("The currency", "12")
	u.sees("it must be a sign")
	u.fill("The currency", "€")
	u.menu("Solver")
	u.sees("Shortest possible", "\n€")
}
