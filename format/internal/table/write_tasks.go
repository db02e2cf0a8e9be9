package table

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"skillplan/format/internal/table/sheet"
	"skillplan/internal/money"
	"skillplan/internal/sequence"
	"skillplan/internal/tracking"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// tasks has what the sheet Project would have of the past, if it is to stand alone.
func (e *export) tasks(alone bool) sheet.Grid {
	p := e.p
	of := func(heading string, always bool, cell func(t *project.Task) any) column {
		return column{heading, func(i int) any { return cell(&p.Tasks[i]) }, always}
	}
	columns := []column{
		of("ID", true, func(t *project.Task) any { return t.ID }),
		of("Name", true, func(t *project.Task) any { return t.Title() }),
		of("Group", true, func(t *project.Task) any { return strings.Join(t.Group, groupSeparator) }),
		of("Hours", true, func(t *project.Task) any { return e.length(t.Hours, t.Elapsed) }),
		of("Skill", true, func(t *project.Task) any { return t.Skill }),
		of("Level", true, func(t *project.Task) any { return only(t.Skill != "", t.Level) }),
		of("Who can do it", true, e.whoCan),
		of("Predecessors", true, func(t *project.Task) any { return notation.FormatPredecessors(t.After, p.StepMinutes(), nil) }),
		of("Earliest start", true, func(t *project.Task) any {
			return e.moment(project.Moment{Given: t.EarliestStart > 0, Step: t.EarliestStart, Date: t.EarliestDay})
		}),
		of("Label", true, func(t *project.Task) any { return t.Label }),
		of("Low", false, func(t *project.Task) any { return only(t.Low.Given, e.length(t.Low.Steps, t.Elapsed)) }),
		of("High", false, func(t *project.Task) any { return only(t.High.Given, e.length(t.High.Steps, t.Elapsed)) }),
		of("Fixed cost", false, func(t *project.Task) any { return only(t.FixedCost != 0, t.FixedCost) }),
		of("Due", false, func(t *project.Task) any { return e.moment(t.Due) }),
	}
	if e.s != nil {
		placed := p.PlacementsByTask(e.s)
		assignee := column{"Assignee", func(i int) any { return e.assignee(placed[i]) }, true}
		columns = slices.Insert(columns, 4, append([]column{assignee}, e.times(placed)...)...)
		columns = append(columns, e.slack(placed)...)
	}
	// With a schedule, these are there to be filled in.
	tracked := e.s != nil || slices.ContainsFunc(p.Tasks, func(t project.Task) bool { return t.Progress.Start.Given })
	columns = append(columns,
		of("Status", tracked, func(t *project.Task) any { return only(tracked, statusWord(t)) }),
		of("% complete", tracked, func(t *project.Task) any {
			return only(t.Progress.Start.Given, tracking.PercentComplete(p, t))
		}),
		of("Actual start", tracked, func(t *project.Task) any { return e.moment(t.Progress.Start) }),
		of("Actual finish", tracked, func(t *project.Task) any { return e.moment(t.Progress.Finish) }),
		of("Remaining", tracked, func(t *project.Task) any { return only(t.UnderWay(), e.length(t.Progress.Remaining, t.Elapsed)) }),
		of("Spent", false, func(t *project.Task) any { return only(t.Progress.Spent.Given, e.hours(t.Progress.Spent.Steps)) }),
		of("Worked by", false, func(t *project.Task) any {
			return only(t.Progress.Start.Given, cmp.Or(e.crew(t.Progress.By), "anybody"))
		}),
		column{"Status date", func(i int) any { return only(alone && i == 0, e.moment(p.Status)) }, false})
	return grid("Tasks", len(p.Tasks), append(columns, e.baseline()...))
}

func statusWord(t *project.Task) string {
	switch {
	case t.Done():
		return "Done"
	case t.UnderWay():
		return "In progress"
	}
	return "Not started"
}

func (e *export) whoCan(t *project.Task) any {
	switch {
	case t.Needs != nil:
		return e.names.FormatNeeds(t.Needs)
	case t.People == nil:
		return ""
	case len(t.People) == 0:
		return e.names.FormatNeeds(nil)
	}
	names := make([]string, len(t.People))
	for i, id := range t.People {
		names[i] = e.crew([]int{id})
	}
	return strings.Join(names, ", ")
}

