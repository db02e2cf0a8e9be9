// Package atomicfile replaces a file all at once, or not at all.
package atomicfile

import (
	"bufio"
	"errors"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
)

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
	if err := fill(file, old, write); err != nil {
		return err
	}
	err = os.Rename(draft, path)
	renamed = err == nil
	return err
}

func fill(file *os.File, old fs.FileInfo, write func(io.Writer) error) error {
	if old != nil {
		_ = file.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	buffer := bufio.NewWriter(file)
	if err := write(buffer); err != nil {
		return err
	}
	if err := buffer.Flush(); err != nil {
		return err
	}
	// Waiting for the disk takes milliseconds, and only pays when a power cut could destroy an earlier file.
	if old != nil {
		if err := file.Sync(); err != nil {
			return err
		}
	}
	return file.Close()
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
			return "", nil, errors.New("it is read-only")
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
