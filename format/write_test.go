package format

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"skillplan/internal/limits"
)

func writing(s string) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, s)
		return err
	}
}

func TestFailedWriteChangesNothing(t *testing.T) {
	path := oldFile(t)
	folder := filepath.Dir(path)
	broken := shop()
	broken.Tasks[0].Skill = "Q9"
	wantError(t, Save(path, &Document{Project: broken}), 0, "nobody has")
	wantError(t, Save(filepath.Join(folder, "plan.sol"), &Document{Project: shop()}), 0, "there is none")
	wantError(t, Save(filepath.Join(folder, "plan.txt"), &Document{Project: shop()}), 0, ".def or .sol")
	wantError(t, WriteFile(filepath.Join(folder, "missing", "plan.def"), writing("new")), 0, "folder does not exist")
	wantError(t, WriteFile(folder, writing("new")), 0, "is a folder")
	if err := os.Chmod(path, 0o400); err != nil {
		t.Fatal(err)
	}
	wantError(t, WriteFile(path, writing("new")), 0, "read-only")
	wantOnlyOld(t, path)
}

func TestWriteThatFailsMidwayChangesNothing(t *testing.T) {
	path := oldFile(t)
	err := WriteFile(path, func(w io.Writer) error {
		// More than a buffer holds, so that part of it has reached the disk.
		if _, err := io.WriteString(w, strings.Repeat("new", 100_000)); err != nil {
			return err
		}
		if content(t, path) != "old" {
			t.Error("a kill at this point would lose the old file")
		}
		return errors.New("disk full")
	})
	wantError(t, err, 0, "disk full")
	wantOnlyOld(t, path)
}

func TestWriteInReadOnlyFolderChangesNothing(t *testing.T) {
	if runtime.GOOS == "windows" || os.Geteuid() == 0 {
		t.Skip("needs Unix permissions, and a user who is bound by them")
	}
	path := oldFile(t)
	folder := filepath.Dir(path)
	if err := os.Chmod(folder, 0o500); err != nil {
		t.Fatal(err)
	}
	defer os.Chmod(folder, 0o700)
	wantError(t, WriteFile(path, writing("new")), 0, "permission")
	wantOnlyOld(t, path)
}

// oldFile makes a file that holds "old", alone in its folder.
func oldFile(t *testing.T) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "plan.def")
	if err := WriteFile(path, writing("old")); err != nil {
		t.Fatal(err)
	}
	return path
}

func wantOnlyOld(t *testing.T, path string) {
	t.Helper()
	if entries, _ := os.ReadDir(filepath.Dir(path)); len(entries) != 1 || content(t, path) != "old" {
		t.Errorf("the folder holds %v, and the file %.20q", entries, content(t, path))
	}
}

func TestWriteFollowsLinksAndKeepsPermissions(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs Unix links and permissions")
	}
	t.Chdir(t.TempDir())
	if err := errors.Join(
		os.Mkdir("links", 0o700), os.Symlink("../plan.def", "links/plan.def"), os.Symlink("loop", "loop"),
		WriteFile("links/plan.def", writing("old")), os.Chmod("plan.def", 0o640),
		WriteFile("links/plan.def", writing("new")),
	); err != nil {
		t.Fatal(err)
	}
	if info, _ := os.Stat("plan.def"); content(t, "plan.def") != "new" || info.Mode() != 0o640 {
		t.Errorf("got %q with mode %v", content(t, "plan.def"), info.Mode())
	}
	wantError(t, WriteFile("loop", writing("new")), 0, "loop")
}

func TestAnExportThatIsTooLargeToReadBackSaysSo(t *testing.T) {
	for _, c := range []struct {
		name     string
		size     int64
		warnings int
	}{{"plan.xml", limits.FileBytes, 0}, {"plan.XML", limits.FileBytes + 1, 1}, {"chart.pdf", limits.FileBytes + 1, 0}} {
		path := filepath.Join(t.TempDir(), c.name)
		if err := errors.Join(os.WriteFile(path, nil, 0o600), os.Truncate(path, c.size)); err != nil {
			t.Fatal(err)
		}
		if got := SizeWarnings(path); len(got) != c.warnings {
			t.Errorf("%s of %d bytes: got %q", c.name, c.size, got)
		}
	}
}
