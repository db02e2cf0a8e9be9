package validator

import (
	"cmp"
	"slices"
	"sort"
	"strconv"

	"skillplan/internal/wording/words"
	"skillplan/project"
)

// booking is a task that takes up some of a resource's time.
type booking struct {
	person, task  int // ids
	start, finish int
	units         project.Percent
}

// checkLoads judges full-time people with full-time work pair by pair, and all
// others by the sum of their work.
func (c *checker) checkLoads() {
	diaries := c.diaries()
	var plain [][]booking
	var shared []int
	for r, diary := range diaries {
		resource := &c.project.Resources[r]
		if resource.Equipment || resource.Capacity() != project.Whole || slices.ContainsFunc(diary, func(b booking) bool { return b.units != project.Whole }) {
			shared = append(shared, r)
		} else {
			plain = append(plain, diary)
		}
	}
	c.checkConflicts(plain)
	for _, r := range shared {
		if over := overloads(diaries[r], c.project.Resources[r].Capacity()); over != nil {
			c.reportOverloads(&c.project.Resources[r], diaries[r], over)
		}
	}
}

// diaries lists each resource's bookings by start.
func (c *checker) diaries() [][]booking {
	diaries := make([][]booking, len(c.project.Resources))
	for _, slot := range c.slots {
		if slot.holdsCrew() {
			for _, m := range slot.members {
				diaries[m.Place] = append(diaries[m.Place], booking{m.Resource, slot.Task, slot.Start, slot.Finish, m.Units})
			}
		}
	}
	for _, diary := range diaries {
		slices.SortFunc(diary, func(a, b booking) int {
			return cmp.Or(cmp.Compare(a.start, b.start), cmp.Compare(a.task, b.task))
		})
	}
	return diaries
}

// overload is a stretch of time in which a resource's tasks take more than it has.
type overload struct {
	from, to int
	peak     project.Percent
}

func overloads(diary []booking, capacity project.Percent) (found []overload) {
	type change struct {
		at int
		by project.Percent
	}
	changes := make([]change, 0, 2*len(diary))
	for _, b := range diary {
		changes = append(changes, change{b.start, b.units}, change{b.finish, -b.units})
	}
	slices.SortFunc(changes, func(a, b change) int { return cmp.Compare(a.at, b.at) })
	var load project.Percent
	for i, now := range changes {
		// All work ends, so any load has a change after it.
		if load += now.by; load <= capacity || changes[i+1].at == now.at {
			continue
		}
		if last := len(found) - 1; last >= 0 && found[last].to == now.at {
			found[last].to, found[last].peak = changes[i+1].at, max(found[last].peak, load)
		} else {
			found = append(found, overload{now.at, changes[i+1].at, load})
		}
	}
	return found
}

// reportOverloads words the first, and names the tasks of all.
func (c *checker) reportOverloads(resource *project.Resource, diary []booking, over []overload) {
	var all, first []int
	for _, b := range diary {
		next := sort.Search(len(over), func(i int) bool { return over[i].to > b.start })
		if next < len(over) && over[next].from < b.finish {
			if all = append(all, b.task); next == 0 {
				first = append(first, b.task)
			}
		}
	}
	again := ""
	if len(over) > 1 {
		again = " It happens again " + c.when.Span(over[1].from, over[1].to)
		if len(over) > 2 {
			again += ", and " + words.Count(len(over)-2, "more time", "more times")
		}
		again += "."
	}
	c.add(Capacity, all, []int{resource.ID}, "%s is overloaded %s: %s take %s, out of %s.%s",
		resource.Title(), c.when.Span(over[0].from, over[0].to), shortList(first, c.taskTitle),
		amount(resource, over[0].peak), amount(resource, resource.Capacity()), again)
}

// amount is "150%" of a person, and "3 units" of equipment or a pool.
func amount(of *project.Resource, units project.Percent) string {
	switch {
	case !of.Equipment && of.Capacity() <= project.Whole:
		return strconv.Itoa(int(units)) + "%"
	case units == project.Whole:
		return "1 unit"
	}
	return strconv.FormatFloat(float64(units)/100, 'f', -1, 64) + " units"
}
