package validator

// Kind is the rule that a violation breaks.
type Kind string

const (
	// Assignment: each task is listed once, with a known person, at hour 0 or later.
	Assignment Kind = "assignment"
	// Conflict: a person does one task at a time.
	Conflict Kind = "conflict"
	// Relation: a task keeps to its links and its earliest start.
	Relation Kind = "relation"
	// Skill: a task's person holds its skill at its level or higher, and is among
	// those named for it, if any are.
	Skill Kind = "skill"
	// Absence: no task starts while its person is away, nor runs then unless tasks may pause.
	Absence Kind = "absence"
	// Pin: a pinned task has its person and its start.
	Pin Kind = "pin"
	// Deadline: the schedule ends by the project's deadline.
	Deadline Kind = "deadline"
	// Budget: the schedule costs no more than the project's budget.
	Budget Kind = "budget"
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
	Violations []Violation // grouped by kind, in the order of the constants
	Duration   int         // 0 unless the schedule is valid
	Cost       float64     // 0 unless the schedule is valid
}

// Valid reports whether the schedule breaks no rule.
func (r Report) Valid() bool { return len(r.Violations) == 0 }
