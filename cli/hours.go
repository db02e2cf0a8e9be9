package cli

import (
	"strconv"
	"strings"

	"skillplan/format"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// hoursOf is for scripts: whole hours print whole, and others are exact to the minute.
func hoursOf(p *project.Project, steps int) float64 {
	hours, _ := strconv.ParseFloat(strconv.FormatFloat(p.InHours(steps), 'f', 6, 64), 64)
	return hours
}

// hoursFigure is "1,200" or "7.33".
func hoursFigure(p *project.Project, steps int) string {
	return strings.TrimSuffix(strings.TrimRight(words.Decimal(p.InHours(steps), 2), "0"), ".")
}

// fitMinutes lowers the document's step, if it must, so that each number of minutes is whole steps.
func fitMinutes(doc *format.Document, minutes ...int) {
	for _, m := range minutes {
		if m%doc.Project.StepMinutes() != 0 {
			doc.Project, doc.Schedules = doc.Project.FitStep(doc.Schedules, m)
		}
	}
}
