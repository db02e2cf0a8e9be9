package project

import (
	"cmp"
	"slices"
	"sort"
	"time"
)

// Period is the hours [From, To) in which a person is booked elsewhere or away.
type Period struct {
	From, To int
	Note     string // why, for the user
	// If set, these are the first and the last day away, from which Redate sets the hours.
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

func finishAfterPauses(start, hours int, absences []Period) int {
	finish := start + hours
	first := sort.Search(len(absences), func(i int) bool { return absences[i].To > start })
	for _, away := range absences[first:] {
		if away.From >= finish || hours == 0 {
			break
		}
		finish += away.To - max(away.From, start)
	}
	return finish
}
