package merge

import (
	"reflect"
	"slices"
	"strconv"
	"strings"

	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/notation"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// compare finds what is added and changed in a project that counts in minutes.
func (out *Outcome) compare(after *project.Project) {
	was, d := out.before.TaskIndex(), differ{dates.Of(after), notation.NamesOf(after), map[int]string{}, after.Currency}
	for _, task := range slices.Concat(out.before.Tasks, after.Tasks) {
		d.titles[task.ID] = task.Title()
	}
	out.details = map[int][]string{}
	for i := range after.Tasks {
		task := &after.Tasks[i]
		if t, old := was[task.ID]; !old {
			out.Added = append(out.Added, task.ID)
			out.details[task.ID] = append([]string{d.Hours(task.Hours), "for " + d.who(task)}, d.progress(&project.Task{}, task)...)
		} else if details := d.differences(&out.before.Tasks[t], task); details != nil {
			out.Changed, out.details[task.ID] = append(out.Changed, task.ID), details
		}
	}
}

type differ struct {
	dates.Speaker
	names  *notation.Names
	titles map[int]string // of tasks, by id

	currency string
}

func (d differ) who(t *project.Task) string {
	switch who := d.names.FormatNeeds(t.AllNeeds()); {
	case t.NeedsNobody():
		return "nobody"
	case who == "":
		return "anybody"
	default:
		return who
	}
}

func (d differ) differences(old, now *project.Task) (details []string) {
	note := func(differs bool, what string) {
		if differs {
			details = append(details, what)
		}
	}
	details = d.progress(old, now)
	note(old.Name != now.Name, "renamed from "+old.Title())
	note(old.Hours != now.Hours, "takes "+d.Hours(now.Hours)+", not "+d.Hours(old.Hours))
	if !reflect.DeepEqual(old.AllNeeds(), now.AllNeeds()) && d.who(old) != d.who(now) {
		details = append(details, "for "+d.who(now)+", not "+d.who(old))
	}
	if !sameLinks(old.After, now.After) {
		gained, lost := d.onlyAfter(now, old), d.onlyAfter(old, now)
		note(gained != "", "now after "+gained)
		note(lost != "", "no longer after "+lost)
		note(gained+lost == "", "a link has another type or lag")
	}
	if !sameMoment(old.Due, now.Due) {
		note(now.Due.Given, "due "+d.Deadline(now.Due.Step))
		note(!now.Due.Given, "no longer due")
	}
	if !sameMoment(project.Moment{Step: old.EarliestStart, Date: old.EarliestDay}, project.Moment{Step: now.EarliestStart, Date: now.EarliestDay}) {
		details = append(details, "not before "+d.Start(now.EarliestStart))
	}
	note(old.FixedCost != now.FixedCost, "fixed cost "+words.Money(now.FixedCost, d.currency))
	note(old.Low != now.Low || old.High != now.High, "another range of hours")
	note(old.Elapsed != now.Elapsed, "another kind of time (elapsed or working)")
	note(old.Label != now.Label, "labelled "+strconv.Quote(now.Label))
	note(!slices.Equal(old.Group, now.Group), "under "+strconv.Quote(strings.Join(now.Group, " / ")))
	if old.Pin != now.Pin && !now.Done() {
		note(now.Pin.Timed || !old.Pin.Timed, "another pin")
		note(old.Pin.Timed && !now.Pin.Timed, "its start is no longer pinned")
	}
	return details
}

// onlyAfter names the predecessors that one version of a task has, and the other lacks.
func (d differ) onlyAfter(task, other *project.Task) string {
	var titles []string
	seen := map[int]bool{}
	for _, link := range other.After {
		seen[link.Task] = true
	}
	for _, link := range task.After {
		if !seen[link.Task] {
			titles, seen[link.Task] = append(titles, d.titles[link.Task]), true
		}
	}
	return words.List(titles)
}

func (d differ) progress(old, now *project.Task) []string {
	a, b := old.Progress, now.Progress
	switch {
	case sameMoment(a.Start, b.Start) && sameMoment(a.Finish, b.Finish) && a.Remaining == b.Remaining && a.Spent == b.Spent && slices.Equal(a.By, b.By):
		return nil
	case !b.Start.Given:
		return []string{"not started after all"}
	case now.Done():
		return []string{"done " + d.At(b.Finish.Step, true)}
	}
	return []string{"under way since " + d.Day(b.Start.Step, false) + ", with " + d.Hours(b.Remaining) + " left"}
}

// sameMoment also goes by the dates, as a new holiday changes the hours.
func sameMoment(a, b project.Moment) bool {
	return a.Given == b.Given && (a.Step == b.Step || !a.Date.IsZero() && a.Date.Equal(b.Date))
}

// sameLinks takes no notice of their order.
func sameLinks(a, b []project.Link) bool {
	if slices.Equal(a, b) {
		return true
	}
	const inA, inB = 1, 2
	found := map[project.Link]int{}
	for _, link := range a {
		found[link] |= inA
	}
	for _, link := range b {
		found[link] |= inB
	}
	for _, in := range found {
		if in != inA|inB {
			return false
		}
	}
	return true
}
