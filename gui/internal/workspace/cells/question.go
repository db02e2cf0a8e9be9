package cells

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/notation"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// Question refuses a cell's text until the user has chosen one of its answers.
type Question struct {
	error   // what to say where no answers can be offered
	Text    string
	Answers []Answer
}

// Answer is a text to write into the cell instead.
type Answer struct {
	Label, Text string
	Newcomers   []string // to add to the people first
}

// Prepare makes the draft ready for the answer's text.
func (a Answer) Prepare(d *workspace.Draft) {
	addNewcomers(d, a.Newcomers)
	tellOfNewcomers(d, a.Newcomers)
}

func addNewcomers(d *workspace.Draft, names []string) {
	for _, name := range names {
		place := d.AddResource()
		d.Resources[place].Name = name
	}
}

func tellOfNewcomers(d *workspace.Draft, names []string) {
	const most = 8
	who := words.List(names)
	if len(names) > most {
		who = words.Count(len(names), "name", "names")
	}
	if names != nil {
		d.Notice("Added %s to the people. Rates and skills go on the People page.", who)
	}
}

// typedNames takes a bare number for an id only where nobody has a name, as the tables show no ids otherwise.
func (w *writer) typedNames() *notation.Names {
	names := *w.people()
	names.MarkedIDs = slices.ContainsFunc(w.Resources, func(r project.Resource) bool { return r.Name != "" })
	return &names
}

// readWho asks about names that are nobody's, and about a list that may be a crew or a choice.
// A pasted block cannot be asked about, so it adds the people, and its lists are choices.
func (w *writer) readWho(text string) ([]project.Need, error) {
	names := w.typedNames()
	needs, err := names.Needs(text)
	var newcomers []string
	if err != nil {
		if names, needs, newcomers = w.withNewcomers(text); newcomers == nil {
			return nil, err
		}
	}
	if w.pasted && newcomers != nil {
		newcomers = slices.Compact(slices.Sorted(slices.Values(newcomers)))
		addNewcomers(w.Draft, newcomers)
		w.names, w.newcomers, newcomers = nil, append(w.newcomers, newcomers...), nil
		names = w.typedNames()
		if needs, err = names.Needs(text); err != nil {
			return nil, err
		}
	}
	crew := asCrew(*names, text, needs)
	switch {
	case crew == nil && err == nil:
		return needs, nil
	case crew == nil:
		return nil, Question{err, "No person or skill is called " + words.List(newcomers) + " yet. Press Enter to add to the people, or type another name.",
			[]Answer{{"Add " + words.List(newcomers), text, newcomers}}}
	}
	both, either := names.FormatNeeds(crew), names.FormatNeeds(needs)
	if w.pasted {
		if !w.toldOfLists {
			w.Notice("A list in Who was taken as a choice, such as %s. For a crew, write %s.", either, both)
		}
		w.toldOfLists = true
		return needs, nil
	}
	question := Question{err, "Do they work on it together, or will one of them do?", []Answer{{"Together: " + both, both, newcomers}, {"One: " + either, either, newcomers}}}
	if err == nil {
		question.error = fmt.Errorf("%s reads in two ways; write %s, or else %s", notation.Quote(text), both, either)
	} else {
		question.Text += " Either answer adds " + words.List(newcomers) + " to the people."
	}
	return nil, question
}

// withNewcomers reads a Who cell as if the names that are nobody's were people's. It finds none if that is no help.
func (w *writer) withNewcomers(text string) (names *notation.Names, needs []project.Need, newcomers []string) {
	names = notation.NamesOf(w.Project)
	names.Stranger = func(name string) int {
		newcomers = append(newcomers, name)
		return -len(newcomers)
	}
	needs, err := names.Needs(text)
	names.Stranger = nil
	unlikely := func(name string) bool {
		return strings.ContainsAny(name, "#+%") || !strings.ContainsFunc(name, unicode.IsLetter)
	}
	if err != nil || slices.ContainsFunc(newcomers, unlikely) {
		return nil, nil, nil
	}
	return names, needs, newcomers
}

// asCrew reads commas as other planners mean them. It is nil if that is no different, or if the list follows "2 of" or "from".
func asCrew(names notation.Names, text string, needs []project.Need) []project.Need {
	names.Together = true
	crew, err := names.Needs(text)
	chosenFrom := func(n project.Need) bool { return len(n.People) > 1 && (n.Count > 1 || n.Skill != "") }
	if err != nil || len(crew) == len(needs) || slices.ContainsFunc(needs, chosenFrom) {
		return nil
	}
	return crew
}
