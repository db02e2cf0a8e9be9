package cells

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"skillplan/gui/internal/workspace"
	"skillplan/internal/tracking"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// The progress fields have no write: a row's cells are read together, as one piece of news.
var (
	progressID   = &taskField{Column: Column{"ID", 45, fixedHelp}, headings: taskID.headings, text: idWithKey, readOnly: true}
	progressName = &taskField{Column: Column{"Name", 160, fixedHelp}, headings: taskName.headings, text: taskName.text, readOnly: true}
	planned      = &taskField{Column: Column{"Planned", 112, "When the selected schedule had the task, before any news since. Drag a task in the Visualiser to move it."}, text: (*view).planned, readOnly: true}
	agreed       = &taskField{Column: Column{"Baseline", 112, "When the baseline has the task."}, text: (*view).agreed, readOnly: true}
	status       = &taskField{
		Column:   Column{"Status", 85, "Type done or started, or clear it. The dates and the people are taken from the selected schedule; correct them if need be."},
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
		Column: Column{"% complete", 90, "Spent as a share of Spent and Remaining together. Type it, as 75%. Less than it shows keeps the time spent, and adds to what remains."}, headings: []string{"percent complete", "% done"},
		text: completeText,
	}
	remaining = &taskField{
		Column: Column{"Remaining", 85, "The work that is left at the status date, as 4h, 2d or 25%. It may be more than was first thought."},
		text: func(v *view, task *project.Task) string {
			return when(task.UnderWay(), v.length(task, task.Remaining()))
		},
	}
	doneBy = &taskField{
		Column: Column{"By", 100, "Who really did or does it, as Designer, or Designer + Developer. A task under way stays with them; type other names to hand it over."}, headings: []string{"done by"},
		text: (*view).doneBy, words: peopleNames,
	}
	spent = &taskField{
		Column: Column{"Spent", 65, "The time that each person has put in, as on a timesheet. The cost goes by it. Clear it for the duration less what remains."},
		text: func(v *view, task *project.Task) string {
			return when(task.Progress.Start.Given && !task.NeedsNobody(), v.length(task, tracking.Worked(v.Project, task)))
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
	if !state.Project.Baseline.IsZero() {
		t.fields = slices.Insert(slices.Clone(t.fields), StatusColumn+1, agreed)
	}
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

func (t progressTable) Delete(*workspace.Draft, Rows) error { return errFixed }

var errFixed = errors.New("tasks are added, renamed and deleted on the Tasks page")

func (t progressTable) Write(d *workspace.Draft, row, column int, block [][]string) error {
	return t.write(newTaskBlock(d, t.Rows()-row, block), Span{row, t.Rows() - 1}.Rows(), column)
}

func (t progressTable) Fill(d *workspace.Draft, rows Rows, column int, line []string) error {
	b := newTaskBlock(d, len(rows), slices.Repeat([][]string{line}, len(rows)))
	b.filled = true
	return t.write(b, rows, column)
}

func (t progressTable) write(b *taskBlock, rows Rows, column int) error {
	if err := b.match(t.fields, t.fields[column:]); err != nil {
		return err
	} else if len(b.lines) > len(rows) {
		return errFixed
	}
	for i := range b.lines {
		changed := map[*taskField]string{}
		for column, f := range t.fields {
			if text, given := b.cell(i, f); given && text != t.Text(rows[i], column) {
				changed[f] = text
			}
		}
		if err := b.report(&b.Tasks[rows[i]], changed); err != nil && !b.single {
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

func completeText(v *view, task *project.Task) string {
	return when(task.Progress.Start.Given, strconv.Itoa(tracking.PercentComplete(v.Project, task))+"%")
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
	if v.Selected == nil {
		return ""
	}
	return v.frozenSpan(&v.Selected.AsMade, task)
}

func (v *view) agreed(task *project.Task) string { return v.frozenSpan(&v.Project.Baseline, task) }

func (v *view) frozenSpan(b *project.Baseline, task *project.Task) string {
	i, _ := v.placeOf(task.ID)
	if i >= len(b.Tasks) || b.Tasks[i].Task != task.ID { // tasks have been added or moved since
		if i = slices.IndexFunc(b.Tasks, func(a project.Agreed) bool { return a.Task == task.ID }); i < 0 {
			return ""
		}
	}
	start, finish := b.Tasks[i].Start.Step, b.Tasks[i].Finish.Step
	if !v.speaker.Names(start) || !v.speaker.Names(finish) {
		return v.speaker.Number(start) + " to " + v.speaker.Number(finish)
	}
	const layout = "2 Jan"
	first, last := v.clock.Start(start).Format(layout), v.Project.MomentAt(finish, true).Date.Format(layout)
	if first == last || start == finish {
		return last
	}
	return first + " – " + last
}
