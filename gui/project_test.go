package gui

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"skillplan/project"
)

// page turns to one of the Project tab's pages.
func (u *user) page(title string) {
	for depth, text := range []string{"Project", title} {
		bar := inView[*container.AppTabs](u)[depth]
		bar.SelectIndex(slices.IndexFunc(bar.Items, func(item *container.TabItem) bool { return item.Text == text }))
	}
}

func withTinySolved(t *testing.T) *user {
	u := withTiny(t)
	u.tap("Solve")
	u.sees("Shortest possible")
	return u
}

func TestSaveKeepsEditsAndSchedules(t *testing.T) {
	u := withTinySolved(t)
	path := filepath.Join(u.folder, "plan.skillplan")
	u.menu("Save", filepath.Join(u.folder, "plan"))
	u.sees("Saved " + path)
	u.wantTitle("tiny – Skillplan")
	u.page("Project info")
	u.fill("The name", "Launch")
	u.wantTitle("Launch • – Skillplan")
	u.menu("Save") // asks nothing the second time
	u.until("the save", func() bool { return !u.State().Unsaved() })

	u = newUser(t)
	u.menu("Open project", path)
	u.sees("Opened plan.skillplan", "\n10 hours\n")
	u.wantTitle("Launch – Skillplan")
	if u.State().Path != path {
		t.Errorf("Save would write to %q", u.State().Path)
	}
}

func TestEditsRecheckSchedulesAndDropProofs(t *testing.T) {
	u := withTinySolved(t)
	before := u.State()
	u.page("Project info")
	u.fill("The operating cost", "-1")
	u.sees("Not applied. The operating cost is -1")
	if u.State().Project != before.Project {
		t.Fatal("a negative cost changed the project")
	}
	u.fill("The operating cost", "2")
	u.fill("The deadline", "9")
	u.page("People")
	u.enterCells(0, 2, "7")
	if u.State().Selected.Result != nil || before.Project.Resources[0].DeploymentCost != 0 {
		t.Error("the edit kept the proof, or wrote to the earlier project")
	}
	u.menu("Validator")
	u.sees("Deadline: 1 problem")
	if strings.Contains(u.screen(), "Budget") {
		t.Error("a budget is checked, though there is none")
	}
	u.menu("Solver")
	u.sees("200 for work, 7 for deployment and 20 for operating", "project's deadline of 9 hours")
	u.tap("Solve")
	u.sees("Can't be done")
}

func TestBookingsAreAddedAndRemoved(t *testing.T) {
	u := withTiny(t)
	u.page("Bookings")
	u.fill("The booking's start", "5")
	u.fill("The booking's end", "2")
	u.sees("ends at hour 2, before it starts at hour 5")
	u.fill("The booking's end", "8")
	u.tap("Add")
	u.menu("Solve")
	u.sees("Solved: ", "\n13 hours\n") // Person 1's 10 hours, and 3 away
	u.page("Bookings")
	inView[*widget.List](u)[0].Select(0)
	u.tap("Remove")
	if away := u.State().Project.Resources[0].Away; len(away) > 0 {
		t.Errorf("the bookings %v are left", away)
	}
}

func TestBookingFromAnotherProject(t *testing.T) {
	u := withTiny(t)
	u.page("People")
	u.tap("Book these people from another project…")
	u.answers <- u.file("other.def", tiny)
	u.tap("Choose its file…")
	u.sees("holds no schedule")
	u.answers <- u.file("other.sol", "Hour \t Resource assignments (resource ID - task ID) \n0 1-1 2-3\n4 1-2\n")
	u.tap("Choose a .sol…")
	u.sees("Opened other.sol")
	u.fill("The offset", "-50")
	u.tap("Book")
	u.sees("Nobody was booked")
	u.fill("The offset", "3")
	u.tap("Book")
	u.sees("Booked 2 people: Person 1, Person 2.")
	if away := u.State().Project.Resources[1].Away; len(away) != 1 || away[0].From != 3 || away[0].To != 8 {
		t.Errorf("Person 2 is booked for %v, want hours 3 to 8", away)
	}
}

func TestSharedPeopleAndTheirSupervisor(t *testing.T) {
	u := withTiny(t)
	u.menu("Generator")
	u.choose("Shared people, on the open project's tasks")
	u.fill("People", "4")
	u.tap("Generate")
	u.sees("3 tasks  ·  4 people")
	if !slices.ContainsFunc(u.State().Project.Resources, func(r project.Resource) bool { return len(r.Away) > 0 }) {
		t.Error("nobody has a booking")
	}
	u.menu("Solver")
	u.tap("Method and limits")
	inView[*widget.Select](u)[0].SetSelected("Tree of strategies")
	u.tap("Solve")
	u.sees("Solved: ")
	u.tap("Show the supervisor")
	u.sees(u.State().Selected.Result.Supervisor.Text, "Task 3")
	u.menu("Stop")
	u.tap("Back")
	u.sees("Why not sooner?")
}
