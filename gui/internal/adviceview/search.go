package adviceview

import (
	"context"
	"slices"

	"skillplan/gui/internal/widgets"
	"skillplan/internal/advice"
	"skillplan/internal/wording/words"
)

// search is an adviser, which takes one run at a time.
type search struct {
	adviser *advice.Adviser
	cancel  context.CancelFunc // nil when idle
	again   bool               // what is ruled out has changed since the run began
}

// Stop ends the search, and keeps the list so far.
func (v *View) Stop() {
	if s := v.search; s != nil && s.cancel != nil {
		s.again = false
		s.cancel()
	}
}

// advise starts a run, once any that is going on has ended.
func (v *View) advise() {
	s := v.search
	if s.cancel != nil {
		s.again = true
		s.cancel()
		return
	}
	lifetime, ruledOut := v.host.Lifetime(), v.ruledOut
	ctx, cancel := context.WithCancel(lifetime)
	s.cancel = cancel
	v.showEffort()
	current := func() bool {
		return v.search == s && lifetime.Err() == nil && slices.Equal(v.ruledOut, ruledOut)
	}
	// A later run builds its list up again, which need not be seen.
	listed := len(v.report.Options)
	v.host.Background(func() func() {
		defer cancel()
		report, err := s.adviser.Advise(ctx, ruledOut, func(r *advice.Report) {
			v.host.Do(func() {
				if current() && len(r.Options) >= listed {
					v.show(r)
				}
			})
		})
		return func() {
			switch s.cancel = nil; {
			case v.search != s || lifetime.Err() != nil:
			case s.again:
				s.again = false
				v.advise()
			case err != nil:
				v.showEffort()
				v.host.Fail("The search for advice failed", err)
			case current():
				v.show(report)
			default: // stopped before it could run again
				stale := *v.report
				stale.Cut = true
				v.show(&stale)
			}
		}
	})
}

func (v *View) showEffort() {
	running := v.search.cancel != nil
	text := words.Count(v.report.Tried, "change", "changes") + " tried"
	if running {
		text = "Searching… " + text
	}
	v.effort.Set(text)
	widgets.SetVisible(v.stop, running)
	widgets.SetVisible(v.resume, !running && v.report.Cut)
	v.list.Refresh()
}
