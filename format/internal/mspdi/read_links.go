package mspdi

import (
	"strings"

	"skillplan/internal/limits"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

func (r *reader) readLinks() {
	byID := make(map[int]*row, len(r.rows))
	for _, row := range r.rows {
		if byID[row.id] != nil {
			r.fail(row.line, "two tasks have the UID %d", row.id)
		}
		byID[row.id] = row
	}
	links := 0
	for _, row := range r.rows {
		for _, l := range row.PredecessorLink {
			if strings.TrimSpace(l.PredecessorUID) == "" {
				continue
			}
			before, kind := byID[r.whole(row.line, "PredecessorUID", l.PredecessorUID, 0)], r.whole(row.line, "a link's Type", l.Type, 1)
			switch {
			case before == nil || isSet(l.CrossProject):
				r.notes.Add(row.line, "links from tasks that are not in this plan are left out", row.title)
			case kind < 0 || kind >= len(linkTypes):
				r.fail(row.line, "%s has a link of type %d; the types are 0 to 3", row.title, kind)
			default:
				if links += (row.to - row.from) * (before.to - before.from); links > limits.Links {
					r.fail(row.line, "the links on summaries come to more than %d links between tasks", limits.Links)
					return
				}
				r.join(before, row, project.Link{Type: linkTypes[kind], Lag: r.lag(l, before, row)})
			}
		}
	}
	for t := range r.p.Tasks {
		r.p.Tasks[t].After = distinct(r.p.Tasks[t].After)
	}
}

func (r *reader) join(before, after *row, link project.Link) {
	if before.summary || after.summary {
		r.notes.Add(after.line, "a link on a summary applies to each task under it", after.title)
		if before.from < after.to && after.from < before.to {
			r.notes.Add(after.line, "links between a summary and a task under it are left out", after.title)
			return
		}
	}
	for t := after.from; t < after.to; t++ {
		for _, earlier := range r.p.Tasks[before.from:before.to] {
			link.Task = earlier.ID
			r.p.Tasks[t].After = append(r.p.Tasks[t].After, link)
		}
	}
}

func (r *reader) lag(l link, before, after *row) int {
	var hours float64
	format := r.whole(after.line, "LagFormat", l.LagFormat, 0)
	switch {
	case strings.Contains(l.LinkLag, "P"):
		hours = r.hours(after.line, "LinkLag", l.LinkLag)
	case !isPercent(format):
		hours = r.number(after.line, "LinkLag", l.LinkLag, 0) / 600
	case before.summary && strings.TrimSpace(before.Duration) != "":
		hours = r.number(after.line, "LinkLag", l.LinkLag, 0) / 100 * r.hours(before.line, "Duration", before.Duration)
	case !before.summary:
		hours = r.number(after.line, "LinkLag", l.LinkLag, 0) / 100 * float64(r.p.Tasks[before.from].Hours)
	}
	switch {
	case hours == 0:
	case isPercent(format):
		r.notes.Add(after.line, "lags in percent became hours", after.title)
	case isElapsed(format):
		hours = r.workingShare(hours)
		r.notes.Add(after.line, "lags in clock time became the working hours that such a time holds on average", after.title)
	}
	whole, rounded := notation.WholeHours(hours)
	if rounded {
		r.notes.Add(after.line, "lags are rounded to a tenth, then up to whole hours", after.title)
	}
	return whole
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
