package format

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"skillplan/format/internal/atomicfile"
	"skillplan/format/internal/def"
	"skillplan/format/internal/native"
	"skillplan/format/internal/sol"
	"skillplan/internal/limits"
	"skillplan/project"
)

type writer struct {
	extension string
	write     func(w io.Writer, fileName string, doc *Document, o SaveOptions) error
	losses    func(doc *Document) []string
}

var writers = []writer{
	{".skillplan", writeNative, func(*Document) []string { return nil }},
	{".def", writeDef, defLosses},
	{".sol", writeSol, solLosses},
	{".xml", writeXML, xmlLosses},
	{".xlsx", writeWorkbook, workbookLosses},
	{".csv", textTableWriter(','), textTableLosses},
	{".tsv", textTableWriter('\t'), textTableLosses},
	{".ics", writeCalendar, earlierSchedules},
}

func writerFor(path string) (writer, error) {
	var known []string
	for _, w := range writers {
		if strings.EqualFold(filepath.Ext(path), w.extension) {
			return w, nil
		}
		known = append(known, w.extension)
	}
	return writer{}, &Error{File: path, Cause: "the name must end in " + strings.Join(known, " or ")}
}

// SaveOptions choose among a format's forms.
type SaveOptions struct {
	ByPerson bool // for .csv and .tsv: the schedule by person, in place of the table of tasks
	Person   int  // for .ics: only this person's tasks
}

// Save writes the document in the format that the path's extension names: all of it
// as .skillplan; the project as .def; the last schedule as .sol or .ics; or the project
// with its last schedule as .xml (Microsoft Project), .xlsx, .csv or .tsv.
func Save(path string, doc *Document) error { return SaveWith(path, doc, SaveOptions{}) }

// SaveWith is Save with the user's choices.
func SaveWith(path string, doc *Document, o SaveOptions) error {
	format, err := writerFor(path)
	if err != nil {
		return err
	}
	return WriteFile(path, func(w io.Writer) error { return format.write(w, filepath.Base(path), doc, o) })
}

// Losses lists what Save would leave out, in phrases such as "the tasks' names".
func Losses(path string, doc *Document) []string {
	format, err := writerFor(path)
	if err != nil {
		return nil
	}
	return format.losses(doc)
}

// SizeWarnings has a warning if the project's file that was written at path is too large to read back.
func SizeWarnings(path string) []string {
	isProject := slices.Contains(ProjectExtensions(), strings.ToLower(strings.TrimPrefix(filepath.Ext(path), ".")))
	if info, err := os.Stat(path); err == nil && isProject && info.Size() > limits.FileBytes {
		return []string{fmt.Sprintf("%s is over %d MB, so Skillplan cannot open it again, though other programs may", path, limits.FileBytes>>20)}
	}
	return nil
}

// WriteFile gives the file at path all that write writes or, on any error,
// leaves it as it was. It keeps the file's permissions and group, and follows symbolic links.
func WriteFile(path string, write func(io.Writer) error) error {
	if err := atomicfile.Write(path, write); err != nil {
		return &Error{File: path, Cause: "cannot be written: " + systemCause(err)}
	}
	return nil
}

// checkProject refuses a project whose file could not be opened again.
func checkProject(doc *Document) error {
	if doc.Project == nil {
		return errors.New("there is no project")
	}
	return doc.Project.Check()
}

func writeNative(w io.Writer, _ string, doc *Document, _ SaveOptions) error {
	if doc.Project == nil {
		return checkProject(doc)
	}
	return native.Write(w, doc.Project, doc.Schedules)
}

func writeDef(w io.Writer, fileName string, doc *Document, _ SaveOptions) error {
	if err := checkProject(doc); err != nil {
		return err
	}
	return def.Write(w, fileName, doc.Project)
}

func defLosses(doc *Document) []string {
	var losses []string
	if doc.Project != nil {
		losses = def.Losses(doc.Project)
	}
	if len(doc.Schedules) > 0 {
		losses = append(losses, "any schedule (a .sol file holds one)")
	}
	return losses
}

func writeSol(w io.Writer, _ string, doc *Document, _ SaveOptions) error {
	if len(doc.Schedules) == 0 {
		return errors.New("a .sol file holds a schedule, and there is none")
	}
	return sol.Write(w, cmp.Or(doc.Project, &project.Project{}), doc.last())
}

func solLosses(doc *Document) []string {
	if doc.Project == nil || doc.last() == nil {
		return earlierSchedules(doc)
	}
	return append(earlierSchedules(doc), sol.Losses(doc.Project, doc.last())...)
}

func earlierSchedules(doc *Document) []string {
	if len(doc.Schedules) > 1 {
		return []string{"every schedule but the last"}
	}
	return nil
}
