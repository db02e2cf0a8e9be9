package desk

import (
	"cmp"
	"path/filepath"
	"strings"

	"skillplan/assets"
	"skillplan/format"
	"skillplan/gui/internal/picker"
	"skillplan/gui/internal/preferences"
	"skillplan/gui/internal/workspace"
	"skillplan/project"
)

// withFiles is Background for the user's files. While one such job runs,
// another is ignored: a double click must not open two dialogs.
func (d *Desk) withFiles(work func() (then func())) {
	if d.refuseIfBusy() {
		return
	}
	d.busy = true
	d.Background(func() func() {
		then := work()
		return func() {
			d.busy = false
			then()
		}
	})
}

func (d *Desk) refuseIfBusy() bool {
	if d.busy {
		d.Say("Still busy with a file. Its dialog may be behind this window.")
	}
	return d.busy
}

// pick calls chosen with the user's answer, unless they cancel.
func (d *Desk) pick(request picker.Request, chosen func(path string)) {
	request.Folder = cmp.Or(d.Preferences.OpenFolder, d.Preferences.SaveFolder)
	if request.Save {
		request.Folder = cmp.Or(d.Preferences.SaveFolder, request.Folder)
	}
	d.withFiles(func() func() {
		path, err := d.Picker.Pick(request)
		return func() {
			d.Say("")
			if err != nil {
				d.Fail("No file was chosen", err)
			} else if path != "" {
				d.Preferences.Update(func(v *preferences.Values) {
					if request.Save {
						v.SaveFolder = filepath.Dir(path)
					} else {
						v.OpenFolder = filepath.Dir(path)
					}
				})
				chosen(path)
			}
		}
	})
}

// ChooseProject asks for a project's file, and opens it.
func (d *Desk) ChooseProject() {
	d.pick(projectRequest("Open a project"), d.OpenProject)
}

func projectRequest(title string) picker.Request {
	return picker.Request{Title: title, Kind: "Projects", Extensions: format.ProjectExtensions()}
}

// OpenProject replaces the open project with the one at path, if that can be read. It asks about unsaved work first.
func (d *Desk) OpenProject(path string) {
	if whole, err := filepath.Abs(path); err == nil {
		path = whole
	}
	if isImported(path) {
		d.importFile(path)
		return
	}
	d.open(filepath.Base(path), path, func() (*format.Document, error) { return format.OpenWith(path, format.Options{Draft: true}) })
}

// OpenExample is OpenProject for one of the examples.
func (d *Desk) OpenExample(example assets.File) {
	d.open(example.Title, "", func() (*format.Document, error) { return format.Read(example.Name, example.Content) })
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
func (d *Desk) open(name, path string, read func() (*format.Document, error)) {
	d.Guard(func() {
		before := d.State()
		d.Say("Opening " + name + "…")
		d.withFiles(func() func() {
			doc, err := read()
			if err != nil {
				return func() { d.Fail("The project could not be opened", err) }
			}
			state := workspace.Opened(doc.Project, doc.Schedules)
			if strings.EqualFold(filepath.Ext(path), ownExtension) {
				state.Path = path
			}
			return func() {
				if now := d.State(); now.Unsaved() && !now.SameWork(before) {
					d.open(name, path, read) // there is new work that nobody was asked about
					return
				}
				d.Replace(state)
				if path != "" {
					d.addRecent(path)
				}
				d.reportOpened(name, doc.Warnings)
			}
		})
	})
}

// ChooseSchedule asks for a schedule of the open project, and shows it in the Validator.
func (d *Desk) ChooseSchedule() { d.pick(scheduleRequest, d.openSchedule) }

func (d *Desk) openSchedule(path string) {
	lifetime, p := d.Lifetime(), d.State().Project
	d.readSchedule(path, p, func(s project.Schedule, warnings []string) func() {
		plan := workspace.NewKept(p, s)
		return func() {
			if lifetime.Err() != nil {
				d.Say("The project changed meanwhile, so the schedule was not opened")
				return
			}
			d.Add(plan)
			d.Validate()
			d.reportOpened(path, warnings)
		}
	})
}

var scheduleRequest = picker.Request{Title: "Open a schedule", Kind: "Schedules (.sol)", Extensions: []string{"sol"}}

// readSchedule calls read off the UI thread, and then what that returns on it.
func (d *Desk) readSchedule(path string, p *project.Project, read func(s project.Schedule, warnings []string) (then func())) {
	d.withFiles(func() func() {
		s, warnings, err := format.OpenSchedule(path, p)
		if err != nil {
			return func() { d.Fail("The schedule could not be opened", err) }
		}
		if s.Name == "" {
			s.Name = strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
		}
		return read(*s, warnings)
	})
}

func (d *Desk) reportOpened(path string, warnings []string) {
	d.Say("Opened " + filepath.Base(path))
	if len(warnings) > 0 {
		d.Tell("Opened, with remarks", bullets(warnings))
	}
}
