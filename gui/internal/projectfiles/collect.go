package projectfiles

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"skillplan/format"
	"skillplan/gui/internal/dialogs"
	"skillplan/gui/internal/picker"
	"skillplan/project"
)

// ProjectFile is a project that was read without being opened in the window.
type ProjectFile struct {
	Path    string
	Project *project.Project
}

// CollectFile asks for a project's file, and hands it to add.
func (f *Files) CollectFile(add func([]ProjectFile)) {
	f.jobs.Pick(projectRequest("Add a project"), func(path string) {
		f.collect(func() ([]string, error) { return []string{path}, nil }, add)
	})
}

// CollectFolder asks for a folder, and hands the projects in it to add.
func (f *Files) CollectFolder(add func([]ProjectFile)) {
	f.jobs.Pick(picker.Request{Title: "Add a folder of projects", Whole: true}, func(folder string) {
		f.collect(func() ([]string, error) {
			paths, err := ProjectsIn(folder)
			if err == nil && paths == nil {
				err = fmt.Errorf("%s has no %s file", folder, ListedKinds)
			}
			return paths, err
		}, add)
	})
}

// collect keeps the files that can be read, and tells the user of the rest.
func (f *Files) collect(list func() ([]string, error), add func([]ProjectFile)) {
	f.jobs.Run(func() func() {
		paths, err := list()
		if err != nil {
			return func() { f.dialogs.Fail("No project was added", err) }
		}
		var files []ProjectFile
		var faults, remarks []string
		for _, path := range paths {
			doc, err := format.OpenWith(path, format.Options{Minutes: true})
			if err != nil {
				faults = append(faults, err.Error())
				continue
			}
			files, remarks = append(files, ProjectFile{path, doc.Project}), append(remarks, doc.Warnings...)
		}
		return func() {
			add(files)
			if len(faults) > 0 {
				f.dialogs.Tell("These files were left out", dialogs.Bullets(faults))
			} else if len(remarks) > 0 {
				f.dialogs.Tell("Added, with remarks", dialogs.Bullets(remarks))
			}
		}
	})
}

// ConsultProject asks for a project's file, and hands all that it holds to use, without opening it.
func (f *Files) ConsultProject(use func(*format.Document)) {
	f.jobs.Pick(projectRequest("Choose the other project"), func(path string) {
		f.jobs.Run(func() func() {
			doc, err := format.OpenWith(path, format.Options{Minutes: true})
			if err != nil {
				return func() { f.dialogs.Fail("The project could not be read", err) }
			}
			return func() {
				use(doc)
				f.reportOpened(path, doc.Warnings)
			}
		})
	})
}

// ConsultSchedule asks for a schedule of p, and hands it to use.
func (f *Files) ConsultSchedule(p *project.Project, use func(project.Schedule)) {
	f.jobs.Pick(scheduleRequest, func(path string) {
		f.readSchedule(path, p, func(s project.Schedule, warnings []string) func() {
			return func() {
				use(s)
				f.reportOpened(path, warnings)
			}
		})
	})
}

// ListedKinds names the files that ProjectsIn lists.
const ListedKinds = ".skillplan, .def or .sm"

// ProjectsIn lists a folder's projects. It leaves out tables and XML files, as most of those are something else.
func ProjectsIn(folder string) (paths []string, err error) {
	entries, err := os.ReadDir(folder)
	for _, entry := range entries {
		if !entry.IsDir() && slices.Contains([]string{"skillplan", "def", "sm"}, extensionOf(entry.Name())) {
			paths = append(paths, filepath.Join(folder, entry.Name()))
		}
	}
	return paths, err
}
