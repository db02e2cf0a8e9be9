package bound

import "skillplan/solver/internal/model"

// flow hands the hours of each class to people, as if tasks could be split.
type flow struct {
	arcs     []flowArc
	ofClass  [][]int
	ofPerson [][]int

	left      []int  // hours of each class that nobody has yet
	exhausted []bool // classes from which no chain of hand-overs reaches such hours

	visit                 int
	classSeen, personSeen []int
	classVia, personVia   []int
	queue, classes        []int
}

type flowArc struct{ class, person, hours int }

func newFlow(p *model.Problem) *flow {
	classes, people := len(p.Classes), p.People()
	f := &flow{
		ofClass: make([][]int, classes), ofPerson: make([][]int, people),
		left: make([]int, classes), exhausted: make([]bool, classes),
		classSeen: make([]int, classes), personSeen: make([]int, people),
		classVia: make([]int, classes), personVia: make([]int, people),
	}
	for class, capable := range p.Classes {
		for _, r := range capable {
			f.ofClass[class] = append(f.ofClass[class], len(f.arcs))
			f.ofPerson[r] = append(f.ofPerson[r], len(f.arcs))
			f.arcs = append(f.arcs, flowArc{class: class, person: r})
		}
	}
	return f
}

func (f *flow) reset(classHours []int) {
	copy(f.left, classHours)
	clear(f.exhausted)
	for i := range f.arcs {
		f.arcs[i].hours = 0
	}
}

// fill gives the person as many hours as possible, up to room, while those
// filled before keep as many as they have. It returns the hours given.
func (f *flow) fill(person, room int) int {
	given := 0
	for _, a := range f.ofPerson[person] {
		arc := &f.arcs[a]
		hours := max(0, min(room-given, f.left[arc.class]))
		arc.hours += hours
		f.left[arc.class] -= hours
		given += hours
	}
	for given < room {
		class := f.findHandOvers(person)
		if class < 0 {
			break
		}
		hours := min(room-given, f.left[class])
		for r := f.arcs[f.classVia[class]].person; r != person; {
			handed := &f.arcs[f.personVia[r]]
			hours = min(hours, handed.hours)
			r = f.arcs[f.classVia[handed.class]].person
		}
		f.left[class] -= hours
		given += hours
		for {
			taken := &f.arcs[f.classVia[class]]
			taken.hours += hours
			if taken.person == person {
				break
			}
			handed := &f.arcs[f.personVia[taken.person]]
			handed.hours -= hours
			class = handed.class
		}
	}
	return given
}

// findHandOvers looks for a chain in which the person takes work from a
// colleague, who takes other work instead, and so on to a class with hours left.
func (f *flow) findHandOvers(person int) (class int) {
	f.visit++
	f.personSeen[person] = f.visit
	f.queue, f.classes = append(f.queue[:0], person), f.classes[:0]
	for i := 0; i < len(f.queue); i++ {
		for _, a := range f.ofPerson[f.queue[i]] {
			class := f.arcs[a].class
			if f.classSeen[class] == f.visit || f.exhausted[class] {
				continue
			}
			f.classSeen[class], f.classVia[class] = f.visit, a
			if f.left[class] > 0 {
				return class
			}
			f.classes = append(f.classes, class)
			for _, b := range f.ofClass[class] {
				if arc := f.arcs[b]; arc.hours > 0 && f.personSeen[arc.person] != f.visit {
					f.personSeen[arc.person], f.personVia[arc.person] = f.visit, b
					f.queue = append(f.queue, arc.person)
				}
			}
		}
	}
	for _, class := range f.classes {
		f.exhausted[class] = true
	}
	return -1
}

// overloaded returns, once everyone is filled, the people who between them must
// take the hours that are left, ascending. It is empty when none are left.
func (f *flow) overloaded() []int {
	f.visit++
	f.classes = f.classes[:0]
	for class, hours := range f.left {
		if hours > 0 {
			f.classSeen[class], f.classes = f.visit, append(f.classes, class)
		}
	}
	for i := 0; i < len(f.classes); i++ {
		for _, a := range f.ofClass[f.classes[i]] {
			r := f.arcs[a].person
			if f.personSeen[r] == f.visit {
				continue
			}
			f.personSeen[r] = f.visit
			for _, b := range f.ofPerson[r] {
				if arc := f.arcs[b]; arc.hours > 0 && f.classSeen[arc.class] != f.visit {
					f.classSeen[arc.class], f.classes = f.visit, append(f.classes, arc.class)
				}
			}
		}
	}
	var people []int
	for r, seen := range f.personSeen {
		if seen == f.visit {
			people = append(people, r)
		}
	}
	return people
}
