package gui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestPicturesAreExportedAndMissingLettersTold(t *testing.T) {
	u := newUser(t)
	u.menu("Open project", u.file("\U0010FFF0.def", tiny)) // a letter that no font has
	u.sees("Opened \U0010FFF0.def")
	u.tap("Solve")
	u.sees("Solved: ")
	out := filepath.Join(u.folder, "chart")
	for extension, start := range map[string]string{".svg": "<?xml", ".png": "\x89PNG", ".pdf": "%PDF"} {
		u.answers <- out
		u.ExportPicture(extension)
		u.sees("Exported " + out + extension)
		if content, err := os.ReadFile(out + extension); err != nil || !strings.HasPrefix(string(content), start) {
			t.Errorf("%s is not such a file: %v", extension, err)
		}
		if extension != ".svg" {
			u.sees("Some letters could not be drawn", "no font for some symbols")
			u.answer("OK")
		}
		if u.InDialog() {
			t.Errorf("%s left a dialog", extension)
		}
	}
}
