package tracking

import (
	"strings"

	"skillplan/internal/wording/dates"
	"skillplan/project"
)

const baselineOf = "Baseline of "

// BaselineName is the name for a baseline that is frozen now.
func BaselineName(p *project.Project) string {
	if !p.Status.Given || !dates.Of(p).Names(p.Status.Step) {
		return "Baseline"
	}
	return baselineOf + p.Clock().Start(p.Status.Step).Format("2 Jan 2006")
}

// TheBaseline is what a sentence calls the project's baseline: with the date that it was frozen for, if that is known.
func TheBaseline(p *project.Project) string {
	if date, dated := strings.CutPrefix(p.Baseline.Name, baselineOf); dated {
		return "the baseline of " + date
	}
	return "the baseline"
}

// IsBaseline reports whether the schedule of that name, as it was made, is the one that was frozen.
func IsBaseline(p *project.Project, name string, asMade *project.Baseline) bool {
	return !asMade.IsZero() && name == p.Baseline.Name && Same(asMade, &p.Baseline)
}
