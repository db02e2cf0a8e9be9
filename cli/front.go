package cli

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"skillplan/format"
	"skillplan/project"
	"skillplan/solver"
)

const frontTable = "front.csv"

func pointFile(place int) string { return fmt.Sprintf("point-%04d.sol", place+1) }

// pointPlace undoes pointFile, and is -1 for any other name.
func pointPlace(name string) int {
	n, err := strconv.Atoi(strings.TrimSuffix(strings.TrimPrefix(name, "point-"), ".sol"))
	if err != nil || pointFile(n-1) != name {
		return -1
	}
	return n - 1
}

// checkFrontFolder accepts a folder that exists, or that can be made in one that does.
func checkFrontFolder(folder string, inputs []string) error {
	if folder == "" {
		return errors.New("-o needs the name of a folder")
	}
	info, err := os.Stat(folder)
	switch {
	case errors.Is(err, fs.ErrNotExist) && !strings.EqualFold(filepath.Ext(folder), ".sol"):
		return checkWritable(filepath.Clean(folder))
	case err != nil || !info.IsDir():
		return fmt.Errorf("%s: with --goal front, -o names a folder, which gets %s and a .sol file for each point", folder, frontTable)
	}
	entries, err := os.ReadDir(folder)
	if err != nil {
		return err
	}
	for _, entry := range entries {
		if entry.Name() != frontTable && pointPlace(entry.Name()) < 0 {
			continue
		}
		path := filepath.Join(folder, entry.Name())
		if entry.IsDir() {
			return fmt.Errorf("%s: cannot be written: it is a folder", path)
		}
		if err := checkNotInput(path, inputs); err != nil {
			return err
		}
	}
	return checkWritable(filepath.Join(folder, frontTable))
}

// saveFront replaces any earlier front in the folder, and leaves other files alone.
// It drafts all files first, so that a full disk does not leave half of each front.
func saveFront(folder string, p *project.Project, front []solver.Point) error {
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return err
	}
	drafts, err := os.MkdirTemp(folder, ".skillplan-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(drafts)

	var names []string
	for i, point := range front {
		names = append(names, pointFile(i))
		if err := saveSchedule(filepath.Join(drafts, names[i]), p, point.Schedule); err != nil {
			return err
		}
	}
	if err := format.WriteFile(filepath.Join(drafts, frontTable), func(w io.Writer) error { return writeFrontTable(w, p, front) }); err != nil {
		return err
	}
	if err := removePoints(folder); err != nil {
		return err
	}
	for _, name := range append(names, frontTable) {
		if err := os.Rename(filepath.Join(drafts, name), filepath.Join(folder, name)); err != nil {
			return err
		}
	}
	return nil
}

func writeFrontTable(w io.Writer, p *project.Project, front []solver.Point) error {
	plain := func(amount float64) string { return strconv.FormatFloat(amount, 'f', -1, 64) }
	rows := []byte("duration,cost,cost_bound,file\n")
	for i, point := range front {
		rows = fmt.Appendf(rows, "%s,%s,%s,%s\n", plain(hoursOf(p, point.Duration)), plain(point.Cost), plain(point.CostBound), pointFile(i))
	}
	_, err := w.Write(rows)
	return err
}

func removePoints(folder string) error {
	entries, err := os.ReadDir(folder)
	for _, entry := range entries {
		if err == nil && pointPlace(entry.Name()) >= 0 {
			err = os.Remove(filepath.Join(folder, entry.Name()))
		}
	}
	return err
}
