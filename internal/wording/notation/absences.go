package notation

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"skillplan/project"
)

// Absences reads periods away, such as "2027-01-11..2027-01-15, 2027-02-01, 200..216",
// with hours counted in minutes. A range of dates includes its last day, and one of
// hours excludes its end. Somebody who joins is away "until 2027-02-28", and somebody
// who leaves is away "from 2027-06-01". "joins" and "leaves" give the first and the
// last day at work instead.
func Absences(s string, order DateOrder) (periods []project.Period, err error) {
	for _, piece := range List(s) {
		period, err := readAbsence(piece, order)
		if err != nil {
			return nil, err
		}
		periods = append(periods, period)
	}
	return periods, nil
}

func readAbsence(s string, order DateOrder) (project.Period, error) {
	word, rest, _ := strings.Cut(s, " ")
	first, last := Ends(s)
	shift := 0 // days from the one named to the one away
	switch strings.ToLower(word) {
	case "from":
		if first, last = Ends(rest); first == rest {
			last = ""
		}
	case "until", "to":
		first, last = "", rest
	case "joins":
		first, last, shift = "", rest, -1
	case "leaves":
		first, last, shift = rest, "", 1
	}
	from, err := Moment(first, order)
	if err != nil {
		return project.Period{}, err
	}
	to, err := Moment(last, order)
	if err != nil {
		return project.Period{}, err
	}
	if !from.Given && !to.Given || first == s && from.Date.IsZero() {
		return project.Period{}, fmt.Errorf("%s is no date or period; write it as 2027-01-11..2027-01-15", Quote(s))
	}
	for _, end := range []*project.Moment{&from, &to} {
		if !end.Date.IsZero() && end.Date.Hour()+end.Date.Minute() == 0 {
			end.Date = end.Date.AddDate(0, 0, shift)
		}
	}
	if !to.Given {
		to.Step = project.Forever
	}
	return project.Period{From: from.Step, To: to.Step, FirstDay: from.Date, LastDay: to.Date}, nil
}

// AbsencesWithReasons is Absences, with a reason allowed after each period, as in "2027-01-13 sick".
func AbsencesWithReasons(s string, order DateOrder) (away []project.Period, err error) {
	read := func(text string) ([]project.Period, error) { return Absences(text, order) }
	for _, piece := range List(s) {
		words := strings.Fields(piece)
		periods, err := read(piece)
		// The shortest dates win, as their reader passes over some words.
		for n := len(words) - 1; n > 0 && (err != nil || len(periods) == 1); n-- {
			reason := strings.Trim(strings.Join(words[n:], " "), "()")
			dated, fault := read(strings.TrimSuffix(strings.Join(words[:n], " "), ":"))
			if fault == nil && len(dated) == 1 && IsReason(reason) && (err != nil || sameTimes(dated[0], periods[0])) {
				periods, err, dated[0].Note = dated, nil, reason
			}
		}
		if err != nil {
			return nil, err
		}
		away = append(away, periods...)
	}
	return away, nil
}

func sameTimes(a, b project.Period) bool {
	a.Note = b.Note
	return a == b
}

// IsReason reports whether a note is plain words, which can't be taken for more of the dates.
func IsReason(note string) bool {
	first, _, _ := strings.Cut(strings.ToLower(note), " ")
	timeWords := []string{"", "to", "until", "till", "through", "and", "on", "onwards", "for", "am", "pm", "morning", "afternoon", "half"}
	return !slices.Contains(timeWords, first) &&
		!strings.ContainsFunc(note, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsMark(r) && r != ' ' && r != '\'' })
}

// FormatAbsences is the inverse of Absences, for periods that count steps of so many minutes.
func FormatAbsences(periods []project.Period, step int) string {
	pieces := make([]string, len(periods))
	for i, p := range periods {
		from := FormatMoment(project.Moment{Given: true, Step: p.From, Date: p.FirstDay}, step)
		to := FormatMoment(project.Moment{Given: true, Step: p.To, Date: p.LastDay}, step)
		switch {
		case p.To == project.Forever && p.LastDay.IsZero():
			pieces[i] = "from " + from
		case from == "0" && !p.LastDay.IsZero():
			pieces[i] = "until " + to
		case from == to && !p.FirstDay.IsZero():
			pieces[i] = from
		default:
			pieces[i] = from + ".." + to
		}
	}
	return strings.Join(pieces, ", ")
}
