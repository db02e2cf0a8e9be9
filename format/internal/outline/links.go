package outline

import (
	"slices"
	"time"

	"skillplan/format/internal/text"
	"skillplan/internal/limits"
	"skillplan/project"
)

// Link joins two rows. Its own Task is not read.
type Link struct {
	Before, After *Row
	project.Link
}

// end finds the task with which a summary starts, or finishes.
type end struct {
	tasks      []*Row
	neighbours map[*Row][]*Row // on the side of this end
	last       bool
	known      map[*Row]*Row
}

// Join gives the project's tasks, which are the rows that are no summaries, their links.
func Join(p *project.Project, rows []*Row, links []Link, notes *text.Notes) error {
	tasks := slices.DeleteFunc(slices.Clone(rows), func(row *Row) bool { return row.Summary })
	first, last := end{tasks, map[*Row][]*Row{}, false, map[*Row]*Row{}}, end{tasks, map[*Row][]*Row{}, true, map[*Row]*Row{}}
	for _, l := range links {
		first.neighbours[l.After] = append(first.neighbours[l.After], l.Before)
		last.neighbours[l.Before] = append(last.neighbours[l.Before], l.After)
	}
	count, direct := 0, directLinks(p, links)
	for _, l := range links {
		before, after := l.Before, l.After
		if before.Summary || after.Summary {
			if before.From < after.To && after.From < before.To {
				notes.Add(after.Line, "links between a summary and a task under it are left out", after.Title)
				continue
			}
			if l.Type.FromStart() {
				before = first.of(before)
			}
			if l.Type.ToFinish() {
				after = last.of(after)
			}
			if before != l.Before || after != l.After {
				notes.Add(l.After.Line, "in a link, a summary starts with its first task and finishes with its last", l.After.Title)
			}
			if before.Summary || after.Summary {
				notes.Add(l.After.Line, "a link on a summary applies to each task under it", l.After.Title)
			}
		}
		if count += (after.To - after.From) * (before.To - before.From); count > limits.Links {
			return text.At(l.After.Line, "the links on summaries come to more than %d links between tasks", limits.Links)
		}
		for t := after.From; t < after.To; t++ {
			for earlier := before.From; earlier < before.To; earlier++ {
				l.Task = p.Tasks[earlier].ID
				p.Tasks[t].After = append(p.Tasks[t].After, l.Link)
			}
		}
	}
	for t := range p.Tasks {
		p.Tasks[t].After = distinct(p.Tasks[t].After)
	}
	breakCycles(p, direct, notes)
	return nil
}

// of goes by the file's dates and, where those do not decide, by the links within the summary.
func (e end) of(summary *Row) *Row {
	if !summary.Summary || summary.From == summary.To {
		return summary
	}
	if e.known[summary] != nil {
		return e.known[summary]
	}
	waits := map[*Row]bool{summary: false}
	var inner func(*Row) bool
	inner = func(row *Row) bool {
		if _, known := waits[row]; !known {
			waits[row] = inner(row.Parent) || slices.ContainsFunc(e.neighbours[row], func(other *Row) bool { return other.From >= summary.From && other.To <= summary.To })
		}
		return waits[row]
	}
	var best *Row
	for _, row := range e.tasks[summary.From:summary.To] {
		if best == nil {
			best = row
		} else if order := e.compare(row, best); order < 0 || order == 0 && !inner(row) && (inner(best) || e.last) {
			best = row
		}
	}
	e.known[summary] = best
	return best
}

// compare is negative when a is nearer to this end, and 0 when a date is missing.
func (e end) compare(a, b *Row) int {
	dates := [2]time.Time{a.Start, b.Start}
	if e.last {
		dates = [2]time.Time{b.Finish, a.Finish}
	}
	if dates[0].IsZero() || dates[1].IsZero() {
		return 0
	}
	return dates[0].Compare(dates[1])
}

func distinct(links []project.Link) []project.Link {
	if len(links) < 2 {
		return links
	}
	seen, kept := make(map[project.Link]bool, len(links)), links[:0]
	for _, link := range links {
		if !seen[link] {
			seen[link], kept = true, append(kept, link)
		}
	}
	return kept
}

// directLinks has the links that the tasks already have, and the new ones between tasks.
func directLinks(p *project.Project, links []Link) *project.Project {
	direct := &project.Project{Tasks: make([]project.Task, len(p.Tasks))}
	for t := range p.Tasks {
		direct.Tasks[t].ID, direct.Tasks[t].After = p.Tasks[t].ID, slices.Clone(p.Tasks[t].After)
	}
	for _, l := range links {
		if !l.Before.Summary && !l.After.Summary {
			after := &direct.Tasks[l.After.From].After
			*after = append(*after, project.Link{Task: p.Tasks[l.Before.From].ID})
		}
	}
	return direct
}

// breakCycles is for those that only the summaries' links make. A cycle among the
// tasks' own links is the file's fault, and is left for the project's check.
func breakCycles(p, direct *project.Project, notes *text.Notes) {
	if len(dropBackward(direct)) > 0 {
		return
	}
	for _, t := range dropBackward(p) {
		notes.Add(0, "a link is left out where those on summaries would make a cycle", p.Tasks[t].Title())
	}
}

// dropBackward returns the places of the tasks that lost a link.
func dropBackward(p *project.Project) (tasks []int) {
	passed := make(map[int]bool, len(p.Tasks))
	for _, t := range p.Order() {
		task, had := &p.Tasks[t], len(p.Tasks[t].After)
		if task.After = slices.DeleteFunc(task.After, func(l project.Link) bool { return !passed[l.Task] }); len(task.After) < had {
			tasks = append(tasks, t)
		}
		passed[task.ID] = true
	}
	return tasks
}
