package project

import (
	"slices"
	"strconv"
	"time"

	"skillplan/internal/limits"
	"skillplan/internal/wording/words"
)

func units(amount Percent) string { return strconv.FormatFloat(float64(amount)/100, 'f', -1, 64) }

func (c *checker) checkResourceKind(i int) {
	r := &c.Resources[i]
	if r.Units < 0 || r.Units > maxUnits {
		c.add(-1, i, "Units", "%s has %s units; they must be from 0.01 to %s", r.Title(), units(r.Units), units(maxUnits))
	}
	if r.Speed < 0 || r.Speed > maxSpeed {
		c.add(-1, i, "Speed", "%s has the speed %s; it must be from 0.01 to %s", r.Title(), units(r.Speed), units(maxSpeed))
	}
	switch fault := r.Week.check(); {
	case r.Week.IsZero():
	case fault != "":
		c.add(-1, i, "Week", "in the week of %s, %s", r.Title(), fault)
	case c.Start.IsZero():
		c.add(-1, i, "Week", "%s has a week of their own, but the project has no start date", r.Title())
	case c.timing.clock != nil && c.timing.clock.weekStep(&r.Week)%c.StepMinutes() != 0:
		c.add(-1, i, "Week", "the week of %s does not fit steps of %d minutes", r.Title(), c.StepMinutes())
	}
}

func (c *checker) checkNeeds(i int) {
	t, before := &c.Tasks[i], len(c.problems)
	switch {
	case t.Needs == nil:
		c.checkNeed(i, t.ownNeed(), "")
	case t.Skill != "" || len(t.People) > 0:
		c.add(i, -1, "Needs", "%s has both needs and a skill or people of its own; put those among its needs", t.Title())
	case len(t.Needs) > limits.Needs:
		c.add(i, -1, "Needs", "%s has %d needs; the most is %d", t.Title(), len(t.Needs), limits.Needs)
	default:
		for _, need := range t.Needs {
			c.checkNeed(i, need, "Needs")
		}
	}
	if len(c.problems) == before && !t.NeedsNobody() && !t.Done() {
		c.checkCrew(i)
	}
}

// checkNeed blames the given field or, with none, the task's own.
func (c *checker) checkNeed(i int, n Need, field string) {
	t := &c.Tasks[i]
	blame := func(own, format string, args ...any) {
		if field != "" {
			own = field
		}
		c.add(i, -1, own, format, append([]any{t.Title()}, args...)...)
	}
	switch {
	case n.Level < 0 || n.Level > maxLevel:
		blame("Level", "%s needs %s at level %d; a level must be from 0 to %d", n.Skill, n.Level, maxLevel)
	case n.Count < 0 || n.Count > limits.Crew:
		blame("", "%s has a need with the count %d; it must be from 1 to %d", n.Count, limits.Crew)
	case n.Units < 0 || n.Units > maxUnits:
		blame("", "%s needs %s units; they must be from 0.01 to %s", units(n.Units), units(maxUnits))
	case t.NeedsNobody() || t.Done() || len(t.Progress.By) > 0 || len(c.roster.Capable(n)) >= n.Members():
	case c.tooSmall(n) != nil:
		r := c.tooSmall(n)
		blame("People", "%s needs %s units of %s, which has only %s", units(n.Share()), r.Title(), units(r.Capacity()))
	case len(c.roster.Capable(n)) > 0:
		blame("", "%s needs %d %s, but only %s can fill that need", n.Members(), c.describe(n), c.names(c.roster.Capable(n)))
	case n.Skill == "" && n.People == nil:
		blame("People", "%s needs a person, and the project has none")
	case n.People == nil:
		blame("Skill", "%s needs %s, which nobody has", words.Skill(n.Skill, n.Level))
	case n.Skill != "":
		blame("People", "%s needs %s, which none of the people named for it has", words.Skill(n.Skill, n.Level))
	case len(n.People) == 0:
		blame("People", "%s has a need that names nobody")
	}
	for _, id := range n.People {
		if _, known := c.roster.place(id); !known {
			blame("People", "%s is for person %d, who does not exist", id)
		}
	}
}

// tooSmall returns equipment that would fill the need if there were more of it, or nil.
func (c *checker) tooSmall(n Need) *Resource {
	least := n
	least.Units = 1
	for _, r := range c.roster.Capable(least) {
		if !c.Resources[r].CanFill(n) {
			return &c.Resources[r]
		}
	}
	return nil
}

func (c *checker) describe(n Need) string {
	if n.Skill == "" {
		return "different people"
	}
	return "people with " + words.Skill(n.Skill, n.Level)
}