func (e *export) assignee(placed *project.Placement) any {
	if placed == nil {
		return nil
	}
	slices.SortStableFunc(placed.Crew, func(a, b project.Member) int { return a.Need - b.Need })
	return e.crew(placed.Resources())
}

// times are the columns of a schedule's placements, any of which may be nil.
func (e *export) times(placed []*project.Placement) []column {
	of := func(heading string, cell func(*project.Placement) any) column {
		return column{heading, func(i int) any {
			if placed[i] == nil {
				return nil
			}
			return cell(placed[i])
		}, true}
	}
	columns := []column{
		of("Start", func(pl *project.Placement) any {
			if pl.Start == pl.Finish {
				return e.clock.Finish(pl.Finish)
			}
			return e.clock.Start(pl.Start)
		}),
		of("Finish", func(pl *project.Placement) any { return e.clock.Finish(pl.Finish) }),
		of("Start hour", func(pl *project.Placement) any { return e.hours(pl.Start) }),
		of("Finish hour", func(pl *project.Placement) any { return e.hours(pl.Finish) }),
		of("Cost", func(pl *project.Placement) any { return money.Round(pl.Cost) }),
	}
	if e.clock == nil {
		return columns[2:]
	}
	return columns
}

func (e *export) slack(placed []*project.Placement) []column {
	slack := sequence.New(e.p, placed).Slack()
	open := func(i int) bool { return placed[i] != nil && !placed[i].Done }
	return []column{
		{"Slack (hours)", func(i int) any { return only(open(i), e.hours(slack[i].Steps)) }, true},
		{"Critical", func(i int) any { return only(open(i), map[bool]string{true: "yes", false: "no"}[slack[i].Critical]) }, true},
	}
}

func (e *export) baseline() []column {
	byTask := map[int]*project.Agreed{}
	for i, agreed := range e.p.Baseline.Tasks {
		byTask[agreed.Task] = &e.p.Baseline.Tasks[i]
	}
	of := func(heading string, cell func(*project.Agreed) any) column {
		return column{heading, func(i int) any {
			if agreed := byTask[e.p.Tasks[i].ID]; agreed != nil {
				return cell(agreed)
			}
			return nil
		}, false}
	}
	return []column{
		of("Baseline start", func(a *project.Agreed) any { return e.moment(a.Start) }),
		of("Baseline finish", func(a *project.Agreed) any { return e.moment(a.Finish) }),
		of("Baseline crew", func(a *project.Agreed) any { return e.crew(a.Crew) }),
		of("Baseline cost", func(a *project.Agreed) any { return a.Cost }),
	}
}

// byPerson has a row for each member of each task, with their own hours and cost.
func (e *export) byPerson() sheet.Grid {
	type share struct {
		placed project.Placement
		member project.Member
	}
	var shares []share
	for _, placed := range e.p.Placements(e.s) {
		if placed.Place >= 0 && len(placed.Crew) == 0 { // those that need nobody come last
			shares = append(shares, share{placed, project.Member{Place: len(e.p.Resources), Work: e.p.InHours(placed.Length + placed.Spent)}})
		}
		for _, member := range placed.Crew {
			if placed.Cost = member.Cost; placed.Place >= 0 {
				shares = append(shares, share{placed, member})
			}
		}
	}
	slices.SortStableFunc(shares, func(a, b share) int {
		return cmp.Or(a.member.Place-b.member.Place, cmp.Compare(a.placed.Start, b.placed.Start))
	})
	placed := make([]*project.Placement, len(shares))
	for i := range shares {
		placed[i] = &shares[i].placed
	}
	return grid("By person", len(shares), append([]column{
		{"Person", func(i int) any { return e.titles[shares[i].member.Resource] }, true},
		{"Task ID", func(i int) any { return placed[i].Task }, true},
		{"Task", func(i int) any { return e.p.Tasks[placed[i].Place].Title() }, true},
		{"Hours", func(i int) any {
			hours, _ := strconv.ParseFloat(strconv.FormatFloat(shares[i].member.Work, 'f', 2, 64), 64)
			return hours
		}, true},
	}, e.times(placed)...))
}
