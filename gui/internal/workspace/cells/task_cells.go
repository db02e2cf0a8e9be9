package cells

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// readTaskID reads "3", "3 (A)" or a label alone, whose id is 0.
func readTaskID(text string) (id int, label string, err error) {
	number, label, _ := strings.Cut(text, " (")
	if id, err = strconv.Atoi(number); err != nil {
		return 0, text, nil
	} else if id < 1 {
		return 0, "", errors.New("an ID must be 1 or more")
	}
	return id, strings.TrimSuffix(label, ")"), nil
}

func (w *writer) writeGroup(task *project.Task, text string) error {
	task.Group = nil
	for heading := range strings.SplitSeq(text, ">") {
		if heading = strings.TrimSpace(heading); heading != "" {
			task.Group = append(task.Group, heading)
		}
	}
	return nil
}

func (w *writer) writeSkill(task *project.Task, text string) (err error) {
	if task.Skill = text; text == "" {
		task.Level = 0
	} else if strings.Contains(text, ":") {
		task.Skill, task.Level, err = notation.Skill(text)
	}
	return err
}

func (v *view) earliest(task *project.Task) string {
	if !task.EarliestDay.IsZero() {
		return task.EarliestDay.Format(time.DateOnly)
	} else if task.EarliestStart != 0 {
		return strconv.Itoa(task.EarliestStart)
	}
	return ""
}

func (v *view) who(task *project.Task) string {
	if task.NeedsNobody() && len(task.People) == 0 {
		return "nobody"
	} else if task.People == nil {
		return "anybody"
	}
	var names []string
	for _, id := range task.People {
		if r, known := v.people[id]; known {
			names = append(names, v.Project.Resources[r].Title())
		} else {
			names = append(names, strconv.Itoa(id))
		}
	}
	return strings.Join(names, "; ")
}

func (w *writer) writeDuration(task *project.Task, text string) error {
	if text == "" {
		return errors.New("a task needs a duration, such as 4h or 3d, or 0 for a milestone")
	}
	hours, _, err := notation.Duration(text, w.unit, &w.Calendar)
	if err != nil {
		return err
	}
	var rounded bool
	if task.Hours, rounded = notation.WholeHours(hours); rounded {
		w.rounded++
	}
	return nil
}

func (w *writer) writeEarliest(task *project.Task, text string) (err error) {
	task.EarliestDay = time.Time{}
	if strings.Trim(text, "0123456789") == "" {
		task.EarliestStart, err = notation.Whole(cmp.Or(text, "0"), "the earliest start")
		return err
	}
	if task.EarliestDay, err = notation.Date(text, w.order); err != nil {
		return err
	}
	if w.Start.IsZero() {
		return errors.New("the project has no start date; give it one on the Calendar page, or type an hour")
	}
	return nil
}

func (w *writer) readWho(text string) (people []int, err error) {
	switch strings.ToLower(text) {
	case "", "anybody", "anyone":
		return nil, nil
	case "nobody", "none":
		return []int{}, nil
	}
	for piece := range strings.SplitSeq(text, ";") {
		names := []string{strings.TrimSpace(piece)} // a name may have a comma in it
		if len(w.findPeople(names[0])) == 0 {
			names = notation.List(piece)
		}
		for _, name := range names {
			found := w.findPeople(name)
			if len(found) == 0 {
				return nil, fmt.Errorf("nobody is called %s; add them on the People page first", notation.Quote(name))
			}
			people = append(people, found...)
		}
	}
	slices.Sort(people)
	return slices.Compact(people), nil
}

func (w *writer) findPeople(name string) (ids []int) {
	for i := range w.Resources {
		if r := &w.Resources[i]; strings.EqualFold(r.Title(), name) || strconv.Itoa(r.ID) == name {
			ids = append(ids, r.ID)
		}
	}
	return ids
}

// findTask takes any number for an id, as its task may be typed later. A name that two tasks share finds neither.
func (w *writer) findTask(name string) int {
	if id, err := strconv.Atoi(name); err == nil {
		return max(id, 0)
	}
	if w.names == nil {
		w.names = map[string]int{}
		for i := range w.Tasks {
			task := &w.Tasks[i]
			for _, key := range []string{strings.ToLower(task.Name), strings.ToLower(task.Label)} {
				if id, taken := w.names[key]; key == "" || taken && id != task.ID {
					w.names[key] = 0
				} else {
					w.names[key] = task.ID
				}
			}
		}
	}
	return w.names[strings.ToLower(name)]
}
