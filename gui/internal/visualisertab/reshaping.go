package visualisertab

import (
	"fmt"

	"fyne.io/fyne/v2"

	"skillplan/internal/wording/dates"
)

const mostUnlinked = 8 // links that a task's menu lists

// stretching reads "Design: 12 hours, in place of 8 hours".
func (s *steering) stretching(id, finish int) (says string, ends int) {
	state := s.host.State()
	length, ends, err := state.Stretched(id, finish)
	if err != nil {
		return "! " + err.Error(), finish
	}
	task, when, left := &state.Project.Tasks[state.Project.TaskIndex()[id]], dates.Of(state.Project), ""
	if task.UnderWay() {
		left = " left"
	}
	return fmt.Sprintf("%s: %s%s, in place of %s", task.Title(), when.Hours(length), left, when.Hours(task.Remaining())), ends
}

func (s *steering) stretch(id, finish int) {
	says, _ := s.stretching(id, finish)
	s.reshape("The duration can't be changed", says+".", func() error { return s.host.Stretch(id, finish) })
}

func (s *steering) link(earlier, later int) {
	s.reshape("The link can't be made", s.title(later)+" now waits for "+s.title(earlier)+".", func() error { return s.host.Link(earlier, later) })
}

func (s *steering) mayLink(earlier, later int) error { return s.host.State().MayLink(earlier, later) }

// unlinking offers to remove the links that a task waits for.
func (s *steering) unlinking(id int) (items []*fyne.MenuItem) {
	p := s.host.State().Project
	t, known := p.TaskIndex()[id]
	if !known {
		return nil
	}
	for _, link := range p.Tasks[t].After[:min(len(p.Tasks[t].After), mostUnlinked)] {
		earlier := s.title(link.Task)
		items = append(items, fyne.NewMenuItem(shortened("Remove the link from "+earlier), func() {
			s.reshape("The link can't be removed", s.title(id)+" no longer waits for "+earlier+".", func() error { return s.host.Unlink(link.Task, id) })
		}))
	}
	return items
}

func (s *steering) title(id int) string {
	p := s.host.State().Project
	if t, known := p.TaskIndex()[id]; known {
		return p.Tasks[t].Title()
	}
	return fmt.Sprint("task ", id)
}

// reshape makes an edit of the project after which solving again is the next step.
func (s *steering) reshape(failure, success string, edit func() error) {
	before := s.host.State().Project
	if err := edit(); err != nil {
		s.host.Fail(failure, err)
	} else if state := s.host.State(); state.Project != before {
		s.reshaped = state.Project
		s.show(state)
		s.host.Say(success)
	}
}
