package format

import (
	"fmt"

	"skillplan/format/internal/sol"
	"skillplan/project"
)

// OpenSchedule reads a schedule for p: a .sol file, or the last in a project's file.
// It may break p's rules: package validator tells. A start that falls between two of
// p's steps moves to the later, with a warning.
func OpenSchedule(path string, p *project.Project) (s *project.Schedule, warnings []string, err error) {
	content, err := readFile(path)
	if err != nil {
		return nil, nil, err
	}
	return readSchedule(path, content, p)
}

// AddSchedule reads a schedule as OpenSchedule does, and makes it the document's last.
// Rather than move a start, it lowers the project's step. It adds to the warnings.
func (doc *Document) AddSchedule(path string) error {
	content, err := readFile(path)
	if err != nil {
		return err
	}
	s, step, warnings, err := scheduleIn(path, content, doc.Project, Options{Minutes: true})
	if err != nil {
		return err
	}
	for _, a := range s.Assignments {
		if minutes := a.Start * step; minutes%doc.Project.StepMinutes() != 0 {
			doc.Project, doc.Schedules = doc.Project.FitStep(doc.Schedules, minutes)
		}
	}
	changeStep(s, step, doc.Project.StepMinutes())
	doc.Schedules, doc.Warnings = append(doc.Schedules, *s), append(doc.Warnings, warnings...)
	return nil
}

func readSchedule(path, content string, p *project.Project) (*project.Schedule, []string, error) {
	s, step, warnings, err := scheduleIn(path, content, p, Options{Minutes: p.StepMinutes() < 60})
	if err == nil && changeStep(s, step, p.StepMinutes()) {
		warnings = append(warnings, fmt.Sprintf("%s: some starts are moved later, to the project's steps of %d minutes", path, p.StepMinutes()))
	}
	return s, warnings, err
}

func changeStep(s *project.Schedule, from, to int) (moved bool) {
	for i := range s.Assignments {
		a := &s.Assignments[i]
		minutes := a.Start * from
		if a.Start = minutes / to; a.Start*to < minutes {
			a.Start++
		}
		moved = moved || a.Start*to != minutes
	}
	return moved
}

// scheduleIn also returns the step that the schedule counts in.
func scheduleIn(path, content string, p *project.Project, o Options) (s *project.Schedule, step int, warnings []string, err error) {
	in := decode(content)
	if readerFor(in, o) != nil {
		doc, err := read(path, content, o)
		if err != nil {
			return nil, 0, nil, err
		} else if doc.last() == nil {
			return nil, 0, nil, &Error{File: path, Line: 1, Cause: "this is a project, not a schedule"}
		}
		return doc.last(), doc.Project.StepMinutes(), doc.Warnings, nil
	}
	if !sol.Recognises(in.head()) {
		return nil, 0, nil, in.refuse(path, "schedule", `a .sol file has the heading "Hour", then rows such as "0 3-12"`)
	}
	if err := checkRows(in.text); err != nil {
		return nil, 0, nil, inFile(path, err)
	}
	s, remarks, err := sol.Read(in.text, p)
	if err != nil {
		return nil, 0, nil, inFile(path, err)
	}
	s.Name = stem(path)
	return s, p.StepMinutes(), describe(path, remarks), nil
}
