package model

import (
	"cmp"
	"encoding/binary"
	"slices"

	"skillplan/project"
)

// Staffing is the ways to make up a crew. Tasks with the same needs share one.
type Staffing struct {
	Options  []Option  // opening by opening
	Openings []Opening // their counts add up to Size
	Size     int
	Member   int // a resource that must be in the crew, or None

	Quickest int  // the least pace that a crew can have
	Forced   bool // there is only one crew
	Dated    bool // some candidate is not always there
	Pauses   bool // and may pause the task

	paces []pace // quickest first
}

// Opening is Count different resources out of Options[First:End].
type Opening struct{ Need, Count, First, End int }

// Option is one resource in one opening.
type Option struct {
	Resource, Opening int
	Units             int     // percent
	Pace              int     // in the task's Lengths
	Rate              float64 // of those units, for each step
}

// pace is a resource in a need, standing for all that work at its pace.
type pace struct {
	resource *project.Resource
	need     project.Need
}

// compare puts the quicker first, with no rounding.
func (a pace) compare(b pace) int {
	fraction := func(p pace) (given, asked float64) {
		return float64(cmp.Or(p.resource.Speed, project.Whole)) * float64(p.resource.Gives(p.need)), float64(p.need.Share())
	}
	givenA, askedA := fraction(a)
	givenB, askedB := fraction(b)
	return cmp.Compare(givenB/askedB, givenA/askedA)
}

type staffer struct {
	p      *Problem
	roster *project.Roster
	people map[int]int
	lists  map[*int]int   // of candidates, which the roster shares, by address
	listed map[string]int // and by content
	known  map[string]*Staffing
}

func (p *Problem) newStaffer() *staffer {
	return &staffer{p, p.Source.Roster(), p.Source.ResourceIndex(), map[*int]int{}, map[string]int{}, map[string]*Staffing{}}
}

// staff gives the task its staffing and lengths, and reports whether its pin allows a crew.
func (s *staffer) staff(task *Task, given *project.Task) bool {
	openings, needs, member := s.roster.Openings(given), given.AllNeeds(), None
	able := true
	if id := given.Pin.Resource; id != 0 && len(openings) == 0 {
		able = s.p.Source.Resources[s.people[id]].CanDo(given)
	} else if id != 0 {
		member = s.people[id]
		if able = slices.ContainsFunc(openings, func(o project.Opening) bool { return slices.Contains(o.Candidates, member) }); !able {
			member = None
		} else if len(openings) == 1 && openings[0].Count == 1 {
			openings[0].Candidates, member = []int{member}, None
		}
	}
	key := binary.AppendVarint(nil, int64(member))
	for _, o := range openings {
		for _, part := range [...]int{o.Need, o.Count, int(needs[o.Need].Share()), s.list(o.Candidates)} {
			key = binary.AppendUvarint(key, uint64(part))
		}
	}
	if s.known[string(key)] == nil {
		s.known[string(key)] = s.newStaffing(openings, needs, member)
		s.p.Staffings = append(s.p.Staffings, s.known[string(key)])
	}
	task.Staffing = s.known[string(key)]
	for _, pace := range task.paces {
		task.Lengths = append(task.Lengths, pace.resource.Takes(given.Remaining(), pace.need))
	}
	if task.Size == 0 {
		task.Lengths = []int{given.Remaining()}
	}
	return able
}

// list numbers the different lists of candidates.
func (s *staffer) list(candidates []int) int {
	if number, known := s.lists[&candidates[0]]; known {
		return number
	}
	var key []byte
	for _, r := range candidates {
		key = binary.AppendUvarint(key, uint64(r))
	}
	if _, known := s.listed[string(key)]; !known {
		s.listed[string(key)] = len(s.listed)
	}
	s.lists[&candidates[0]] = s.listed[string(key)]
	return s.listed[string(key)]
}

func (s *staffer) newStaffing(openings []project.Opening, needs []project.Need, member int) *Staffing {
	source, st := s.p.Source, &Staffing{Member: member}
	for _, o := range openings {
		for _, r := range o.Candidates {
			own := pace{&source.Resources[r], needs[o.Need]}
			if at, listed := slices.BinarySearchFunc(st.paces, own, pace.compare); !listed {
				st.paces = slices.Insert(st.paces, at, own)
			}
		}
	}
	for i, o := range openings {
		first, paces := len(st.Options), []int(nil)
		for _, r := range o.Candidates {
			resource, calendar := &source.Resources[r], s.p.Resources[r].Calendar
			units := int(resource.Gives(needs[o.Need]))
			at, _ := slices.BinarySearchFunc(st.paces, pace{resource, needs[o.Need]}, pace.compare)
			st.Options, paces = append(st.Options, Option{r, i, units, at, resource.Rate * source.InHours(1) * float64(units) / 100}), append(paces, at)
			st.Dated = st.Dated || calendar != nil
			st.Pauses = st.Pauses || calendar != nil && (calendar.off != nil || s.p.pauses)
		}
		slices.Sort(paces)
		st.Openings = append(st.Openings, Opening{o.Need, o.Count, first, len(st.Options)})
		st.Size, st.Quickest = st.Size+o.Count, max(st.Quickest, paces[o.Count-1])
	}
	st.Forced = len(st.Options) == st.Size
	return st
}

// Length is the task's length with a crew, which lists options.
func (t *Task) Length(crew []int32) int {
	pace := 0
	for _, o := range crew {
		pace = max(pace, t.Options[o].Pace)
	}
	return t.Lengths[pace]
}

// Cost is what the crew is paid for the task.
func (t *Task) Cost(crew []int32) float64 {
	rate := 0.0
	for _, o := range crew {
		rate += t.Options[o].Rate
	}
	return rate * float64(t.Length(crew)+t.Spent)
}

// Changed reports whether the crew is other than the earlier schedule's.
func (t *Task) Changed(crew []int32) bool {
	if t.Old == nil {
		return false
	}
	return len(crew) != len(t.Old.Resources) || slices.ContainsFunc(crew, func(o int32) bool { return !t.Had(t.Options[o].Resource) })
}

// Had reports whether the earlier schedule gave the task to the resource.
func (t *Task) Had(resource int) bool {
	return t.Old != nil && slices.Contains(t.Old.Resources, resource)
}
