package gui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"skillplan/gui/internal/filejob"
	"skillplan/internal/limits"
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

func TestAnExportThatWillNotReadBackIsTold(t *testing.T) {
	u := newUser(t)
	u.Jobs.Write(u.file("plan.xml", ""), filejob.Output{What: "plan", Write: func(path string) error { return os.Truncate(path, limits.FileBytes+1) }})
	u.sees("The file is very large", "cannot open it again")
}
