package mspdi

import (
	"cmp"
	"strings"

	"skillplan/format/internal/outline"
	"skillplan/project"
)

func (r *reader) readLinks() {
	var links []outline.Link
	for _, row := range r.rows {
		for _, l := range row.PredecessorLink {
			if strings.TrimSpace(l.PredecessorUID) == "" {
				continue
			}
			before, kind := r.byID[r.Whole(row.line, "PredecessorUID", l.PredecessorUID, 0)], r.Whole(row.line, "a link's Type", l.Type, 1)
			switch {
			case before == nil || isSet(l.CrossProject):
				r.notes.Add(row.line, "links from tasks that are not in this plan are left out", row.Row.Title)
			case kind < 0 || kind >= len(linkTypes):
				r.Fail(row.line, "%s has a link of type %d; the types are 0 to 3", row.Row.Title, kind)
			default:
				link := project.Link{Type: linkTypes[kind]}
				link.Lag, link.Elapsed = r.lag(l, before, row)
				links = append(links, outline.Link{Before: before.Row, After: row.Row, Link: link})
			}
		}
	}
	r.Err = cmp.Or(r.Err, outline.Join(r.p, nil, r.outline(), links, &r.notes))
}

func (r *reader) lag(l link, before, after *row) (minutes int, elapsed bool) {
	format := r.Whole(after.line, "LagFormat", l.LagFormat, 0)
	switch {
	case strings.Contains(l.LinkLag, "P"):
		minutes = r.minutes(after.line, "LinkLag", l.LinkLag)
	case !isPercent(format):
		minutes = r.wholeMinutes(r.Number(after.line, "LinkLag", l.LinkLag, 0) / 10)
	default:
		whole := r.minutes(before.line, "Duration", before.Duration)
		if !before.Row.Summary {
			whole = r.p.Tasks[before.Row.From].Hours
		}
		if minutes = r.wholeMinutes(r.Number(after.line, "LinkLag", l.LinkLag, 0) / 100 * float64(whole)); minutes != 0 {
			r.notes.Add(after.line, "lags in percent became hours", after.Row.Title)
		}
	}
	return minutes, minutes != 0 && isElapsed(format)
}
