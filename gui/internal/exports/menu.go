package exports

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"

	"skillplan/format"
	"skillplan/gui/internal/dialogs"
	"skillplan/gui/internal/filejob"
	"skillplan/gui/internal/picker"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// ExportMenu lists every export, for the File menu and the Export button.
func (x *Exports) ExportMenu() []*fyne.MenuItem {
	item, line := fyne.NewMenuItem, fyne.NewMenuItemSeparator
	return []*fyne.MenuItem{
		item("Gantt chart, a row for each task (.pdf)…", func() { x.ExportPicture(".pdf") }),
		item("Gantt chart as shown (.png)…", func() { x.ExportPicture(".png") }),
		item("Gantt chart as shown, sharp at any size (.svg)…", func() { x.ExportPicture(".svg") }),
		item("Whole plan: chart and tables (.pdf)…", func() { x.exportChart("plan", ".pdf", false) }),
		item(PageLabel, x.ExportPage),
		item("The status report (.pdf)…", func() { x.exportSelectedStatus(".pdf") }),
		x.noCostsItem(),
		line(),
		item("Microsoft Project (.xml)…", x.ExportXML),
		item("Excel workbook (.xlsx)…", func() { x.exportDocument("workbook", ".xlsx", x.selection()) }),
		item("List of tasks (.csv)…", func() { x.exportDocument("table by task", ".csv", x.selection()) }),
		item("Each person's tasks (.csv)…", x.exportByPerson),
		item("A calendar for each person (.ics)…", x.exportCalendars),
		line(),
		item(ScheduleLabel, x.ExportSchedule),
		item(ProjectLabel, x.ExportProject),
	}
}

// The labels of the exports that have a shortcut.
const (
	PageLabel     = "Whole plan as a web page (.html)…"
	ScheduleLabel = "For research: iMOPSE schedule (.sol)…"
	ProjectLabel  = "For research: iMOPSE project (.def)…"
)

// selection is the project with the selected schedule, if there is one.
func (x *Exports) selection() *format.Document {
	state := x.work.State()
	doc := &format.Document{Project: state.Commented()}
	if state.Selected != nil {
		doc.Schedules = []project.Schedule{state.Selected.Schedule}
	}
	return doc
}

// ExportXML writes the project and its selected schedule for Microsoft Project.
func (x *Exports) ExportXML() { x.exportDocument("project", ".xml", x.selection()) }

func (x *Exports) exportByPerson() {
	if !x.haveSchedule() {
		return
	}
	doc := x.selection()
	x.export(filejob.Output{What: "table by person", Name: doc.Project.Name + " by person", Extension: ".csv", Write: func(path string) error {
		return format.SaveWith(path, doc, format.SaveOptions{ByPerson: true})
	}})
}

// SaveTemplate writes a workbook for the user to type a project into.
func (x *Exports) SaveTemplate() {
	x.export(filejob.Output{What: "template", Name: "Project template", Extension: ".xlsx", Write: format.SaveTemplate, Saved: func(string) {}})
}

func (x *Exports) exportCalendars() {
	if x.work.State().Project.Start.IsZero() {
		x.dialogs.Tell("Calendars need a start date", "This project counts hours, not dates. Give it a start date on the Project tab, and export again.")
		return
	}
	if !x.haveSchedule() {
		return
	}
	doc := x.selection()
	files := calendarFiles(doc.Project, doc.Schedules[0])
	if len(files) == 0 {
		x.dialogs.Tell("There are no calendars to export", "Nobody has a task in this schedule.")
		return
	}
	x.jobs.Pick(picker.Request{Title: "Choose a folder for the calendars", Whole: true}, func(folder string) {
		write := func() { x.writeCalendars(folder, doc, files) }
		var existing []string
		for _, file := range files {
			if _, err := os.Lstat(filepath.Join(folder, file.name)); err == nil {
				existing = append(existing, file.name)
			}
		}
		if existing == nil {
			write()
			return
		}
		x.dialogs.Ask("Replace "+words.Count(len(existing), "file", "files")+"?", folder+" already has:\n"+dialogs.Bullets(existing), "Replace", write)
	})
}

func (x *Exports) writeCalendars(folder string, doc *format.Document, files []calendarFile) {
	x.jobs.Run(func() func() {
		for done, file := range files {
			if err := format.SaveWith(filepath.Join(folder, file.name), doc, format.SaveOptions{Person: file.person}); err != nil {
				title := fmt.Sprintf("Only %d of %d calendars were exported", done, len(files))
				if done == 0 {
					title = "No calendar was exported"
				}
				return func() { x.dialogs.Fail(title, err) }
			}
		}
		return func() {
			x.dialogs.Say("Exported " + words.Count(len(files), "calendar", "calendars") + " to " + folder)
		}
	})
}

type calendarFile struct {
	person int
	name   string
}

// calendarFiles names a file for each person who has a task. The names differ in
// more than their case, which some file systems ignore.
func calendarFiles(p *project.Project, s project.Schedule) (files []calendarFile) {
	working, taken := map[int]bool{}, map[string]bool{}
	for _, a := range s.Assignments {
		working[a.Resource] = true
	}
	for _, person := range p.Resources {
		if !working[person.ID] {
			continue
		}
		stem := filejob.SafeName(person.Title())
		name := stem
		for n := 2; taken[strings.ToLower(name)]; n++ {
			name = fmt.Sprintf("%s (%d)", stem, n)
		}
		taken[strings.ToLower(name)] = true
		files = append(files, calendarFile{person.ID, name + ".ics"})
	}
	return files
}
