package exports

import (
	"context"
	"io"

	"skillplan/gui/internal/preferences"
	"skillplan/internal/report"
	"skillplan/internal/risk"
	"skillplan/render"
)

// WantLikely says whether reports are to have the 80% date, from now on.
func (x *Exports) WantLikely(wanted bool) {
	x.jobs.Preferences.Update(func(v *preferences.Values) { v.Likely = &wanted })
}

// OfferLikely puts the 80% date in the reports, unless the user has taken it out.
func (x *Exports) OfferLikely() {
	if x.jobs.Preferences.Likely == nil {
		x.WantLikely(true)
	}
}

// LikelyWanted reports what WantLikely was last told.
func (x *Exports) LikelyWanted() bool {
	wanted := x.jobs.Preferences.Likely
	return wanted != nil && *wanted
}

// likelyEnd returns a function, to be called off the UI thread, that gives render.Plan.Likely for the selected schedule.
func (x *Exports) likelyEnd() func() int {
	state, wanted := x.work.State(), x.LikelyWanted()
	return func() int {
		if !wanted {
			return 0
		}
		forecast, err := risk.Simulate(context.Background(), state.Project, &state.Selected.Schedule, risk.Usual)
		if err != nil { // the schedule breaks the rules, as the report says
			return 0
		}
		return forecast.By(risk.Promised)
	}
}

// ExportRisk writes a forecast as ".html" or ".pdf", with the selected schedule's chart under it.
func (x *Exports) ExportRisk(extension string, page report.Page) {
	chart := x.planOf(x.work.State())
	x.exportDrawn("forecast", chart.Project.Name+" forecast", extension, func(w io.Writer) (string, error) {
		return render.Report(w, extension, page, chart)
	})
}
