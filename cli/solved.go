package cli

import (
	"fmt"
	"io"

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
	tasks   bool   // whether to list them with their slack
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
		if s.tasks {
			printTasks(w, s.project, s.Schedule, true)
		}
		s.printFront(w)
		fmt.Fprintf(summary, "Trade-off\t%s, none both longer and dearer than another\n", words.Count(len(s.Front), "schedule", "schedules"))
		fmt.Fprintf(summary, "Soonest\t%s\n", verdict.Duration(s.project, s.Result))
	default:
		if s.output == "" || s.tasks {
			printTasks(w, s.project, s.Schedule, s.tasks)
		}
		fmt.Fprintf(summary, "Status\t%s\nDuration\t%s\nCost\t%s\n", verdict.Status(s.project, s.Result), verdict.Duration(s.project, s.Result), verdict.Cost(s.project, s.Result))
		if when := dates.Of(s.project); when.Dated() {
			fmt.Fprintf(summary, "Ends\t%s\n", when.Finish(s.Duration))
		}
		if parts := costParts(s.project.Costs(s.Schedule), s.project.Currency); parts != "" {
			fmt.Fprintf(summary, "Made up of\t%s\n", parts)
		}
	}
	if s.Lateness > 0 {
		fmt.Fprintf(summary, "Late\t%s\n", lateWords(s.project, s.Lateness, s.LateTasks))
	}
	if s.Changes != nil {
		fmt.Fprintf(summary, "Changes\t%s\n", changeWords(s.project, s.Changes))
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
		fmt.Fprintf(w, "Nearest\t%s, at a cost of %s\n", dates.Of(s.project).Hours(s.Nearest.Duration), words.Money(s.Nearest.Cost, s.project.Currency))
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

// changeWords is "3 tasks change hands; 12 move, by 40 hours in all".
func changeWords(p *project.Project, c *project.Changes) string {
	people := words.Count(c.People, "task changes", "tasks change") + " hands"
	if c.People == 0 {
		people = "no task changes hands"
	}
	if c.Starts == 0 {
		return people + ", and none moves"
	}
	return fmt.Sprintf("%s; %s, by %s in all", people, words.Count(c.Starts, "moves", "move"), dates.Of(p).Length(c.Shift))
}

func (s solved) printFront(w io.Writer) {
	rows := table(w)
	fmt.Fprintln(rows, "Hours\tCost\tCannot cost less than")
	for _, point := range s.Front {
		fmt.Fprintf(rows, "%s\t%s\t%s\n", dates.Of(s.project).Figure(point.Duration), words.Money(point.Cost, s.project.Currency), words.Money(point.CostBound, s.project.Currency))
	}
	fmt.Fprintln(rows)
	rows.Flush()
}
