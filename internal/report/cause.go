package report

import (
	"maps"
	"slices"
	"strings"

	"skillplan/internal/wording/words"
	"skillplan/project"
)

// inquiry traces a late end back through the tasks that held each other up. It goes by places in Tasks.
type inquiry struct {
	speaker
	timing *project.Timing
	placed []*project.Placement
	agreed map[int]*project.Agreed // by id
	turns  map[int][]int           // the tasks that each one's people had just before it
	parts  map[int][]int           // of those that were handed over since the baseline, by id

	overran, beganLate []finding
	added              []string
	away, foreseen     []absence
	lost               int // steps, by all but the foreseen absences
}

// finding is a clause about a task, and the time that it lost.
type finding struct {
	clause string
	steps  int
}

type absence struct{ person, from, to int }

// cause says what differs from the baseline among the tasks that lead to a later end. It is empty if the data shows nothing.
func (st *Status) cause(say speaker) string {
	p := st.Project
	if p.Baseline.IsZero() || st.Duration <= p.Baseline.End.Step {
		return ""
	}
	q := inquiry{speaker: say, timing: p.Timing(), placed: st.byTask, agreed: map[int]*project.Agreed{}, turns: turns(st.byTask)}
	for i, agreed := range p.Baseline.Tasks {
		q.agreed[agreed.Task] = &p.Baseline.Tasks[i]
	}
	q.parts = map[int][]int{}
	for id, parts := range st.parts {
		q.parts[id] = slices.DeleteFunc(slices.Clone(parts), func(t int) bool { return q.agreed[p.Tasks[t].ID] != nil })
	}
	var queue []int
	for t, placed := range q.placed {
		if placed != nil && placed.Finish == st.Duration {
			queue = append(queue, t)
		}
	}
	traced := map[int]bool{}
	for ; len(queue) > 0; queue = queue[1:] {
		if t := q.whole(queue[0]); !traced[t] {
			holders, _ := q.holders(t)
			traced[t], queue = true, append(queue, holders...)
		}
	}
	for _, t := range slices.Sorted(maps.Keys(traced)) {
		q.examine(t)
	}
	if found := q.sentences(); found != "" {
		return "Since the baseline, in the work that now holds the end: " + found + q.remainder(st.Duration-p.Baseline.End.Step)
	}
	// Work that has changed hands can hide the trail, so all slipped tasks are looked at.
	for t, placed := range q.placed {
		if placed == nil || q.whole(t) != t {
			continue
		} else if agreed := q.agreed[placed.Task]; agreed == nil || placed.Finish > agreed.Finish.Step {
			q.examine(t)
		}
	}
	if found := q.sentences(); found != "" {
		return "Since the baseline: " + found
	}
	return ""
}

// whole is the task of which one is a part, or else that one.
func (q *inquiry) whole(t int) int {
	if id := q.p.Tasks[t].PartOf; slices.Contains(q.parts[id], t) && q.placed[q.tasks[id]] != nil {
		return q.tasks[id]
	}
	return t
}

// first is the part with which a task began.
func (q *inquiry) first(t int) int {
	for _, part := range q.parts[q.p.Tasks[t].ID] {
		if q.placed[part].Began < q.placed[t].Began {
			t = part
		}
	}
	return t
}

func turns(byTask []*project.Placement) map[int][]int {
	inOrder := slices.DeleteFunc(slices.Clone(byTask), func(placed *project.Placement) bool { return placed == nil })
	sortBy(inOrder, func(placed *project.Placement) int { return placed.Finish })
	before, last := map[int][]int{}, map[int]*project.Placement{}
	for _, placed := range inOrder {
		for _, id := range placed.Resources() {
			if earlier := last[id]; earlier != nil && earlier.Finish <= placed.Start {
				before[placed.Place] = append(before[placed.Place], earlier.Place)
			}
			last[id] = placed
		}
	}
	return before
}

