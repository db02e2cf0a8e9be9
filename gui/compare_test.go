package gui

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

func (u *user) tick(label string, on bool) {
	u.t.Helper()
	for _, check := range inView[*widget.Check](u) {
		if check.Text == label {
			check.SetChecked(on)
			return
		}
	}
	u.t.Fatalf("there is no box %q", label)
}

// offering returns the drop-down list that has the option, or nil.
func (u *user) offering(option string) *widget.Select {
	for _, list := range inView[*widget.Select](u) {
		if slices.Contains(list.Options, option) {
			return list
		}
	}
	return nil
}

func (u *user) choose(option string) { u.offering(option).SetSelected(option) }

func comparing(t *testing.T) *user {
	u := withTiny(t)
	u.tap("Method and limits")
	u.tap("Compare methods…")
	u.sees("Which method is best?")
	u.fill("The number of runs", "2")
	u.fill("The evaluations limit", "500")
	return u
}

func TestComparisonIsShownAndExported(t *testing.T) {
	u := comparing(t)
	u.tap("Start")
	u.sees("\nAutomatic\n2 of 2\n10.0\n10.0\n", "\nGenetic algorithm\n2 of 2\n10.0\n10.0\n", "No significant difference between Automatic and Genetic algorithm")
	if least := u.body.MinSize(); least.Max(windowSize) != windowSize {
		t.Errorf("the view needs %v, more than the window's %v", least, windowSize)
	}
	for button, name := range map[string]string{"Export CSV…": "c.csv", "Export HTML…": "c.html"} {
		path := filepath.Join(u.folder, name)
		u.answers <- path
		u.tap(button)
		u.sees("Exported " + path)
		if content, err := os.ReadFile(path); err != nil || !strings.Contains(string(content), "tiny") {
			t.Errorf("%s does not name the project: %v\n%s", name, err, content)
		}
	}
	u.tap("Back")
	u.sees("Not solved yet")
}

func TestFrontsOfAFolderAreCompared(t *testing.T) {
	u := comparing(t)
	u.file("second.def", tiny)
	u.file("broken.def", "Tasks: many")
	u.answers <- u.folder
	u.tap("Add folder…")
	u.sees("These files were left out", "broken.def", "2 files added")
	u.press(fyne.KeyReturn)
	u.choose("Trade-off front")
	u.tick("Sorted front (NSGA-II)", true)
	if u.offering("Genetic algorithm") != nil {
		t.Error("ga is still chosen, though it finds no front")
	}
	u.tap("Start")
	u.sees("Hypervolume", "\nAll projects\nSorted front (NSGA-II)\n4 of 4\n", "\nsecond\nAutomatic\n2 of 2\n")
}

func TestChartOffersAChoiceOfMoreThanFourMethods(t *testing.T) {
	u := comparing(t)
	for _, method := range []string{"Priority rules", "Differential evolution", "Tabu search"} {
		u.tick(method, true)
	}
	u.tap("Start")
	u.sees("Convergence")
	u.tap("Methods (5 of 5)")
	if u.Window.Canvas().Overlays().Top() == nil {
		t.Error("no menu of methods opened")
	}
}

func TestComparisonRefusesBadSettings(t *testing.T) {
	u := comparing(t)
	refused := func(cause string) {
		u.tap("Start")
		u.sees("can't be compared", cause)
		u.press(fyne.KeyReturn)
	}
	u.choose("Genetic algorithm")
	u.fill("population", "-3")
	refused("-3")
	u.fill("The number of runs", "0")
	refused("from 1 to 1000")
	u.tick("The open project", false)
	refused("add a file or a folder")
	u.tick("Automatic", false)
	u.tick("Genetic algorithm", false)
	refused("at least one method")
}

func TestComparisonCanBeStopped(t *testing.T) {
	u := newUser(t)
	u.tap("Method and limits")
	u.tap("Compare methods…")
	u.fill("The number of runs", "1000")
	u.tap("Start")
	u.until("a finished run", func() bool { return inView[*widget.ProgressBar](u)[0].Value > 0 })
	u.tap("Stop")
	u.sees("Stopped early")
	if u.button("Start").Disabled() {
		t.Error("Start is still disabled")
	}
}

func TestOnlyMethodsForTheGoalAreOffered(t *testing.T) {
	u := withTiny(t)
	u.tap("Method and limits")
	u.choose("Genetic algorithm")
	u.sees("Source: ")
	if u.offering("Sorted front (NSGA-II)") != nil {
		t.Error("nsga2 is offered for the soonest schedule")
	}
	u.goal("Show the trade-off")
	if list := u.offering("Sorted front (NSGA-II)"); list == nil || list.Selected != "Automatic" || u.offering("Genetic algorithm") != nil {
		t.Error("the trade-off should offer nsga2 and not ga, and fall back to auto")
	}
}

func TestWeightedGoalKeepsToItsEvaluations(t *testing.T) {
	u := withTiny(t)
	u.tap("Method and limits")
	u.tick("Weigh duration against cost", true)
	u.fill("The weight", "0")
	u.choose("Genetic algorithm")
	u.fill("The evaluations limit", "300")
	u.tap("Solve")
	u.sees("Weighted 0 (Genetic algorithm)", "\n150\n")
	if n := u.State().Selected.Result.Evaluations; n > 300 {
		t.Errorf("%d evaluations, want 300 at most", n)
	}
	u.goal("Finish soonest")
	u.tap("Solve")
	u.sees("Soonest (Genetic algorithm)", "\n10 hours\n")
}

func TestComparisonTakesADateAsItsDeadline(t *testing.T) {
	u := comparing(t)
	u.menu("Open project", u.file("shed.skillplan", `{"format": "skillplan", "version": 2, "name": "Shed", "start": "2027-01-04", "step": 30,
		"resources": [{"id": 1, "rate": 10}, {"id": 2, "rate": 20}], "tasks": [{"id": 1, "hours": 7.5}, {"id": 2, "hours": 8}]}`))
	u.sees("Opened shed.skillplan")
	u.choose("Cost, then duration")
	u.sees("Date or hours")
	u.fill("The deadline", "2027-01-04")
	u.tap("Start")
	u.sees("\nAutomatic\n2 of 2\n230.0\n") // with two days it would be 155
}
