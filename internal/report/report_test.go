package report

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"skillplan/project"
)

func text(page Page) string {
	lines := []string{page.Title, page.Subtitle}
	for _, fact := range page.Facts {
		lines = append(lines, fmt.Sprintf("%s: %s; %s; %v", fact.Name, fact.Value, fact.Note, fact.Bad))
	}
	for _, section := range page.Sections {
		lines = append(lines, "# "+section.Title)
		for _, row := range section.Rows {
			lines = append(lines, strings.Join(row.Cells, " | "))
		}
	}
	return strings.Join(lines, "\n")
}

func plan(name string, rows ...[3]int) *project.Schedule {
	s := &project.Schedule{Name: name}
	for _, row := range rows {
		s.Assignments = append(s.Assignments, project.Assignment{Task: row[0], Resource: row[1], Start: row[2]})
	}
	return s
}

// A day in, Dig is done on time, and Lay has all its 16 hours still to go. Paint is new, and Fence has been deleted.
func slipping() (p *project.Project, agreed, now *project.Schedule) {
	p = &project.Project{
		Name: "Path", Start: time.Date(2027, 3, 1, 0, 0, 0, 0, time.UTC),
		Resources: []project.Resource{{ID: 1, Name: "Digger", Rate: 10}, {ID: 2, Name: "Mason", Rate: 20}},
		Tasks: []project.Task{{ID: 1, Name: "Dig", Hours: 8}, {ID: 2, Name: "Lay", Hours: 16, Due: project.At(16)},
			{ID: 3, Name: "Sweep", Hours: 8}, {ID: 4, Name: "Open", Hours: 0}, {ID: 5, Hours: 8}},
	}
	agreed = plan("Agreed", [3]int{1, 1, 0}, [3]int{2, 2, 0}, [3]int{3, 2, 16}, [3]int{4, 0, 24}, [3]int{5, 1, 8})
	p.Baseline, p.Status = p.Freeze(agreed), project.At(8)
	p.Tasks[0].Progress = project.Progress{Start: project.At(0), Finish: project.At(8), By: []int{1}}
	p.Tasks[1].Progress = project.Progress{Start: project.At(0), Remaining: 16, Spent: project.Amount{Given: true, Steps: 8}, By: []int{2}}
	p.Tasks[4] = project.Task{ID: 6, Name: "Paint", Hours: 8}
	return p, agreed, plan("Now", [3]int{2, 2, 8}, [3]int{3, 1, 24}, [3]int{4, 0, 32}, [3]int{6, 1, 88})
}

func TestStatusPage(t *testing.T) {
	p, _, now := slipping()
	// Paint starts just two weeks after the status date, so it is not yet coming.
	const want = `Status: Path
As of Tue 2 Mar 2027, by the schedule “Now”
Ends: Tue 16 Mar 2027; 9 working days later than the baseline, Wed 3 Mar 2027; true
Cost: 720; 80 more than the baseline, 640; true
Work done: 33%; 16 of 48 hours; 1 task done, 1 under way, 3 not started; false
Due dates: 1 task late; by 1 working day in all; true
# Late for a due date
Lay | Mason | Tue 2 Mar 2027 | Wed 3 Mar 2027 | 1 working day
# Slipped
Lay | Mason | Tue 2 Mar 2027 | Wed 3 Mar 2027 | 1 working day
Sweep | Digger | Wed 3 Mar 2027 | Thu 4 Mar 2027 | 1 working day
Open |  | Wed 3 Mar 2027 | Thu 4 Mar 2027 | 1 working day
# Added since the baseline
Paint | Digger | Tue 16 Mar 2027 09:00 | Tue 16 Mar 2027
# Dropped since the baseline
A deleted task (id 5) | Digger | Tue 2 Mar 2027 09:00 | Tue 2 Mar 2027
# Under way
Lay | Mason | Mon 1 Mar 2027 | Wed 3 Mar 2027 | 33% | 16 hours
# The next two weeks
Sweep | Digger | Thu 4 Mar 2027 09:00 | Thu 4 Mar 2027
Open |  | Thu 4 Mar 2027 18:00 | Thu 4 Mar 2027
# Done
Dig | Digger | Mon 1 Mar 2027 | Mon 1 Mar 2027`
	if page := StatusOf(p, now, true).Page(); text(page) != want || page.Caution != "" {
		t.Errorf("got\n%s\n%s", text(page), page.Caution)
	}
}

