package notation

import (
	"fmt"
	"strconv"
	"strings"

	"skillplan/project"
)

// Estimate is a Duration cell. All its times are in minutes.
type Estimate struct {
	Minutes   int
	Low, High project.Amount
	Elapsed   bool // clock time
	Bare      bool // it had no unit
	Midway    bool // only a range was given, and Minutes is its middle
}

// EstimateOf is what a task's cell shows.
func EstimateOf(p *project.Project, t *project.Task) Estimate {
	e := Estimate{Minutes: t.Hours * p.StepMinutes(), Low: t.Low, High: t.High, Elapsed: t.Elapsed}
	e.Low.Steps *= p.StepMinutes()
	e.High.Steps *= p.StepMinutes()
	return e
}

// Times lists the estimate's minutes, for Project.FitStep.
func (e Estimate) Times() []int { return []int{e.Minutes, e.Low.Steps, e.High.Steps} }

// Apply gives the estimate to a task that counts in steps of so many minutes.
func (e Estimate) Apply(t *project.Task, step int) {
	e.Low.Steps /= step
	e.High.Steps /= step
	t.Hours, t.Low, t.High, t.Elapsed = e.Minutes/step, e.Low, e.High, e.Elapsed
}

// ReadEstimate reads what Duration does, clock time such as "2ed", a range such as
// "3d-6d", or a duration with its range: "4d (3d-6d)", "4d (up to 6d)" or "4d (at least 3d)".
func ReadEstimate(s string, bare Unit, c *project.Calendar) (Estimate, error) {
	whole, err := readLength(s, bare, c)
	if err == nil {
		return Estimate{Minutes: whole.minutes(), Elapsed: whole.elapsed, Bare: whole.bare}, nil
	}
	parts, ranged := rangeParts(s)
	if !ranged {
		return Estimate{}, err
	}
	var e Estimate
	var amounts [3]project.Amount
	var last length
	for _, i := range []int{2, 1, 0} { // in "3-6d", the last unit is that of both
		if parts[i] == "" {
			continue
		}
		l, partErr := readLength(parts[i], bare, c)
		first := amounts == [3]project.Amount{}
		if partErr != nil || !first && l.elapsed != last.elapsed {
			return Estimate{}, err
		}
		e.Bare = l.bare && (first || e.Bare)
		amounts[i], last, bare = project.Amount{Given: true, Steps: l.minutes()}, l, l.unit
	}
	e.Low, e.Minutes, e.High, e.Elapsed = amounts[0], amounts[1].Steps, amounts[2], last.elapsed
	if e.Midway = !amounts[1].Given; e.Midway {
		e.Minutes = middle(e.Low.Steps, e.High.Steps)
	}
	if e.Low.Steps > e.Minutes || e.High.Given && e.High.Steps < e.Minutes {
		return Estimate{}, fmt.Errorf("the range %s must run from the least to the most, as 3d-6d or 4d (3d-6d) do", Quote(s))
	}
	return e, nil
}

// middle stays on whole hours where both ends are.
func middle(low, high int) int {
	if low%60 == 0 && high%60 == 0 {
		return (low/60 + high/60 + 1) / 2 * 60
	}
	return (low + high + 1) / 2
}

var rangeMarks = strings.NewReplacer("–", "-", "..", "-", " to ", "-", "~", "-", "～", "-")

// rangeParts gives the least, the likely and the most.
func rangeParts(s string) (parts [3]string, ranged bool) {
	likely, inside, bracketed := strings.Cut(strings.TrimSpace(s), "(")
	if inside = strings.TrimSuffix(inside, ")"); !bracketed {
		likely, inside = "", s
	}
	if most, found := strings.CutPrefix(strings.ToLower(inside), "up to "); found && bracketed {
		inside = "-" + most
	} else if least, found := strings.CutPrefix(strings.ToLower(inside), "at least "); found && bracketed {
		inside = least + "-"
	}
	ends := strings.Split(rangeMarks.Replace(inside), "-")
	if len(ends) == 3 && !bracketed {
		likely, ends = ends[1], []string{ends[0], ends[2]}
	}
	if len(ends) != 2 {
		return parts, false
	}
	parts = [3]string{strings.TrimSpace(ends[0]), strings.TrimSpace(likely), strings.TrimSpace(ends[1])}
	return parts, parts[0] != "" && parts[2] != "" || bracketed && parts[1] != ""
}

// FormatEstimate is the inverse of ReadEstimate. Where the usual unit is the day, a day and a half is 1.5d and not 12h.
func FormatEstimate(e Estimate, usual Unit, c *project.Calendar) string {
	length := func(minutes int) string {
		if usual == Day && !e.Elapsed {
			if day := DayMinutes(c); day > 0 && minutes > day && 2*minutes%day == 0 {
				return strconv.FormatFloat(float64(minutes)/float64(day), 'f', -1, 64) + "d"
			}
		}
		return FormatMinutes(minutes, e.Elapsed, c)
	}
	end := func(a project.Amount) string {
		if !a.Given {
			return ""
		}
		return length(a.Steps)
	}
	likely, ends := length(e.Minutes), end(e.Low)+"-"+end(e.High)
	switch {
	case ends == "-":
		return likely
	case e.Low.Given && e.High.Given && e.Minutes == middle(e.Low.Steps, e.High.Steps):
		return ends
	case !e.Low.Given:
		return likely + " (up to " + end(e.High) + ")"
	case !e.High.Given:
		return likely + " (at least " + end(e.Low) + ")"
	}
	return likely + " (" + ends + ")"
}
