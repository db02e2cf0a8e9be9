package render

import (
	"context"
	"encoding/json"
	"html"
	"math"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"skillplan/project"
)

// drive opens a page in Chromium with testdata/driver.js added, and decodes what that saw.
func drive(t *testing.T, page string, seen any) {
	t.Helper()
	if _, err := exec.LookPath("chromium"); err != nil {
		t.Skip("trying the page in a browser needs chromium on the PATH")
	}
	driver, err := os.ReadFile("testdata/driver.js")
	if err != nil {
		t.Fatal(err)
	}
	page = strings.Replace(page, "script-src ", "script-src 'sha256-"+scriptHash(string(driver))+"' ", 1)
	page = strings.Replace(page, "<link ", "<script>"+string(driver)+"</script><link ", 1)
	folder := t.TempDir()
	path := filepath.Join(folder, "page.html")
	if err := os.WriteFile(path, []byte(page), 0o644); err != nil {
		t.Fatal(err)
	}
	flags := []string{
		"--headless", "--disable-gpu", "--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND",
		"--user-data-dir=" + folder, "--window-size=1400,900", "--virtual-time-budget=2000", "--dump-dom",
	}
	if os.Geteuid() == 0 {
		flags = append(flags, "--no-sandbox") // Chromium won't start its sandbox as root
	}
	ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute)
	defer cancel()
	browser := exec.CommandContext(ctx, "chromium", append(flags, path)...)
	var log strings.Builder
	browser.Stderr = &log
	dom, err := browser.Output()
	found := regexp.MustCompile(`data-seen="([^"]*)"`).FindSubmatch(dom)
	if err != nil || found == nil {
		t.Fatalf("the driver did not finish: %v\n%s", err, &log)
	}
	report, err := url.PathUnescape(html.UnescapeString(string(found[1])))
	if err != nil {
		t.Fatal(err)
	}
	if err := json.Unmarshal([]byte(report), seen); err != nil {
		t.Fatal(err)
	}
}

func TestPageInABrowser(t *testing.T) {
	const name = `</script><img src="a.png">Żółć Ω ж`
	var seen struct {
		Opened, Zoomed, Fitted float64
		OnBar, OffBar, Heading string
		Listed                 int
		Faults                 []string
	}
	drive(t, drawn(t, ".html", named(name)).String(), &seen)
	if math.Abs(seen.Zoomed/seen.Opened-2) > 0.1 || seen.Fitted != seen.Opened {
		t.Errorf("a bar was %v wide, %v zoomed in, and %v fitted", seen.Opened, seen.Zoomed, seen.Fitted)
	}
	if !strings.Contains(seen.OnBar, name+" [600]") || !strings.Contains(seen.OnBar, "from hour 0 to 600") || seen.OffBar != "" {
		t.Errorf("the details were %q on a bar and %q off it", seen.OnBar, seen.OffBar)
	}
	if seen.Heading != name || seen.Listed != 2 {
		t.Errorf("the heading is %q, and the person has %d tasks", seen.Heading, seen.Listed)
	}
	if len(seen.Faults) > 0 {
		t.Errorf("the page failed or made requests: %q", seen.Faults)
	}
}

func TestPointingAtABarTracesItsLinks(t *testing.T) {
	plan := Plan{Project: &project.Project{}, Schedule: &project.Schedule{}}
	for id := 1; id <= 3; id++ {
		task := project.Task{ID: id, Hours: 4, People: []int{}}
		if id > 1 {
			task.After = []project.Link{{Task: id - 1}}
		}
		plan.Project.Tasks = append(plan.Project.Tasks, task)
		plan.Schedule.Assignments = append(plan.Schedule.Assignments, project.Assignment{Task: id, Start: 4 * (id - 1)})
	}
	var page strings.Builder
	if err := HTML(&page, plan, Options{By: ByTask}); err != nil {
		t.Fatal(err)
	}
	var seen struct{ Traced, StillTraced int }
	if drive(t, page.String(), &seen); seen.Traced != 1 || seen.StillTraced != 0 {
		t.Errorf("%d links were traced on the first bar, and %d off it", seen.Traced, seen.StillTraced)
	}
}
