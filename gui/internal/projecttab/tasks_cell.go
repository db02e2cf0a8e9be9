package projecttab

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

func (w *taskWriter) writeCell(task *project.Task, column int, text string) (err error) {
	switch column {
	case idColumn:
		id, label := splitTaskID(text)
		if id < 0 || text == "0" {
			return errors.New("an ID must be 1 or more")
		}
		task.ID, task.Label = cmp.Or(id, task.ID), label
	case nameColumn:
		task.Name = text
	case groupColumn:
		task.Group = nil
		for heading := range strings.SplitSeq(text, ">") {
			if heading = strings.TrimSpace(heading); heading != "" {
				task.Group = append(task.Group, heading)
			}
		}
	case durationColumn:
		return w.writeDuration(task, text)
	case skillColumn:
		if task.Skill = text; text == "" {
			task.Level = 0
		} else if strings.Contains(text, ":") {
			task.Skill, task.Level, err = notation.Skill(text)
		}
	case levelColumn:
		task.Level, err = notation.Whole(cmp.Or(text, "0"), "the level")
	case whoColumn:
		task.People, err = w.readWho(text)
	case predecessorsColumn:
		task.After, err = notation.Links(text, w.unit, &w.project.Calendar, w.findTask)
	case earliestColumn:
		return w.writeEarliest(task, text)
	}
	return err
}

// splitTaskID reads "3", "3 (A)" or a label alone, whose id is 0.
func splitTaskID(text string) (id int, label string) {
	number, label, _ := strings.Cut(text, " (")
	id, err := strconv.Atoi(number)
	if err != nil {
		return 0, text
	}
	return id, strings.TrimSuffix(label, ")")
}

func (w *taskWriter) writeDuration(task *project.Task, text string) error {
	if text == "" {
		return errors.New("a task needs a duration, such as 4h or 3d, or 0 for a milestone")
	}
	hours, _, err := notation.Duration(text, w.unit, &w.project.Calendar)
	if err != nil {
		return err
	}
	var rounded bool
	if task.Hours, rounded = notation.WholeHours(hours); rounded {
		w.rounded++
	}
	return nil
}

func (w *taskWriter) writeEarliest(task *project.Task, text string) (err error) {
	task.EarliestDay = time.Time{}
	if strings.Trim(text, "0123456789") == "" {
		task.EarliestStart, err = notation.Whole(cmp.Or(text, "0"), "the earliest start")
		return err
	}
	if task.EarliestDay, err = notation.Date(text, w.order); err != nil {
		return err
	}
	clock := w.project.Clock()
	if clock == nil {
		return errors.New("the project has no start date; give it one on the Calendar page, or type an hour")
	}
	// Redate would write to absences, which the undo history shares.
	task.EarliestStart = clock.FirstHourFrom(task.EarliestDay)
	return nil
}

func (w *taskWriter) readWho(text string) (people []int, err error) {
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

func (w *taskWriter) findPeople(name string) (ids []int) {
	for i := range w.project.Resources {
		if r := &w.project.Resources[i]; strings.EqualFold(r.Title(), name) || strconv.Itoa(r.ID) == name {
			ids = append(ids, r.ID)
		}
	}
	return ids
}

// findTask takes any number for an id, as its task may be typed later. A name that two tasks share finds neither.
func (w *taskWriter) findTask(name string) int {
	if id, err := strconv.Atoi(name); err == nil {
		return max(id, 0)
	}
	if w.names == nil {
		w.names = map[string]int{}
		for i := range w.project.Tasks {
			task := &w.project.Tasks[i]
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
