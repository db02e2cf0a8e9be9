package gui

import "testing"

func TestADatedProjectIsSolvedInDates(t *testing.T) {
	u := newUser(t)
	u.menu("Open project", u.file("dated.skillplan", `{"format": "skillplan", "version": 1, "name": "Dated", "start": "2027-01-04",
		"resources": [{"id": 1, "rate": 10}, {"id": 2, "rate": 20}],
		"tasks": [{"id": 1, "hours": 16}, {"id": 2, "hours": 16}]}`))
	u.sees("Ready to plan 2 tasks")
	u.Solve()
	u.sees("Shortest possible", "2 working days", "ends Tue 5 Jan 2027")
	u.goal("Cheapest by a date")
	u.fill("The deadline", "2027-01-07")
	u.Solve()
	u.sees("Cheapest by Thu 7 Jan 2027", "4 working days")
	u.fill("The deadline", "2027-01-03")
	u.Solve()
	u.sees("comes before any work can be done")
}
