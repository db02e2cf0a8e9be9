package desk

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"

	"skillplan/format"
	"skillplan/gui/internal/picker"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// ExportMenu lists every export, for the File menu and the Export button.
func (d *Desk) ExportMenu() []*fyne.MenuItem {
	item, line := fyne.NewMenuItem, fyne.NewMenuItemSeparator
	return []*fyne.MenuItem{
		item(PageLabel, d.ExportPage),
		item("Pages to print (.pdf)…", func() { d.ExportPicture(".pdf") }),
		item("Picture (.png)…", func() { d.ExportPicture(".png") }),
		item("Drawing (.svg)…", func() { d.ExportPicture(".svg") }),
		line(),
		item("Microsoft Project (.xml)…", d.ExportXML),
		item("Workbook (.xlsx)…", func() { d.exportDocument("workbook", ".xlsx", d.selection()) }),
		item("Table by task (.csv)…", func() { d.exportDocument("table by task", ".csv", d.selection()) }),
		item("Table by person (.csv)…", d.exportByPerson),
		item("A calendar for each person (.ics)…", d.exportCalendars),
		line(),
		item(ScheduleLabel, d.ExportSchedule),
		item(ProjectLabel, d.ExportProject),
	}
}

// The labels of the exports that have a shortcut.
const (
	PageLabel     = "Web page (.html)…"
	ScheduleLabel = "Schedule (.sol)…"
	ProjectLabel  = "Project (.def)…"
)

// selection is the project with the selected schedule, if there is one.
func (d *Desk) selection() *format.Document {
	state := d.State()
	doc := &format.Document{Project: state.Project}
	if state.Selected != nil {
		doc.Schedules = []project.Schedule{state.Selected.Schedule}
	}
	return doc
}

// ExportXML writes the project and its selected schedule for Microsoft Project.
func (d *Desk) ExportXML() { d.exportDocument("project", ".xml", d.selection()) }

func (d *Desk) exportByPerson() {
	if !d.haveSchedule() {
		return
	}
	doc := d.selection()
	d.export(export{what: "table by person", name: doc.Project.Name + " by person", extension: ".csv", write: func(path string) error {
		return format.SaveWith(path, doc, format.SaveOptions{ByPerson: true})
	}})
}

// SaveTemplate writes a workbook for the user to type a project into.
func (d *Desk) SaveTemplate() {
	d.export(export{what: "template", name: "Project template", extension: ".xlsx", write: format.SaveTemplate, saved: func(string) {}})
}

func (d *Desk) exportCalendars() {
	if d.State().Project.Start.IsZero() {
		d.Tell("Calendars need a start date", "This project counts hours, not dates. Give it a start date on the Project tab, and export again.")
		return
	}
	if !d.haveSchedule() {
		return
	}
	doc := d.selection()
	files := calendarFiles(doc.Project, doc.Schedules[0])
	if len(files) == 0 {
		d.Tell("There are no calendars to export", "Nobody has a task in this schedule.")
		return
	}
	d.pick(picker.Request{Title: "Choose a folder for the calendars", Whole: true}, func(folder string) {
		write := func() { d.writeCalendars(folder, doc, files) }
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
		d.Ask("Replace "+words.Count(len(existing), "file", "files")+"?", folder+" already has:\n"+bullets(existing), "Replace", write)
	})
}

func (d *Desk) writeCalendars(folder string, doc *format.Document, files []calendarFile) {
	d.withFiles(func() func() {
		for done, file := range files {
			if err := format.SaveWith(filepath.Join(folder, file.name), doc, format.SaveOptions{Person: file.person}); err != nil {
				return func() { d.Fail(fmt.Sprintf("Only %d of %d calendars were exported", done, len(files)), err) }
			}
		}
		return func() { d.Say("Exported " + words.Count(len(files), "calendar", "calendars") + " to " + folder) }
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
		stem := fileName(person.Title())
		name := stem
		for n := 2; taken[strings.ToLower(name)]; n++ {
			name = fmt.Sprintf("%s (%d)", stem, n)
		}
		taken[strings.ToLower(name)] = true
		files = append(files, calendarFile{person.ID, name + ".ics"})
	}
	return files
}
