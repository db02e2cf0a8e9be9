package mspdi

import (
	"strconv"
	"strings"

	"skillplan/project"
)

// branch is a task, or a group with what stands under it.
type branch struct {
	task   int // its place; -1 for a group
	name   string
	parts  []*branch
	groups map[string]*branch
}

// outlineOf gathers each group's tasks where the first of them stands.
func outlineOf(p *project.Project) *branch {
	root := &branch{task: -1}
	for t := range p.Tasks {
		group := root
		for _, name := range p.Tasks[t].Group {
			if group.groups == nil {
				group.groups = map[string]*branch{}
			}
			if group.groups[name] == nil {
				group.groups[name] = &branch{task: -1, name: name}
				group.parts = append(group.parts, group.groups[name])
			}
			group = group.groups[name]
		}
		group.parts = append(group.parts, &branch{task: t})
	}
	return root
}

// span is the steps that scheduled tasks cover, if there are any.
type span struct {
	start, finish int
	known         bool
}

func (w *writer) writeTasks() {
	w.Tasks = []*task{nil}
	top := w.summaryRow(0, w.p.Name, w.writeOutline(outlineOf(w.p), ""))
	top.ID, top.Active, top.IsNull, top.WBS, top.OutlineNumber, top.OutlineLevel = "0", "1", "0", "0", "0", "0"
	top.ExtendedAttribute = extraField(taskExtraField, planExtra{Step: w.p.StepMinutes() % 60, Baseline: w.p.Baseline.Name})
	if b := &w.p.Baseline; !b.IsZero() {
		top.Baseline = []baseline{{Number: "0", Finish: w.asFinish(b.End), Cost: hundredths(b.Cost)}}
	}
	w.Tasks[0], w.FinishDate = &top, top.Finish
}

// writeOutline writes the rows under a group.
func (w *writer) writeOutline(group *branch, number string) (all span) {
	for i, part := range group.parts {
		place, own := len(w.Tasks), number+strconv.Itoa(i+1)
		w.Tasks = append(w.Tasks, nil)
		var row task
		var when span
		if t := part.task; t >= 0 {
			row, when = w.taskRow(t), span{w.placed[t].Began, w.placed[t].Finish, w.scheduled[t]}
		} else {
			w.spareUID++
			uid := w.spareUID
			when = w.writeOutline(part, own+".")
			row = w.summaryRow(uid, part.name, when)
		}
		row.ID, row.Active, row.IsNull = strconv.Itoa(place), "1", "0"
		row.WBS, row.OutlineNumber, row.OutlineLevel = own, own, strconv.Itoa(1+strings.Count(number, "."))
		if w.Tasks[place] = &row; !all.known {
			all = when
		} else if when.known {
			all.start, all.finish = min(all.start, when.start), max(all.finish, when.finish)
		}
	}
	return all
}

func (w *writer) summaryRow(uid int, name string, when span) task {
	row := task{UID: strconv.Itoa(uid), Name: name, Manual: "0", Summary: "1"}
	if when.known {
		row.Start, row.Finish = w.between(project.At(when.start), project.At(when.finish))
		row.Duration = w.duration(max(when.finish-when.start, 0))
	}
	return row
}
