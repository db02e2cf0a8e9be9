package advice

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"skillplan/project"
)

// Change is one thing that a manager could do.
type Change struct {
	Kind   Kind
	Key    string // tells it from the project's other changes, and outlasts edits
	Clause string // follows "If": "Designer goes from level 1 to 2 in Design"
	Name   string // for a schedule: "Designer trained in Design"

	// These are set where they apply.
	Resource int // id; for a hire, that of the newcomer
	Skill    string
	Level    int
	Tasks    []int // ids: those that it opens to somebody, or the two ends of a link

	question string // that the manager must answer first, as a link may be physical
	brief    string // for a list of what cannot help, if it is worth naming there: "having one more Crane"
	apply    func(*project.Project)
	// several is the Clause for a change that is made more than once; nil if it cannot be.
	several func(times int) string
	// Changes with one subject exclude each other.
	subject string
	// Within a topic, a higher rung is advice only where it gains more than the lower ones.
	topic    string
	rung     int
	distance int     // orders the changes on a rung: the levels to climb, say
	rate     float64 // of whoever is trained: of those who gain the same, the cheapest heads the line
	// covers are changes that allow every schedule that this one does, at no more cost,
	// the widest first. If one of them cannot help, this cannot.
	covers []*Change
}

// Any stands for every change of a kind, to rule them all out.
func Any(kind Kind) *Change { return &Change{Kind: kind, Clause: kindWords[kind].any} }

// RulesOut reports whether refusing c refuses the other too.
func (c *Change) RulesOut(other *Change) bool {
	return c.Kind == other.Kind && (c.Key == "" || c.Key == other.Key || c.subject == other.subject && c.rung < other.rung)
}

func keyOf(kind Kind, parts ...any) string { return fmt.Sprintf("%s%#v", kind, parts) }

// together makes one change of many, to serve as their cover.
func together(key string, changes *[]*Change) *Change {
	return &Change{Key: key, apply: func(p *project.Project) {
		for _, c := range *changes {
			c.apply(p)
		}
	}}
}

// set is changes that are made together, in the order of their keys.
type set []*Change

func (s set) key() string { return s.join(func(c *Change) string { return c.Key }) }

func (s set) join(word func(*Change) string) string {
	all := make([]string, len(s))
	for i, c := range s {
		all[i] = word(c)
	}
	return strings.Join(all, "+")
}

func (s set) with(c *Change) set {
	larger := append(slices.Clone(s), c)
	slices.SortStableFunc(larger, func(a, b *Change) int { return strings.Compare(a.Key, b.Key) })
	return larger
}

func (s set) admits(c *Change) bool {
	return !slices.ContainsFunc(s, func(other *Change) bool { return other.subject == c.subject && c.several == nil })
}

// compareSizes is negative if the changes ask for less than the others.
func (s set) compareSizes(other set) int {
	size := func(changes set) (rungs, distance int) {
		for _, c := range changes {
			rungs, distance = rungs+c.rung, distance+c.distance
		}
		return rungs, distance
	}
	rungs, distance := size(s)
	otherRungs, otherDistance := size(other)
	return cmp.Or(len(s)-len(other), rungs-otherRungs, distance-otherDistance)
}

// kinds and topics are the same for sets that are alike in those.
func (s set) kinds() string  { return s.join(func(c *Change) string { return string(c.Kind) }) }
func (s set) topics() string { return s.join(func(c *Change) string { return c.topic }) }

// parts lists the sets that lack one of the changes.
func (s set) parts() (parts []set) {
	for i := 0; len(s) > 1 && i < len(s); i++ {
		parts = append(parts, slices.Delete(slices.Clone(s), i, i+1))
	}
	return parts
}

func (s set) isRelease() bool { return len(s) == 1 && s[0].Kind == Release }

func (s set) applied(p *project.Project) *project.Project {
	if len(s) == 0 {
		return p
	}
	changed := p.Clone()
	for _, c := range s {
		c.apply(changed)
	}
	return changed
}

func resourceOf(p *project.Project, id int) *project.Resource {
	return &p.Resources[slices.IndexFunc(p.Resources, func(r project.Resource) bool { return r.ID == id })]
}

// editNeeds passes each need of the unfinished tasks through edit.
func editNeeds(p *project.Project, edit func(*project.Need)) {
	for t := range p.Tasks {
		task := &p.Tasks[t]
		switch {
		case task.Done() || task.NeedsNobody():
		case task.Needs == nil:
			need := task.AllNeeds()[0]
			edit(&need)
			task.People = need.People
		default:
			for n := range task.Needs {
				edit(&task.Needs[n])
			}
		}
	}
}

// demand is a need that is still to be filled.
type demand struct {
	project.Need
	task int // id
}

func demandsOf(p *project.Project) (demands []demand) {
	for t := range p.Tasks {
		if task := &p.Tasks[t]; !task.Done() && len(task.Progress.By) < task.CrewSize() {
			for _, need := range task.AllNeeds() {
				demands = append(demands, demand{need, task.ID})
			}
		}
	}
	return demands
}

// opened lists the tasks that one resource can work on, and another cannot, which may be nil.
func opened(demands []demand, after, before *project.Resource) (tasks []int) {
	for _, d := range demands {
		if after.CanFill(d.Need) && (before == nil || !before.CanFill(d.Need)) {
			tasks = append(tasks, d.task)
		}
	}
	return slices.Compact(tasks)
}

// levelsNeeded lists, for each skill that is not for equipment alone, the levels that tasks ask for, ascending.
func levelsNeeded(p *project.Project, demands []demand) map[string][]int {
	levels := map[string][]int{}
	for _, d := range demands {
		if d.Skill != "" && !slices.Contains(levels[d.Skill], d.Level) {
			levels[d.Skill] = append(levels[d.Skill], d.Level)
		}
	}
	for skill := range levels {
		slices.Sort(levels[skill])
		if !slices.ContainsFunc(p.Resources, func(r project.Resource) bool { _, holds := r.Skills[skill]; return holds && !r.Equipment }) {
			delete(levels, skill)
		}
	}
	return levels
}
