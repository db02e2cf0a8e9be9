// Package psplib reads the task graph of PSPLIB's single-mode .sm files.
package psplib

import (
	"errors"
	"slices"
	"strings"

	"skillplan/format/internal/text"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

const (
	linksHeading     = "PRECEDENCE RELATIONS"
	durationsHeading = "REQUESTS/DURATIONS"
	people           = 4
)

// Recognises reports whether the text is a PSPLIB project, or the start of one.
func Recognises(content string) bool {
	return strings.Contains(content, "\njobs (incl. supersource/sink") ||
		strings.Contains(content, linksHeading) && strings.Contains(content, "#successors")
}

// row is a job's number, its mode or count of modes, and at least one figure more.
type row struct {
	line    int
	figures []int
}

// Read returns the jobs as tasks under their own numbers: for anybody or, with
// capacities, for the file's resources. An error is a *text.Remark.
func Read(content string, capacities bool) (*project.Project, []*text.Remark, error) {
	links, err := readTable(content, linksHeading)
	if err != nil {
		return nil, nil, err
	}
	p, err := readJobs(links)
	if err != nil {
		return nil, nil, err
	}
	durations, err := readTable(content, durationsHeading)
	if err != nil {
		return nil, nil, err
	}
	if len(durations) != len(links) {
		return nil, nil, text.At(durations[len(durations)-1].line, "there are durations for %d jobs, and links for %d", len(durations), len(links))
	}
	for i, r := range durations {
		if r.figures[0] != p.Tasks[i].ID {
			return nil, nil, text.At(r.line, "job %d stands where the duration of job %d should", r.figures[0], p.Tasks[i].ID)
		}
		p.Tasks[i].Hours = r.figures[2]
	}
	var warnings []*text.Remark
	if !capacities {
		for id := 1; id <= people; id++ {
			p.Resources = append(p.Resources, project.Resource{ID: id, Rate: 1})
		}
		warnings = append(warnings, text.At(0, "only the jobs, durations and links are taken; PSPLIB's capacity resources are not people, so the project gets %d general-purpose people at rate 1 (--capacities keeps them, as equipment)", people))
	} else if err := addCapacities(p, content, durations); err != nil {
		return nil, nil, err
	}
	if problem, found := errors.AsType[*project.Problem](p.Check()); found {
		if problem.Resource >= 0 {
			return nil, nil, text.At(0, "%s", problem.Message)
		} else if problem.Field == "Hours" || problem.Field == "Needs" {
			links = durations
		}
		return nil, nil, text.At(links[max(0, problem.Task)].line, "%s", problem.Message)
	}
	if dropDummies(p); len(p.Tasks) == 0 {
		return nil, nil, text.At(links[0].line, "the file has only dummy jobs")
	}
	return p, warnings, nil
}

func readTable(content, heading string) ([]row, error) {
	var rows []row
	inside, last := false, 0
	for line := range text.Lines(content) {
		switch last = line.Number; {
		case !inside:
			inside = strings.HasPrefix(line.Text, heading)
		case strings.HasPrefix(line.Text, "*"):
			if len(rows) == 0 {
				return nil, text.At(last, "the table %s has no rows", heading)
			}
			return rows, nil
		case line.IsComment(), strings.HasPrefix(line.Text, "jobnr"), strings.HasPrefix(line.Text, "--"):
		default:
			r := row{line: last}
			for word := range strings.FieldsSeq(line.Text) {
				n, err := notation.Whole(word, "a figure in "+heading)
				if err != nil {
					return nil, text.At(last, "%v", err)
				}
				r.figures = append(r.figures, n)
			}
			if len(r.figures) < 3 {
				return nil, text.At(last, "a row of %s needs at least 3 figures; the file may be cut off", heading)
			}
			rows = append(rows, r)
		}
	}
	return nil, text.At(last, "the file ends before the end of the table %s; it seems to be cut off", heading)
}

func readJobs(rows []row) (*project.Project, error) {
	p := &project.Project{Tasks: make([]project.Task, len(rows))}
	for i, r := range rows {
		p.Tasks[i].ID = r.figures[0]
	}
	index := p.TaskIndex()
	for _, r := range rows {
		job, modes, stated, successors := r.figures[0], r.figures[1], r.figures[2], r.figures[3:]
		if modes != 1 {
			return nil, text.At(r.line, "job %d has %d modes; only single-mode files (.sm) can be read", job, modes)
		}
		if stated != len(successors) {
			return nil, text.At(r.line, "job %d states %d successors, and lists %d", job, stated, len(successors))
		}
		for _, successor := range successors {
			t, known := index[successor]
			if !known {
				return nil, text.At(r.line, "job %d comes before job %d, which does not exist", job, successor)
			}
			p.Tasks[t].After = append(p.Tasks[t].After, project.Link{Task: job})
		}
	}
	return p, nil
}

// dropDummies removes the first and the last job, if they only open and close the graph.
func dropDummies(p *project.Project) {
	source, sink := p.Tasks[0], p.Tasks[len(p.Tasks)-1]
	dropSource := source.Hours == 0 && len(source.After) == 0
	dropSink := sink.Hours == 0 && !slices.ContainsFunc(p.Tasks, func(t project.Task) bool {
		return slices.Contains(t.After, project.Link{Task: sink.ID})
	})
	dropped := func(id int) bool { return dropSource && id == source.ID || dropSink && id == sink.ID }
	p.Tasks = slices.DeleteFunc(p.Tasks, func(t project.Task) bool { return dropped(t.ID) })
	for i := range p.Tasks {
		t := &p.Tasks[i]
		if t.After = slices.DeleteFunc(t.After, func(l project.Link) bool { return dropped(l.Task) }); len(t.After) == 0 {
			t.After = nil
		}
	}
}
