package solvertab

import (
	"skillplan/gui/internal/adviceview"
	"skillplan/gui/internal/riskview"
)

// OpenAdvice looks for changes that serve the chosen goal.
func (t *Tab) OpenAdvice() {
	if !t.host.Ready() {
		return
	}
	options, err := t.settings.read()
	if err != nil {
		t.host.Fail("There can be no advice with these settings", err)
		return
	}
	if t.advice == nil {
		t.advice = adviceview.New(t.host, func() { t.turnTo(t.page) })
	}
	t.turnTo(t.advice.Content)
	t.advice.Open(options)
}

func (t *Tab) advising() bool { return t.advice != nil && t.content.Objects[0] == t.advice.Content }

// OpenRisk shows how likely the selected schedule is to hold, and then follows every change.
func (t *Tab) OpenRisk() {
	if t.host.State().Selected == nil {
		t.host.Ask("There is no schedule yet", "A likely date is worked out from a schedule.", "Solve", t.Solve)
		return
	}
	if t.risk == nil {
		t.risk = riskview.New(t.host, func() { t.turnTo(t.page) })
	}
	options, _ := t.settings.read() // a deadline that cannot be read leaves the project's own
	t.turnTo(t.risk.Content)
	t.reopen = t.OpenRisk
	t.risk.Open(options.Deadline)
}
