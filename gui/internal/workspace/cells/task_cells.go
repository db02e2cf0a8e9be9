package cells

import (
	"errors"
	"strconv"
	"strings"

	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

func idWithKey(_ *view, task *project.Task) string {
	return strconv.Itoa(task.ID) + when(task.Label != "", " ("+task.Label+")")
}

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

// plainLength turns a length as the window prints it, "1,200 hours" or "2.5 working days", into one as it is typed.
func plainLength(text string) string {
	return strings.Replace(notation.Ungrouped(text), " working ", " ", 1)
}

func (w *writer) writeDuration(task *project.Task, text string) error {
	if text == "" {
		return errors.New("a task needs a duration, such as 4h or 3d, or 0 for a milestone")
	}
	estimate, err := notation.ReadEstimate(plainLength(text), w.unit, &w.Calendar)
	if err != nil {
		return err
	}
	before := *task
	estimate.Apply(task, 1)
	if needs := workspace.Needs(task); task.Elapsed && len(needs) == 1 && needs[0].People == nil && needs[0].Skill == "" {
		w.SetNeeds(task, nil) // time by the clock is waiting, which takes nobody
	}
	switch remark := w.Reestimate(task, &before); {
	case !w.single:
	case remark != "":
		w.Notice("%s", remark)
	case estimate.Bare && estimate.Minutes > 0 && !estimate.Midway:
		w.Notice("%s was taken as %s. For another unit, write 3h, 3d or 3w.", notation.Quote(text), w.unit)
	case estimate.Midway:
		w.Notice("It is planned as %s, the middle of the range. To plan another length, write it in front, as 4d (3d-6d).",
			notation.FormatEstimate(notation.Estimate{Minutes: task.Hours, Elapsed: task.Elapsed}, w.unit, &w.Calendar))
	}
	return nil
}

// findTask takes any number for an id, as its task may be typed later. A name that two tasks share finds neither.
func (w *writer) findTask(name string) int {
	if id, err := strconv.Atoi(name); err == nil {
		return max(id, 0)
	}
	if w.tasks == nil {
		w.tasks = map[string]int{}
		for i := range w.Tasks {
			task := &w.Tasks[i]
			for _, key := range []string{strings.ToLower(task.Name), strings.ToLower(task.Label)} {
				if id, taken := w.tasks[key]; key == "" || taken && id != task.ID {
					w.tasks[key] = 0
				} else {
					w.tasks[key] = task.ID
				}
			}
		}
	}
	return w.tasks[strings.ToLower(name)]
}
