package cells

import (
	"fmt"
	"strconv"

	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

type resourceField = field[project.Resource]

// People is the table with a row for each person.
func People(state workspace.State) Table {
	return newRoster(state, personName, rate, deployment, skills, away)
}

var personName = &resourceField{
	Column: Column{"Name", 180, "Type in the last row to add a person, or paste rows from a spreadsheet."},
	text:   func(_ *view, r *project.Resource) string { return r.Title() },
	write: func(_ *writer, r *project.Resource, text string) error {
		r.Name = text
		return nil
	},
}

var rate = &resourceField{
	Column:   Column{"Rate an hour", 105, "Paid for each hour of work."},
	problems: []string{"Rate", "OvertimeRate"},
	text:     func(_ *view, r *project.Resource) string { return formatNumber(r.Rate) },
	write: func(_ *writer, r *project.Resource, text string) (err error) {
		r.Rate, err = readMoney(text, "the rate")
		return err
	},
}

var deployment = &resourceField{
	Column:   Column{"Deployment cost", 135, "Paid once, if there is any work at all."},
	problems: []string{"DeploymentCost"},
	text:     func(_ *view, r *project.Resource) string { return formatNumber(r.DeploymentCost) },
	write: func(_ *writer, r *project.Resource, text string) (err error) {
		r.DeploymentCost, err = readMoney(text, "the deployment cost")
		return err
	},
}

var skills = &resourceField{
	Column:   Column{"Skills", 300, "Skills and their levels, as Go:2, SQL:1."},
	problems: []string{"Skills"},
	text:     func(_ *view, r *project.Resource) string { return notation.FormatSkills(r.Skills) },
	write: func(_ *writer, r *project.Resource, text string) (err error) {
		r.Skills, err = readSkills(text)
		return err
	},
}

var away = &resourceField{
	Column:   Column{"Away", 300, "Days, as 2027-01-11..2027-01-15, 2027-02-01, or working hours, as 200..216. The Bookings page shows what each is for."},
	problems: []string{"Away"},
	text:     func(_ *view, r *project.Resource) string { return notation.FormatPeriods(r.Away) },
	write: func(_ *writer, r *project.Resource, text string) (err error) {
		r.Away, err = readAway(text, r.Away)
		return err
	},
}

func formatNumber(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

func readMoney(text, what string) (float64, error) {
	if text == "" {
		return 0, nil
	}
	return notation.Money(text, what)
}

func readSkills(text string) (map[string]int, error) {
	levels := map[string]int{}
	for _, piece := range notation.List(text) {
		name, level, err := notation.Skill(piece)
		switch _, twice := levels[name]; {
		case err != nil:
			return nil, err
		case name == "":
			return nil, fmt.Errorf("%s names no skill; write it as Go:2", notation.Quote(piece))
		case twice:
			return nil, fmt.Errorf("the skill %s is there twice", notation.Quote(name))
		}
		levels[name] = level
	}
	return levels, nil
}

// readAway keeps the notes of the periods that were there before, which the cell does not show.
func readAway(text string, before []project.Period) ([]project.Period, error) {
	notes := map[string][]string{}
	for i := range before {
		span := notation.FormatPeriods(before[i : i+1])
		notes[span] = append(notes[span], before[i].Note)
	}
	away, err := notation.Periods(text, notation.UnknownOrder)
	for i := range away {
		if span := notation.FormatPeriods(away[i : i+1]); len(notes[span]) > 0 {
			away[i].Note, notes[span] = notes[span][0], notes[span][1:]
		}
	}
	return away, err
}
