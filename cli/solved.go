package cli

import (
	"cmp"
	"fmt"
	"io"
	"slices"

	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/verdict"
	"skillplan/internal/wording/words"
	"skillplan/project"
	"skillplan/solver"
)

// solved is a result with all that it takes to report it.
type solved struct {
	*solver.Result
	project *project.Project
	options solver.Options
	output  string // where it was written, if it was
}

// print ends with the summary, so that a long table does not push it off the screen.
func (s solved) print(w io.Writer) {
	if s.Supervisor != nil {
		fmt.Fprintln(w, "Supervisor")
		printSupervisor(w, s.Supervisor, "  ")
		fmt.Fprintln(w)
	}
	summary := table(w)
	switch {
	case s.Schedule == nil:
		s.summariseFailure(summary)
	case s.Goal == solver.Front:
		s.printFront(w)
		fmt.Fprintf(summary, "Trade-off\t%s, none both longer and dearer than another\n", words.Count(len(s.Front), "schedule", "schedules"))
		fmt.Fprintf(summary, "Soonest\t%s\n", verdict.Duration(s.project, s.Result))
	default:
		if s.output == "" {
			s.printSchedule(w)
		}
		fmt.Fprintf(summary, "Status\t%s\nDuration\t%s\nCost\t%s\n", verdict.Status(s.project, s.Result), verdict.Duration(s.project, s.Result), verdict.Cost(s.Result))
		if when := dates.Of(s.project); when.Dated() {
			fmt.Fprintf(summary, "Ends\t%s\n", when.Finish(s.Duration))
		}
		if parts := costParts(s.project.Costs(s.Schedule)); parts != "" {
			fmt.Fprintf(summary, "Made up of\t%s\n", parts)
		}
	}
	if s.Explanation.Text != "" {
		fmt.Fprintf(summary, "Why\t%s\n", s.Explanation.Text)
	}
	fmt.Fprintf(summary, "Search\t%s, %s in %.3f s; %s\n", s.Method, words.Count(int(s.Evaluations), "evaluation", "evaluations"), s.Elapsed.Seconds(), stopReason(s.Stop))
	if s.output != "" {
		fmt.Fprintf(summary, "Written to\t%s\n", s.output)
	}
	summary.Flush()
}

func (s solved) summariseFailure(w io.Writer) {
	fmt.Fprintf(w, "Status\t%s\n", verdict.Status(s.project, s.Result))
	if s.Nearest != nil {
		fmt.Fprintf(w, "Nearest\t%s, at a cost of %s\n", words.Hours(s.Nearest.Duration), words.Money(s.Nearest.Cost))
	}
}

func stopReason(stop solver.Stop) string {
	switch stop {
	case solver.StopProved:
		return "ended with a proof"
	case solver.StopFinished:
		return "ran its course"
	case solver.StopTime:
		return "reached its time limit"
	case solver.StopEvaluations:
		return "reached its limit of evaluations"
	case solver.StopCancelled:
		return "was interrupted"
	}
	return string(stop)
}

func (s solved) printSchedule(w io.Writer) {
	p, byStart := s.project, project.Schedule{Assignments: slices.Clone(s.Schedule.Assignments)}
	slices.SortFunc(byStart.Assignments, func(a, b project.Assignment) int {
		return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(a.Resource, b.Resource), cmp.Compare(a.Task, b.Task))
	})
	tasks, people, finishes := p.TaskIndex(), p.ResourceIndex(), p.Finishes(&byStart)
	rows, when := table(w), dates.Of(p)
	fmt.Fprintln(rows, "Start\tFinish\tWho\tWhat")
	for i, a := range byStart.Assignments {
		who := "nobody"
		if r, known := people[a.Resource]; known {
			who = p.Resources[r].Title()
		}
		var start, finish any = a.Start, finishes[i]
		if when.Dated() {
			start, finish = when.Start(a.Start), when.Finish(finishes[i])
			if a.Start == finishes[i] {
				start = finish
			}
		}
		fmt.Fprintf(rows, "%v\t%v\t%s\t%s\n", start, finish, who, p.Tasks[tasks[a.Task]].Title())
	}
	fmt.Fprintln(rows)
	rows.Flush()
}

func (s solved) printFront(w io.Writer) {
	rows := table(w)
	fmt.Fprintln(rows, "Hours\tCost\tCannot cost less than")
	for _, point := range s.Front {
		fmt.Fprintf(rows, "%s\t%s\t%s\n", words.Number(point.Duration), words.Money(point.Cost), words.Money(point.CostBound))
	}
	fmt.Fprintln(rows)
	rows.Flush()
}
