package report

import (
	"fmt"
	"math"

	"skillplan/internal/money"
	"skillplan/internal/tracking"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// Page words the status.
func (st *Status) Page() Page {
	p, say := st.Project, speakerOf(st.Project)
	page := Page{Title: say.title("Status"), Subtitle: "As of the project's start", Caution: st.caution(), Comment: p.Comment}
	if p.Status.Given {
		page.Subtitle = "As of " + say.happened(p.Status, false)
	}
	if page.ForOthers = page.Subtitle; st.Schedule != "" {
		page.Subtitle += ", by the schedule “" + st.Schedule + "”"
	}
	page.Facts = []Fact{st.endFact(say), st.costFact(), st.progressFact(say)}
	if st.LacksPlan() {
		page.Facts = page.Facts[2:]
		page.Sections = []Section{st.doneSection(say)}
		return page
	}
	page.Cause = st.cause(say)
	if tracking.HasDueDates(p) {
		page.Facts, page.Sections = append(page.Facts, st.lateFact(say)), append(page.Sections, st.lateSection(say))
	}
	if !p.Baseline.IsZero() {
		page.Sections = append(page.Sections, st.slipSection(say))
	}
	if st.Added != nil {
		page.Sections = append(page.Sections, st.addedSection(say))
	}
	if st.Dropped != nil {
		page.Sections = append(page.Sections, st.droppedSection(say))
	}
	if away := awaySection(say); away.Rows != nil {
		page.Sections = append(page.Sections, away)
	}
	page.Sections = append(page.Sections, st.underWaySection(say), st.comingSection(say), st.doneSection(say))
	return page
}

// LacksPlan reports whether there is work to do, and the schedule has none of it.
func (st *Status) LacksPlan() bool {
	return st.Unplanned != nil && st.UnderWay == nil && st.NotStarted == nil
}

func (st *Status) caution() string {
	if st.Valid {
		return ""
	} else if st.LacksPlan() {
		return "What is still to do has no schedule, so there is no end date or cost to report. Solve the project first."
	}
	lacks := ""
	if n := len(st.Unplanned); n > 0 {
		lacks = ", and lacks " + words.Count(n, "task", "tasks")
	}
	return "The schedule does not fit the project as it now is" + lacks + ", so its dates and cost may be too hopeful. Solve again to bring it up to date."
}

func (st *Status) endFact(say speaker) Fact {
	p, fact := st.Project, Fact{Name: "Ends", Value: say.Day(st.Duration, true)}
	if len(st.Done) == len(p.Tasks) {
		fact.Name = "Ended"
	}
	switch agreed := p.Baseline.End.Step; {
	case p.Baseline.IsZero():
		fact.Note = "there is no baseline"
	case st.Duration == agreed:
		fact.Note = "as in the baseline"
	default:
		now, then := say.ends(st.Duration, agreed)
		fact.Value, fact.Note, fact.Bad = now, say.shift(st.Duration-agreed)+" than the baseline, "+then, st.Duration > agreed
	}
	if p.Deadline > 0 && st.Duration > p.Deadline {
		fact.Note, fact.Bad = fact.Note+"; "+say.Length(st.Duration-p.Deadline)+" after the deadline", true
	}
	return fact
}

func (st *Status) costFact() Fact {
	p, fact := st.Project, Fact{Name: "Cost", Value: words.Money(st.Cost, st.Project.Currency)}
	switch agreed := words.Money(p.Baseline.Cost, p.Currency); {
	case p.Baseline.IsZero():
		fact.Note = "there is no baseline"
	case fact.Value == agreed:
		fact.Note = "as in the baseline"
	case st.Cost > p.Baseline.Cost:
		fact.Note, fact.Bad = words.Money(st.Cost-p.Baseline.Cost, p.Currency)+" more than the baseline, "+agreed, true
	default:
		fact.Note = words.Money(p.Baseline.Cost-st.Cost, p.Currency) + " less than the baseline, " + agreed
	}
	if p.Budget > 0 && money.Below(p.Budget, st.Cost) {
		fact.Note, fact.Bad = fact.Note+"; "+words.Money(st.Cost-p.Budget, p.Currency)+" over the budget", true
	}
	return fact
}

func (st *Status) progressFact(say speaker) Fact {
	done, underWay, notStarted := st.Counts()
	return Fact{Name: "Work done", Value: fmt.Sprintf("%d%%", tracking.Percent(st.Effort.Done, st.Effort.Left)),
		Note: fmt.Sprintf("%s of %s; %s done, %s under way, %s not started", say.Figure(int(math.Round(st.Effort.Done))), say.Hours(st.Effort.Total()),
			words.Count(done, "task", "tasks"), words.Number(underWay), words.Number(notStarted))}
}

func (st *Status) lateFact(say speaker) Fact {
	if len(st.Late) == 0 {
		return Fact{Name: "Due dates", Value: "All kept", Note: "as planned, by the tasks still to finish"}
	}
	return Fact{Name: "Due dates", Value: words.Count(len(st.Late), "task", "tasks") + " late", Note: "by " + say.Length(st.Lateness) + " in all", Bad: true}
}

// add gives the section a row that begins with the task and its crew.
func (s *Section) add(say speaker, placed *project.Placement, bad bool, cells ...string) {
	s.Rows = append(s.Rows, Row{placed.Task, append([]string{say.task(placed.Task), say.crew(placed.Resources())}, cells...), bad})
}

func (st *Status) lateSection(say speaker) Section {
	s := Section{Title: "Late for a due date", Columns: []string{"Task", "Who", "Due", "Ends", "Late by"}, Empty: "No unfinished task is planned to miss its due date."}
	for _, placed := range st.Late {
		s.add(say, placed, true, say.Deadline(placed.Finish-placed.Late), say.Deadline(placed.Finish), say.Length(placed.Late))
	}
	return s
}

func (st *Status) slipSection(say speaker) Section {
	s := Section{Title: "Slipped", Columns: []string{"Task", "Who", "Baseline end", "Ends", "Slipped by"}, Empty: "No task ends later than in the baseline."}
	for _, slip := range st.Slipped {
		by := say.Length(slip.Steps)
		if slip.Done {
			by += " (done)"
		}
		s.add(say, slip.Placement, false, say.Deadline(slip.Agreed.Step), say.Deadline(slip.Finish), by)
	}
	return s
}

func (st *Status) addedSection(say speaker) Section {
	s := Section{Title: "Added since the baseline", Columns: []string{"Task", "Who", "Starts", "Ends"}}
	for _, placed := range st.Added {
		ends := say.Deadline(placed.Finish)
		if placed.Done {
			ends += " (done)"
		}
		s.add(say, placed, false, say.starts(placed.Began, placed.Finish), ends)
	}
	return s
}

func (st *Status) droppedSection(say speaker) Section {
	s := Section{Title: "Dropped since the baseline", Columns: []string{"Task", "Who", "Was to start", "Was to end"}}
	for _, agreed := range st.Dropped {
		s.Rows = append(s.Rows, Row{Cells: []string{say.task(agreed.Task), say.crew(agreed.Crew), say.starts(agreed.Start.Step, agreed.Finish.Step), say.Deadline(agreed.Finish.Step)}})
	}
	return s
}

// awaySection has the absences within two weeks of the status date, which may explain a slip.
func awaySection(say speaker) Section {
	s := Section{Title: "Away, two weeks back and ahead", Columns: []string{"Who", "From", "To", reasonColumn}}
	since, until := weeksOn(say.p, -2), weeksOn(say.p, 2)
	timing := say.p.Timing()
	for r, person := range say.p.Resources {
		for _, away := range person.Away {
			if say.p.Status.Given && away.To != project.Forever && missesWork(timing, r, max(away.From, since), min(away.To, until)) {
				s.Rows = append(s.Rows, Row{Cells: []string{person.Title(), say.Day(away.From, false), say.Day(away.To, true), away.Note}})
			}
		}
	}
	return s
}

func (st *Status) underWaySection(say speaker) Section {
	s := Section{Title: "Under way", Columns: []string{"Task", "Who", "Started", "Ends", "Complete", "Work left"}, Empty: "Nothing is under way."}
	p := st.Project
	for _, placed := range st.UnderWay {
		task := &p.Tasks[placed.Place]
		began, done := task.Progress.Start, tracking.WorkDone(p, task)
		for _, t := range st.parts[task.ID] {
			if done += tracking.WorkDone(p, &p.Tasks[t]); p.Tasks[t].Progress.Start.Step < began.Step {
				began = p.Tasks[t].Progress.Start
			}
		}
		left := say.Hours(task.Remaining())
		if len(placed.Crew) > 1 {
			left += " each"
		}
		s.add(say, placed, placed.Late > 0, say.happened(began, false), say.Deadline(placed.Finish),
			fmt.Sprintf("%d%%", min(tracking.Percent(done, float64(task.Remaining())), 99)), left)
	}
	return s
}

func (st *Status) comingSection(say speaker) Section {
	s := Section{Title: "The next two weeks", Columns: []string{"Task", "Who", "Starts", "Ends"}, Empty: "Nothing new starts in the next two weeks."}
	for _, placed := range st.Coming {
		starts, overdue := say.starts(placed.Start, placed.Finish), placed.Start < st.Project.Status.Step
		if overdue {
			starts += " (not started)"
		}
		s.add(say, placed, overdue || placed.Late > 0, starts, say.Deadline(placed.Finish))
	}
	return s
}

func (st *Status) doneSection(say speaker) Section {
	s := Section{Title: "Done", Columns: []string{"Task", "Who", "Started", "Finished"}, Empty: "Nothing is done yet."}
	for _, placed := range st.Done {
		past := st.Project.Tasks[placed.Place].Progress
		s.add(say, placed, false, say.happened(past.Start, placed.Start == placed.Finish), say.happened(past.Finish, true))
	}
	return s
}
