package gui

import (
	"path/filepath"
	"testing"

	"skillplan/project"
)

func TestProofOutlastsARenameButNotALongerTask(t *testing.T) {
	u := withTinySolved(t)
	edit := func(change func(*project.Project)) {
		p := u.State().Project.Clone()
		change(p)
		u.Edit(p)
	}
	wantVerdict := func(want string) {
		t.Helper()
		if got := u.State().Selected.Verdict().Title; got != want {
			t.Fatalf("the schedule is %q, want %q", got, want)
		}
	}
	edit(func(p *project.Project) { p.Resources[0].Name = "Welder" })
	wantVerdict("Shortest possible")
	u.sees("Only Welder")
	edit(func(p *project.Project) { p.Tasks[2].Hours = 6 })
	wantVerdict("Out of date")
	u.Undo()

	path := filepath.Join(u.folder, "plan.skillplan")
	u.menu("Save", path)
	u.sees("Saved " + path)
	u.menu("Open project", path)
	u.sees("Opened plan.skillplan")
	wantVerdict("Shortest possible")
	u.sees("Why not sooner?", "Only Welder", "solved earlier")

	u.rewrite(path, `"hours": 6`, `"hours": 5`)
	u.Say("")
	u.menu("Open project", path)
	u.sees("Opened plan.skillplan")
	wantVerdict("Valid")
}
