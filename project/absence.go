package project

import (
	"cmp"
	"slices"
	"time"
)

// Forever is the end of what never ends, whatever the step.
const Forever = 1 << 50

// Period is the hours [From, To) in which a person is booked elsewhere or away. One
// who joins later is away from 0, and one who leaves is away until Forever.
type Period struct {
	From, To int
	Note     string // why, for the user
	// If set, these are the first and the last day away, from which Redate sets From
	// and To. Either may have a time of day.
	FirstDay, LastDay time.Time
}

// AbsenceRule says what becomes of a task that meets its person's absence. Under
// either rule, no task starts while its person is away.
type AbsenceRule int

// The absence rules.
const (
	Pause AbsenceRule = iota // the task stops, and resumes afterwards
	Avoid                    // the task must fit between absences
)

// Absences returns the person's periods away in order, with those that overlap or
// touch merged into one.
func (r *Resource) Absences() []Period {
	sorted := slices.Clone(r.Away)
	slices.SortStableFunc(sorted, func(a, b Period) int { return cmp.Compare(a.From, b.From) })
	merged := sorted[:0]
	for _, period := range sorted {
		switch last := len(merged) - 1; {
		case period.To <= period.From:
		case last >= 0 && period.From <= merged[last].To:
			merged[last].To, merged[last].Note = max(merged[last].To, period.To), cmp.Or(merged[last].Note, period.Note)
		default:
			merged = append(merged, period)
		}
	}
	return merged
}

// Leaves reports whether the person has an absence that never ends.
func (r *Resource) Leaves() bool {
	return slices.ContainsFunc(r.Away, func(away Period) bool { return away.To == Forever })
}
