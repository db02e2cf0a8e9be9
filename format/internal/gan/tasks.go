package gan

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"time"

	"skillplan/format/internal/outline"
	"skillplan/format/internal/settle"
	"skillplan/internal/money"
	"skillplan/project"
)

// linkTypes is indexed by the file's number for each, less one.
var linkTypes = [...]project.LinkType{project.StartToStart, project.FinishToStart, project.FinishToFinish, project.StartToFinish}

func (r *reader) readTasks() {
	bookings, clock, earliest := r.bookings(), r.p.Clock(), map[*outline.Row]time.Time{}
	r.p.Tasks = slices.Grow(r.p.Tasks, len(r.rows))
	for i, row := range r.rows {
		source := r.tasks[i]
		if earliest[row] = earliest[row.Parent]; source.HasEarliest == "1" {
			if own := r.day(row.Line, "a task's earliest start", source.Earliest); own.After(earliest[row]) {
				earliest[row] = own
			}
		}
		if row.Summary {
			continue
		}
		r.p.Tasks = append(r.p.Tasks, project.Task{ID: r.id(row.Line, "a task's id", source.ID), Name: strings.TrimSpace(source.Name),
			Group: slices.Clone(row.Group), Hours: r.length(source), EarliestDay: earliest[row]})
		r.draft.Rows = append(r.draft.Rows, settle.Row{Line: row.Line})
		t := &r.p.Tasks[row.From]
		if r.draft.Staff(row.From, bookings[i]); bookings[i] == nil && t.Hours > 0 {
			r.notes.Add(row.Line, "tasks that nobody is allocated to need nobody", row.Title)
		}
		start := clock.HoursBefore(row.Start)
		if !row.Start.IsZero() {
			r.draft.Rows[row.From].Start, row.Finish = project.On(row.Start), clock.Finish(start+t.Hours)
		}
		r.readCost(source, t, bookings[i])
		r.readCompletion(source, row, spanOf(clock, start, t.Hours))
	}
	for i, row := range r.rows {
		if row.Summary && bookings[i] != nil {
			r.notes.Add(row.Line, "people on a summary are left out", row.Title)
		}
		if row.Summary && r.tasks[i].Calculated == "false" && r.Number(row.Line, "a task's cost", r.tasks[i].Cost, 0) != 0 {
			r.notes.Add(row.Line, "a cost that was typed for a summary is left out", row.Title)
		}
	}
}

// spanOf is a start and a finish in whole days.
func spanOf(clock *project.Clock, start, minutes int) [2]project.Moment {
	day := func(step int, moment time.Time) project.Moment {
		if moment.Year() > 9999 {
			return project.At(step)
		}
		return project.Moment{Given: true, Step: step, Date: moment.Truncate(24 * time.Hour)}
	}
	if minutes <= 0 {
		return [2]project.Moment{day(start, clock.Start(start)), project.At(start)}
	}
	return [2]project.Moment{day(start, clock.Start(start)), day(start+minutes, clock.Finish(start+minutes))}
}

// readCost knows that a cost that was typed takes the place of the people's.
func (r *reader) readCost(source *task, t *project.Task, bookings []settle.Booking) {
	if source.Calculated != "false" {
		return
	}
	rest := r.Number(source.line, "a task's cost", source.Cost, 0)
	for _, b := range bookings {
		rest -= b.Share * r.p.InHours(t.Hours) * b.Resource.Rate
	}
	if rest = money.Round(rest); rest < 0 {
		r.notes.Add(source.line, "a cost that was typed is left out where the task's people cost more", t.Title())
	} else {
		t.FixedCost += rest
	}
}

func (r *reader) readCompletion(source *task, row *outline.Row, planned [2]project.Moment) {
	t, percent := &r.p.Tasks[row.From], r.Number(row.Line, "a task's completion", source.Complete, 0)
	if percent <= 0 {
		return
	}
	r.notes.Add(row.Line, "GanttProject keeps no real dates, so work that is done is taken to have been done as planned", "")
	if t.Progress.Start = planned[0]; !t.NeedsNobody() {
		t.Progress.By = slices.Clone(r.draft.Rows[row.From].Crew)
	}
	if percent >= 100 {
		t.Progress.Finish = planned[1]
		return
	}
	// To the hour, as a percentage says no more than that.
	t.Progress.Remaining = min(60*int(math.Ceil(r.p.InHours(t.Hours)*(100-percent)/100)), t.Hours)
}

func (r *reader) readLinks() {
	var links []outline.Link
	for i, before := range r.rows {
		for _, l := range r.tasks[i].Successors {
			after, known := r.rowByID[r.id(before.Line, "a link's id", l.ID)]
			switch kind := r.Whole(before.Line, "a link's type", l.Type, 2); {
			case !known:
				r.notes.Add(before.Line, "links to tasks that are not in the plan are left out", before.Title)
			case kind < 1 || kind > len(linkTypes):
				r.Fail(before.Line, "%s has a link of type %d; the types are 1 to 4", before.Title, kind)
			default:
				link := project.Link{Type: linkTypes[kind-1], Lag: r.minutes(before.Line, "a link's difference", l.Lag)}
				links = append(links, outline.Link{Before: before, After: r.rows[after], Link: link})
			}
		}
	}
	r.Err = cmp.Or(r.Err, outline.Join(r.p, nil, r.rows, links, &r.notes))
}

// readBaseline takes the last. It has dates alone, so its crews and rates are today's.
func (r *reader) readBaseline() {
	if len(r.Baselines) == 0 {
		return
	}
	last, clock, seen := r.Baselines[len(r.Baselines)-1], r.p.Clock(), map[int]bool{}
	b := project.Baseline{Name: cmp.Or(strings.TrimSpace(last.Name), "Baseline")}
	for i := range last.Tasks {
		old := &last.Tasks[i]
		row, known := r.rowByID[r.id(old.line, "a task's id", old.ID)]
		start, minutes := r.day(old.line, "a task's start", old.Start), r.length(old)
		if !known || r.rows[row].Summary || seen[row] || start.IsZero() || minutes < 0 {
			continue
		}
		seen[row] = true
		t, span := &r.p.Tasks[r.rows[row].From], spanOf(clock, clock.HoursBefore(start), minutes)
		agreed := project.Agreed{Task: t.ID, Start: span[0], Finish: span[1], Cost: t.FixedCost}
		for place, id := range r.draft.Rows[r.rows[row].From].Crew[:t.CrewSize()] {
			share := float64(t.AllNeeds()[t.NeedOfPlace(place)].Share()) / float64(project.Whole)
			agreed.Crew, agreed.Cost = append(agreed.Crew, id), money.Round(agreed.Cost+share*r.p.InHours(minutes)*r.p.Resources[r.people[id]].Rate)
		}
		if b.Tasks, b.Cost = append(b.Tasks, agreed), money.Round(b.Cost+agreed.Cost); agreed.Finish.Step >= b.End.Step {
			b.End = agreed.Finish
		}
	}
	if !b.IsZero() {
		r.p.Baseline = b
	}
}
