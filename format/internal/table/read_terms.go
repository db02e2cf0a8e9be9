package table

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"skillplan/format/internal/table/sheet"
	"skillplan/internal/money"
	"skillplan/internal/wording/language"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

var absenceRules = []string{project.Pause: "pause", project.Avoid: "avoid"}

const deletedSetting = "Baseline of a deleted task"

// readTerms reads the sheet Project, whose rows are a setting and its value. A base
// keeps its own, but for the status date.
func (r *reader) readTerms() {
	if r.terms == nil {
		return
	}
	for _, row := range r.terms.Rows {
		if setting := headingsOf(row.Cells[:1])[0].bare; len(row.Cells) > 1 && (r.Base == nil || setting == "statusdate") {
			r.refuse(r.terms, row.Line, r.readTerm(row, setting, row.Cells[1]), "")
		}
	}
}

func (r *reader) readProjectName() {
	if r.Base == nil {
		r.p.Name, _ = r.Tasks.projectName()
	}
}

func (r *reader) readTerm(row sheet.Row, setting, value string) (err error) {
	p := r.p
	var date time.Time
	switch setting {
	case "setting":
	case "name":
		p.Name = value
	case "start":
		date, err = r.date(value)
		p.Start, p.StartMinute = date.Truncate(oneDay), minuteOf(date)
	case "deadline":
		p.DeadlineDay, err = r.date(value)
	case "deadlinehour":
		var deadline project.Moment
		deadline, err = hourOf(value)
		p.Deadline = deadline.Step
	case "statusdate":
		p.Status, err = r.moment(value, "", false)
	case "step":
		if r.step, err = notation.Whole(value, "the step"); err == nil && (r.step == 0 || 60%r.step != 0) {
			err = fmt.Errorf("the step is %d minutes; it must divide 60", r.step)
		}
	case "currency":
		if err = money.CheckCurrency(value); err == nil {
			p.Currency = value
		}
	case "budget":
		p.Budget, err = notation.Money(value, "the budget")
	case "operatingcost":
		p.OperatingCost, err = notation.Money(value, "the operating cost")
	case "absences":
		if p.Absences = project.AbsenceRule(slices.Index(absenceRules, strings.ToLower(value))); p.Absences < 0 {
			err = fmt.Errorf("the rule for absences must be pause or avoid, not %s", notation.Quote(value))
		}
	case "spreadlow":
		p.Spread[0], err = notation.Decimal(value, "the spread")
	case "spreadhigh":
		p.Spread[1], err = notation.Decimal(value, "the spread")
	case "holiday":
		date, err = r.date(value)
		p.Calendar.Holidays = append(p.Calendar.Holidays, date.Truncate(oneDay))
	case "specialday":
		var shifts []project.Shift
		if date, err = r.date(value); err == nil {
			shifts, err = notation.Shifts(row.Cell(2))
		}
		p.Calendar.Days = append(p.Calendar.Days, project.Day{Date: date.Truncate(oneDay), Shifts: shifts})
	case "baseline":
		p.Baseline.Name = value
	case "baselineend":
		p.Baseline.End, err = r.moment(value, "", true)
	case "baselinecost":
		p.Baseline.Cost, err = notation.Money(value, "the baseline cost")
	case language.Key(deletedSetting):
		r.deleted = append(r.deleted, row)
	default:
		if day, named := notation.WeekdayNamed(setting); named {
			p.Calendar.Week[day], err = notation.Shifts(value)
		} else {
			r.notes.Add(0, "these settings are unknown, and left out", notation.Quote(row.Cells[0]))
		}
	}
	return err
}

// hourOf reads a working hour, in minutes. An empty cell is none.
func hourOf(cell string) (project.Moment, error) {
	if cell == "" {
		return project.Moment{}, nil
	} else if _, err := notation.Decimal(cell, "the hour"); err != nil {
		return project.Moment{}, err
	}
	return notation.Moment(cell, notation.UnknownOrder)
}
