package mspdi

import (
	"encoding/xml"
	"errors"
	"io"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// More skills than there are fields share the last one.
const skillSeparator = "\t"

type writer struct {
	plan
	p        *project.Project
	clock    *project.Clock
	schedule map[int]timed // by task id
	taskUID  func(id int) string
	spareUID int // for the summaries

	personUID func(id int) string
}

type timed struct{ person, start, finish int }

// Write writes the project, with the schedule unless that is nil.
func Write(out io.Writer, p *project.Project, s *project.Schedule) error {
	dated := *p
	if dated.Start.IsZero() {
		dated.Start = notation.NextMonday()
	}
	w := &writer{p: &dated, clock: dated.Clock(), schedule: map[int]timed{}}
	if s != nil {
		for i, finish := range p.Finishes(s) {
			a := s.Assignments[i]
			if w.schedule[a.Task] = (timed{a.Resource, a.Start, finish}); w.clock.Finish(finish).Year() > 9999 {
				return errors.New("the schedule runs past the year 9999")
			}
		}
	}
	w.taskUID, w.spareUID = uids(p.TaskIndex())
	w.personUID, _ = uids(p.ResourceIndex())
	w.plan = plan{
		Namespace: namespace, SaveVersion: "14", Name: p.Name, Title: p.Name, ScheduleFromStart: "1",
		StartDate: w.startOf(0), CalendarUID: "1", DefaultStartTime: w.clock.Start(0).Format(time.TimeOnly),
		MinutesPerDay: decimal(math.Round(60 * p.Calendar.DayHours())), MinutesPerWeek: decimal(math.Round(60 * p.Calendar.WeekHours())),
		Fields: []field{{FieldID: taskSkillField, FieldName: "Text1"}, {FieldID: taskPeopleField, FieldName: "Text2", Alias: taskPeopleAlias}},
	}
	for i, id := range personSkillFields {
		w.Fields = append(w.Fields, field{FieldID: id, FieldName: "Text" + strconv.Itoa(i+1)})
	}
	w.writeCalendar()
	w.writePeople()
	w.writeOutline(outlineOf(p), "")

	if _, err := io.WriteString(out, xml.Header); err != nil {
		return err
	}
	encoder := xml.NewEncoder(out)
	encoder.Indent("", " ")
	if err := encoder.Encode(w.plan); err != nil {
		return err
	}
	_, err := io.WriteString(out, "\n")
	return err
}

// uids keeps the user's ids, unless one is too large for Project. It also returns the largest.
func uids(index map[int]int) (uid func(id int) string, largest int) {
	for id := range index {
		largest = max(largest, id)
	}
	if largest > largestUID {
		return func(id int) string { return strconv.Itoa(index[id] + 1) }, len(index)
	}
	return strconv.Itoa, largest
}

const largestUID = 2_000_000_000

func decimal(number float64) string { return strconv.FormatFloat(number, 'f', -1, 64) }

func (w *writer) startOf(hour int) string  { return w.clock.Start(hour).Format(timeLayout) }
func (w *writer) finishOf(hour int) string { return w.clock.Finish(hour).Format(timeLayout) }

func (w *writer) writePeople() {
	for i := range w.p.Resources {
		person := &w.p.Resources[i]
		row := resource{
			UID: w.personUID(person.ID), ID: strconv.Itoa(i + 1), Name: person.Title(), Type: "1", IsNull: "0", MaxUnits: "1",
			StandardRate: decimal(person.Rate), OvertimeRate: decimal(person.OvertimeRate), CalendarUID: w.writeAbsences(person),
		}
		for place, name := range slices.Sorted(maps.Keys(person.Skills)) {
			skill := strconv.Itoa(person.Skills[name]) + " " + name
			if last := len(personSkillFields) - 1; place > last {
				row.ExtendedAttribute[last].Value += skillSeparator + skill
			} else {
				row.ExtendedAttribute = append(row.ExtendedAttribute, field{FieldID: personSkillFields[place], Value: skill})
			}
		}
		w.Resources = append(w.Resources, row)
	}
}

func (w *writer) peopleValue(t *project.Task) string {
	var ids []string
	for _, id := range t.People {
		ids = append(ids, w.personUID(id))
	}
	switch {
	case t.People == nil:
		return "anybody"
	case len(ids) == 0:
		return "nobody"
	}
	return strings.Join(ids, ",")
}

// Losses lists what the file cannot hold.
func Losses(p *project.Project) (losses []string) {
	anyTask := func(has func(project.Task) bool) bool { return slices.ContainsFunc(p.Tasks, has) }
	anyPerson := func(has func(project.Resource) bool) bool { return slices.ContainsFunc(p.Resources, has) }
	for _, c := range []struct {
		applies bool
		what    string
	}{
		{anyPerson(func(r project.Resource) bool { return r.DeploymentCost != 0 }), "the deployment costs"},
		{p.OperatingCost != 0, "the operating cost"},
		{p.Deadline != 0, "the deadline"},
		{p.Budget != 0, "the budget"},
		{p.Absences == project.Avoid, "the rule that tasks must fit between absences"},
		{anyTask(func(t project.Task) bool { return t.Pin != project.Pin{} }), "the pins"},
		{anyTask(func(t project.Task) bool { return t.Label != "" }), "the tasks' labels"},
		{anyTask(func(t project.Task) bool { return t.ID > largestUID }) || anyPerson(func(r project.Resource) bool { return r.ID > largestUID }),
			"ids above two thousand million (the rows are numbered afresh)"},
	} {
		if c.applies {
			losses = append(losses, c.what)
		}
	}
	return losses
}
