package mspdi

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"skillplan/format/internal/settle"
	"skillplan/project"
	"skillplan/validator"
)

var shortForm = regexp.MustCompile(`(\w+)=(\S+)|(\w+)\{|\}`)

// expand makes XML of "Tasks{ Task{ UID=1 } }". In a value, @ is March 2027, which begins on a Monday.
func expand(short string) string {
	var open []string
	return shortForm.ReplaceAllStringFunc(short, func(piece string) string {
		if name, value, isValue := strings.Cut(piece, "="); isValue {
			return "<" + name + ">" + strings.Replace(value, "@", "2027-03-", 1) + "</" + name + ">"
		} else if name, opens := strings.CutSuffix(piece, "{"); opens {
			open = append(open, name)
			return "<" + name + ">"
		}
		name := open[len(open)-1]
		open = open[:len(open)-1]
		return "</" + name + ">"
	})
}

// seen is what a test looks at. Its days run from 08:00 to 12:00, and from 13:00 to 17:00.
type seen struct {
	*project.Project
	validator.Report
	ends, report string
}

func open(t *testing.T, short string) seen {
	t.Helper()
	if !strings.Contains(short, "StartDate") {
		short = "StartDate=@01T08:00:00 " + short
	}
	read, err := Read(expand("Project{ "+short+" }"), Options{Options: settle.Options{Minutes: true}})
	if err != nil {
		t.Fatal(err)
	}
	s := seen{Project: read.Project, Report: validator.Check(read.Project, &read.Schedules[0])}
	s.ends = s.Clock().Finish(s.Report.Duration).Format("Jan 2 15:04")
	for _, warning := range read.Warnings {
		s.report += warning.Cause + "\n"
	}
	return s
}

func job(uid int, duration, more string) string {
	return fmt.Sprintf("Task{ UID=%d Start=@01T08:00:00 Duration=PT%s %s } ", uid, duration, more)
}

func tasks(rows ...string) string { return "Tasks{ " + strings.Join(rows, "") + "} " }

// staffed assigns each resource to task 1.
func staffed(assignment string, resources ...string) string {
	var people, assignments string
	for i, more := range resources {
		people += fmt.Sprintf("Resource{ UID=%d %s } ", i+1, more)
		assignments += fmt.Sprintf("Assignment{ TaskUID=1 ResourceUID=%d %s } ", i+1, assignment)
	}
	return "Resources{ " + people + "} Assignments{ " + assignments + "} "
}

func calendars(more ...string) (short string) {
	for i, body := range more {
		short += fmt.Sprintf("Calendar{ UID=%d BaseCalendarUID=1 %s } ", i+1, body)
	}
	return "CalendarUID=1 Calendars{ " + short + "} "
}

func daysOff(days ...int) (short string) {
	for _, day := range days {
		short += fmt.Sprintf("WeekDay{ DayType=%d DayWorking=0 } ", day)
	}
	return "WeekDays{ " + short + "} "
}

func hoursOf(from, to string) string {
	return "DayWorking=1 WorkingTimes{ WorkingTime{ FromTime=" + from + ":00 ToTime=" + to + ":00 } } "
}

