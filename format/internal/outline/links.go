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

func (l Link) isOnSummary() bool { return l.Before.Summary || l.After.Summary }

// end finds the task with which a summary starts, or finishes.
type end struct {
	tasks      []*Row
	neighbours map[*Row][]*Row // on the side of this end
	last       bool
	known      map[*Row]*Row
}

// Join gives the project's tasks, which are the rows that are no summaries, their links.
// Unless places is nil, it has each such row's place in the project.
func Join(p *project.Project, places []int, rows []*Row, links []Link, notes *text.Notes) error {
	task := func(t int) *project.Task {
		if places != nil {
			t = places[t]
		}
		return &p.Tasks[t]
	}
	onSummaries := slices.ContainsFunc(links, Link.isOnSummary)
	tasks := slices.DeleteFunc(slices.Clone(rows), func(row *Row) bool { return row.Summary })
	first, last := end{tasks, map[*Row][]*Row{}, false, map[*Row]*Row{}}, end{tasks, map[*Row][]*Row{}, true, map[*Row]*Row{}}
	for i := 0; onSummaries && i < len(links); i++ {
		l := links[i]
		first.neighbours[l.After] = append(first.neighbours[l.After], l.Before)
		last.neighbours[l.Before] = append(last.neighbours[l.Before], l.After)
	}
	count, hasOwnCycle := 0, onSummaries && hasDirectCycle(p, task, links)
	for _, l := range links {
		before, after := l.Before, l.After
		if l.isOnSummary() {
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
				l.Task = task(earlier).ID
				task(t).After = append(task(t).After, l.Link)
			}
		}
	}
	for t := range p.Tasks {
		p.Tasks[t].After = distinct(p.Tasks[t].After)
	}
	// A cycle among the tasks' own links is the file's fault, and is left for the project's check.
	if onSummaries && !hasOwnCycle {
		for _, t := range dropBackward(p) {
			notes.Add(0, "a link is left out where those on summaries would make a cycle", p.Tasks[t].Title())
		}
	}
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

// hasDirectCycle tries the links that the tasks already have with the new ones between tasks, and leaves them as they were.
func hasDirectCycle(p *project.Project, task func(int) *project.Task, links []Link) bool {
	had := make([][]project.Link, len(p.Tasks))
	for t := range p.Tasks {
		had[t], p.Tasks[t].After = p.Tasks[t].After, slices.Clone(p.Tasks[t].After)
	}
	for _, l := range links {
		if !l.isOnSummary() {
			after := task(l.After.From)
			after.After = append(after.After, project.Link{Task: task(l.Before.From).ID})
		}
	}
	found := len(dropBackward(p)) > 0
	for t := range p.Tasks {
		p.Tasks[t].After = had[t]
	}
	return found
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
