package format

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"testing"
)

func writing(s string, failure error) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, s)
		return errors.Join(err, failure)
	}
}

func TestFailedWriteChangesNothing(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "plan.def")
	if err := WriteFile(path, writing("old", nil)); err != nil {
		t.Fatal(err)
	}
	wantError(t, WriteFile(path, writing("new", errors.New("disk full"))), 0, "disk full")
	broken := shop()
	broken.Tasks[0].Skill = "Q9"
	wantError(t, Save(path, &Document{Project: broken}), 0, "nobody has")
	wantError(t, Save(filepath.Join(folder, "plan.sol"), &Document{Project: shop()}), 0, "there is none")
	wantError(t, Save(filepath.Join(folder, "plan.txt"), &Document{Project: shop()}), 0, ".def or .sol")
	wantError(t, WriteFile(filepath.Join(folder, "missing", "plan.def"), writing("new", nil)), 0, "folder does not exist")
	wantError(t, WriteFile(folder, writing("new", nil)), 0, "is a folder")
	if err := os.Chmod(path, 0o400); err != nil {
		t.Fatal(err)
	}
	wantError(t, WriteFile(path, writing("new", nil)), 0, "read-only")
	if entries, _ := os.ReadDir(folder); len(entries) != 1 || content(t, path) != "old" {
		t.Errorf("the folder holds %v, and the file %q", entries, content(t, path))
	}
}

func TestWriteFollowsLinksAndKeepsPermissions(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs Unix links and permissions")
	}
	t.Chdir(t.TempDir())
	if err := errors.Join(
		os.Mkdir("links", 0o700), os.Symlink("../plan.def", "links/plan.def"), os.Symlink("loop", "loop"),
		WriteFile("links/plan.def", writing("old", nil)), os.Chmod("plan.def", 0o640),
		WriteFile("links/plan.def", writing("new", nil)),
	); err != nil {
		t.Fatal(err)
	}
	if info, _ := os.Stat("plan.def"); content(t, "plan.def") != "new" || info.Mode() != 0o640 {
		t.Errorf("got %q with mode %v", content(t, "plan.def"), info.Mode())
	}
	wantError(t, WriteFile("loop", writing("new", nil)), 0, "loop")
}