func TestWhenAPlanEndsAndWhatItCosts(t *testing.T) {
	day, week := tasks(job(1, "8H", "")), tasks(job(1, "40H", ""))
	const fridays = "Exception{ TimePeriod{ FromDate=@01 ToDate=@31 } Type=6 DaysOfWeek=32 DayWorking=0 } "
	for name, c := range map[string]struct {
		plan, ends string
		cost       float64
		says       string
	}{
		"a crew":                   {day + staffed("", "StandardRate=10", "StandardRate=20"), "Mar 1 17:00", 240, ""},
		"a half-timer at half":     {day + staffed("Units=0.5", "MaxUnits=0.5 StandardRate=10"), "Mar 1 17:00", 40, ""},
		"more than there is":       {day + staffed("Units=3", "StandardRate=10"), "Mar 1 17:00", 240, "takes what there is"},
		"little work":              {week + staffed("Work=PT10H", "StandardRate=10"), "Mar 5 17:00", 100, "spread evenly"},
		"amounts in hundredths":    {tasks(job(1, "8H", "FixedCost=12345")) + staffed("", "CostPerUse=500"), "Mar 1 17:00", 128.45, "cost per use"},
		"material":                 {day + staffed("Units=3", "Type=0 StandardRate=7"), "Mar 1 17:00", 21, "material"},
		"the rate at the start":    {day + staffed("", "StandardRate=1 Rates{ Rate{ RatesFrom=@09 StandardRate=9 } Rate{ RatesFrom=2027-01-01 StandardRate=2 } }"), "Mar 1 17:00", 16, "rates that change"},
		"minutes":                  {tasks(job(1, "0H20M", "")), "Mar 1 08:20", 0, ""},
		"a late first day":         {"StartDate=@01T15:00:00 " + tasks("Task{ UID=1 Start=@01T15:00:00 Duration=PT3H }"), "Mar 2 09:00", 0, ""},
		"elapsed time":             {tasks(job(1, "48H", "DurationFormat=8")), "Mar 2 17:00", 0, ""},
		"a date beats a rule":      {calendars("Exceptions{ Exception{ TimePeriod{ FromDate=@05 ToDate=@05T23:59:00 } "+hoursOf("06:00", "14:00")+"} "+fridays+"}") + week, "Mar 5 14:00", 0, ""},
		"a work week":              {calendars("WorkWeeks{ WorkWeek{ TimePeriod{ FromDate=@01 ToDate=@07 } "+daysOff(3, 4)+"} }") + week, "Mar 9 17:00", 0, ""},
		"a person's week":          {calendars("", daysOff(4, 5, 6)) + week + staffed("", "CalendarUID=2"), "Mar 15 17:00", 0, ""},
		"a person's Fridays off":   {calendars("", "Exceptions{ "+fridays+"}") + week + staffed("", "CalendarUID=2"), "Mar 8 17:00", 0, ""},
		"a night shift":            {calendars("", "WeekDays{ WeekDay{ DayType=2 "+hoursOf("22:00", "06:00")+"} }") + day + staffed("", "CalendarUID=2"), "Mar 1 17:00", 0, "moved into them"},
		"weeks that never meet":    {calendars("", daysOff(2, 3), daysOff(4, 5, 6)) + day + staffed("", "CalendarUID=2", "CalendarUID=3 StandardRate=5"), "Mar 3 17:00", 40, "never meets"},
		"somebody who joins":       {tasks("Task{ UID=1 Duration=PT8H } ", job(2, "1H", "")) + staffed("", "AvailableFrom=@08"), "Mar 8 17:00", 0, ""},
		"a gap in availability":    {week + staffed("", "AvailabilityPeriods{ AvailabilityPeriod{ AvailableTo=@02T23:59:00 } AvailabilityPeriod{ AvailableFrom=@10 } }"), "Mar 12 17:00", 0, ""},
		"somebody who leaves soon": {week + staffed("", "AvailableTo=@02T23:59:00"), "Mar 5 17:00", 0, "somebody leaves"},
		"a split":                  {tasks(job(1, "8H", "Finish=@03T17:00:00")), "Mar 1 17:00", 0, "end on another day"},
		"what is never read":       {tasks(job(1, "8H", "Priority=500 Notes=Mind Hue=red HideBar=1 Contact=0")), "Mar 1 17:00", 0, "tasks are left out: Notes and Hue\n"},
		"under way": {"StatusDate=@09T17:00:00 " + tasks(job(1, "40H", "PercentComplete=60 ActualStart=@01T08:00:00")) + staffed("", "StandardRate=1"),
			"Mar 11 17:00", 40, ""},
		"history": {tasks(job(1, "8H", "PercentComplete=100 ActualStart=@02T08:00:00 ActualFinish=@04T11:00:00")) + staffed("", "StandardRate=1"), "Mar 4 11:00", 8, ""},
	} {
		if s := open(t, c.plan); s.ends != c.ends || s.Report.Cost != c.cost || !s.Valid() || !strings.Contains(s.report, c.says) {
			t.Errorf("%s: it ends %s, with %+v, and says\n%s", name, s.ends, s.Report, s.report)
		}
	}
}