// holders are the new or slipped tasks that a task waited for last, beyond its start in the baseline.
// It was ready once they and the baseline allowed it to begin.
func (q *inquiry) holders(t int) (holders []int, ready int) {
	reached := map[int]int{} // the start that each allows
	first := q.first(t)
	for _, before := range q.turns[first] {
		reached[before] = q.placed[before].Finish
	}
	for _, link := range q.p.Tasks[t].After {
		if before, known := q.tasks[link.Task]; known && q.placed[before] != nil {
			end := q.placed[before].Finish
			if link.Type.FromStart() {
				end = q.placed[before].Began
			}
			// Work that began out of order did not wait.
			if allowed := q.timing.AfterLag(link, end); allowed <= q.placed[first].Began || link.Type.ToFinish() {
				reached[before] = max(reached[before], allowed)
			}
		}
	}
	last, agreed := 0, q.agreed[q.placed[t].Task]
	for _, step := range reached {
		last = max(last, step)
	}
	if agreed != nil && (last <= agreed.Start.Step || q.placed[t].Start <= agreed.Start.Step) {
		return nil, agreed.Start.Step
	}
	for before, step := range reached {
		if was := q.agreed[q.placed[before].Task]; step == last && (was == nil || q.placed[before].Finish > was.Finish.Step) {
			holders = append(holders, before)
		}
	}
	return holders, min(last, q.placed[first].Began)
}

func (q *inquiry) examine(t int) {
	task, placed, agreed := &q.p.Tasks[t], q.placed[t], q.agreed[q.p.Tasks[t].ID]
	holders, ready := q.holders(t)
	if agreed == nil {
		if q.added = append(q.added, q.task(task.ID)); holders == nil {
			ready = placed.Began
		}
		q.lost += task.Hours
		q.noteAbsences(placed, ready)
		return
	}
	length, allowedFor := q.agreedLength(task, agreed)
	if ready = max(ready, agreed.Start.Step); allowedFor {
		q.noteAbsences(placed, max(ready, agreed.Finish.Step))
	} else {
		q.noteAbsences(placed, ready)
	}
	diary := q.timing.Diary(task, placesOf(placed.Crew)...)
	over := q.length(task, placed, diary) - length
	for _, part := range q.parts[task.ID] {
		q.noteAbsences(q.placed[part], ready)
		over += q.length(&q.p.Tasks[part], q.placed[part], q.timing.Diary(task, placesOf(q.placed[part].Crew)...))
	}
	if over > 0 {
		verb := " takes "
		if placed.Done {
			verb = " took "
		}
		q.overran = append(q.overran, finding{q.task(task.ID) + verb + q.Length(over) + " longer than planned", over})
	}
	// Only the time for which its people were there is the task's own delay.
	began := q.placed[q.first(t)]
	switch late := q.timing.Diary(task, placesOf(began.Crew)...).Present(min(ready, began.Began), began.Began); {
	case late == 0 || task.Hours == 0:
	case task.Progress.Start.Given:
		q.beganLate = append(q.beganLate, finding{q.task(task.ID) + " began " + q.Length(began.Began-agreed.Start.Step) + " late", late})
	case ready < q.p.Status.Step && diary.Present(ready, q.p.Status.Step) > 0:
		q.beganLate = append(q.beganLate, finding{q.task(task.ID) + " was to begin on " + q.Day(agreed.Start.Step, false) + " and has not", late})
	}
}

// agreedLength is the working time that the baseline gave a task. The baseline does not keep absences,
// so it is taken to have allowed for today's if its dates still have room for the work.
func (q *inquiry) agreedLength(task *project.Task, agreed *project.Agreed) (length int, allowedFor bool) {
	from, to := agreed.Start.Step, agreed.Finish.Step
	var crew []project.Member
	for seat, id := range agreed.Crew {
		if place, known := q.people[id]; known {
			crew = append(crew, project.Member{Place: place, Need: task.NeedOfPlace(seat)})
		}
	}
	hours := task.Hours
	for _, part := range q.parts[task.ID] {
		hours += q.p.Tasks[part].Hours
	}
	diary, needed := q.timing.Diary(task, placesOf(crew)...), q.p.LengthFor(task, crew, hours)
	present := diary.Present(from, to)
	return max(present, min(needed, inTheirWeeks(diary, from, to))), present >= needed
}

// inTheirWeeks counts the steps at which a crew would work, were nobody away.
func inTheirWeeks(diary *project.Diary, from, to int) int {
	steps := to - from
	for _, off := range diary.Off(from, to) {
		steps -= off.To - off.From
	}
	return steps
}

