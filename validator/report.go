package validator

// Kind is the rule that a violation breaks.
type Kind string

const (
	// Assignment: each unfinished task is listed once, with a known person or the
	// whole crew that it needs, at hour 0 or later.
	Assignment Kind = "assignment"
	// Conflict: a person does one task at a time.
	Conflict Kind = "conflict"
	// Capacity: the tasks of a pool, of equipment, or of a person who works or is
	// needed part-time never take more units than there are. Each resource has at most
	// one such violation.
	Capacity Kind = "capacity"
	// Relation: a task keeps to its links and its earliest start.
	Relation Kind = "relation"
	// Skill: a task's person holds its skill at its level or higher, and is among
	// those named for it, if any are.
	Skill Kind = "skill"
	// Absence: no task starts while its person is away, nor runs then unless tasks may
	// pause, and its crew stays until it ends.
	Absence Kind = "absence"
	// Pin: a pinned task has its person and its start.
	Pin Kind = "pin"
	// Progress: nothing unfinished starts before the status date, and whoever began a
	// task goes on with it.
	Progress Kind = "progress"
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

	// Missing a due date breaks no rule. These too are zero unless the schedule is valid.
	Lateness  int   // the sum by which unfinished tasks end after their due dates
	LateTasks []int // ids
}

// Valid reports whether the schedule breaks no rule.
func (r Report) Valid() bool { return len(r.Violations) == 0 }

// Workable reports whether people could follow the schedule, though it may miss the deadline or the budget.
func (r Report) Workable() bool {
	for _, v := range r.Violations {
		if v.Kind != Deadline && v.Kind != Budget {
			return false
		}
	}
	return true
}
