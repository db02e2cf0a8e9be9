package render

import (
	"bytes"
	"regexp"
	"strings"
	"testing"

	"skillplan/internal/report"
	"skillplan/project"
)

func TestNoCostsLeavesMoneyAndReasonsOutOfEveryFile(t *testing.T) {
	p := &project.Project{
		Name: "Shop", Currency: "CHF", Budget: 10, Status: project.At(0),
		Resources: []project.Resource{{ID: 1, Name: "Fitter", Rate: 7351, DeploymentCost: 9173, Away: []project.Period{{From: 1, To: 20, Note: "sick"}}}},
		Tasks:     []project.Task{{ID: 1, Name: "Lift", Hours: 2, FixedCost: 6197}},
	}
	s := &project.Schedule{Name: "Soonest for 40,000 CHF", Method: "auto", Assignments: []project.Assignment{{Task: 1, Resource: 1}}}
	money := regexp.MustCompile(`CHF|Rate|Cost|[^.\dM](7,?351|9,?173|6,?197|30,?072)`) // not a place in a drawing
	for _, noCosts := range []bool{false, true} {
		plan, texts := Plan{Project: p, Schedule: s, NoCosts: noCosts}, map[string]string{}
		for _, extension := range []string{".html", ".svg"} {
			texts["chart"+extension] = drawn(t, extension, plan).String()
		}
		pages := pagesOf(t, drawn(t, ".pdf", plan))
		if texts["chart.pdf"] = strings.Join(pages, ""); !strings.Contains(pages[0], "Critical path") || strings.Contains(texts["chart.pdf"], "auto") {
			t.Errorf("the PDF does not open on the chart, or names the method: %q", pages)
		}
		for name, page := range map[string]report.Page{"status": report.StatusOf(p, s, true).Page(), "changes": report.ChangesSince(p, s, s).Page()} {
			var html, pdf bytes.Buffer
			_, htmlErr := Report(&html, ".html", page, plan)
			if _, err := Report(&pdf, ".pdf", page, plan); err != nil || htmlErr != nil {
				t.Fatal(err, htmlErr)
			}
			texts[name+".html"], texts[name+".pdf"] = html.String(), strings.Join(pagesOf(t, &pdf), "")
		}
		for name, text := range texts {
			if told := strings.Contains(text, "sick"); told && noCosts || !told && !noCosts && !strings.HasPrefix(name, "changes") {
				t.Errorf("with NoCosts %v, the reason in %s: %v", noCosts, name, told)
			}
			if strings.Contains(text, "Soonest") {
				t.Errorf("%s names the schedule", name)
			}
			if found := money.FindString(text); (found == "") != noCosts {
				t.Errorf("with NoCosts %v, the money in %s is %q", noCosts, name, found)
			}
		}
	}
	with, without := drawn(t, ".png", Plan{Project: p, Schedule: s, NoCosts: true}), *p
	without.Resources = []project.Resource{{ID: 1, Name: "Fitter", Away: []project.Period{{From: 1, To: 20}}}}
	if !bytes.Equal(with.Bytes(), drawn(t, ".png", Plan{Project: &without, Schedule: s, NoCosts: true}).Bytes()) {
		t.Error("the picture depends on the rates or the reason")
	}
}
