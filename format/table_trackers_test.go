package format

import (
	"strings"
	"testing"
	"time"
)

const relaunch = `Task ID,Created At,Completed At,Last Modified,Name,Section/Column,Assignee,Start Date,Due Date,Projects,Parent task
1,2027-02-01,2027-03-01,2027-03-01,Brief,Plan,Lead,2027-03-01,2027-03-01,Relaunch,
2,2027-02-01,,2027-03-08,Audit,Plan,Writer,2027-03-02,2027-03-03,Relaunch,
3,2027-02-01,,2027-03-08,Photos,Plan,Writer,,2027-03-05,Relaunch,
4,2027-02-01,,2027-03-08,Design,Plan,Designer,2027-03-04,2027-03-12,Relaunch,
5,2027-02-01,,2027-03-08,Review,Plan,Lead,,2027-03-19,Relaunch,
6,2027-02-01,,2027-03-08,Slides,,Lead,,2027-03-18,,Review
`

func openExport(t *testing.T, table string, o Options) *Document {
	t.Helper()
	doc, err := read("tasks.csv", table, o)
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

func TestAProjectStartsWithItsFirstTaskAndNotWhenItsRowsWereCreated(t *testing.T) {
	onlyDone := strings.NewReplacer("2027-03-02,", ",", "2027-03-04,", ",").Replace(relaunch)
	for table, want := range map[string]string{
		relaunch: "2027-03-01", onlyDone: "2027-03-01", strings.Replace(onlyDone, "Lead,2027-03-01", "Lead,", 1): "2027-02-01",
	} {
		if got := openExport(t, table, Options{}).Project.Start.Format(time.DateOnly); got != want {
			t.Errorf("got %s, not %s, for\n%s", got, want, table)
		}
	}
}

func TestTheProjectThatAllRowsNameGivesTheName(t *testing.T) {
	for table, want := range map[string]string{
		relaunch: "Relaunch",
		strings.Replace(relaunch, "Relaunch", "Other", 1):                 "tasks",
		strings.Replace(relaunch, "Relaunch", "", 1):                      "tasks",
		"Issue key,Summary,Project name\nS-1,Cart,Shop\nS-2,Pay,Shop\n":   "Shop",
		"Card Name,List Name,Board Name\nCart,Ideas,Shop\n":               "Shop",
		"ID,Team,Title,Status,Creator,Project\nS-1,Web,Cart,Todo,,Shop\n": "Shop",
	} {
		if got := openExport(t, table, Options{}).Project.Name; got != want {
			t.Errorf("got %s, not %s, for\n%s", got, want, table)
		}
	}
}

func TestOverdueTasksAreNamedNearTheTop(t *testing.T) {
	for day, want := range map[time.Time][2]string{
		{}: {"2 tasks are overdue", ": Audit and Photos"},
		time.Date(2027, 3, 5, 0, 0, 0, 0, time.UTC):  {"1 task is overdue", ": Audit"},
		time.Date(2027, 3, 15, 0, 0, 0, 0, time.UTC): {"3 tasks are overdue", ": Audit, Photos and Design"},
	} {
		if got := openExport(t, relaunch, Options{Status: day}).Warnings[1]; !strings.Contains(got, want[0]) || !strings.HasSuffix(got, want[1]) {
			t.Errorf("on %v: %s", day, got)
		}
	}
}

func TestAMissedStartDoesNotWaitForItsDueDate(t *testing.T) {
	doc := openExport(t, "Name,Start,Due,Duration,Completed at\nBrief,2027-03-01,2027-03-05,5d,2027-03-05\nDesign,2027-03-02,2027-03-31,1d,\n", Options{})
	for _, a := range doc.Schedules[0].Assignments {
		if a.Task == 2 && a.Start == doc.Project.Status.Step {
			return
		}
	}
	t.Errorf("got %+v", doc.Schedules)
}
