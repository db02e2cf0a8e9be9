// Package ical writes a schedule as an iCalendar file (RFC 5545).
package ical

import (
	"errors"
	"fmt"
	"hash/fnv"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

const layout = "20060102T150405"

type writer struct {
	out    strings.Builder
	p      *project.Project
	clock  *project.Clock
	timing *project.Timing
	say    dates.Speaker
	person int
	now    string
}

// Write writes one person's tasks or, with person 0, everyone's. Times have no zone,
// so a calendar shows them as they are on the project's wall clock.
func Write(out io.Writer, p *project.Project, s *project.Schedule, person int) error {
	w := &writer{p: p, clock: p.Clock(), timing: p.Timing(), say: dates.Of(p), person: person, now: time.Now().UTC().Format(layout) + "Z"}
	if w.clock == nil {
		return errors.New("a calendar needs dates; give the project a start date")
	}
	w.line("BEGIN", "VCALENDAR")
	w.line("VERSION", "2.0")
	w.line("PRODID", "-//Skillplan//Skillplan//EN")
	empty := w.out.Len()
	for _, placed := range p.PlacementsByTask(s) {
		if placed == nil || person != 0 && !slices.Contains(placed.Resources(), person) {
			continue
		}
		if w.clock.Finish(placed.Finish).Year() > 9999 {
			return errors.New("the schedule runs past the year 9999")
		}
		w.writeTask(placed)
	}
	if w.out.Len() == empty {
		// A calendar must hold something. This says that nothing keeps the person busy.
		w.begin("VFREEBUSY", w.uid(&project.Task{})+"-"+strconv.Itoa(person))
		w.line("END", "VFREEBUSY")
	}
	w.line("END", "VCALENDAR")
	_, err := io.WriteString(out, w.out.String())
	return err
}

func (w *writer) line(name, value string) { fold(&w.out, name+":"+value) }

func (w *writer) begin(component, uid string) {
	w.line("BEGIN", component)
	w.line("UID", uid)
	w.line("DTSTAMP", w.now)
}

// uid stays the same when the plan is solved again, so that importing again moves the
// event. A project has no id, and its name alone would let one overwrite another's events.
func (w *writer) uid(t *project.Task) string {
	identity := fnv.New64a()
	fmt.Fprintf(identity, "%q %s %q", w.p.Name, w.p.Start.Format(time.DateOnly), t.Name)
	return fmt.Sprintf("skillplan-%x-%d", identity.Sum64(), t.ID)
}

func (w *writer) writeTask(placed *project.Placement) {
	t := &w.p.Tasks[placed.Place]
	summary, crew := t.Title(), w.crew(placed)
	if w.person == 0 && crew != nil {
		summary += " (" + strings.Join(crew, " + ") + ")"
	}
	part := 0
	for _, e := range w.events(placed) {
		uid := w.uid(t)
		if e.past && !placed.Done {
			uid += "-begun"
		} else if part++; part > 1 {
			uid += "-" + strconv.Itoa(part)
		}
		w.begin("VEVENT", uid)
		if e.finish.After(e.start) {
			w.line("DTSTART", e.start.Format(layout))
			w.line("DTEND", e.finish.Format(layout))
		} else {
			w.line("DTSTART", e.finish.Format(layout))
		}
		w.line("SUMMARY", escape(summary))
		w.line("DESCRIPTION", escape(w.p.Name+": "+w.describe(placed, e, crew)))
		if e.past {
			w.line("TRANSP", "TRANSPARENT") // history holds nobody
		}
		w.line("END", "VEVENT")
	}
}

func (w *writer) crew(placed *project.Placement) (names []string) {
	for _, member := range placed.Crew {
		if member.Place < 0 {
			continue
		}
		name := w.p.Resources[member.Place].Title()
		if member.Units != project.Whole {
			name += fmt.Sprintf(" %d%%", member.Units)
		}
		names = append(names, name)
	}
	return names
}

func (w *writer) describe(placed *project.Placement, e event, crew []string) (text string) {
	switch t := &w.p.Tasks[placed.Place]; {
	case placed.Done:
		text = "done"
	case e.past:
		text = w.say.Hours(placed.Spent) + " of work done so far"
	case t.Elapsed:
		text = w.say.Hours(placed.Length) + " by the clock"
	case t.UnderWay():
		text = w.say.Hours(placed.Length) + " of work remaining"
	default:
		text = w.say.Hours(placed.Length) + " of work"
	}
	if w.person != 0 && (len(crew) > 1 || placed.Crew[0].Units != project.Whole) {
		text += ", by " + words.List(crew)
	}
	return text
}
