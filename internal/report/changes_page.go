package report

import (
	"cmp"
	"slices"

	"skillplan/internal/tracking"
	"skillplan/internal/wording/words"
)

// Summary is the changes in a sentence.
func (c *Changes) Summary() string {
	var parts []string
	add := func(n int, one, many string) {
		if n > 0 {
			parts = append(parts, words.Count(n, "task "+one, "tasks "+many))
		}
	}
	add(c.HandedOver, "changes hands", "change hands")
	add(c.Moved, "moves", "move")
	add(c.New, "is new", "are new")
	add(c.Removed, "is dropped", "are dropped")
	if parts == nil {
		return "Nobody's work has changed."
	}
	return words.List(parts) + "."
}

// Page has a section for each person whose work has changed.
func (c *Changes) Page() Page {
	say := speakerOf(c.Project)
	page := Page{Title: say.title("What changed"), Subtitle: "From " + c.Earlier + " to " + c.Later + ". " + c.Summary()}
	if page.ForOthers = "Against the earlier plan. " + c.Summary(); c.Earlier == tracking.TheBaseline(c.Project) {
		page.ForOthers = "Against " + c.Earlier + ". " + c.Summary()
	}
	now, then := say.ends(c.After.End, c.Before.End)
	end := Fact{Name: "Ends", Value: now, Note: "as before"}
	if shift := c.After.End - c.Before.End; shift != 0 {
		end.Note, end.Bad = say.shift(shift)+" than "+then, shift > 0
	}
	cost := Fact{Name: "Cost", Value: words.Money(c.After.Cost, c.Project.Currency), Note: "as before"}
	if was := words.Money(c.Before.Cost, c.Project.Currency); was != cost.Value {
		cost.Note, cost.Bad = "it was "+was, c.After.Cost > c.Before.Cost
	}
	page.Facts = []Fact{end, cost}
	for _, person := range c.People {
		page.Sections = append(page.Sections, person.section(say))
	}
	return page
}

func (person *PersonChanges) section(say speaker) Section {
	s := Section{Title: say.person(person.Resource), Resource: person.Resource, Columns: []string{"Change", "Task", "Starts", "Ends", "Note"}}
	if person.Resource == 0 {
		s.Title = "Milestones and waiting"
	}
	add := func(what string, change TaskChange, span *Span, note string) {
		s.Rows = append(s.Rows, Row{Task: change.Task, Cells: []string{what, say.task(change.Task), say.starts(span.Start, span.Finish), say.Finish(span.Finish), note}})
	}
	for _, change := range person.Gained {
		note := "a new task"
		if change.Before != nil {
			note = handOver(say, "from ", change.Before, change.After)
		}
		add("Gained", change, change.After, note)
	}
	for _, change := range person.Lost {
		note := "no longer planned"
		if change.After != nil {
			note = handOver(say, "to ", change.After, change.Before)
		}
		add("Lost", change, change.Before, note)
	}
	for _, change := range person.Moved {
		add("Moved", change, change.After, change.move(say, ""))
	}
	return s
}

// move words the shift, with the given verb if it is that of the start.
func (change *TaskChange) move(say speaker, starts string) string {
	switch {
	case change.Resumes > 0:
		return "put aside; resumes " + say.Day(change.Resumes, false)
	case change.Shift == 0:
		return "as before"
	case change.After.Start-change.Before.Start != change.Shift || say.p.Tasks[say.tasks[change.Task]].UnderWay():
		return "ends " + say.shift(change.Shift)
	}
	return starts + say.shift(change.Shift)
}

// Brief has a row for each task: its name, who and when. Begun work that is put aside comes first, and then what changes hands.
func (c *Changes) Brief() []Row {
	say := speakerOf(c.Project)
	var aside, handedOver, others []Row
	for _, change := range c.Tasks {
		row := Row{Task: change.Task, Bad: change.Resumes > 0}
		who, when := "", "no longer planned"
		if change.After != nil {
			if who = say.crew(change.After.Crew); change.Before == nil {
				when = "new; starts " + say.Day(change.After.Start, false)
			} else {
				when = change.move(say, "starts ")
			}
		}
		if change.HandedOver {
			who += ", in place of " + cmp.Or(say.crew(change.Before.Crew), "nobody")
		}
		switch row.Cells = []string{say.task(change.Task), who, when}; {
		case row.Bad:
			aside = append(aside, row)
		case change.HandedOver:
			handedOver = append(handedOver, row)
		default:
			others = append(others, row)
		}
	}
	return slices.Concat(aside, handedOver, others)
}

// handOver names those who are in one crew only.
func handOver(say speaker, preposition string, in, notIn *Span) string {
	others := slices.DeleteFunc(slices.Clone(in.Crew), func(id int) bool { return slices.Contains(notIn.Crew, id) })
	if len(others) == 0 {
		return "its crew has changed"
	}
	return preposition + say.crew(others)
}
