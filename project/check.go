package project

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"skillplan/internal/limits"
	"skillplan/internal/money"
)

// Numbers past these are taken for mistakes.
const (
	maxID        = 1<<53 - 1 // the largest that every JSON reader keeps exact
	maxTaskHours = 10_000_000
	maxHour      = 1_000_000_000_000 // for points in time
	maxBudget    = 1e18
	maxMoney     = 1e12
	maxLevel     = 1_000_000
	maxUnits     = 100_000 * Whole
	maxSpeed     = 100 * Whole
	maxSpread    = 100
)

// Problem is something that keeps a project from being scheduled.
type Problem struct {
	Task     int    // place in Tasks, or -1
	Resource int    // place in Resources, or -1
	Field    string // the name of the struct field at fault
	Message  string
}

func (p *Problem) Error() string { return p.Message }

// Check returns the project's first problem, as a *Problem, or nil.
func (p *Project) Check() error {
	if problems := p.Problems(); len(problems) > 0 {
		return &problems[0]
	}
	return nil
}

// Problems lists everything that is wrong with the project.
func (p *Project) Problems() []Problem {
	c := checker{Project: p}
	if c.checkSize(); c.problems != nil {
		return c.problems // the other checks would only take long
	}
	c.roster, c.timing = p.Roster(), p.Timing()
	if len(p.Tasks) == 0 {
		c.add(-1, -1, "Tasks", "the project has no tasks")
	}
	c.checkTerms()
	c.checkDates()
	c.checkPeople()
	c.checkTasks()
	c.checkLinks()
	return c.problems
}

type checker struct {
	*Project
	problems []Problem

	roster    *Roster
	timing    *Timing
	partTime  bool     // somebody has a week of their own, or leaves
	heads     []int    // of leastStarts, once needed
	ownStarts [7][]int // when people's own shifts begin, once needed
}

func (c *checker) add(task, resource int, field, format string, args ...any) {
	c.problems = append(c.problems, Problem{task, resource, field, fmt.Sprintf(format, args...)})
}

func isMoney(amount float64) bool { return amount >= 0 && amount <= maxMoney }

func (c *checker) checkSize() {
	links := 0
	for i := range c.Tasks {
		links += len(c.Tasks[i].After)
	}
	switch {
	case len(c.Tasks) > limits.Tasks:
		c.add(-1, -1, "Tasks", "the project has %d tasks; the most is %d", len(c.Tasks), limits.Tasks)
	case len(c.Resources) > limits.People:
		c.add(-1, -1, "Resources", "the project has %d people; the most is %d", len(c.Resources), limits.People)
	case links > limits.Links:
		c.add(-1, -1, "Tasks", "the project has %d links; the most is %d", links, limits.Links)
	}
}

func (c *checker) isHour(step int) bool { return step >= 0 && step <= maxHour*(60/c.StepMinutes()) }

func (c *checker) isLength(steps int) bool {
	return steps >= 0 && steps <= maxTaskHours*(60/c.StepMinutes())
}

func (c *checker) hours(steps int) string {
	return strconv.FormatFloat(math.Round(100*c.InHours(steps))/100, 'f', -1, 64)
}

func (c *checker) checkTerms() {
	if err := money.CheckCurrency(c.Currency); err != nil {
		c.add(-1, -1, "Currency", "%v", err)
	}
	if !isMoney(c.OperatingCost) {
		c.add(-1, -1, "OperatingCost", "the operating cost is %v; it must be from 0 to %.0f", c.OperatingCost, maxMoney)
	}
	if c.Step != 0 && c.Step != c.StepMinutes() {
		c.add(-1, -1, "Step", "the step is %d minutes; it must divide 60", c.Step)
	}
	if !c.isHour(c.Deadline) {
		c.add(-1, -1, "Deadline", "the deadline is hour %s; it must be from 1 to %d", c.hours(c.Deadline), maxHour)
	}
	if !c.isHour(c.Status.Step) {
		c.add(-1, -1, "Status", "the status date is hour %s; it must be from 0 to %d", c.hours(c.Status.Step), maxHour)
	}
	c.checkSpread()
	if !(c.Budget >= 0 && c.Budget <= maxBudget) {
		c.add(-1, -1, "Budget", "the budget is %v; it must be from 0 to %.0f", c.Budget, maxBudget)
	}
	if c.Absences != Pause && c.Absences != Avoid {
		c.add(-1, -1, "Absences", "the absence rule must be pause or avoid")
	}
}

func (c *checker) checkAbsences(i int) {
	r := &c.Resources[i]
	for _, away := range r.Away {
		switch {
		case away.To < away.From:
			c.add(-1, i, "Away", "%s has a booking that ends at hour %s, before it starts at hour %s", r.Title(), c.hours(away.To), c.hours(away.From))
		case !c.isHour(away.From) || !c.isHour(away.To) && away.To != Forever:
			c.add(-1, i, "Away", "%s has a booking from hour %s to %s; hours must be from 0 to %d", r.Title(), c.hours(away.From), c.hours(away.To), maxHour)
		}
	}
}