func (c *checker) names(people []int) string {
	const most = 4
	var names []string
	for _, r := range people[:min(len(people), most)] {
		names = append(names, c.Resources[r].Title())
	}
	if len(people) > most {
		return words.Some(names, len(people))
	}
	return words.List(names)
}

// checkCrew asks whether any crew at all could do the task.
func (c *checker) checkCrew(i int) {
	t := &c.Tasks[i]
	if t.Needs == nil && !c.partTime {
		return
	}
	field := "Needs"
	if t.Needs == nil {
		field = "People"
	}
	openings := c.roster.Openings(t)
	candidates := func() string {
		var all []int
		for _, o := range openings {
			all = append(all, o.Candidates...)
		}
		slices.Sort(all)
		return c.names(slices.Compact(all))
	}
	switch size := t.CrewSize(); {
	case size > limits.Crew:
		c.add(i, -1, field, "%s needs a crew of %d; the most is %d", t.Title(), size, limits.Crew)
	case !staffable(openings, func(Opening, int) bool { return true }):
		c.add(i, -1, field, "%s needs a crew of %d, and nobody fills two of its places, but only %s can fill them", t.Title(), size, candidates())
	case !c.partTime || t.Remaining() == 0:
	case !c.weeksMeet(openings) && size == 1:
		c.add(i, -1, field, "%s is for %s, whose own week has none of the project's working hours", t.Title(), candidates())
	case !c.weeksMeet(openings):
		c.add(i, -1, field, "%s needs its crew together, but the weeks of %s never meet", t.Title(), candidates())
	default:
		c.checkLeavers(i, field, openings)
	}
}

// weeksMeet reports whether some crew is at work together at some time of the week.
// If one is, that time begins with a shift of the project or of a member.
func (c *checker) weeksMeet(openings []Opening) (meet bool) {
	if c.timing.clock == nil {
		return true
	}
	holds := func(shifts []Shift, minute int) bool {
		return slices.ContainsFunc(shifts, func(s Shift) bool { return s.From <= minute && minute < s.To })
	}
	c.timing.clock.eachKindOfDay(func(day time.Weekday, shifts []Shift) {
		for _, minute := range c.shiftStarts(day, shifts) {
			meet = meet || holds(shifts, minute) && staffable(openings, func(_ Opening, r int) bool {
				return c.Resources[r].Week.IsZero() || holds(c.Resources[r].Week[day], minute)
			})
		}
	})
	return meet
}

func (c *checker) shiftStarts(day time.Weekday, shifts []Shift) []int {
	if c.ownStarts[day] == nil {
		c.ownStarts[day] = []int{}
		for r := range c.Resources {
			for _, shift := range c.Resources[r].Week[day] {
				c.ownStarts[day] = append(c.ownStarts[day], shift.From)
			}
		}
		slices.Sort(c.ownStarts[day])
		c.ownStarts[day] = slices.Clip(slices.Compact(c.ownStarts[day]))
	}
	starts := c.ownStarts[day]
	for _, shift := range shifts {
		starts = append(starts, shift.From)
	}
	return starts
}

// checkLeavers asks whether enough people stay to finish the task, were it all that they had to do.
func (c *checker) checkLeavers(i int, field string, openings []Opening) {
	t := &c.Tasks[i]
	var leavers []int
	stays := func(o Opening, r int) bool {
		if !c.Resources[r].Leaves() {
			return true
		}
		if c.heads == nil {
			c.heads = c.leastStarts()
		}
		if c.timing.Diary(t, r).FirstStart(c.heads[i], c.Resources[r].Takes(t.Remaining(), t.AllNeeds()[o.Need])) < Forever {
			return true
		}
		leavers = append(leavers, r)
		return false
	}
	if staffable(openings, stays) {
		return
	}
	slices.Sort(leavers)
	verb := "leave"
	if leavers = slices.Compact(leavers); len(leavers) == 1 {
		verb = "leaves"
	}
	why := "nobody else can do it"
	if slices.ContainsFunc(leavers, func(r int) bool { return slices.Contains(t.Progress.By, c.Resources[r].ID) }) {
		why = "it stays with whoever began it; name somebody else in its progress"
	}
	c.add(i, -1, field, "%s cannot end before %s %s, and %s", t.Title(), c.names(leavers), verb, why)
}

// leastStarts bounds each task's start by its dates and links, with everybody as fast
// as the fastest.
func (c *checker) leastStarts() []int {
	var fastest Resource
	for r := range c.Resources {
		fastest.Speed = max(fastest.Speed, c.Resources[r].Speed, Whole)
	}
	starts, _, _ := c.earliestTimes(func(t *Task) int { return fastest.Takes(t.Remaining(), Need{}) }, false)
	return starts
}
