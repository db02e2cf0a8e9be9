package table

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"skillplan/format/internal/table/sheet"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

func (e *export) people() sheet.Grid {
	of := func(heading string, always bool, cell func(*project.Resource) any) column {
		return column{heading, func(i int) any { return cell(&e.p.Resources[i]) }, always}
	}
	return grid("People", len(e.p.Resources), []column{
		of("ID", true, func(r *project.Resource) any { return r.ID }),
		of("Name", true, func(r *project.Resource) any { return e.titles[r.ID] }),
		of("Rate", true, func(r *project.Resource) any { return r.Rate }),
		of("Skills", true, skills),
		of("Away", true, func(r *project.Resource) any { return notation.FormatAbsences(r.Away, e.p.StepMinutes()) }),
		of("Deployment cost", true, func(r *project.Resource) any { return r.DeploymentCost }),
		of("Overtime rate", true, func(r *project.Resource) any { return r.OvertimeRate }),
		of("Kind", false, func(r *project.Resource) any { return only(r.Equipment, "equipment") }),
		of("Units", false, func(r *project.Resource) any { return only(r.Units != 0, float64(r.Units)/100) }),
		of("Speed", false, func(r *project.Resource) any { return only(r.Speed != 0, float64(r.Speed)/100) }),
		of("Week", false, func(r *project.Resource) any { return notation.FormatWeek(r.Week) }),
	})
}

func skills(r *project.Resource) any {
	quoted := map[string]int{}
	for _, name := range slices.Sorted(maps.Keys(r.Skills)) {
		if strings.ContainsRune(name, '"') || !slices.Equal(notation.List(name), []string{name}) {
			quoted[strconv.Quote(name)] = r.Skills[name]
		} else {
			quoted[name] = r.Skills[name]
		}
	}
	return notation.FormatSkills(quoted, false)
}

func (e *export) terms() sheet.Grid {
	p := e.p
	g := sheet.Grid{Name: "Project", Headings: []string{"Setting", "Value"}}
	add := func(cells ...any) { g.Rows = append(g.Rows, cells) }
	add("Name", p.Name)
	add("Start", only(!p.Start.IsZero(), dateCell(p.Start.Add(time.Duration(p.StartMinute)*time.Minute))))
	add("Deadline", only(!p.DeadlineDay.IsZero(), dateCell(p.DeadlineDay)))
	if p.Deadline > 0 && p.DeadlineDay.IsZero() {
		add("Deadline hour", e.hours(p.Deadline))
	}
	add("Status date", e.moment(p.Status))
	add("Budget", only(p.Budget > 0, p.Budget))
	add("Operating cost", only(p.OperatingCost > 0, p.OperatingCost))
	if p.Currency != "" {
		add("Currency", p.Currency)
	}
	add("Absences", absenceRules[p.Absences])
	if p.StepMinutes() != 60 {
		add("Step (minutes)", p.Step)
	}
	if p.Spread != [2]float64{} {
		add("Spread low", p.Spread[0])
		add("Spread high", p.Spread[1])
	}
	for i := range time.Weekday(7) {
		add(((i + 1) % 7).String(), notation.FormatShifts(p.Calendar.Shifts((i+1)%7)...))
	}
	for _, holiday := range p.Calendar.Holidays {
		add("Holiday", sheet.Day(holiday))
	}
	for _, day := range p.Calendar.Days {
		add("Special day", sheet.Day(day.Date), notation.FormatShifts(day.Shifts...))
	}
	if b, tasks := &p.Baseline, p.TaskIndex(); !b.IsZero() {
		add("Baseline", b.Name)
		add("Baseline end", e.moment(b.End))
		add("Baseline cost", b.Cost)
		for _, agreed := range b.Tasks {
			if _, exists := tasks[agreed.Task]; !exists {
				add(deletedSetting, agreed.Task, e.moment(agreed.Start), e.moment(agreed.Finish), agreed.Cost, e.crew(agreed.Crew))
			}
		}
	}
	for _, row := range g.Rows {
		g.Headings = append(g.Headings, make([]string, max(len(row)-len(g.Headings), 0))...)
	}
	for i, row := range g.Rows {
		g.Rows[i] = append(row, make([]any, len(g.Headings)-len(row))...)
	}
	return g
}
