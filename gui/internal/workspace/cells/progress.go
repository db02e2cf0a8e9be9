package cells

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// The progress fields have no write: a row's cells are read together, as one piece of news.
var (
	progressID   = &taskField{Column: Column{"ID", 45, fixedHelp}, headings: taskID.headings, text: taskID.text, readOnly: true}
	progressName = &taskField{Column: Column{"Name", 175, fixedHelp}, headings: taskName.headings, text: taskName.text, readOnly: true}
	planned      = &taskField{Column: Column{"Planned", 120, "When the selected schedule has what is still to be done. Drag a task in the Visualiser to move it."}, text: (*view).planned, readOnly: true}
	status       = &taskField{
		Column:   Column{"Status", 90, "Type done or started, or clear it. The dates and the people are taken from the selected schedule; correct them if need be."},
		problems: []string{"Progress"},
		text:     statusText,
	}
	actualStart = &taskField{
		Column: Column{"Actual start", 130, "When the work really began, as 2027-03-01, 2027-03-01 14:00 or today."}, headings: []string{"started"}, dated: true,
		text: func(v *view, task *project.Task) string { return v.event(task.Progress.Start, false) },
	}
	actualFinish = &taskField{
		Column: Column{"Actual finish", 130, "When the work really ended. A date alone is the end of that day. The status date moves on to it, as far as today."}, headings: []string{"finished"}, dated: true,
		text: func(v *view, task *project.Task) string { return v.event(task.Progress.Finish, true) },
	}
	complete = &taskField{
		Column: Column{"% complete", 95, "How much of the task's duration is done, as 75%. It sets what remains."}, headings: []string{"percent complete", "% done"},
		text: completeText,
	}
	remaining = &taskField{
		Column: Column{"Remaining", 90, "The work that is left at the status date, as 4h, 2d or 25%. It may be more than was first thought."},
		text: func(v *view, task *project.Task) string {
			return when(task.UnderWay(), v.length(task, task.Remaining()))
		},
	}
	doneBy = &taskField{
		Column: Column{"By", 135, "Who really did or does it, as Designer, or Designer + Developer. A task under way stays with them."}, headings: []string{"done by"},
		text: (*view).doneBy, words: peopleNames,
	}
	spent = &taskField{
		Column: Column{"Spent", 65, "The time put in so far, which its cost goes by. Clear it for the duration less what remains."},
		text: func(v *view, task *project.Task) string {
			return when(task.Progress.Start.Given && !task.NeedsNobody(), v.length(task, task.Spent()))
		},
	}

	progressFields = fields[project.Task]{progressID, progressName, planned, status, actualStart, actualFinish, complete, remaining, doneBy, spent}
)

const fixedHelp = "Select a task, and press Started or Done, or type in its row. Tasks themselves are changed on the Tasks page."

// StatusColumn is where the table of progress says how a task stands.
const StatusColumn = 3

type progressTable struct {
	*view
	fields[project.Task]
}

// Progress is the table of what has really happened to each task. It has no rows to add or delete.
func Progress(state workspace.State) Table {
	t := progressTable{newView(state), progressFields}
	for _, problem := range state.Problems {
		if problem.Field == "Progress" {
			t.problems[Cell{problem.Task, StatusColumn}] = problem.Message
		}
	}
	return t
}

func (t progressTable) Rows() int { return len(t.Project.Tasks) }

func (t progressTable) Text(row, column int) string {
	return t.fields[column].text(t.view, &t.Project.Tasks[row])
}

func (t progressTable) Suggest(column int, typed string) []Suggestion {
	return t.fields[column].words.suggest(t.view, typed)
}

func (t progressTable) Delete(*workspace.Draft, Span) error { return errFixed }

var errFixed = errors.New("tasks are added, renamed and deleted on the Tasks page")

func (t progressTable) Write(d *workspace.Draft, row, column int, block [][]string) error {
	return t.write(newTaskBlock(d, t.Rows()-row, block), row, column)
}

func (t progressTable) Fill(d *workspace.Draft, rows Span, column int, line []string) error {
	b := newTaskBlock(d, rows.Count(), slices.Repeat([][]string{line}, rows.Count()))
	b.filled = true
	return t.write(b, rows.First, column)
}

func (t progressTable) write(b *taskBlock, row, column int) error {
	if err := b.match(t.fields, t.fields[column:]); err != nil {
		return err
	} else if row+len(b.lines) > t.Rows() {
		return errFixed
	}
	for i := range b.lines {
		changed := map[*taskField]string{}
		for column, f := range t.fields {
			if text, given := b.cell(i, f); given && text != t.Text(row+i, column) {
				changed[f] = text
			}
		}
		if err := b.report(&b.Tasks[row+i], changed); err != nil && !b.single {
			return fmt.Errorf("%s: %w", b.lineName(i), err)
		} else if err != nil {
			return err
		}
	}
	return nil
}

func when(shown bool, text string) string {
	if !shown {
		return ""
	}
	return text
}

func statusText(_ *view, task *project.Task) string {
	if task.Done() {
		return "Done"
	}
	return when(task.UnderWay(), "Under way")
}

func completeText(_ *view, task *project.Task) string {
	if task.Done() {
		return "100%"
	}
	share := 1 - float64(task.Remaining())/float64(max(task.Hours, 1))
	return when(task.UnderWay() && share >= 0, strconv.Itoa(int(min(math.Round(100*share), 99)))+"%")
}

func (v *view) length(task *project.Task, steps int) string {
	return notation.FormatMinutes(steps*v.step, task.Elapsed, &v.Project.Calendar)
}

func (v *view) doneBy(task *project.Task) string {
	var names []string
	for _, id := range task.Progress.By {
		names = append(names, v.names.FormatNeeds([]project.Need{{People: []int{id}}}))
	}
	return strings.Join(names, " + ")
}

func (v *view) planned(task *project.Task) string {
	placed := v.placement(task)
	if placed == nil || task.Done() {
		return ""
	} else if !v.speaker.Names(placed.Start) || !v.speaker.Names(placed.Finish) {
		return v.speaker.Number(placed.Start) + " to " + v.speaker.Number(placed.Finish)
	}
	const layout = "2 Jan"
	first, last := v.clock.Start(placed.Start).Format(layout), v.Project.MomentAt(placed.Finish, true).Date.Format(layout)
	if first == last || placed.Start == placed.Finish {
		return last
	}
	return first + " – " + last
}