func TestAScheduleThatIsOutOfDateIsNotPassedOffAsAForecast(t *testing.T) {
	p, agreed, _ := slipping()
	status := StatusOf(p, agreed, false)
	if _, _, notStarted := status.Counts(); notStarted != 3 || !strings.Contains(status.Page().Caution, "lacks 1 task") {
		t.Errorf("got %d not started, and %q", notStarted, status.Page().Caution)
	}
}

func TestChangesSinceTheBaseline(t *testing.T) {
	p, _, now := slipping()
	const want = `What changed: Path
From the baseline to “Now”. 1 task changes hands, 2 tasks move, 1 task is new and 1 task is dropped.
Ends: Tue 16 Mar 2027; 9 working days later than Wed 3 Mar 2027; true
Cost: 720; it was 640; true
# Digger
Gained | Sweep | Thu 4 Mar 2027 09:00 | Thu 4 Mar 2027 18:00 | from Mason
Gained | Paint | Tue 16 Mar 2027 09:00 | Tue 16 Mar 2027 18:00 | a new task
Lost | A deleted task (id 5) | Tue 2 Mar 2027 09:00 | Tue 2 Mar 2027 18:00 | no longer planned
# Mason
Lost | Sweep | Wed 3 Mar 2027 09:00 | Wed 3 Mar 2027 18:00 | to Digger
Moved | Lay | Mon 1 Mar 2027 09:00 | Wed 3 Mar 2027 18:00 | ends 1 working day later
# Milestones and waiting
Moved | Open | Thu 4 Mar 2027 18:00 | Thu 4 Mar 2027 18:00 | 1 working day later`
	if got := text(ChangesSinceBaseline(p, now).Page()); got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestCarryingOnWithATaskIsNoChange(t *testing.T) {
	p, agreed, now := slipping()
	if c := ChangesSince(p, agreed, now); c.Moved != 1 || len(c.People[1].Moved) != 0 {
		t.Errorf("only Open moves: got %+v", c)
	}
	if c := ChangesSince(p, now, now); c.People != nil || c.Summary() != "Nobody's work has changed." {
		t.Errorf("got %+v", c)
	}
}

func TestWithNoScheduleThereIsNoEndDate(t *testing.T) {
	p, _, _ := slipping()
	if page := StatusOf(p, &project.Schedule{}, false).Page(); len(page.Facts) != 1 || page.Facts[0].Name != "Work done" || !strings.Contains(page.Caution, "no schedule") {
		t.Errorf("got %+v", page)
	}
}

func TestEndsOnOneDayHaveTheirTimes(t *testing.T) {
	p, _, now := slipping()
	p.Baseline.End = project.At(94)
	if end := StatusOf(p, now, true).Page().Facts[0]; end.Value != "Tue 16 Mar 2027 18:00" || end.Note != "2 hours later than the baseline, Tue 16 Mar 2027 16:00" {
		t.Errorf("got %+v", end)
	}
}

func TestBegunWorkThatIsPutAsideSaysWhenItResumes(t *testing.T) {
	p, _, now := slipping()
	later := plan("Later", [3]int{2, 2, 32}, [3]int{3, 1, 16}, [3]int{4, 0, 32}, [3]int{6, 1, 88})
	got := fmt.Sprint(ChangesSince(p, now, later).Brief())
	if want := "[{2 [Lay Mason put aside; resumes Fri 5 Mar 2027] true} {3 [Sweep Digger starts 1 working day sooner] false}]"; got != want {
		t.Errorf("got %s", got)
	}
}

func TestTheStatusHasAbsencesNearItsDate(t *testing.T) {
	p, _, now := slipping()
	p.Resources[1].Away = []project.Period{{From: 0, To: 8, Note: "sick"}, {From: 200, To: 208, Note: "leave"}}
	if got := text(StatusOf(p, now, true).Page()); !strings.Contains(got, "ahead\nMason | Mon 1 Mar 2027 | Mon 1 Mar 2027 | sick\n#") {
		t.Errorf("got\n%s", got)
	}
}
