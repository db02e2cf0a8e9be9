package ical

import (
	"slices"
	"strings"
	"testing"
	"time"

	"skillplan/project"
)

// move counts half hours from Monday 1 March 2027. The porter is away on Wednesday and Thursday.
func move() (*project.Project, *project.Schedule) {
	p := &project.Project{Name: "Move", Step: 30, Start: time.Date(2027, 3, 1, 0, 0, 0, 0, time.UTC),
		Resources: []project.Resource{{ID: 1, Name: "Porter", Away: []project.Period{{From: 32, To: 64}}}, {ID: 2, Name: "Driver"}, {ID: 3, Name: "Clerk"}},
		Tasks: []project.Task{
			{ID: 1, Name: "Pack\tboxes", Hours: 4, Progress: project.Progress{Start: project.At(0), Finish: project.At(3), By: []int{1}}},
			{ID: 2, Name: "Haul", Hours: 17, Needs: []project.Need{{People: []int{1}}, {People: []int{2}, Units: 50}}},
		}}
	return p, &project.Schedule{Assignments: []project.Assignment{{Task: 2, Resource: 1, Start: 16}, {Task: 2, Resource: 2, Start: 16, Need: 1}}}
}

func values(t *testing.T, p *project.Project, s *project.Schedule, person int, names ...string) (found []string) {
	t.Helper()
	var out strings.Builder
	if err := Write(&out, p, s, person); err != nil {
		t.Fatal(err)
	}
	for line := range strings.SplitSeq(strings.ReplaceAll(out.String(), "\r\n ", ""), "\r\n") {
		if name, value, _ := strings.Cut(line, ":"); slices.Contains(names, name) {
			found = append(found, value)
		}
	}
	return found
}

func TestEventsHaveCrewsMinutesHistoryAndPauses(t *testing.T) {
	p, s := move()
	for person, want := range map[int][]string{
		0: {"20270301T090000", "20270301T103000", "Pack\tboxes (Porter)",
			"20270302T090000", "20270302T180000", "Haul (Porter + Driver 50%)", "20270305T090000", "20270305T093000", "Haul (Porter + Driver 50%)"},
		2: {"20270302T090000", "20270302T180000", "Haul", "20270305T090000", "20270305T093000", "Haul"},
	} {
		if got := values(t, p, s, person, "DTSTART", "DTEND", "SUMMARY"); !slices.Equal(got, want) {
			t.Errorf("person %d: got %q", person, got)
		}
	}
	if got := values(t, p, s, 2, "DESCRIPTION")[0]; got != "Move: 8.5 hours of work\\, by Porter and Driver 50%" {
		t.Errorf("got %q", got)
	}
}

func TestAPersonWithNoTasksGetsACalendarThatHoldsSomething(t *testing.T) {
	p, s := move()
	if got := values(t, p, s, 3, "BEGIN"); !slices.Equal(got, []string{"VCALENDAR", "VFREEBUSY"}) {
		t.Errorf("got %q", got)
	}
}

func TestUIDsOutlastSolvingButDifferBetweenNamesakes(t *testing.T) {
	p, s := move()
	first := values(t, p, s, 0, "UID")
	p.Tasks[1].Hours++
	if again := values(t, p, s, 0, "UID"); !slices.Equal(again, first) || len(slices.Compact(slices.Clone(first))) != 3 {
		t.Errorf("%q became %q", first, again)
	}
	nextYear, otherWork := p.Clone(), p.Clone()
	nextYear.Start, otherWork.Tasks[0].Name, otherWork.Tasks[1].Name = p.Start.AddDate(1, 0, 0), "Survey", "Wire"
	for _, namesake := range []*project.Project{nextYear, otherWork} {
		if uids := values(t, namesake, s, 0, "UID"); slices.ContainsFunc(uids, func(uid string) bool { return slices.Contains(first, uid) }) {
			t.Errorf("%q and %q share one", first, uids)
		}
	}
}
