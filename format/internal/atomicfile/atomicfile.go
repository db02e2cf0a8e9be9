// Package atomicfile replaces a file all at once, or not at all.
package atomicfile

import (
	"bufio"
	"cmp"
	"errors"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
)

var errReadOnly = errors.New("it is read-only")

// syncFile is replaced in tests, which can't cut the power.
var syncFile = (*os.File).Sync

// Write fills a new file beside path, and renames it to path when all went well.
func Write(path string, write func(io.Writer) error) error {
	path, old, err := follow(path)
	if err != nil {
		return err
	}
	folder, _ := filepath.Split(path)
	draft := folder + ".skillplan-" + strconv.FormatUint(rand.Uint64(), 36)
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrNotExist) {
		return errors.New("its folder does not exist")
	} else if err != nil {
		return err
	}
	renamed := false
	defer func() {
		if !renamed {
			file.Close()
			os.Remove(draft)
		}
	}()
	if old != nil {
		if err := inherit(file, path, old); err != nil {
			return err
		}
	}
	if err := fill(file, write); err != nil {
		return err
	}
	if err := os.Rename(draft, path); err != nil {
		return err
	}
	renamed = true
	syncFolder(folder)
	return nil
}

// inherit gives a new file to those who could use the old one at path.
func inherit(file *os.File, path string, old fs.FileInfo) error {
	// A rename asks only for rights to the folder, so try those to the file.
	probe, err := os.OpenFile(path, os.O_WRONLY, 0)
	if errors.Is(err, fs.ErrPermission) {
		return errReadOnly
	} else if err != nil {
		return err
	}
	probe.Close()
	if err := keepOwners(file, old); err != nil {
		return err
	}
	_ = file.Chmod(old.Mode().Perm()) // some file systems have no permissions
	return keepAccessList(file, path)
}

// fill waits for the disk even for a first file, as the caller may then delete its only other copy.
func fill(file *os.File, write func(io.Writer) error) error {
	buffer := bufio.NewWriter(file)
	if err := write(buffer); err != nil {
		return err
	}
	if err := buffer.Flush(); err != nil {
		return err
	}
	if err := syncFile(file); err != nil {
		return err
	}
	return file.Close()
}

// syncFolder makes a rename outlast a power cut, on the systems that can sync a folder.
func syncFolder(folder string) {
	if file, err := os.Open(cmp.Or(folder, ".")); err == nil {
		_ = syncFile(file)
		file.Close()
	}
}

// follow returns where symbolic links lead, and the file that is there, if any.
func follow(path string) (string, fs.FileInfo, error) {
	const mostLinks = 40
	for range mostLinks {
		info, err := os.Lstat(path)
		switch {
		case errors.Is(err, fs.ErrNotExist):
			return path, nil, nil
		case err != nil:
			return "", nil, err
		case info.IsDir():
			return "", nil, errors.New("it is a folder")
		case info.Mode().IsRegular() && info.Mode().Perm()&0o222 == 0:
			return "", nil, errReadOnly
		case info.Mode().IsRegular():
			return path, info, nil
		case info.Mode()&fs.ModeSymlink == 0:
			return "", nil, errors.New("it is not an ordinary file")
		}
		target, err := os.Readlink(path)
		if err != nil {
			return "", nil, err
		}
		if !filepath.IsAbs(target) {
			// Join would cancel a ".." against a folder that may itself be a link.
			folder, _ := filepath.Split(path)
			target = folder + target
		}
		path = target
	}
	return "", nil, errors.New("its symbolic links form a loop")
}