func TestConstraintsGiveEarliestStartsAndDueDates(t *testing.T) {
	const none = -1
	for constraint, want := range map[string][2]int{
		"Deadline=@03T17:00:00":                                     {0, 24},
		"ConstraintType=2 ConstraintDate=@03T08:00:00":              {16, 24},
		"ConstraintType=3 ConstraintDate=@03T17:00:00":              {16, 24},
		"ConstraintType=4 ConstraintDate=@03T13:00:00":              {20, none},
		"ConstraintType=5 ConstraintDate=@03T08:00:00":              {0, 24},
		"ConstraintType=6 ConstraintDate=@03T17:00:00":              {16, none},
		"ConstraintType=7 ConstraintDate=@03T12:00:00 Deadline=@09": {0, 20},
		"Deadline=1970-01-01T01:00:00":                              {0, none},
	} {
		task := open(t, tasks(job(1, "8H", constraint))).Tasks[0]
		if task.EarliestStart != want[0] || task.Due.Given != (want[1] != none) || task.Due.Step != max(want[1], 0) {
			t.Errorf("%s: from %d, due %+v", constraint, task.EarliestStart, task.Due)
		}
	}
}

func TestASummaryStartsWithItsFirstTask(t *testing.T) {
	s := open(t, tasks("Task{ UID=1 } ", "Task{ UID=2 OutlineLevel=2 Duration=PT8H PredecessorLink{ PredecessorUID=3 } } ", "Task{ UID=3 OutlineLevel=2 Duration=PT8H } ",
		job(4, "8H", "PredecessorLink{ PredecessorUID=1 Type=3 }")))
	if after := s.Tasks[2].After; len(after) != 1 || after[0] != (project.Link{Task: 3, Type: project.StartToStart}) {
		t.Errorf("got %+v", after)
	}
}

func TestTheThirtyFirstIsAShortMonthsLastDay(t *testing.T) {
	s := open(t, calendars("Exceptions{ Exception{ TimePeriod{ FromDate=@01 ToDate=2027-04-30 } Type=4 MonthDay=31 DayWorking=0 } }")+tasks(job(1, "8H", "")))
	if days := s.Calendar.Holidays; len(days) != 2 || days[0].Day() != 31 || days[1].Day() != 30 {
		t.Errorf("got %v", days)
	}
}

func TestAnExportHoldsItsDatesAndFollowsEditsInProject(t *testing.T) {
	p := &project.Project{Start: open(t, tasks(job(1, "8H", ""))).Start, Resources: []project.Resource{{ID: 1, Speed: 50}}, Tasks: []project.Task{{ID: 1, Hours: 4}}}
	var file strings.Builder
	if err := Write(&file, p, &project.Schedule{Assignments: []project.Assignment{{Task: 1, Resource: 1, Start: 8}}}); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"CurrencyCode=XXX", "ConstraintType=4", "ConstraintDate=@02T09:00:00", "Critical=1", "TotalSlack=0", "Duration=PT8H0M0S"} {
		if !strings.Contains(file.String(), expand(want)) {
			t.Errorf("%s is not in\n%s", want, &file)
		}
	}
	edited := strings.NewReplacer("<Duration>PT8H", "<Duration>PT12H", "<ConstraintDate>2027-03-02", "<ConstraintDate>2027-03-03").Replace(file.String())
	if read, err := Read(edited, Options{}); err != nil || read.Project.Tasks[0].Hours != 6 || read.Project.Tasks[0].EarliestStart != 16 {
		t.Errorf("%v, %+v", err, read.Project)
	}
}
