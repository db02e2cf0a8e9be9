// Package fingerprint ties a stored proof to all that it rests on.
//
// It walks the model by reflection, so a new field counts unless it is listed as
// harmless. Fields count by name, and not while they are zero, so a new field leaves
// the proofs in older files standing.
package fingerprint

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"reflect"
	"slices"

	"skillplan/project"
)

// harmless are the fields that neither a schedule's figures nor its rules depend on.
var harmless = map[string]bool{
	"Project.Name": true, "Project.Currency": true, "Task.Name": true, "Task.Label": true, "Task.Group": true, "Task.PartOf": true,
	"Resource.Name": true, "Resource.OvertimeRate": true, "Period.Note": true,
	"Project.Comment": true, "Project.Baseline": true, "Project.Spread": true, "Task.Low": true, "Task.High": true,
	"Schedule.Name": true, "Schedule.Method": true, "Schedule.Former": true, "Proof.Fingerprint": true,
}

// Project stands for a project as it was when Of saw it.
type Project struct {
	sum  [sha256.Size]byte
	step int // minutes
}

// Of reads the project, which need not pass its Check. The order of its tasks and
// people does not count, nor what its skills are called.
func Of(p *project.Project) Project {
	step := p.StepMinutes()
	p, stepless := anyStep(p)
	sorted := *p
	sorted.Step = p.StepMinutes()
	sorted.Tasks = sortedBy(p.Tasks, func(a, b project.Task) int { return cmp.Compare(a.ID, b.ID) })
	sorted.Resources = sortedBy(p.Resources, func(a, b project.Resource) int { return cmp.Compare(a.ID, b.ID) })
	// Tasks go first, as their needs number the skills.
	e := encoder{bytes: make([]byte, 0, 64*(len(p.Tasks)+len(p.Resources))), skills: map[string]int{}}
	e.value(reflect.ValueOf(stepless))
	e.value(reflect.ValueOf(sorted.Tasks))
	sorted.Tasks = nil
	e.value(reflect.ValueOf(&sorted))
	return Project{sha256.Sum256(e.bytes), step}
}

// Sign gives the schedule the proof, with its fingerprint.
func (p Project) Sign(s *project.Schedule, proof project.Proof) {
	s.Proof = &proof
	proof.Fingerprint = p.with(*s)
}

// Proves reports whether the schedule has a proof, and nothing under it has changed.
func (p Project) Proves(s *project.Schedule) bool {
	return s.Proof != nil && s.Proof.Fingerprint == p.with(*s)
}

func (p Project) with(s project.Schedule) string {
	s.Assignments = slices.Clone(s.Assignments)
	for i := range s.Assignments {
		s.Assignments[i].Start *= p.step
	}
	slices.SortStableFunc(s.Assignments, func(a, b project.Assignment) int {
		return cmp.Or(cmp.Compare(a.Task, b.Task), cmp.Compare(a.Resource, b.Resource))
	})
	e := encoder{bytes: p.sum[:]}
	e.value(reflect.ValueOf(&s))
	sum := sha256.Sum256(e.bytes)
	return hex.EncodeToString(sum[:16])
}

func sortedBy[T any](items []T, compare func(a, b T) int) []T {
	if slices.IsSortedFunc(items, compare) {
		return items
	}
	return slices.SortedStableFunc(slices.Values(items), compare)
}

// Standing returns the schedules without the proofs that no longer hold for p.
func Standing(p *project.Project, schedules []project.Schedule) []project.Schedule {
	if !slices.ContainsFunc(schedules, func(s project.Schedule) bool { return s.Proof != nil }) {
		return schedules
	}
	now, standing := Of(p), slices.Clone(schedules)
	for i := range standing {
		if !now.Proves(&standing[i]) {
			standing[i].Proof = nil
		}
	}
	return standing
}
