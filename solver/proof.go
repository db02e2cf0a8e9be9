package solver

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"

	"skillplan/internal/fingerprint"
	"skillplan/internal/money"
	"skillplan/project"
)

// Recall returns what Solve said of a schedule that it made, with the names that p
// has now. It returns nil if the schedule has no proof, or if it or p has changed in
// anything that the proof rests on. The search's effort, Front, Changes and
// Supervisor are not kept.
func Recall(p *project.Project, s *project.Schedule) *Result {
	if s.Proof == nil || !fingerprint.Of(p).Proves(s) {
		return nil
	}
	proof, figures, step := s.Proof, p.Figures(p.Placements(s)), p.StepMinutes()
	return &Result{
		Status: Status(proof.Status), Goal: Goal(proof.Goal), Method: s.Method, Stop: Stop(proof.Stop),
		Schedule: s, Duration: figures.Duration, Cost: figures.Cost, Lateness: figures.Lateness, LateTasks: figures.LateTasks,
		LatenessBound: proof.LatenessBound / step, DurationBound: proof.DurationBound / step, CostBound: proof.CostBound,
		Explanation: Explanation{namesOf(p).fill(proof.Explanation), slices.Clone(proof.Tasks), slices.Clone(proof.Resources)},
	}
}

// seal is the last step of a result. It gives each schedule its proof, and then
// puts names in place of the explanations' marks. The options hold the limits used.
func (r *Result) seal(p *project.Project, o Options) {
	names, signer := namesOf(p), fingerprint.Of(p)
	sign := func(point Point) {
		proof := project.Proof{
			Goal: string(r.Goal), Deadline: min(o.Deadline, farthestDeadline) * p.StepMinutes(), Budget: min(o.Budget, largestBudget),
			Status: string(r.Status), Stop: string(r.Stop),
			LatenessBound: r.LatenessBound * p.StepMinutes(), DurationBound: r.DurationBound * p.StepMinutes(), CostBound: point.CostBound,
			Explanation: point.Explanation.Text, Tasks: slices.Clone(point.Explanation.Tasks), Resources: slices.Clone(point.Explanation.Resources),
		}
		switch r.Goal {
		case Weighted:
			proof.Weight = o.Weight
		case Front:
			// A point stands alone, whatever is proved of the rest of the curve.
			if proof.Status = string(Feasible); money.Proved(point.Cost, point.CostBound) && r.Lateness == r.LatenessBound {
				proof.Status = string(Optimal)
			}
		}
		signer.Sign(point.Schedule, proof)
	}
	if len(r.Front) > 0 {
		sign(Point{Cost: r.Cost, CostBound: r.Front[0].CostBound, Schedule: r.Schedule, Explanation: r.Explanation})
	} else if r.Schedule != nil {
		sign(Point{Cost: r.Cost, CostBound: r.CostBound, Schedule: r.Schedule, Explanation: r.Explanation})
	}
	for i, point := range r.Front {
		sign(point)
		r.Front[i].Explanation.Text = names.fill(point.Explanation.Text)
	}
	if r.Nearest != nil {
		r.Nearest.Explanation.Text = names.fill(r.Nearest.Explanation.Text)
	}
	r.Explanation.Text = names.fill(r.Explanation.Text)
}

// Limits beyond these are stored as these, which a file can hold and no schedule reaches.
const farthestDeadline, largestBudget = 100_000_000_000_000, 1e300

// An explanation is written with marks in place of names, so that a stored one
// follows a rename.
func taskMark(id int) string     { return fmt.Sprintf("{task %d}", id) }
func resourceMark(id int) string { return fmt.Sprintf("{resource %d}", id) }

var marks = regexp.MustCompile(`\{(task|resource) (\d+)\}`)

// names turns marks into the titles of a project's tasks and resources.
type names struct {
	p                *project.Project
	tasks, resources map[int]int
}

func namesOf(p *project.Project) names { return names{p, p.TaskIndex(), p.ResourceIndex()} }

func (n names) fill(text string) string {
	return marks.ReplaceAllStringFunc(text, func(mark string) string {
		parts := marks.FindStringSubmatch(mark)
		id, _ := strconv.Atoi(parts[2])
		if t, known := n.tasks[id]; known && parts[1] == "task" {
			return n.p.Tasks[t].Title()
		}
		if r, known := n.resources[id]; known && parts[1] == "resource" {
			return n.p.Resources[r].Title()
		}
		return mark
	})
}
