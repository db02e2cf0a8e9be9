package mspdi

import (
	"encoding/xml"
	"errors"
	"io"
	"math"
	"slices"
	"strconv"
	"time"

	"skillplan/internal/money"
	"skillplan/internal/sequence"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

type writer struct {
	plan
	p        *project.Project
	clock    *project.Clock
	shiftsOn func(time.Time) []project.Shift
	tooLate  bool // a date is past those that can be written

	placed    []*project.Placement // by task; see placements
	scheduled []bool
	slack     []sequence.Slack
	agreed    map[int]*project.Agreed // by task id

	taskUID, personUID func(id int) int
	spareUID           int // for the summaries
}

// Write writes the project, with the schedule unless that is nil.
func Write(out io.Writer, p *project.Project, s *project.Schedule) error {
	dated := *p
	if dated.Start.IsZero() {
		dated.Start = notation.NextMonday()
	}
	w := &writer{p: &dated, clock: dated.Clock(), shiftsOn: shiftsByDate(&p.Calendar), agreed: map[int]*project.Agreed{}}
	w.place(s)
	for i := range p.Baseline.Tasks {
		w.agreed[p.Baseline.Tasks[i].Task] = &p.Baseline.Tasks[i]
	}
	w.taskUID, w.spareUID = uids(p.TaskIndex())
	w.personUID, _ = uids(p.ResourceIndex())
	w.writeHead()
	w.writeCalendar()
	w.writePeople()
	w.writeTasks()
	if w.tooLate {
		return errors.New("the schedule runs past the year 9999")
	}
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

// place gives every task a placement. One that the schedule lacks has no times, and a
// crew only if its needs leave no choice.
func (w *writer) place(s *project.Schedule) {
	if s == nil {
		s = &project.Schedule{}
	}
	w.placed, w.scheduled = w.p.PlacementsByTask(s), make([]bool, len(w.p.Tasks))
	w.slack = sequence.New(w.p, w.placed).Slack()
	var rest project.Schedule
	roster := w.p.Roster()
	for t := range w.p.Tasks {
		task := &w.p.Tasks[t]
		if w.scheduled[t] = w.placed[t] != nil; w.scheduled[t] {
			continue
		}
		var crew []project.Assignment
		for _, o := range roster.Openings(task) {
			if named := task.AllNeeds()[o.Need].People != nil || task.UnderWay(); named && len(o.Candidates) == o.Count {
				for _, r := range o.Candidates {
					crew = append(crew, project.Assignment{Task: task.ID, Resource: w.p.Resources[r].ID, Need: o.Need})
				}
			}
		}
		if len(crew) == 0 || len(crew) != task.CrewSize() {
			crew = []project.Assignment{{Task: task.ID}}
		}
		rest.Assignments = append(rest.Assignments, crew...)
	}
	for t, placed := range w.p.PlacementsByTask(&rest) {
		if !w.scheduled[t] {
			w.placed[t] = placed
		}
		slices.SortStableFunc(w.placed[t].Crew, func(a, b project.Member) int { return a.Need - b.Need })
	}
}

func (w *writer) writeHead() {
	p := w.p
	w.plan = plan{
		Namespace: namespace, SaveVersion: "14", Name: p.Name, Title: p.Name, ScheduleFromStart: "1",
		CurrencySymbol: p.Currency, CurrencyCode: currencyCode(p.Currency),
		StartDate: w.startOf(0), CalendarUID: "1", DefaultStartTime: w.clock.Start(0).Format(time.TimeOnly),
		MinutesPerDay: decimal(float64(notation.DayMinutes(&p.Calendar))), MinutesPerWeek: decimal(math.Round(60 * p.Calendar.WeekHours())),
		Fields: []field{
			{FieldID: taskSkillField, FieldName: "Text1"}, {FieldID: taskPeopleField, FieldName: "Text2", Alias: taskPeopleAlias},
			{FieldID: taskExtraField, FieldName: "Text30", Alias: extraAlias},
		},
	}
	for i, id := range personSkillFields {
		w.Fields = append(w.Fields, field{FieldID: id, FieldName: "Text" + strconv.Itoa(i+1)})
	}
	w.Fields = append(w.Fields, field{FieldID: personExtraField, FieldName: "Text30", Alias: extraAlias})
	if p.Status.Given {
		w.StatusDate = w.asStart(p.Status)
	}
}

// uids keeps the user's ids, unless one is too large for Project. It also returns the largest.
func uids(index map[int]int) (uid func(id int) int, largest int) {
	for id := range index {
		largest = max(largest, id)
	}
	if largest > largestUID {
		return func(id int) int { return index[id] + 1 }, len(index)
	}
	return func(id int) int { return id }, largest
}

const largestUID = 2_000_000_000

func (w *writer) personUIDs(ids []int) []int {
	uids := slices.Clone(ids)
	for i, id := range ids {
		uids[i] = w.personUID(id)
	}
	return uids
}

func decimal(number float64) string { return strconv.FormatFloat(number, 'f', -1, 64) }

func hundredths(amount float64) string { return decimal(money.Round(100 * amount)) }

func units(share project.Percent) string { return decimal(float64(share) / 100) }

func (w *writer) minutes(steps int) int { return steps * w.p.StepMinutes() }

func (w *writer) duration(steps int) string { return durationOf(float64(w.minutes(steps))) }

func (w *writer) time(moment time.Time) string {
	w.tooLate = w.tooLate || moment.Year() > 9999
	return moment.Format(timeLayout)
}

func (w *writer) startOf(step int) string  { return w.time(w.clock.Start(step)) }
func (w *writer) finishOf(step int) string { return w.time(w.clock.Finish(step)) }

// asStart keeps a moment's own date where that is no working day.
func (w *writer) asStart(m project.Moment) string {
	if m.Date.IsZero() || minuteOf(m.Date) == 0 && dayOf(w.clock.Start(m.Step)).Equal(m.Date) {
		return w.startOf(m.Step)
	}
	return w.time(m.Date)
}

func (w *writer) asFinish(m project.Moment) string {
	switch {
	case m.Date.IsZero() || dayOf(w.clock.Finish(m.Step).Add(-time.Minute)).Equal(m.Date):
		return w.finishOf(m.Step)
	case minuteOf(m.Date) == 0:
		return w.time(at(m.Date, minutesInDay-1))
	}
	return w.time(m.Date)
}
