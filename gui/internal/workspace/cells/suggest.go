package cells

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Suggestion is one way to finish what is being typed in a cell.
type Suggestion struct {
	Label string
	Text  string // the whole cell's
}

// vocabulary is the names that a column's cells are made of.
type vocabulary struct {
	names  func(v *view, add func(name, label, text string))
	joints *regexp.Regexp // what may stand before a name, other than the cell's beginning
	// open columns take new names too, so only a name's beginning calls it up.
	open bool
}

var (
	commas = regexp.MustCompile(`[,;]\s*`)

	skillNames = &vocabulary{names: addSkills, open: true}
	skillLists = &vocabulary{names: addSkills, joints: commas, open: true}
	crewNames  = &vocabulary{
		joints: regexp.MustCompile(`(?i)([+,×(]|\d\s*x\s|\s(or|of)\s)\s*`),
		names: func(v *view, add func(name, label, text string)) {
			addPeople(v, add)
			addSkills(v, func(name, _, text string) { add(name, name+" (skill)", text) })
			add("anybody", "anybody", "anybody")
			add("nobody", "nobody", "nobody")
		},
	}
	peopleNames = &vocabulary{names: addPeople, joints: crewNames.joints}
	groupNames  = &vocabulary{open: true, names: func(v *view, add func(name, label, text string)) {
		for i := range v.Project.Tasks {
			for depth := range v.Project.Tasks[i].Group {
				group := strings.Join(v.Project.Tasks[i].Group[:depth+1], " > ")
				add(group, group, group)
			}
		}
	}}
	taskNames = &vocabulary{joints: commas, names: func(v *view, add func(name, label, text string)) {
		for i := range v.Project.Tasks {
			task := &v.Project.Tasks[i]
			id := strconv.Itoa(task.ID)
			add(task.Name, id+"  "+task.Name, id)
			add(task.Label, id+" ("+task.Label+")  "+task.Name, id)
		}
	}}
)

func addSkills(v *view, add func(name, label, text string)) {
	for _, skill := range SkillNames(v.Project) {
		add(skill, skill, skill)
	}
}

func addPeople(v *view, add func(name, label, text string)) {
	for i := range v.Project.Resources {
		title := v.Project.Resources[i].Title()
		add(title, title, title)
	}
}

// suggest finishes the last name in a cell. The first suggestion is the one that Enter takes,
// so a name that is already whole comes first, and a number is never taken for a name's beginning.
func (w *vocabulary) suggest(v *view, typed string) []Suggestion {
	if w == nil {
		return nil
	}
	starts := []int{0}
	if w.joints != nil {
		for _, joint := range w.joints.FindAllStringIndex(typed, -1) {
			starts = append(starts, joint[1])
		}
	}
	for _, start := range starts {
		if begun := strings.TrimSpace(typed[start:]); begun != "" && (begun[0] < '0' || begun[0] > '9') {
			if found := w.beginning(v, typed[:start], typed[start:]); len(found) == 1 && found[0].Text == typed {
				return nil
			} else if len(found) > 0 {
				return found
			}
		}
	}
	return nil
}

func (w *vocabulary) beginning(v *view, before, typed string) []Suggestion {
	begun := strings.ToLower(typed)
	const most = 8
	var ranked [4][]Suggestion
	met, word := map[string]bool{}, " "+begun
	w.names(v, func(name, label, text string) {
		var rank int
		switch lower := strings.ToLower(name); {
		case name == typed:
		case lower == begun:
			rank = 1
		case strings.HasPrefix(lower, begun):
			rank = 2
		case !w.open && strings.Contains(lower, word):
			rank = 3
		default:
			return
		}
		if !met[text] && len(ranked[rank]) < most {
			met[text], ranked[rank] = true, append(ranked[rank], Suggestion{label, before + text})
		}
	})
	found := slices.Concat(ranked[:]...)
	return found[:min(len(found), most)]
}
