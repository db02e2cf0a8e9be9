package table

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// readTerms reads the sheet Project, whose rows are a setting and its value.
func (r *reader) readTerms() {
	if r.Terms == nil {
		return
	}
	p := r.p
	for _, row := range r.Terms.Rows {
		if len(row.Cells) < 2 {
			continue
		}
		var err error
		switch setting, value := plain(row.Cells[0]), row.Cells[1]; setting {
		case "setting":
		case "name":
			p.Name = value
		case "start":
			p.Start = r.date(r.Terms, row.Line, value)
		case "deadline":
			p.DeadlineDay = r.date(r.Terms, row.Line, value)
		case "deadline hour":
			p.Deadline, err = notation.Whole(value, "the deadline")
		case "budget":
			p.Budget, err = notation.Money(value, "the budget")
		case "operating cost":
			p.OperatingCost, err = notation.Money(value, "the operating cost")
		case "absences":
			if p.Absences = project.AbsenceRule(slices.Index(absenceRules, strings.ToLower(value))); p.Absences < 0 {
				err = fmt.Errorf("the rule for absences must be pause or avoid, not %s", notation.Quote(value))
			}
		case "holiday":
			p.Calendar.Holidays = append(p.Calendar.Holidays, r.date(r.Terms, row.Line, value))
		default:
			if day := weekdayNamed(setting); day >= 0 {
				p.Calendar.Week[day], err = notation.Shifts(value)
			} else {
				r.notes.Add(0, "these settings are unknown, and left out", notation.Quote(row.Cells[0]))
			}
		}
		r.fail(r.Terms, row.Line, err)
	}
}

var absenceRules = []string{project.Pause: "pause", project.Avoid: "avoid"}

func weekdayNamed(name string) time.Weekday {
	for day := range time.Weekday(7) {
		if strings.EqualFold(name, day.String()) {
			return day
		}
	}
	return -1
}
