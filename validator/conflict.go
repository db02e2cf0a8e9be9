package validator

import "sort"

// Overlapping pairs can be quadratic in number. A person's are all listed when
// they are at most pairsPerTask for each of that person's tasks, or else while
// sparePairs, which everybody shares, last.
const (
	pairsPerTask = 4
	sparePairs   = 20_000 // enough for 200 tasks at once
)

func (c *checker) checkConflicts(diaries [][]booking) {
	spare := sparePairs
	for _, diary := range diaries {
		switch pairs := countOverlaps(diary); {
		case pairs == 0:
		case pairs <= pairsPerTask*len(diary):
			c.reportEveryPair(diary)
		case pairs <= spare:
			spare -= pairs
			c.reportEveryPair(diary)
		default:
			c.reportEveryTask(diary)
		}
	}
}

// startedDuring returns the bookings after diary[i] that start before it finishes.
func startedDuring(diary []booking, i int) []booking {
	later, finish := diary[i+1:], diary[i].finish
	if len(later) == 0 || later[0].start >= finish {
		return nil
	}
	return later[:sort.Search(len(later), func(j int) bool { return later[j].start >= finish })]
}

func countOverlaps(diary []booking) int {
	pairs := 0
	for i := range diary {
		pairs += len(startedDuring(diary, i))
	}
	return pairs
}

func (c *checker) reportEveryPair(diary []booking) {
	for i, first := range diary {
		for _, second := range startedDuring(diary, i) {
			c.reportOverlap(first, second)
		}
	}
}

// reportEveryTask pairs each booking with the earlier one that ends last. That
// leaves out no task in conflict: one that overlaps only later ones ends last so far.
func (c *checker) reportEveryTask(diary []booking) {
	endsLast := diary[0]
	for _, next := range diary[1:] {
		if next.start < endsLast.finish {
			c.reportOverlap(endsLast, next)
		}
		if next.finish > endsLast.finish {
			endsLast = next
		}
	}
}

func (c *checker) reportOverlap(first, second booking) {
	c.add(Conflict, []int{first.task, second.task}, []int{first.person},
		"%s has two tasks at once: %s %s, and %s %s.",
		c.personTitle(first.person),
		c.taskTitle(first.task), c.when.Span(first.start, first.finish),
		c.taskTitle(second.task), c.when.Span(second.start, second.finish))
}
