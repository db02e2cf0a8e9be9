package cli

import (
	"strconv"

	"skillplan/format"
	"skillplan/project"
)

// hoursOf is for scripts: whole hours print whole, and others are exact to the minute.
func hoursOf(p *project.Project, steps int) float64 {
	hours, _ := strconv.ParseFloat(strconv.FormatFloat(p.InHours(steps), 'f', 6, 64), 64)
	return hours
}

// fitMinutes lowers the document's step, if it must, so that each number of minutes is whole steps.
func fitMinutes(doc *format.Document, minutes ...int) {
	for _, m := range minutes {
		if m%doc.Project.StepMinutes() != 0 {
			doc.Project, doc.Schedules = doc.Project.FitStep(doc.Schedules, m)
		}
	}
}
