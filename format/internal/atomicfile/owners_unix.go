//go:build unix

package atomicfile

import (
	"errors"
	"io/fs"
	"os"
	"syscall"
)

// keepOwners gives a file the old one's group and, where the system allows it, its owner.
func keepOwners(file *os.File, old fs.FileInfo) error {
	now, err := file.Stat()
	if err != nil {
		return err
	}
	was, is := old.Sys().(*syscall.Stat_t), now.Sys().(*syscall.Stat_t)
	if was.Uid != is.Uid && file.Chown(int(was.Uid), int(was.Gid)) == nil {
		return nil
	}
	if was.Gid == is.Gid || file.Chown(-1, int(was.Gid)) == nil {
		return nil
	}
	if mode := old.Mode().Perm(); mode>>3&0o7 == mode&0o7 {
		return nil // the group had no rights of its own
	}
	return errors.New("it would lose its group, which you are not in; save it under another name")
}
