package projecttab

import (
	"fmt"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/grid"
	"skillplan/gui/internal/widgets"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

const (
	personName = iota
	personRate
	personDeployment
	personSkills
	personAway
)

var (
	peopleColumns = []grid.Column{
		personName: {Title: "Name", Width: 180}, personRate: {Title: "Rate an hour", Width: 105}, personDeployment: {Title: "Deployment cost", Width: 135},
		personSkills: {Title: "Skills", Width: 300}, personAway: {Title: "Away", Width: 300},
	}
	peopleHelp = []string{
		personName:       "Type in the last row to add a person, or paste rows from a spreadsheet.",
		personRate:       "Paid for each hour of work.",
		personDeployment: "Paid once, if the person does any work.",
		personSkills:     "Skills and their levels, as Go:2, SQL:1.",
		personAway:       "Days, as 2027-01-11..2027-01-15, 2027-02-01, or working hours, as 200..216. The Bookings page shows what each is for.",
	}
	// Problems with any other field are marked at the name.
	personColumnOfField = map[string]int{"Rate": personRate, "OvertimeRate": personRate, "DeploymentCost": personDeployment, "Skills": personSkills, "Away": personAway}
)

// people is the page with a row for each person.
type people struct {
	roster
	grid     *grid.Grid
	book     *widget.Button
	problems map[[2]int]string // by row and column
}

func newPeople(e *editor, bookFromOther func()) *people {
	s := &people{book: widget.NewButtonWithIcon("Book these people from another project…", theme.FolderOpenIcon(), bookFromOther)}
	s.roster = roster{e, func() { s.show(e.project) }}
	s.grid = grid.New(s, e.host.Window.Canvas(), e.host.Say)
	s.grid.Help = func(column int) string { return peopleHelp[column] }
	return s
}

func (s *people) content() fyne.CanvasObject {
	return widgets.Frame(widgets.Frame(nil, nil, nil, s.book, widgets.Middle(widgets.Title("The people"))), nil, nil, nil, s.grid)
}

func (s *people) show(p *project.Project) {
	s.problems = map[[2]int]string{}
	for _, problem := range p.Problems() {
		if problem.Resource >= 0 {
			s.problems[[2]int{problem.Resource, personColumnOfField[problem.Field]}] = problem.Message
		}
	}
	s.grid.Refresh()
}

// Columns implements grid.Source.
func (s *people) Columns() []grid.Column { return peopleColumns }

// Text implements grid.Source.
func (s *people) Text(row, column int) string {
	return personText(&s.editor.project.Resources[row], column)
}

// Problem implements grid.Source.
func (s *people) Problem(row, column int) string { return s.problems[[2]int{row, column}] }

// Set implements grid.Source.
func (s *people) Set(row, column int, cells [][]string) error {
	return s.setCells(row, column, len(peopleColumns), cells, storePerson)
}

func personText(r *project.Resource, column int) string {
	switch column {
	case personRate:
		return strconv.FormatFloat(r.Rate, 'f', -1, 64)
	case personDeployment:
		return strconv.FormatFloat(r.DeploymentCost, 'f', -1, 64)
	case personSkills:
		return notation.FormatSkills(r.Skills)
	case personAway:
		return notation.FormatPeriods(r.Away)
	}
	return r.Title()
}

func storePerson(r *project.Resource, column int, text string) (err error) {
	// A nameless person's title is no name, and a skill from a file may not read back.
	if text == personText(r, column) {
		return nil
	}
	switch column {
	case personName:
		r.Name = text
	case personRate:
		r.Rate, err = readMoney(text, "the rate")
	case personDeployment:
		r.DeploymentCost, err = readMoney(text, "the deployment cost")
	case personSkills:
		r.Skills, err = readSkills(text)
	case personAway:
		r.Away, err = readAway(text, r.Away)
	}
	return err
}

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
