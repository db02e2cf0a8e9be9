// Package ical writes a schedule as an iCalendar file (RFC 5545).
package ical

import (
	"errors"
	"fmt"
	"hash/fnv"
	"io"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"skillplan/internal/wording/words"
	"skillplan/project"
)

// Write writes one person's tasks or, with person 0, everyone's. Times have no zone,
// so a calendar shows them as they are on the project's wall clock.
func Write(w io.Writer, p *project.Project, s *project.Schedule, person int) error {
	const layout = "20060102T150405"
	clock := p.Clock()
	if clock == nil {
		return errors.New("a calendar needs dates; give the project a start date")
	}
	var out strings.Builder
	line := func(name, value string) { fold(&out, name+":"+value) }
	line("BEGIN", "VCALENDAR")
	line("VERSION", "2.0")
	line("PRODID", "-//Skillplan//Skillplan//EN")
	// An event keeps its UID from one export to the next, so importing again moves it.
	identity := fnv.New64a()
	identity.Write([]byte(p.Name))
	tasks, people, now := p.TaskIndex(), p.ResourceIndex(), time.Now().UTC().Format(layout)+"Z"
	for i, finish := range p.Finishes(s) {
		a := s.Assignments[i]
		place, known := tasks[a.Task]
		if !known || person != 0 && a.Resource != person {
			continue
		}
		t, end := &p.Tasks[place], clock.Finish(finish)
		if end.Year() > 9999 {
			return errors.New("the schedule runs past the year 9999")
		}
		summary := t.Title()
		if r, known := people[a.Resource]; known && person == 0 {
			summary += " (" + p.Resources[r].Title() + ")"
		}
		line("BEGIN", "VEVENT")
		line("UID", fmt.Sprintf("skillplan-%x-%d", identity.Sum64(), t.ID))
		line("DTSTAMP", now)
		if t.Hours == 0 {
			line("DTSTART", end.Format(layout))
		} else {
			line("DTSTART", clock.Start(a.Start).Format(layout))
			line("DTEND", end.Format(layout))
		}
		line("SUMMARY", escape(summary))
		line("DESCRIPTION", escape(p.Name+": "+words.Hours(t.Hours)+" of work"))
		line("END", "VEVENT")
	}
	line("END", "VCALENDAR")
	_, err := io.WriteString(w, out.String())
	return err
}

func escape(text string) string {
	var escaped strings.Builder
	for _, r := range text {
		switch {
		case r == '\n':
			escaped.WriteString(`\n`)
		case r == '\\' || r == ';' || r == ',':
			escaped.WriteString(`\` + string(r))
		case !unicode.IsControl(r):
			escaped.WriteRune(r)
		}
	}
	return escaped.String()
}

// fold breaks a line into the 75 bytes that the format allows, between characters.
func fold(out *strings.Builder, line string) {
	for len(line) > 75 {
		cut := 75
		for !utf8.RuneStart(line[cut]) {
			cut--
		}
		out.WriteString(line[:cut] + "\r\n")
		line = " " + line[cut:]
	}
	out.WriteString(line + "\r\n")
}
