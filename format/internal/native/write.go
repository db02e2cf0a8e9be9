package native

import (
	"io"
	"strconv"
	"strings"
	"time"

	"skillplan/internal/fingerprint"
	"skillplan/project"
)

var absenceRules = [...]string{project.Pause: "pause", project.Avoid: "avoid"}

type writer struct {
	project *project.Project
	version int // the lowest that holds what has been written
}

// newer notes that the members, if there are any, need version 2.
func (w *writer) newer(members object) object {
	if len(members) > 0 {
		w.version = 2
	}
	return members
}

// Write gives each person, task and assignment a line, and leaves out what has
// its default value. A project with problems is marked as a draft. The file has
// the lowest version that holds it all.
func Write(out io.Writer, p *project.Project, schedules []project.Schedule) error {
	problems := p.Problems()
	if p.Absences != project.Pause && p.Absences != project.Avoid {
		return &problems[0]
	}
	w := writer{project: p, version: 1}
	body := w.terms()
	addRows(&body, "resources", p.Resources, "  ", w.person)
	addRows(&body, "tasks", p.Tasks, "  ", w.task)
	body.nested("baseline", w.newer(w.baseline(p.Baseline, "  ")))
	addRows(&body, "schedules", fingerprint.Standing(p, schedules), "  ", w.schedule)

	var head object
	head.text("format", formatName)
	head.whole("version", w.version)
	if problems != nil {
		head.text("state", "draft")
	}
	content := "{\n  " + strings.Join(append(head, body...), ",\n  ") + "\n}\n"
	if problems != nil {
		// Some faults, such as a rate that is no number, cannot even be written down.
		if _, _, _, err := Read(content, true); err != nil {
			return &problems[0]
		}
	}
	_, err := io.WriteString(out, content)
	return err
}

func (w *writer) terms() (o object) {
	p := w.project
	o.text("name", p.Name)
	if p.StepMinutes() != 60 {
		w.version = 2
		o.whole("step", p.Step)
	}
	if !p.Start.IsZero() {
		year, month, day := p.Start.Date()
		o.add("start", w.date(time.Date(year, month, day, 0, p.StartMinute, 0, 0, time.UTC)))
	}
	w.addMoment(&o, "status_date", p.Status)
	if p.Comment != "" {
		w.version = 2
		o.text("status_comment", p.Comment)
	}
	o.nested("calendar", w.calendar(p.Calendar))
	o.text("absences", absenceRules[p.Absences])
	o.text("currency", p.Currency) // no figure depends on it, so it needs no newer version
	o.amount("operating_cost", p.OperatingCost)
	w.addPoint(&o, "deadline", p.DeadlineDay, p.Deadline)
	o.amount("budget", p.Budget)
	if p.Spread != [2]float64{} {
		w.version = 2
		o.add("spread", "["+join(p.Spread[:], ", ", func(factor float64) string { return strconv.FormatFloat(factor, 'f', -1, 64) })+"]")
	}
	return o
}
