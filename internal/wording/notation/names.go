package notation

import (
	"strconv"
	"strings"

	"skillplan/project"
)

// Names are the people and skills that a Who cell may name.
type Names struct {
	// Together makes "Designer, Tester" both of them, as other tools mean it, and not a choice.
	Together bool
	// Stranger, if set, gives the id for a name that is nobody's. Without it, that is an error.
	Stranger func(name string) (id int)
	// Quoting writes for a reader who knows none of the names.
	Quoting bool
	// MarkedIDs takes "#3" for an id, but not "3", which may be meant as the size of a crew.
	MarkedIDs bool

	titles  map[int]string
	people  map[string][]int // by name in lower case
	skills  map[string]string
	longest int
}

// NamesOf knows the project's people, and the skills that they have or its tasks need.
func NamesOf(p *project.Project) *Names {
	n := &Names{titles: map[int]string{}, people: map[string][]int{}, skills: map[string]string{}}
	for i := range p.Tasks {
		n.AddSkill(p.Tasks[i].Skill)
		for _, need := range p.Tasks[i].Needs {
			n.AddSkill(need.Skill)
		}
	}
	for i := range p.Resources {
		n.AddPerson(p.Resources[i].ID, p.Resources[i].Title())
		for skill := range p.Resources[i].Skills {
			n.AddSkill(skill)
		}
	}
	return n
}

// AddPerson makes a name known. A second name for an id is read, but never written.
func (n *Names) AddPerson(id int, name string) {
	if _, known := n.titles[id]; !known {
		n.titles[id] = name
	}
	key := strings.ToLower(name)
	n.people[key], n.longest = append(n.people[key], id), max(n.longest, len(name))
}

// AddSkill makes a skill known.
func (n *Names) AddSkill(name string) {
	key := strings.ToLower(name)
	if known, taken := n.skills[key]; name != "" && (!taken || name < known) {
		n.skills[key], n.longest = name, max(n.longest, len(name))
	}
}

// People finds those who have a name, or else the id that it is, as in "#3". Ids are left to a Stranger.
func (n *Names) People(name string) []int {
	if ids := n.people[strings.ToLower(name)]; ids != nil {
		return ids
	}
	digits, marked := strings.CutPrefix(name, "#")
	if id, err := strconv.Atoi(digits); err == nil && n.Stranger == nil {
		if _, known := n.titles[id]; known && !n.MarkedIDs || marked {
			return []int{id}
		}
	}
	return nil
}

func (n *Names) knows(name string) bool {
	return n.People(name) != nil || n.skills[strings.ToLower(name)] != ""
}
