package atomicfile

import (
	"errors"
	"io/fs"
	"os"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"unsafe"
)

const colleague, saver, team = 61001, 61002, 61003

// teamFile is a colleague's file, in a folder that anybody may write in.
func teamFile(t *testing.T, mode fs.FileMode) string {
	t.Helper()
	if os.Geteuid() != 0 {
		t.Skip("only root can make another user's file")
	}
	t.Chdir(t.TempDir())
	const path = "plan"
	if err := errors.Join(os.Chmod(".", 0o777), os.WriteFile(path, []byte("old"), 0), os.Chown(path, colleague, team), os.Chmod(path, mode)); err != nil {
		t.Skip(err)
	}
	return path
}

// writeAsSaver writes from a thread that has an ordinary user's rights to files, and ends with its goroutine.
func writeAsSaver(path string, group uint32) error {
	done := make(chan error)
	go func() {
		runtime.LockOSThread()
		if _, _, errno := syscall.RawSyscall(syscall.SYS_SETGROUPS, 1, uintptr(unsafe.Pointer(&group)), 0); errno != 0 {
			done <- errno
			return
		}
		done <- errors.Join(syscall.Setfsgid(saver), syscall.Setfsuid(saver), Write(path, writeNew))
	}()
	return <-done
}

func wantFile(t *testing.T, path, content string, owner uint32, mode fs.FileMode) {
	t.Helper()
	got, _ := os.ReadFile(path)
	info, err := os.Stat(path)
	if err != nil {
		t.Fatal(err)
	}
	if s := info.Sys().(*syscall.Stat_t); string(got) != content || s.Uid != owner || s.Gid != team || info.Mode() != mode {
		t.Errorf("got %q of %d:%d with %v, want %q of %d:%d with %v", got, s.Uid, s.Gid, info.Mode(), content, owner, team, mode)
	}
}

func TestTeamFileKeepsItsGroup(t *testing.T) {
	path := teamFile(t, 0o660)
	if err := writeAsSaver(path, team); err != nil {
		t.Fatal(err)
	}
	wantFile(t, path, "new", saver, 0o660)
}

func TestRootKeepsTheOwnerToo(t *testing.T) {
	path := teamFile(t, 0o640)
	if err := Write(path, writeNew); err != nil {
		t.Fatal(err)
	}
	wantFile(t, path, "new", colleague, 0o640)
}

func TestFileThatOnlyItsOwnerMayWriteIsRefused(t *testing.T) {
	path := teamFile(t, 0o644)
	if err := writeAsSaver(path, team); !errors.Is(err, errReadOnly) {
		t.Errorf("got %v, want %v", err, errReadOnly)
	}
	wantFile(t, path, "old", colleague, 0o644)
}

func TestGroupThatCannotBeKeptIsRefused(t *testing.T) {
	path := teamFile(t, 0o660)
	if err := os.Chown(path, saver, team); err != nil {
		t.Fatal(err)
	}
	if err := writeAsSaver(path, saver); err == nil || !strings.Contains(err.Error(), "group") {
		t.Errorf("got %v, want a word about the group", err)
	}
	wantFile(t, path, "old", saver, 0o660)
}

func TestAccessListIsKept(t *testing.T) {
	path := teamFile(t, 0o660)
	// Version 2; then the owner, user 61002, the group, the mask and the others, each as tag, rights and id.
	const list = "\x02\x00\x00\x00" + "\x01\x00\x06\x00\xff\xff\xff\xff" + "\x02\x00\x06\x00\x4a\xee\x00\x00" +
		"\x04\x00\x04\x00\xff\xff\xff\xff" + "\x10\x00\x06\x00\xff\xff\xff\xff" + "\x20\x00\x00\x00\xff\xff\xff\xff"
	if err := syscall.Setxattr(path, accessList, []byte(list), 0); err != nil {
		t.Skip(err)
	}
	if err := Write(path, writeNew); err != nil {
		t.Fatal(err)
	}
	got := make([]byte, len(list))
	if _, err := syscall.Getxattr(path, accessList, got); err != nil || string(got) != list {
		t.Errorf("the list is %x: %v", got, err)
	}
}
