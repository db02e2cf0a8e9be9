package gui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2/widget"
)

// withSlip has frozen a plan of 10 hours, in which the Writer drafts and then indexes while
// the Editor reviews. The draft has since grown from 6 hours to 12. That ends at hour 16
// as it stands, or at 14 if the Editor, who reviews for 10, takes the 4 hours of indexing.
func withSlip(t *testing.T) *user {
	u := newUser(t)
	u.menu("Open project", u.file("book.skillplan", `{"format": "skillplan", "version": 1, "name": "Book",
		"resources": [{"id": 1, "name": "Writer", "rate": 10}, {"id": 2, "name": "Editor", "rate": 20}],
		"tasks": [{"id": 1, "name": "Draft", "hours": 6, "people": [1]}, {"id": 2, "name": "Index", "hours": 4},
			{"id": 3, "name": "Review", "hours": 10, "people": [2]}],
		"schedules": [{"name": "Agreed", "assignments": [{"task": 1, "resource": 1, "start": 0},
			{"task": 2, "resource": 1, "start": 6}, {"task": 3, "resource": 2, "start": 0}]}]}`))
	u.sees("Opened book.skillplan")
	u.tap("Freeze as baseline")
	u.sees("“Agreed” is now the baseline")
	p := u.State().Project.Clone()
	p.Tasks[0].Hours = 12
	u.Edit(p)
	return u
}

func (u *user) wantFile(path string, texts ...string) {
	u.t.Helper()
	u.sees("Exported " + path)
	content, err := os.ReadFile(path)
	for _, text := range texts {
		if !strings.Contains(string(content), text) {
			u.t.Errorf("%s lacks %q: %v", path, text, err)
		}
	}
}

func TestStatusReportIsShownAndSaved(t *testing.T) {
	u := withSlip(t)
	u.tap("Status report")
	u.sees("Status: Book", "Solve again to bring it up to date", "2 hours later than the baseline", "Slipped", "Draft\nWriter\nhour 6\nhour 12\n6 hours")
	for button, name := range map[string]string{"Save as a web page…": "status.html", "Save as PDF…": "status.pdf"} {
		path := filepath.Join(u.folder, name)
		u.answers <- path
		u.tap(button)
		u.wantFile(path, map[string]string{"status.html": "Slipped", "status.pdf": "%PDF"}[name])
	}
	u.Undo()
	u.sees("Status: Book", "No task ends later than in the baseline")
}

func TestTheCommentOutlastsASolveAndHeadsTheSavedReport(t *testing.T) {
	u := withSlip(t)
	u.tap("Status report")
	u.sees("that now holds the end: Draft takes 6 hours longer than planned.")
	inView[*widget.Entry](u)[0].SetText("Proofs <b>soon</b>")
	u.tap("Solve again")
	u.sees("Ends at hour 16")
	u.tap("Status report")
	u.wantEqual("the comment", inView[*widget.Entry](u)[0].Text, "Proofs <b>soon</b>")
	path := filepath.Join(u.folder, "status.html")
	u.answers <- path
	u.tap("Save as a web page…")
	u.wantFile(path, "Proofs &lt;b&gt;soon")
	path = filepath.Join(u.folder, "kept.skillplan")
	u.menu("Save as", path)
	u.sees("Saved "+path, "Since the baseline: Draft takes 6 hours longer")
	if saved, err := os.ReadFile(path); !strings.Contains(string(saved), `"status_comment": "Proofs`) {
		t.Errorf("got %s and %v", saved, err)
	}
}

func TestChangesAreListedAgainstTheBaseline(t *testing.T) {
	u := withSlip(t)
	u.menu("What changed")
	u.sees("finishes 2 hours later and costs 60 more", "Writer\n", "Moved\nDraft", "ends 6 hours later")
	path := filepath.Join(u.folder, "changes.html")
	u.answers <- path
	u.tap("Save as a web page…")
	u.wantFile(path, "Writer", "ends 6 hours later")
}
