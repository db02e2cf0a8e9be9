package visualisertab

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// search finds tasks and people by name or id. Enter goes from one task to the next.
type search struct {
	widget.Entry
	content fyne.CanvasObject
	count   *widgets.Text
	leave   func()

	found []int
	next  int
}

func newSearch(changed func(), visit func(task int), leave func()) *search {
	s := &search{count: widgets.Note(""), leave: leave}
	s.ExtendBaseWidget(s)
	s.PlaceHolder = "Find a task or person"
	s.OnChanged = func(string) {
		s.next = 0
		changed()
	}
	s.OnSubmitted = func(string) {
		if len(s.found) > 0 {
			s.next %= len(s.found)
			visit(s.found[s.next])
			s.next++
			s.say(fmt.Sprintf("%s of %s", words.Number(s.next), words.Number(len(s.found))))
		}
	}
	s.content = widgets.Frame(nil, nil, nil, widgets.AtLeast(70, 0, widgets.Middle(s.count)), s)
	return s
}

// TypedKey ends the search on Escape.
func (s *search) TypedKey(e *fyne.KeyEvent) {
	if e.Name != fyne.KeyEscape {
		s.Entry.TypedKey(e)
		return
	}
	s.SetText("")
	s.leave()
}

func (s *search) say(count string) {
	s.count.Set(count)
	s.content.Refresh()
}

// run returns the people who match, and the tasks that match or are theirs.
func (s *search) run(state workspace.State) (tasks, people []int) {
	query := strings.ToLower(strings.TrimSpace(s.Text))
	if s.found = nil; query == "" || state.Selected == nil {
		s.say("")
		return nil, nil
	}
	// Without a name of its own, a number is matched whole: "Task 1" is not "Task 12".
	matches := func(id int, name, title string) bool {
		title = strings.ToLower(title)
		if name == "" && strings.ContainsAny(query, "0123456789") {
			return query == strconv.Itoa(id) || query == title
		}
		return query == strconv.Itoa(id) || strings.Contains(title, query)
	}
	matched, theirs := map[int]bool{}, map[int]bool{}
	for i := range state.Project.Tasks {
		if task := &state.Project.Tasks[i]; matches(task.ID, task.Name, task.Title()) {
			matched[task.ID], tasks = true, append(tasks, task.ID)
		}
	}
	for i := range state.Project.Resources {
		if person := &state.Project.Resources[i]; matches(person.ID, person.Name, person.Title()) {
			theirs[person.ID], people = true, append(people, person.ID)
		}
	}
	for _, placed := range state.Project.Placements(&state.Selected.Schedule) {
		if !matched[placed.Task] && slices.ContainsFunc(placed.Crew, func(m project.Member) bool { return theirs[m.Resource] }) {
			tasks = append(tasks, placed.Task)
		}
	}
	if s.found = tasks; len(tasks)+len(people) == 0 {
		s.say("No match")
	} else {
		s.say(words.Count(len(tasks), "task", "tasks"))
	}
	return tasks, people
}
