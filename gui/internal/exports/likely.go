package exports

import (
	"context"
	"io"

	"skillplan/gui/internal/workspace"
	"skillplan/internal/report"
	"skillplan/internal/risk"
	"skillplan/render"
)

// WantLikely says whether the open project's reports are to have the 80% date.
func (x *Exports) WantLikely(wanted bool) {
	if x.likelyFor = (workspace.State{}); wanted {
		x.likelyFor = x.work.State()
	}
}

// LikelyWanted reports what WantLikely was last told of the open project.
func (x *Exports) LikelyWanted() bool { return x.work.State().SameOrigin(x.likelyFor) }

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