func (c *checker) checkPeople() {
	seen := make(map[int]bool, len(c.Resources))
	for i := range c.Resources {
		r := &c.Resources[i]
		switch {
		case r.ID < 1 || r.ID > maxID:
			c.add(-1, i, "ID", "a person's id must be from 1 to %d, not %d", maxID, r.ID)
		case seen[r.ID]:
			c.add(-1, i, "ID", "two people have the id %d", r.ID)
		}
		seen[r.ID] = true
		if !isMoney(r.Rate) {
			c.add(-1, i, "Rate", "%s has the rate %v; it must be from 0 to %.0f", r.Title(), r.Rate, maxMoney)
		}
		if !isMoney(r.OvertimeRate) {
			c.add(-1, i, "OvertimeRate", "%s has the overtime rate %v; it must be from 0 to %.0f", r.Title(), r.OvertimeRate, maxMoney)
		}
		if !isMoney(r.DeploymentCost) {
			c.add(-1, i, "DeploymentCost", "%s has the deployment cost %v; it must be from 0 to %.0f", r.Title(), r.DeploymentCost, maxMoney)
		}
		c.checkAbsences(i)
		c.checkResourceKind(i)
		c.partTime = c.partTime || !r.Week.IsZero() || r.Leaves()
		for _, skill := range slices.Sorted(maps.Keys(r.Skills)) {
			if level := r.Skills[skill]; level < 0 || level > maxLevel {
				c.add(-1, i, "Skills", "%s has %s at level %d; a level must be from 0 to %d", r.Title(), skill, level, maxLevel)
			}
		}
	}
}

func (c *checker) checkTasks() {
	seen := make(map[int]bool, len(c.Tasks))
	for i := range c.Tasks {
		t := &c.Tasks[i]
		switch {
		case t.ID < 1 || t.ID > maxID:
			c.add(i, -1, "ID", "a task's id must be from 1 to %d, not %d", maxID, t.ID)
		case seen[t.ID]:
			c.add(i, -1, "ID", "two tasks have the id %d", t.ID)
		}
		seen[t.ID] = true
		if !c.isLength(t.Hours) {
			c.add(i, -1, "Hours", "%s takes %s hours; it must take from 0 to %d", t.Title(), c.hours(t.Hours), maxTaskHours)
		}
		if t.Elapsed && !t.NeedsNobody() {
			c.add(i, -1, "Hours", "%s takes elapsed time, which only a task for nobody can", t.Title())
		}
		if !isMoney(t.FixedCost) {
			c.add(i, -1, "FixedCost", "%s has the fixed cost %v; it must be from 0 to %.0f", t.Title(), t.FixedCost, maxMoney)
		}
		c.checkRange(i)
		c.checkProgress(i)
		c.checkNeeds(i)
		c.checkPlacing(i)
	}
}

// checkPlacing leaves alone a pin that cannot be kept: the user may be halfway
// through moving tasks, and the validator and the solver both report it.
func (c *checker) checkPlacing(i int) {
	t := &c.Tasks[i]
	if _, known := c.roster.place(t.Pin.Resource); !known && t.Pin.Resource != 0 {
		c.add(i, -1, "Pin", "%s is pinned to person %d, who does not exist", t.Title(), t.Pin.Resource)
	}
	if t.Pin.Timed && !c.isHour(t.Pin.Start) {
		c.add(i, -1, "Pin", "%s is pinned to hour %s; it must be from 0 to %d", t.Title(), c.hours(t.Pin.Start), maxHour)
	}
	if !c.isHour(t.EarliestStart) {
		c.add(i, -1, "EarliestStart", "%s may start from hour %s; that must be from 0 to %d", t.Title(), c.hours(t.EarliestStart), maxHour)
	}
	if !c.isHour(t.Due.Step) {
		c.add(i, -1, "Due", "%s is due at hour %s; that must be from 0 to %d", t.Title(), c.hours(t.Due.Step), maxHour)
	}
}

func (c *checker) checkLinks() {
	index := c.TaskIndex()
	for i := range c.Tasks {
		for _, link := range c.Tasks[i].After {
			if _, known := index[link.Task]; !known {
				c.add(i, -1, "After", "%s comes after task %d, which does not exist", c.Tasks[i].Title(), link.Task)
			}
			if !c.isLength(max(link.Lag, -link.Lag)) {
				c.add(i, -1, "After", "%s has a lag of %s hours; a lag must be from -%d to %[3]d", c.Tasks[i].Title(), c.hours(link.Lag), maxTaskHours)
			}
			if link.Type < FinishToStart || link.Type > StartToFinish {
				c.add(i, -1, "After", "%s has a link that is not of the type FS, SS, FF or SF", c.Tasks[i].Title())
			}
		}
	}
	_, cycle := sortLinks(c.predecessors())
	if cycle == nil {
		return
	}
	var names []string
	for _, t := range append(cycle, cycle[0]) {
		names = append(names, c.Tasks[t].Title())
	}
	c.add(cycle[0], -1, "After", "the links form a cycle, so none of its tasks can start: %s", strings.Join(names, " → "))
}
