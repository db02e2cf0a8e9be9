package projectfiles

import (
	"path/filepath"
	"slices"
	"strings"

	"skillplan/assets"
	"skillplan/format"
	"skillplan/gui/internal/dialogs"
	"skillplan/gui/internal/picker"
	"skillplan/gui/internal/workspace"
	"skillplan/project"
)

// ChooseProject asks for a project's file, and opens it.
func (f *Files) ChooseProject() {
	f.jobs.Pick(projectRequest("Open a project"), f.OpenProject)
}

// ChooseImport is ChooseProject among other programs' files.
func (f *Files) ChooseImport() {
	request := projectRequest("Import from a spreadsheet, Jira, Microsoft Project or another planner")
	request.Kind = "Tables and plans"
	request.Extensions = slices.DeleteFunc(slices.Clone(request.Extensions), func(extension string) bool { return extension == ".skillplan" })
	f.jobs.Pick(request, f.OpenProject)
}

func projectRequest(title string) picker.Request {
	return picker.Request{Title: title, Kind: "Projects", Extensions: format.ProjectExtensions()}
}

// OpenProject replaces the open project with the one at path, if that can be read. It asks about unsaved work first.
func (f *Files) OpenProject(path string) {
	if whole, err := filepath.Abs(path); err == nil {
		path = whole
	}
	if isImported(path) {
		f.importFile(path)
		return
	}
	f.open(filepath.Base(path), path, readDraft(path))
}

func readDraft(path string) func() (*format.Document, error) {
	return func() (*format.Document, error) {
		return format.OpenWith(path, format.Options{Draft: true, Minutes: true})
	}
}

// OpenExample is OpenProject for one of the examples.
func (f *Files) OpenExample(example assets.File) {
	f.open(example.Title, "", func() (*format.Document, error) { return format.Read(example.Name, example.Content) })
}

// Example returns the state that the window starts in.
func Example() (workspace.State, error) {
	doc, err := format.Read(assets.Example())
	if err != nil {
		return workspace.State{}, err
	}
	return workspace.Opened(doc.Project, doc.Schedules), nil
}

// open has a path of "" for a project that is in no file.
func (f *Files) open(name, path string, read func() (*format.Document, error)) {
	f.Guard(func() { f.load(name, path, read) })
}

// load is open for work that the user has saved or given up.
func (f *Files) load(name, path string, read func() (*format.Document, error)) {
	before := f.work.State()
	f.dialogs.Say("Opening " + name + "…")
	f.jobs.Run(func() func() {
		source := sourceAt(path) // first, so that a change during the reading counts as one
		doc, err := read()
		if err != nil {
			return func() { f.dialogs.Fail("The project could not be opened", err) }
		}
		state := workspace.Opened(doc.Project, doc.Schedules)
		if strings.EqualFold(filepath.Ext(path), ownExtension) {
			state.Path = path
		}
		return func() {
			if now := f.work.State(); now.Unsaved() && !now.SameWork(before) {
				f.open(name, path, read) // there is new work that nobody was asked about
				return
			}
			f.source = source
			f.work.Replace(state)
			if path != "" {
				f.addRecent(path)
			}
			f.reportOpened(name, doc.Warnings)
		}
	})
}

// ChooseSchedule asks for a schedule of the open project, and shows it in the Validator.
func (f *Files) ChooseSchedule() { f.jobs.Pick(scheduleRequest, f.openSchedule) }

func (f *Files) openSchedule(path string) {
	lifetime, p := f.work.Lifetime(), f.work.State().Project
	f.readSchedule(path, p, func(s project.Schedule, warnings []string) func() {
		plan := workspace.NewKept(p, s)
		return func() {
			if lifetime.Err() != nil {
				f.dialogs.Say("The project changed meanwhile, so the schedule was not opened")
				return
			}
			f.work.Add(plan)
			f.goTo.Validate()
			f.reportOpened(path, warnings)
		}
	})
}

var scheduleRequest = picker.Request{Title: "Open a schedule", Kind: "Schedules (.sol)", Extensions: []string{"sol"}}

// readSchedule calls read off the UI thread, and then what that returns on it.
func (f *Files) readSchedule(path string, p *project.Project, read func(s project.Schedule, warnings []string) (then func())) {
	f.jobs.Run(func() func() {
		s, warnings, err := format.OpenSchedule(path, p)
		if err != nil {
			return func() { f.dialogs.Fail("The schedule could not be opened", err) }
		}
		if s.Name == "" {
			s.Name = strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
		}
		return read(*s, warnings)
	})
}

func (f *Files) reportOpened(path string, warnings []string) {
	f.dialogs.Say("Opened " + filepath.Base(path))
	if len(warnings) > 0 {
		f.dialogs.Tell("Opened, with remarks", dialogs.Bullets(warnings))
	}
}
