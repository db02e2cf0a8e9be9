package project

// Proof is what the solver has shown of a schedule, kept so that it outlives the
// search. It counts only while its Fingerprint matches: read it with solver.Recall.
// It is never changed in place, so copies of a schedule may share it.
//
// Its times are working minutes.
type Proof struct {
	// Fingerprint covers the project but for names and the like, the schedule's
	// assignments, and the rest of the proof.
	Fingerprint string

	Goal     string
	Weight   float64
	Deadline int     // that the search kept to; 0 is none
	Budget   float64 // likewise

	Status        string
	Stop          string
	LatenessBound int
	DurationBound int
	CostBound     float64

	// Explanation has "{task 7}" and "{resource 3}" in place of names, which may change.
	Explanation      string
	Tasks, Resources []int // ids of those that it speaks of
}
