package gui

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/workspace"
	"skillplan/project"
)

// withTwoSchedules keeps tiny's soonest schedule and its cheapest, which differ in task 3 alone.
func withTwoSchedules(t *testing.T) (u *user, changes *int) {
	u = withTiny(t)
	keep := func(name string, third project.Assignment) {
		u.Add(workspace.NewKept(u.State().Project, project.Schedule{Name: name, Assignments: []project.Assignment{
			{Task: 1, Resource: 1}, {Task: 2, Resource: 1, Start: 4}, third,
		}}))
	}
	keep("Quick", project.Assignment{Task: 3, Resource: 2})
	keep("Thrifty", project.Assignment{Task: 3, Resource: 1, Start: 10})
	count := -1 // Watch calls at once
	u.Watch(func(workspace.State) { count++ })
	return u, &count
}

func (u *user) wantSchedules(want ...string) {
	u.t.Helper()
	var got []string
	for _, s := range u.State().Schedules() {
		got = append(got, s.Name)
	}
	if !slices.Equal(got, want) {
		u.t.Errorf("the schedules are %q, want %q", got, want)
	}
}

func TestRenamingAScheduleIsOneChange(t *testing.T) {
	u, changes := withTwoSchedules(t)
	before := u.State()
	rename := func(name string, key fyne.KeyName) {
		u.tap("Rename")
		test.Type(u.Window.Canvas().Focused(), name)
		u.press(key)
	}
	rename("Never mind", fyne.KeyEscape)
	rename(" Plan B ", fyne.KeyReturn)
	u.wantSchedules("Quick", "Plan B")
	if *changes != 1 || before.Kept[1].Schedule.Name != "Thrifty" || u.State().Selected != u.State().Kept[1] {
		t.Errorf("%d changes; the earlier state has %q", *changes, before.Kept[1].Schedule.Name)
	}
	rename("Quick", fyne.KeyReturn)
	u.sees("Another schedule is already called “Quick”.")
	if u.Rename(u.State().Selected, " ") == nil {
		t.Error("a blank name was accepted")
	}
	u.wantSchedules("Quick", "Plan B")
}

func TestDeletingAScheduleIsOneChange(t *testing.T) {
	u, changes := withTwoSchedules(t)
	u.tap("Delete")
	u.wantSchedules("Quick")
	u.sees("\n10 hours\n")
	if *changes != 1 || !u.button("Side by side").Disabled() {
		t.Errorf("%d changes, want 1 and nothing left to compare", *changes)
	}
	u.tap("Delete")
	u.wantSchedules()
	u.sees("Not solved yet")
}

func TestSchedulesSideBySide(t *testing.T) {
	u, _ := withTwoSchedules(t)
	u.tap("Side by side")
	u.sees("Against A, B finishes 5 hours later and costs 50 less.",
		"1 task changes hands.",
		"Person 1\n10\n15\n+5", "Person 2\n5\n0\n−5")
	choosers := inView[*widget.Select](u)
	choosers[0].SetSelected("Thrifty")
	u.sees("finishes at the same time and costs the same", "Nobody's work has changed.")
	choosers[1].SetSelected("Quick")
	u.sees("finishes 5 hours sooner and costs 50 more")
	u.Delete(u.State().Kept[0])
	if strings.Contains(u.screen(), "Against A") {
		t.Error("a deleted schedule is still being compared")
	}
}
