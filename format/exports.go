package format

import (
	"errors"
	"io"
	"slices"

	"skillplan/format/internal/ical"
	"skillplan/format/internal/mspdi"
	"skillplan/format/internal/table"
	"skillplan/project"
)

// SaveTemplate writes a workbook with a small project for the user to type over.
func SaveTemplate(path string) error { return WriteFile(path, table.WriteTemplate) }

var errNoSchedule = errors.New("it would hold a schedule, and there is none; solve the project first")

// last is nil when there is no schedule.
func (doc *Document) last() *project.Schedule {
	if len(doc.Schedules) == 0 {
		return nil
	}
	return &doc.Schedules[len(doc.Schedules)-1]
}

func writeXML(w io.Writer, _ string, doc *Document, _ SaveOptions) error {
	if err := checkProject(doc); err != nil {
		return err
	}
	return mspdi.Write(w, doc.Project, doc.last())
}

func xmlLosses(doc *Document) []string {
	if doc.Project == nil {
		return nil
	}
	return append(mspdi.Losses(doc.Project), earlierSchedules(doc)...)
}

func writeWorkbook(w io.Writer, _ string, doc *Document, _ SaveOptions) error {
	if err := checkProject(doc); err != nil {
		return err
	}
	return table.WriteWorkbook(w, doc.Project, doc.last())
}

func workbookLosses(doc *Document) []string {
	p, losses := doc.Project, earlierSchedules(doc)
	if p == nil {
		return losses
	}
	if slices.ContainsFunc(p.Tasks, func(t project.Task) bool { return t.Pin != project.Pin{} }) {
		losses = append(losses, "the pins")
	}
	hasNotes := func(r project.Resource) bool {
		return slices.ContainsFunc(r.Away, func(away project.Period) bool { return away.Note != "" })
	}
	if slices.ContainsFunc(p.Resources, hasNotes) {
		losses = append(losses, "the reasons for absences")
	}
	if slices.ContainsFunc(p.Tasks, func(t project.Task) bool { return t.PartOf != 0 }) {
		losses = append(losses, "which task a handed-over part belongs to")
	}
	if p.Comment != "" {
		losses = append(losses, "the status report's comment")
	}
	return losses
}

func textTableWriter(separator rune) func(io.Writer, string, *Document, SaveOptions) error {
	return func(w io.Writer, _ string, doc *Document, o SaveOptions) error {
		if err := checkProject(doc); err != nil {
			return err
		} else if o.ByPerson && doc.last() == nil {
			return errNoSchedule
		}
		return table.WriteText(w, doc.Project, doc.last(), separator, o.ByPerson)
	}
}

func textTableLosses(doc *Document) []string {
	return append(workbookLosses(doc), "the people's rates, skills, shares, speeds, weeks and absences, and the project's calendar and limits (a workbook keeps them)")
}

func writeCalendar(w io.Writer, _ string, doc *Document, o SaveOptions) error {
	if err := checkProject(doc); err != nil {
		return err
	} else if doc.last() == nil {
		return errNoSchedule
	}
	return ical.Write(w, doc.Project, doc.last(), o.Person)
}
