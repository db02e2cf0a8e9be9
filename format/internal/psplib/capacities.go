package psplib

import (
	"strconv"
	"strings"

	"skillplan/format/internal/text"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

const capacitiesHeading = "RESOURCEAVAILABILITIES"

// addCapacities makes each resource a pool of equipment, and each job need what it requests.
func addCapacities(p *project.Project, content string, jobs []row) error {
	capacities, err := readCapacities(content)
	if err != nil {
		return err
	}
	for r, units := range capacities.figures {
		if units > 0 {
			p.Resources = append(p.Resources, project.Resource{ID: r + 1, Name: "R" + strconv.Itoa(r+1), Equipment: true, Units: asUnits(units)})
		}
	}
	for t, job := range jobs {
		requests := job.figures[3:]
		if len(requests) != len(capacities.figures) {
			return text.At(job.line, "job %d has requests for %d resources, and the file has %d", job.figures[0], len(requests), len(capacities.figures))
		}
		var needs []project.Need
		for r, units := range requests {
			if units > capacities.figures[r] {
				return text.At(job.line, "job %d needs %d units of R%d, which has only %d", job.figures[0], units, r+1, capacities.figures[r])
			} else if units > 0 {
				needs = append(needs, project.Need{People: []int{r + 1}, Units: asUnits(units)})
			}
		}
		p.Tasks[t].SetNeeds(needs)
	}
	return nil
}

// asUnits leaves a figure that is far too large for the project's check to refuse.
func asUnits(n int) project.Percent { return project.Percent(min(n, 1<<24)) * project.Whole }

// readCapacities reads a line of names such as "R 1", and the line of figures under it.
func readCapacities(content string) (capacities row, err error) {
	inside, last := false, 0
	for line := range text.Lines(content) {
		switch last = line.Number; {
		case !inside:
			inside = strings.HasPrefix(line.Text, capacitiesHeading)
		case line.IsComment():
		case strings.HasPrefix(line.Text, "R"), strings.HasPrefix(line.Text, "N"), strings.HasPrefix(line.Text, "D"):
			if strings.ContainsAny(line.Text, "ND") {
				return row{}, text.At(last, "the file has resources that are used up (N or D); only renewable ones (R) can be equipment")
			}
		default:
			for word := range strings.FieldsSeq(line.Text) {
				n, err := notation.Whole(word, "a figure in "+capacitiesHeading)
				if err != nil {
					return row{}, text.At(last, "%v", err)
				}
				capacities = row{last, append(capacities.figures, n)}
			}
			if !line.Open {
				return capacities, nil
			}
		}
	}
	return row{}, text.At(last, "the file ends before the end of the table %s; it seems to be cut off", capacitiesHeading)
}
