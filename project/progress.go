package project

// Progress is what has really happened to a task. The zero value is nothing.
type Progress struct {
	Start     Moment
	Finish    Moment // with it, the task is history: it never moves, holds nobody and breaks no rule
	Remaining int    // of a task under way, planned as a task of that length
	Spent     Amount // by default, the task's hours less what remains
	By        []int  // the crew's ids, in the order of the needs; any crew, if empty
}

// Done reports whether the task is history.
func (t *Task) Done() bool { return t.Progress.Finish.Given }

// UnderWay reports whether the task has begun and is not done.
func (t *Task) UnderWay() bool { return t.Progress.Start.Given && !t.Done() }

// Remaining is the work that is still to be planned, at the usual pace.
func (t *Task) Remaining() int {
	switch {
	case t.Done():
		return 0
	case t.UnderWay():
		return t.Progress.Remaining
	}
	return t.Hours
}

// Spent is the time that the crew has already put in.
func (t *Task) Spent() int {
	if t.Progress.Spent.Given && t.Progress.Start.Given {
		return t.Progress.Spent.Steps
	}
	return max(t.Hours-t.Remaining(), 0)
}

// NotBefore is the first step at which the unfinished task may start or resume, by
// its earliest start and the status date.
func (p *Project) NotBefore(t *Task) int { return max(t.EarliestStart, p.Status.Step) }

// ReleasePastPins frees the starts that are pinned before the status date, and the
// pins of history. It returns the ids of the unfinished tasks among them, of which
// the user should be told.
func (p *Project) ReleasePastPins() (tasks []int) {
	for i := range p.Tasks {
		switch t := &p.Tasks[i]; {
		case t.Done():
			t.Pin = Pin{}
		case t.Pin.Timed && t.Pin.Start < p.Status.Step:
			t.Pin, tasks = Pin{}, append(tasks, t.ID)
		}
	}
	return tasks
}

// Range is the least and the most that the task's hours may turn out to be, in steps.
func (p *Project) Range(t *Task) (low, high float64) {
	spread := p.Spread
	if spread == [2]float64{} {
		spread = [2]float64{0.8, 1.5}
	}
	low, high = spread[0]*float64(t.Hours), spread[1]*float64(t.Hours)
	if t.Low.Given {
		low = float64(t.Low.Steps)
	}
	if t.High.Given {
		high = float64(t.High.Steps)
	}
	return low, high
}
