package project

import (
	"cmp"
	"slices"
)

// Percent is a speed, or an amount of a resource: 100 is one.
type Percent int

// Whole is one unit, or the usual speed. It is what 0 means in the model's fields.
const Whole Percent = 100

// Need is a part of a task's crew: Count different resources that hold Skill at Level
// or higher, each of which gives Units.
type Need struct {
	Skill  string
	Level  int
	People []int // unless nil, the ids of those who alone may fill it
	Count  int   // 0 is one
	Units  Percent
}

// Members is the number of resources that the need takes.
func (n Need) Members() int { return cmp.Or(n.Count, 1) }

// Share is what the need asks of each member.
func (n Need) Share() Percent { return cmp.Or(n.Units, Whole) }

// Capacity is the most that the resource's tasks may take at once.
func (r *Resource) Capacity() Percent { return cmp.Or(r.Units, Whole) }

// Gives is what the resource puts into the need: all that is asked, or all it has.
func (r *Resource) Gives(n Need) Percent { return min(r.Capacity(), n.Share()) }

// Takes is the time that the resource needs for so many steps of work, when it
// fills the need. A task takes as long as its slowest member.
func (r *Resource) Takes(steps int, n Need) int {
	asked, given := int(n.Share()), int(r.Gives(n))
	if asked == given {
		asked, given = 1, 1
	}
	pace := max(int(cmp.Or(r.Speed, Whole))*given, 1)
	return (steps*asked*int(Whole) + pace - 1) / pace
}

// CanFill reports whether the resource may fill the need.
func (r *Resource) CanFill(n Need) bool {
	if n.People != nil && !slices.Contains(n.People, r.ID) {
		return false
	}
	if level, held := r.Skills[n.Skill]; n.Skill != "" && (!held || level < n.Level) {
		return false
	}
	return !r.Equipment || (n.People != nil || n.Skill != "") && r.Capacity() >= n.Share()
}

// CanDo reports whether the resource may be given the task, or a place in its crew,
// pins aside.
func (r *Resource) CanDo(t *Task) bool {
	if t.Needs == nil {
		return r.CanFill(t.ownNeed())
	}
	return slices.ContainsFunc(t.Needs, r.CanFill)
}

// NeedsNobody reports whether the task keeps no one busy. Schedules give such a
// task to resource 0.
func (t *Task) NeedsNobody() bool {
	return t.Hours == 0 || t.People != nil && len(t.People) == 0 || t.Needs != nil && len(t.Needs) == 0
}

func (t *Task) ownNeed() Need { return Need{Skill: t.Skill, Level: t.Level, People: t.People} }

// AllNeeds is what the task needs, however it says so. Assignment.Need indexes it.
func (t *Task) AllNeeds() []Need {
	switch {
	case t.NeedsNobody():
		return nil
	case t.Needs == nil:
		return []Need{t.ownNeed()}
	}
	return t.Needs
}

// SetNeeds replaces what the task needs, in the shortest form that says it. With
// none, the task is for nobody.
func (t *Task) SetNeeds(needs []Need) {
	t.Skill, t.Level, t.People, t.Needs = "", 0, nil, nil
	switch {
	case len(needs) == 0:
		t.People = []int{}
	case len(needs) == 1 && needs[0].Members() == 1 && needs[0].Share() == Whole:
		t.Skill, t.Level, t.People = needs[0].Skill, needs[0].Level, needs[0].People
	default:
		t.Needs = needs
	}
}

// CrewSize is the number of resources that the task holds.
func (t *Task) CrewSize() (size int) {
	for _, need := range t.AllNeeds() {
		size += need.Members()
	}
	return size
}

// NeedOfPlace returns the need that a place in the crew belongs to, or -1. The places
// are in the order of the needs, as Progress.By lists them.
func (t *Task) NeedOfPlace(place int) int {
	for n, need := range t.AllNeeds() {
		if place -= need.Members(); place < 0 {
			return n
		}
	}
	return -1
}
