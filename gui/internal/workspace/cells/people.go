package cells

import (
	"cmp"
	"fmt"
	"strings"

	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

type resourceField = field[project.Resource]

// People is the table with a row for each person. Without all, it has only the columns that most projects, or this one, use.
func People(state workspace.State, all bool) Table {
	return newRoster(state, false, all, personName, rate, deployment, skills, away, week, share, speed, joins, leaves)
}

// Equipment is the table with a row for each van, room or machine.
func Equipment(state workspace.State) Table {
	kind := *skills
	kind.Column = Column{"Kind", 200, "Optional. A task can ask for any of a kind, as Vehicle, in place of naming this one. Kinds can have levels, as Crane:2."}
	name := *personName
	name.Help = "Type in the last row to add a van, a room or a machine. A task asks for it in its Who cell, as Driver + Van."
	ownWeek := *week
	ownWeek.used = func(r *project.Resource) bool { return !r.Week.IsZero() }
	return newRoster(state, true, false, &name, count, rate, deployment, &kind, away, &ownWeek, speed, joins, leaves)
}

var personName = &resourceField{
	Column: Column{"Name", 170, "Type in the last row to add a person, or paste rows from a spreadsheet."},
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
	write: func(w *writer, r *project.Resource, text string) (err error) {
		r.Rate, err = w.readMoney(text, "the rate")
		return err
	},
}

var deployment = &resourceField{
	Column:   Column{"Deployment cost", 132, "Paid once, if there is any work at all."},
	problems: []string{"DeploymentCost"},
	text:     func(_ *view, r *project.Resource) string { return formatNumber(r.DeploymentCost) },
	write: func(w *writer, r *project.Resource, text string) (err error) {
		r.DeploymentCost, err = w.readMoney(text, "the deployment cost")
		return err
	},
}

var skills = &resourceField{
	Column:   Column{"Skills", 260, "What they can do, as Design, Testing. If some tasks need more skill than others, add levels, as Design:2."},
	problems: []string{"Skills"},
	words:    skillLists,
	text:     func(_ *view, r *project.Resource) string { return notation.FormatSkills(r.Skills, true) },
	write: func(w *writer, r *project.Resource, text string) (err error) {
		had := r.Skills
		r.Skills, err = readSkills(text)
		w.doubtSpelling(r, had)
		return err
	},
}

var share = &resourceField{
	Column:   Column{"Share", 60, "How much of each working hour the project has: 50% for a half-timer, whose tasks take twice as long, or 300% for three who are alike."},
	problems: []string{"Units"},
	text:     func(_ *view, r *project.Resource) string { return notation.FormatShare(r.Units) },
	write: func(_ *writer, r *project.Resource, text string) (err error) {
		r.Units, err = Percent(text, "the share")
		return err
	},
}

var speed = &resourceField{
	Column:   Column{"Speed", 60, "100% is the usual. At 80%, a task of 8 hours takes 10."},
	problems: []string{"Speed"},
	used:     func(r *project.Resource) bool { return r.Speed != 0 && r.Speed != project.Whole },
	text:     func(_ *view, r *project.Resource) string { return notation.FormatShare(r.Speed) },
	write: func(_ *writer, r *project.Resource, text string) (err error) {
		r.Speed, err = Percent(text, "the speed")
		return err
	},
}

var count = &resourceField{
	Column:   Column{"How many", 95, "So many tasks can use one at the same time. A task that needs two says 2 × Van."},
	problems: []string{"Units"},
	text: func(_ *view, r *project.Resource) string {
		return formatNumber(float64(r.Capacity()) / float64(project.Whole))
	},
	write: func(_ *writer, r *project.Resource, text string) (err error) {
		if r.Units, err = notation.Share(cmp.Or(text, "1"), "the count"); err != nil {
			return fmt.Errorf("the count is %s; it must be a number above 0, such as 2", notation.Quote(text))
		} else if r.Units == project.Whole {
			r.Units = 0
		}
		return nil
	},
}

// Percent reads a share or a speed, and gives 0 for the usual. As they are shown in percent, 50 is 50%; but 0.5 is too.
func Percent(text, what string) (project.Percent, error) {
	text = cmp.Or(strings.TrimSpace(text), "100%")
	if bare, err := notation.Decimal(text, what); err == nil && bare >= 10 {
		text += "%"
	}
	percent, err := notation.Share(text, what)
	if percent == project.Whole {
		percent = 0
	}
	return percent, err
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
