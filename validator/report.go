package validator

// Kind is the rule that a violation breaks.
type Kind string

const (
	// Assignment: each task is listed once, with a known person, at hour 0 or later.
	Assignment Kind = "assignment"
	// Conflict: a person does one task at a time.
	Conflict Kind = "conflict"
	// Relation: a task starts no sooner than its predecessors finish.
	Relation Kind = "relation"
	// Skill: a task's person holds its skill at its level or higher.
	Skill Kind = "skill"
)

// Violation is one breach of a rule.
type Violation struct {
	Kind      Kind
	Tasks     []int // ids; the predecessor, or the task that starts sooner, is first
	Resources []int // ids
	Message   string
}

// Report is the verdict on a schedule.
type Report struct {
	Violations []Violation // grouped by kind: assignment, conflict, relation, skill
	Duration   int         // 0 unless the schedule is valid
	Cost       float64     // 0 unless the schedule is valid
}

// Valid reports whether the schedule breaks no rule.
func (r Report) Valid() bool { return len(r.Violations) == 0 }
