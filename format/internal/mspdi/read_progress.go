package mspdi

import (
	"cmp"
	"slices"
	"strings"

	"skillplan/project"
)

func (r *reader) readProgress(row *row, t *project.Task) {
	percent, listed := r.Number(row.line, "PercentComplete", row.PercentComplete, 0), &r.draft.Rows[row.Row.From]
	began, ended := r.date(row.line, "ActualStart", row.ActualStart), r.date(row.line, "ActualFinish", row.ActualFinish)
	spent := r.minutes(row.line, "ActualDuration", row.ActualDuration)
	done := percent >= 100 || !ended.IsZero() && (percent > 0 || spent > 0 || isBlank(row.PercentComplete))
	if !done && percent <= 0 && spent <= 0 && r.hours(row.line, "ActualWork", row.ActualWork) <= 0 && (began.IsZero() || !r.own) {
		if !began.IsZero() {
			r.notes.Add(row.line, "tasks with an actual start and nothing done are planned as not begun", row.Row.Title)
		}
		return
	}
	past := &t.Progress
	if past.Start, began = project.At(0), cmp.Or(began, row.Row.Start); !began.IsZero() {
		past.Start = r.asStart(began)
	}
	if past.By = listed.Crew; row.extra.Shown == nil {
		past.By = past.By[:min(len(past.By), t.CrewSize())]
	}
	if row.extra.By != nil {
		past.By = *row.extra.By
	}
	if past.By = r.known(past.By); len(past.By) == 0 {
		past.By = nil
	}
	if ended = cmp.Or(ended, row.Row.Finish); done {
		if past.Finish = project.At(past.Start.Step + t.Hours); !ended.IsZero() {
			past.Finish = r.asFinish(ended)
		}
		if !ended.IsZero() && !ended.After(began) {
			past.Finish = project.At(past.Start.Step)
		}
		return
	}
	switch past.Remaining = r.minutes(row.line, "RemainingDuration", row.RemainingDuration); {
	case !isBlank(row.RemainingDuration) && (r.own || past.Remaining > 0 && (past.Remaining != t.Hours || percent <= 0)):
	case spent > 0:
		past.Remaining = max(t.Hours-spent, 0)
	default:
		past.Remaining = r.wholeMinutes(float64(t.Hours) * (1 - max(percent, 0)/100))
	}
	if resumes := r.date(row.line, "Resume", row.Resume); !resumes.IsZero() {
		listed.Start = r.exactly(resumes)
	} else if r.own {
		listed.Start = project.Moment{}
	}
}

func (r *reader) readStatus() {
	date := r.date(0, "StatusDate", r.StatusDate)
	if date.IsZero() || !r.own && date.Before(r.p.Start) {
		return
	}
	r.p.Status = r.asStart(date)
	for _, row := range r.rows {
		if start := row.Row.Start; !row.Row.Summary && !start.IsZero() && !r.p.Tasks[row.Row.From].Progress.Start.Given && r.clock.HoursBefore(start) < r.p.Status.Step {
			r.notes.Add(row.line, "tasks that should have begun by the status date, and have not, are planned after it", row.Row.Title)
		}
	}
}

// first is the baseline that has no number of its own, or nil.
func first(baselines []baseline) *baseline {
	if i := slices.IndexFunc(baselines, func(b baseline) bool { return strings.Trim(b.Number, "0 \n") == "" }); i >= 0 {
		return &baselines[i]
	}
	return nil
}

func (r *reader) readBaseline() {
	extra := extraOf[planExtra](r, r.top.line, r.top.ExtendedAttribute, taskExtraField)
	if extra.Step > 0 && extra.Step < 60 {
		r.draft.Step = extra.Step
	}
	b := project.Baseline{Name: cmp.Or(extra.Baseline, "Baseline")}
	for _, row := range r.rows {
		if agreed, found := r.agreed(row); found {
			b.Tasks, b.Cost = append(b.Tasks, agreed), b.Cost+agreed.Cost
			if !b.End.Given || agreed.Finish.Step > b.End.Step {
				b.End = agreed.Finish
			}
		}
	}
	if whole := first(r.top.Baseline); whole != nil {
		b.Cost = cmp.Or(r.amount(r.top.line, "a baseline's Cost", whole.Cost), b.Cost)
		if end := r.date(r.top.line, "a baseline's Finish", whole.Finish); !end.IsZero() {
			b.End = r.asFinish(end)
		}
	}
	if !b.IsZero() {
		r.p.Baseline = b
	}
}

func (r *reader) agreed(row *row) (agreed project.Agreed, found bool) {
	b := first(row.Baseline)
	if b == nil || row.Row.Summary {
		return agreed, false
	}
	start, finish := r.date(row.line, "a baseline's Start", b.Start), r.date(row.line, "a baseline's Finish", b.Finish)
	if start.IsZero() || finish.IsZero() {
		if !start.IsZero() || !finish.IsZero() {
			r.notes.Add(row.line, "a baseline that lacks its start or its finish is left out", row.Row.Title)
		}
		return agreed, false
	}
	agreed = project.Agreed{Task: row.id, Start: r.asStart(start), Finish: r.asFinish(finish), Cost: r.amount(row.line, "a baseline's Cost", b.Cost)}
	if !finish.After(start) {
		agreed.Finish = r.asFinish(r.clock.Finish(agreed.Start.Step))
	}
	// Where the assignments have baselines, those without one came later.
	for _, a := range row.assigned {
		if who := r.whose(a); who.place >= 0 && first(a.Baseline) != nil {
			agreed.Crew = append(agreed.Crew, r.p.Resources[who.place].ID)
		}
	}
	if row.extra.Agreed != nil {
		agreed.Crew = append([]int(nil), *row.extra.Agreed...)
	} else if agreed.Crew == nil && !r.p.Tasks[row.Row.From].NeedsNobody() {
		agreed.Crew = slices.Clone(r.draft.Rows[row.Row.From].Crew)
	}
	return agreed, true
}
