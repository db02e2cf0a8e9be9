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

func TestASummaryThatOutweighsItsTasksIsNamed(t *testing.T) {
	const jira = "Summary,Issue key,Issue id,Issue Type,Original estimate,Custom field (Story Points),Parent\n" +
		"Login,A-1,1,Story,28800,1,\nProfile,A-2,2,Story,,5,\nAvatar,A-3,3,Sub-task,14400,,2\n"
	const plain = "WBS,Name,Duration\n1,Profile,5d\n1.1,Avatar,4h\n1.2,Text,2h\n"
	for table, want := range map[string]string{
		jira:  "Profile (5-point estimate, or 5d, against 4h)",
		plain: "Profile (5d against 6h)",
		strings.Replace(jira, "14400", "129600", 1): "",
		strings.Replace(plain, "5d", "7h", 1):       "",
	} {
		got := strings.Join(openExport(t, table, Options{}).Warnings, "\n")
		if strings.Contains(got, "more than their tasks") != (want != "") || !strings.Contains(got, want) {
			t.Errorf("want %q in\n%s", want, got)
		}
	}
}

func TestUndatedWorkIsDatedByTheChosenStatusDate(t *testing.T) {
	const jira = "Summary,Issue key,Issue Type,Status,Created,Original estimate,Remaining Estimate,Time Spent\n" +
		"Design,A-1,Story,Done,01/Dec/26 9:00 AM,57600,0,57600\nBuild,A-2,Story,In Progress,01/Dec/26 9:00 AM,144000,57600,86400\n"
	for status, want := range map[int][2]int{24: {2, 21}, 2: {1, 1}} {
		doc := openExport(t, jira, Options{Status: time.Date(2026, 12, status, 0, 0, 0, 0, time.UTC)})
		p := doc.Project
		got := [2]int{p.Clock().Finish(p.Tasks[0].Progress.Finish.Step).Day(), p.Clock().Start(p.Tasks[1].Progress.Start.Step).Day()}
		if got != want || p.Status.Date.Day() != status || doc.LastNews.Day() != 1 {
			t.Errorf("on %d December: %v, not %v; status %v, news %v", status, got, want, p.Status.Date, doc.LastNews)
		}
	}
}

func TestATaskThatIsPushedFromItsDateIsNamed(t *testing.T) {
	tableCase{name: "booked twice", o: Options{Status: time.Date(2027, 3, 4, 0, 0, 0, 0, time.UTC)}, content: `Task ID,Created At,Completed At,Name,Assignee,Start Date,Due Date,Parent task
1,2027-03-01,2027-03-02,Dig,Gardener,2027-03-01,2027-03-02,
2,2027-03-01,,Sow,Gardener,2027-03-03,2027-03-03,
3,2027-03-01,,Weed,Gardener,2027-03-08,2027-03-10,
4,2027-03-01,,Water,Gardener,2027-03-09,2027-03-09,
5,2027-03-01,,Fetch a can,Helper,,,Water`,
		want: "Dig: 2d, Gardener, done 2027-03-02\nSow: 1d, Gardener\nWeed: 3d, Gardener\nWater > Water: 1d, Gardener\nWater > Fetch a can: 1d, Helper",
		says: "1 task starts later than in the file, to wait for overdue work or for somebody who is booked twice: Water"}.check(t)
}
