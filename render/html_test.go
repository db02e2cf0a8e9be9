package render

import (
	"errors"
	"io"
	"strings"
	"testing"

	"skillplan/project"
)

// named is two linked tasks of 600 hours at 1.50 an hour, where every text is the same.
func named(text string) Plan {
	return Plan{
		Project: &project.Project{
			Name:      text,
			Resources: []project.Resource{{ID: 1, Name: text, Rate: 1.5, Skills: map[string]int{text: 1}}},
			Tasks: []project.Task{
				{ID: 1, Name: text, Hours: 600, Skill: text},
				{ID: 2, Hours: 600, Skill: text, After: []project.Link{{Task: 1}}},
			},
		},
		Schedule: &project.Schedule{Name: text, Method: text, Assignments: []project.Assignment{
			{Task: 1, Resource: 1}, {Task: 2, Resource: 1, Start: 600},
		}},
		Status: text, Explanation: text,
	}
}

func wantInPage(t *testing.T, plan Plan, by Grouping, wanted ...string) string {
	t.Helper()
	var page strings.Builder
	if err := HTML(&page, plan, Options{By: by}); err != nil {
		t.Fatal(err)
	}
	for _, want := range wanted {
		if !strings.Contains(page.String(), want) {
			t.Errorf("the page lacks %q", want)
		}
	}
	return page.String()
}

func TestPageHasFiguresBarsAndCriticalRow(t *testing.T) {
	wantInPage(t, named("Design"), ByResource,
		"<dd>1,200 hours</dd>", "<dd>1,800</dd>", ">Task 2 [600]</text>", ">Design [600]</text>", ">Critical path</text>", ">Person</text>")
	wantInPage(t, named("Design"), ByTask, ">Task</text>", ">Task 2</text>")
}

func TestUsersTextStaysText(t *testing.T) {
	for _, by := range []Grouping{ByResource, ByTask} {
		if strings.Contains(wantInPage(t, named(`<u>"R&D"`), by, "&lt;u&gt;&#34;R&amp;D&#34;"), "<u>") {
			t.Error("a name became markup")
		}
	}
}

func TestShortenedNameIsWholeInTitle(t *testing.T) {
	name := strings.Repeat("Long name ", 50)
	wantInPage(t, named(name), ByResource, "…<title>"+name+"</title>", "<title>"+name+" [600]")
}

func TestBrokenScheduleIsMarked(t *testing.T) {
	plan := named("Design")
	plan.Schedule.Assignments[1].Task = 9
	wantInPage(t, plan, ByResource, "Breaks a rule", ">not scheduled<", ">the project has no such task<")
}

func TestErrors(t *testing.T) {
	if HTML(io.Discard, Plan{}, Options{}) == nil {
		t.Error("an empty plan gave a page")
	}
	reader, writer := io.Pipe()
	reader.Close()
	if err := HTML(writer, named("Design"), Options{}); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("a failed write gave %v", err)
	}
}