// length is the working time that a task takes by its dates, without any for which it is put aside.
func (q *inquiry) length(task *project.Task, placed *project.Placement, diary *project.Diary) int {
	length := diary.Present(placed.Start, placed.Finish)
	if task.UnderWay() {
		length += diary.Present(placed.Began, max(placed.Began, min(q.p.Status.Step, placed.Start)))
	}
	return length
}

// noteAbsences keeps those that took working time from a task's people between a step and its finish.
func (q *inquiry) noteAbsences(placed *project.Placement, from int) {
	for _, r := range placesOf(placed.Crew) {
		for _, away := range q.p.Resources[r].Absences() {
			found := absence{r, away.From, away.To}
			if away.To != project.Forever && missesWork(q.timing, r, max(away.From, from), min(away.To, placed.Finish)) && !slices.Contains(q.away, found) && !slices.Contains(q.foreseen, found) {
				if q.unforeseen(found) {
					q.away, q.lost = append(q.away, found), q.lost+away.To-away.From
				} else {
					q.foreseen = append(q.foreseen, found)
				}
			}
		}
	}
}

// unforeseen reports whether the baseline counted on somebody for a time at which they are away.
func (q *inquiry) unforeseen(away absence) bool {
	return slices.ContainsFunc(q.p.Baseline.Tasks, func(agreed project.Agreed) bool {
		if agreed.Finish.Step <= away.from || away.to <= agreed.Start.Step || !slices.Contains(agreed.Crew, q.p.Resources[away.person].ID) {
			return false
		}
		t, known := q.tasks[agreed.Task]
		if !known {
			return false
		}
		_, allowedFor := q.agreedLength(&q.p.Tasks[t], &agreed)
		return !allowedFor
	})
}

// missesWork reports whether any of a period is in a person's own week.
func missesWork(timing *project.Timing, person, from, to int) bool {
	return from < to && inTheirWeeks(timing.Diary(nil, person), from, to) > 0
}

func (q *inquiry) sentences() string {
	const named = 3
	var tasks, others []string
	findings := slices.Concat(q.overran, q.beganLate)
	sortBy(findings, func(f finding) int { return -f.steps })
	for _, f := range findings[:min(len(findings), named)] {
		tasks = append(tasks, f.clause)
	}
	if more := len(findings) - named; more > 0 {
		tasks = append(tasks, "there "+verb(more, "is ", "are ")+words.Count(more, "smaller delay", "smaller delays"))
	}
	sortBy(q.away, func(a absence) int { return a.from })
	for _, a := range q.away[:min(len(q.away), named)] {
		others = append(others, q.wordAbsence(a))
	}
	if more := len(q.away) - named; more > 0 {
		others = append(others, "there "+verb(more, "is ", "are ")+words.Count(more, "more absence", "more absences"))
	}
	if n := len(q.added); n > 0 {
		others = append(others, words.Some(q.added[:min(n, named)], n)+verb(n, " was added", " were added"))
	}
	var sentences []string
	for _, clauses := range [][]string{tasks, others} {
		if clauses != nil {
			sentences = append(sentences, words.List(clauses)+".")
		}
	}
	return strings.Join(sentences, " ")
}

// remainder names the absences that the baseline planned around, if nothing else accounts for all of the slip.
func (q *inquiry) remainder(slip int) string {
	for _, f := range slices.Concat(q.overran, q.beganLate) {
		slip -= f.steps
	}
	var clauses []string
	for _, a := range q.foreseen[:min(len(q.foreseen), 2)] {
		clauses = append(clauses, q.wordAbsence(a))
	}
	if slip <= q.lost || clauses == nil {
		return ""
	}
	return " The work now also runs into time off that was planned: " + words.List(clauses) + "."
}

func verb(n int, one, many string) string {
	if n == 1 {
		return one
	}
	return many
}

func (q *inquiry) wordAbsence(a absence) string {
	who, first, last := q.p.Resources[a.person].Title()+" is away ", q.Day(a.from, false), q.Day(a.to, true)
	if a.to <= q.p.Status.Step {
		who = q.p.Resources[a.person].Title() + " was away "
	}
	if first == last {
		return who + "on " + first
	}
	return who + "from " + first + " to " + last
}
