package cells

import (
	"errors"
	"slices"
	"strings"
	"time"

	"skillplan/internal/wording/notation"
	"skillplan/project"
)

var week = &resourceField{
	Column:   Column{"Week", 115, "The days at work, as Mon-Wed, or Mon-Thu; Fri 09:00-13:00. Leave it empty for the project's whole week."},
	problems: []string{"Week"},
	text:     func(_ *view, r *project.Resource) string { return notation.FormatWeek(r.Week) },
	write: func(_ *writer, r *project.Resource, text string) (err error) {
		r.Week, err = notation.WorkingWeek(text)
		return err
	},
}

var away = &resourceField{
	Column:   Column{"Away", 210, "Days, as 2027-01-11..2027-01-15, 2027-02-01 sick; with no start date, working hours. The Bookings page has a calendar to pick from."},
	problems: []string{"Away"},
	text: func(v *view, r *project.Resource) string {
		var pieces []string
		for _, period := range slices.DeleteFunc(slices.Clone(r.Away), endless) {
			piece := notation.FormatAbsences([]project.Period{v.period(period)}, v.step)
			if notation.IsReason(period.Note) {
				piece += " " + period.Note
			}
			pieces = append(pieces, piece)
		}
		return strings.Join(pieces, ", ")
	},
	write: writeAway,
}

var joins = &resourceField{
	Column: Column{"First day", 110, "For somebody who joins after the project has begun, as 2027-03-15."},
	dated:  true,
	used:   func(r *project.Resource) bool { return slices.ContainsFunc(r.Away, joining) },
	text: func(v *view, r *project.Resource) string {
		return v.boundary(r, joining, func(p project.Period) project.Moment { return v.dated(beside(p.To, p.LastDay, 1), false) })
	},
	write: func(w *writer, r *project.Resource, text string) error {
		return w.writeBoundary(r, joining, "joins", text)
	},
}

var leaves = &resourceField{
	Column: Column{"Last day", 110, "For somebody who leaves before the project ends, as 2027-05-31."},
	dated:  true,
	used:   (*project.Resource).Leaves,
	text: func(v *view, r *project.Resource) string {
		return v.boundary(r, leaving, func(p project.Period) project.Moment { return v.dated(beside(p.From, p.FirstDay, -1), true) })
	},
	write: func(w *writer, r *project.Resource, text string) error {
		return w.writeBoundary(r, leaving, "leaves", text)
	},
}

// notYetJoined tells joining at an hour from any other booking that begins with the project.
const notYetJoined = "Not yet joined"

func joining(p project.Period) bool {
	return p.From == 0 && p.FirstDay.IsZero() && !leaving(p) && (!p.LastDay.IsZero() || p.Note == notYetJoined)
}

func leaving(p project.Period) bool { return p.To == project.Forever }

func endless(p project.Period) bool { return joining(p) || leaving(p) }

// beside turns the day at an absence's end into the day at work next to it.
func beside(step int, date time.Time, days int) project.Moment {
	if !date.IsZero() && date.Equal(date.Truncate(24*time.Hour)) {
		date = date.AddDate(0, 0, days)
	}
	return project.Moment{Given: true, Step: step, Date: date}
}

// boundary goes by the longest of such absences, which holds the others.
func (v *view) boundary(r *project.Resource, is func(project.Period) bool, end func(project.Period) project.Moment) string {
	periods := slices.DeleteFunc(slices.Clone(r.Away), func(p project.Period) bool { return !is(p) })
	if len(periods) == 0 {
		return ""
	}
	longest := slices.MaxFunc(periods, func(a, b project.Period) int { return (a.To - a.From) - (b.To - b.From) })
	return notation.FormatMoment(end(longest), v.step)
}

func (w *writer) writeBoundary(r *project.Resource, is func(project.Period) bool, word, text string) error {
	if r.Away = slices.DeleteFunc(r.Away, is); text == "" {
		return nil
	}
	day, err := Moment(w.Draft, text, w.order, false)
	if err != nil {
		return err
	}
	periods, err := notation.Absences(word+" "+notation.FormatMoment(day, 1), w.order)
	if err != nil {
		return err
	}
	if !is(periods[0]) {
		periods[0].Note = notYetJoined
	}
	r.Away = append(r.Away, periods[0])
	w.Redate()
	first, last := slices.IndexFunc(r.Away, joining), slices.IndexFunc(r.Away, leaving)
	if first >= 0 && last >= 0 && r.Away[last].From < r.Away[first].To {
		return errors.New("the last day would be before the first")
	}
	return nil
}

// writeAway keeps joining and leaving, which the cell does not show, and the notes of periods that are given no other reason.
func writeAway(w *writer, r *project.Resource, text string) error {
	shown := calendarOf(w.Project)
	span := func(p project.Period) string { return notation.FormatAbsences([]project.Period{shown.period(p)}, 1) }
	away, err := notation.AbsencesWithReasons(WithYears(w.Project, text, w.order), w.order)
	notes := map[string][]string{}
	for _, period := range r.Away {
		if notes[span(period)] = append(notes[span(period)], period.Note); endless(period) {
			away = append(away, period)
		}
	}
	for i := range away {
		if key := span(away[i]); len(notes[key]) > 0 && away[i].Note == "" {
			away[i].Note, notes[key] = notes[key][0], notes[key][1:]
		}
	}
	w.SetAway(r, away)
	return err
}
