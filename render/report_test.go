package render

import (
	"bytes"
	"io"
	"strings"
	"testing"

	"skillplan/internal/report"
	"skillplan/project"
)

func TestTablesHaveACrewsCostSlackAndLateness(t *testing.T) {
	plan := Plan{
		Project: &project.Project{
			Step:      30,
			Resources: []project.Resource{{ID: 1, Name: "Fitter", Rate: 50}, {ID: 2, Name: "Apprentice", Rate: 20, Speed: 80}},
			Tasks: []project.Task{
				{ID: 1, Name: "Lift", Hours: 12, FixedCost: 400, Due: project.At(14), Needs: []project.Need{{Count: 2}}},
				{ID: 2, Name: "Cure", Hours: 20, People: []int{}},
			},
		},
		Schedule: &project.Schedule{Assignments: []project.Assignment{{Task: 1, Resource: 1}, {Task: 1, Resource: 2}, {Task: 2}}},
	}
	// Six hours at the apprentice's pace are 7.5, at 70 an hour.
	page := wantInPage(t, plan, ByResource, "<td>Fitter and Apprentice", `>7.5<td class="n">2.5 h<td class="n">925.00`, "525 for work and 400 in fixed costs")
	if n := strings.Count(page, `<span class="tag late">30 minutes late`); n != 3 {
		t.Errorf("the late task is listed %d times, want once for all and once for each member", n)
	}
}

func TestAReportHasItsSectionsTheLikelyDateAndTheChart(t *testing.T) {
	const name = "<u>R&D"
	content := report.Page{
		Title: name, Caution: "Solve again", Facts: []report.Fact{{Name: "Ends", Value: "hour 1200", Note: "as before"}},
		Sections: []report.Section{
			{Title: "Late", Columns: []string{"Task", "By"}, Rows: []report.Row{{Cells: []string{name, "2 hours"}, Bad: true}}},
			{Title: "Done", Empty: "Nothing yet"},
		},
	}
	plan := named("Design")
	plan.Likely = 1300
	written := func(extension string, chart Plan) *bytes.Buffer {
		var file bytes.Buffer
		if _, err := Report(&file, extension, content, chart); err != nil {
			t.Fatal(err)
		}
		return &file
	}
	wanted := []string{"Solve again", "as before", "80% likely by", "hour 1300", "2 hours", "Nothing yet"}
	page := written(".html", plan).String()
	for _, want := range append(wanted, "&lt;u&gt;R&amp;D", ">Design [600]<") {
		if !strings.Contains(page, want) || strings.Contains(page, name) {
			t.Errorf("the page lacks %q, or a name became markup", want)
		}
	}
	if page := written(".html", Plan{}).String(); strings.Contains(page, "<svg") || strings.Contains(page, "<script") {
		t.Error("a report with no plan has a chart")
	}
	if _, err := Report(io.Discard, ".png", content, plan); err == nil {
		t.Error("a report was written as a picture")
	}
	wantPages(t, pagesOf(t, written(".pdf", plan)), append(wanted, name), []string{"Design [600]"})
}
