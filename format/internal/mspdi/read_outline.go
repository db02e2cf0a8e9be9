package mspdi

import (
	"cmp"
	"strings"

	"skillplan/format/internal/outline"
	"skillplan/project"
)

// row is a task or a summary.
type row struct {
	*task
	Row      *outline.Row
	id       int
	extra    taskExtra
	assigned []*assignment
}

func (r *reader) readOutline() {
	r.byID = map[int]*row{}
	for _, t := range r.plan.Tasks {
		id := r.Whole(t.line, "a task's UID", t.UID, -1)
		title := (&project.Task{ID: id, Name: strings.TrimSpace(t.Name)}).Title()
		switch {
		case id == 0:
			r.top = t
		case isSet(t.IsNull) || id < 0 && t.Name == "" && t.Duration == "":
		case id < 0:
			r.Fail(t.line, "the task %q has no UID above 0", t.Name)
		case isClear(t.Active):
			r.notes.Add(t.line, "inactive tasks are left out", title)
		case isSet(t.ExternalTask):
			r.notes.Add(t.line, "tasks of other projects are left out", title)
		case r.byID[id] != nil:
			r.Fail(t.line, "two tasks have the UID %d", id)
		default:
			r.byID[id] = &row{task: t, id: id, extra: extraOf[taskExtra](r, t.line, t.ExtendedAttribute, taskExtraField), Row: &outline.Row{
				Line: t.line, Title: title, Summary: isSet(t.Summary), Level: r.Whole(t.line, "OutlineLevel", t.OutlineLevel, 1),
				Start: r.Moment(t.line, "Start", cmp.Or(t.Start, t.ManualStart)), Finish: r.Moment(t.line, "Finish", cmp.Or(t.Finish, t.ManualFinish)),
			}}
			r.rows = append(r.rows, r.byID[id])
		}
	}
	r.Err = cmp.Or(r.Err, outline.Nest(r.outline()))
}

func (r *reader) outline() []*outline.Row {
	rows := make([]*outline.Row, len(r.rows))
	for i, row := range r.rows {
		rows[i] = row.Row
	}
	return rows
}
