// Package taskmatch finds a project's tasks again in another file.
package taskmatch

import (
	"strconv"
	"strings"

	"skillplan/project"
)

// What Places gives for a task that it finds no place for.
const (
	New       = -1
	Ambiguous = -2 // several tasks have its name, and nothing tells them apart
)

// Places returns the place among known of each of the others, of which only ID (0 if there is
// none), Label, Name and Group count. No place is given twice.
//
// A name counts for more than an id alone, as many files number their rows afresh. Two tasks
// with different labels are never the same.
func Places(known, others []project.Task) []int {
	m := matcher{known: known, others: others, places: make([]int, len(others)), taken: make([]bool, len(known))}
	for i := range m.places {
		m.places[i] = New
	}
	m.pair(false, label)
	m.pair(false, both(id, name))
	m.pair(false, both(group, name))
	m.pair(false, name)
	m.pair(false, id)
	m.pair(true, both(group, name))
	m.pair(true, name)
	left := m.left(name)
	for i := range others {
		if m.places[i] == New && others[i].Label == "" && others[i].ID == 0 && len(left[name(&others[i])]) > 0 {
			m.places[i] = Ambiguous
		}
	}
	return m.places
}

// key is "" for a task that has none.
type key func(*project.Task) string

func fold(s string) string { return strings.ToLower(strings.Join(strings.Fields(s), " ")) }

func label(t *project.Task) string { return fold(t.Label) }
func group(t *project.Task) string { return fold(strings.Join(t.Group, "\x00")) }

// name is the one that is shown, so that "Task 7" finds a task that has none.
func name(t *project.Task) string {
	if t.Name == "" && t.ID == 0 {
		return ""
	}
	return fold(t.Title())
}

func id(t *project.Task) string {
	if t.ID == 0 {
		return ""
	}
	return strconv.Itoa(t.ID)
}

func both(first, second key) key {
	return func(t *project.Task) string {
		if a, b := first(t), second(t); a != "" && b != "" {
			return a + "\x00" + b
		}
		return ""
	}
}

type matcher struct {
	known, others []project.Task
	places        []int
	taken         []bool
}

// left lists the known tasks that are still free, by key.
func (m *matcher) left(by key) map[string][]int {
	left := map[string][]int{}
	for t := range m.known {
		if k := by(&m.known[t]); k != "" && !m.taken[t] {
			left[k] = append(left[k], t)
		}
	}
	return left
}

// pair joins those that alone have a key. With namesakes, it also joins equal numbers of them in order.
func (m *matcher) pair(namesakes bool, by key) {
	left, seeking := m.left(by), map[string][]int{}
	for i := range m.others {
		if k := by(&m.others[i]); m.places[i] == New && left[k] != nil {
			seeking[k] = append(seeking[k], i)
		}
	}
	for k, others := range seeking {
		if len(others) != len(left[k]) || len(others) > 1 && !namesakes {
			continue
		}
		for n, i := range others {
			t := left[k][n]
			if a, b := label(&m.known[t]), label(&m.others[i]); a == b || a == "" || b == "" {
				m.places[i], m.taken[t] = t, true
			}
		}
	}
}
