package table

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"skillplan/format/internal/table/sheet"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// lengths is what the reader has learnt of the table's durations.
type lengths struct {
	shownUnit *notation.Unit // that the dates show plain durations to be in
	fallback  int            // minutes of a task that has no duration
	perPoint  float64        // minutes, where the table shows that
	defaulted []string
}

func (r *reader) minutes(amount float64, unit notation.Unit) int {
	hours, _, _ := notation.Duration("1", unit, &r.p.Calendar)
	return int(math.Round(60 * hours * amount))
}

// statedUnit is what the user, or a heading, says that a field's plain numbers are in.
func (r *reader) statedUnit(field string) (notation.Unit, bool) {
	if r.Unit != nil {
		return *r.Unit, true
	} else if unit, named := r.Tasks.unit(field); named || field == "duration" || field == "work" || field == "points" {
		return unit, named
	}
	return r.Tasks.unit("duration")
}

// bareUnit is what a number with no unit means, and whether that is more than a guess.
func (r *reader) bareUnit(field string) (notation.Unit, bool) {
	t := r.Tasks
	if unit, stated := r.statedUnit(field); stated {
		return unit, true
	} else if !t.has("duration") || field == "work" || field == "points" {
		return notation.Hour, false
	} else if r.shownUnit != nil {
		return *r.shownUnit, false
	}
	h := t.headings[t.Columns["duration"][0]]
	if _, isWork := h.means("work"); isWork || r.tool.tracker || slices.Contains(h.mentions(), "work") && !slices.Contains(h.mentions(), "duration") {
		return notation.Hour, false
	}
	return notation.Day, r.tool.planner
}

// inferUnit spots plain durations that, by the tasks' dates, are no days.
func (r *reader) inferUnit(dated []*row) {
	if unit, stated := r.bareUnit("duration"); stated || unit != notation.Day {
		return
	}
	var ratios []float64
	for _, row := range dated {
		span, _ := r.between(row.start, row.finish)
		if n, err := strconv.ParseFloat(r.Tasks.raw(row.Row, "duration"), 64); err == nil && n > 0 && span > 0 {
			ratios = append(ratios, float64(span)/n)
		}
	}
	for _, unit := range []notation.Unit{notation.Hour, notation.Week, notation.Month} {
		one := float64(r.minutes(1, unit))
		fitting := len(slices.DeleteFunc(slices.Clone(ratios), func(ratio float64) bool { return ratio < 0.75*one || ratio > 1.3*one }))
		if fitting > 0 && 5*fitting >= 3*len(ratios) {
			r.shownUnit = &unit
		}
	}
}

var inThousands = regexp.MustCompile(`^\d{1,3}([.,'\pZ]\d{3})+$`).MatchString

// wholeNumber takes the marks from between the thousands, in a cell that can have no decimals.
func wholeNumber(cell string) string {
	if !inThousands(cell) {
		return cell
	}
	return strings.Join(strings.FieldsFunc(cell, func(r rune) bool { return !unicode.IsDigit(r) }), "")
}

// estimate is the zero value for an empty cell.
func (r *reader) estimate(row sheet.Row, field string) (notation.Estimate, error) {
	cell := r.Tasks.cell(row, field)
	if cell == "" {
		return notation.Estimate{}, nil
	}
	counted := r.tool.perHour > 0 && field != "points" && r.Unit == nil
	if cell = width.Fold.String(cell); counted { // seconds have no decimals
		cell = wholeNumber(cell)
	}
	if n, err := strconv.ParseFloat(cell, 64); err == nil && n >= 0 && n < 1e15 {
		if counted {
			return notation.Estimate{Minutes: int(math.Round(60 * n / r.tool.perHour))}, nil
		} else if strings.Contains(cell, "E") {
			cell = strconv.FormatFloat(n, 'f', -1, 64)
		}
	}
	if r.tool.source != "" {
		cell = minutesSpelt(cell)
	}
	unit, _ := r.bareUnit(field)
	return notation.ReadEstimate(cell, unit, &r.p.Calendar)
}

// length reads a field's cell, and reports whether it has one.
func (r *reader) length(row *row, field string) (notation.Estimate, bool) {
	t := r.Tasks
	e, err := r.estimate(row.Row, field)
	if r.fault(t, row.Row, field, err) || t.cell(row.Row, field) == "" {
		return notation.Estimate{}, false
	}
	if e.Bare && e.Minutes > 0 && !r.own {
		if unit, stated := r.bareUnit(field); !stated {
			taken := unit.String()
			if unit == notation.Day {
				taken += " of " + strconv.FormatFloat(r.p.Calendar.DayHours(), 'f', -1, 64) + " hours"
			}
			r.notes.Add(t.Heading.Line, "plain numbers under "+notation.Quote(t.heading(field))+" are taken as "+taken, "")
		}
	}
	return e, true
}

// chooseDefault leaves a blank a milestone in a table that gives nearly all its tasks a duration.
func (r *reader) chooseDefault() {
	given := 0
	for _, row := range r.tasks {
		if r.Tasks.cell(row.Row, "duration") != "" {
			given++
		}
	}
	if r.DefaultDuration == "" && given > 0 && len(r.tasks)-given <= max(len(r.tasks)/4, 1) && !r.tool.tracker && r.tool.subitems == "" {
		return
	}
	hours, _, err := notation.Duration(cmp.Or(r.DefaultDuration, "1d"), notation.Day, &r.p.Calendar)
	if r.fallback = int(math.Round(60 * hours)); err != nil {
		r.refuse(&sheet.Sheet{}, 0, fmt.Errorf("the default duration: %w", err), "")
	}
}

// points is 0 where there are none.
func (r *reader) points(row *row) float64 {
	const most = 1e4
	if n, err := notation.Decimal(r.Tasks.cell(row.Row, "points"), ""); err == nil && n > 0 && n <= most {
		return n
	}
	return 0
}

// weighPoints takes the middle one of the tasks that have both points and an estimate.
func (r *reader) weighPoints() {
	if !r.Tasks.has("points") || r.Unit != nil {
		return
	}
	var worths []float64
	for _, row := range r.tasks {
		if e, _ := r.estimate(row.Row, "duration"); e.Minutes > 0 && r.points(row) > 0 {
			worths = append(worths, float64(e.Minutes)/r.points(row))
		}
	}
	if slices.Sort(worths); worths != nil {
		r.perPoint = worths[len(worths)/2]
	}
}

// roughly rounds a guess to hours, or a short one to quarters of an hour.
func roughly(minutes float64) int {
	grain := 60.0
	if minutes < 2*grain {
		grain = 15
	}
	return int(grain * max(math.Round(minutes/grain), 1))
}

func (r *reader) noteDefaults() {
	taken := "the default of " + notation.FormatMinutes(r.fallback, false, &r.p.Calendar)
	if r.fallback == 0 {
		taken = "no time, as a milestone"
	}
	r.count(r.defaulted, "task has no duration, and takes "+taken, "tasks have no duration, and take "+taken)
}

func (r *reader) readLength(row *row, task *project.Task) {
	e, given := r.length(row, "duration")
	if !given {
		e, given = r.length(row, "work")
	}
	given = given && (e.Minutes > 0 || !r.tool.tracker)
	span, spanned := r.between(row.start, row.finish)
	switch {
	case given && r.subtracted && span > 0 && !row.milestone:
		e = notation.Estimate{Minutes: span}
	case given:
	case row.milestone:
		e, given = notation.Estimate{}, true
	case spanned && span < 0:
		field := "finish"
		if r.Tasks.cell(row.Row, field) == "" {
			field = "due"
		}
		r.fault(r.Tasks, row.Row, field, errors.New(task.Title()+" finishes before it starts"))
		row.finish = project.Moment{}
	case spanned && (span > 0 || row.start == row.finish):
		e, given = notation.Estimate{Minutes: span}, true
		r.notes.Add(row.Line, "tasks with no duration take the working time from their start to their finish", task.Title())
	}
	if points := r.points(row); !given && r.perPoint > 0 && points > 0 {
		e, given = notation.Estimate{Minutes: roughly(points * r.perPoint)}, true
		r.notes.Add(row.Line, "a story point is taken as "+notation.FormatMinutes(int(math.Round(r.perPoint)), false, &r.p.Calendar)+", as in the tasks that have an estimate too", task.Title())
	} else if !given {
		e, given = r.length(row, "points")
	}
	if !given && row.isNew {
		e, given, r.defaulted = notation.Estimate{Minutes: r.fallback}, true, append(r.defaulted, task.Title())
	}
	if given && (e.Minutes != task.Hours || e.Elapsed != task.Elapsed || e.Low.Given || e.High.Given) {
		e.Apply(task, 1)
	}
	r.readRange(row, task)
}

// noteLargerSummaries names those whose estimate is over a quarter more than their tasks' sum.
func (r *reader) noteLargerSummaries() {
	if r.own || r.Base != nil || r.tool.planner { // their summaries only add up
		return
	}
	sums := map[*row]int{}
	for _, row := range r.tasks {
		work, _ := r.estimate(row.Row, "work")
		for above := row.parent; above != nil; above = above.parent {
			sums[above] += max(r.p.Tasks[row.place].Hours, work.Minutes)
		}
	}
	format := func(minutes int) string { return notation.FormatMinutes(minutes, false, &r.p.Calendar) }
	for _, row := range r.rows {
		sum, hasTasks := sums[row]
		if !row.summary || !hasTasks {
			continue
		}
		if own, points := r.summaryEstimate(row); 4*own > 5*sum {
			figure := format(own)
			if points > 0 {
				figure = fmt.Sprintf("%g-point estimate, or %s,", points, figure)
			}
			r.notes.Add(row.Line, "summaries are estimated at more than their tasks add up to, and only the tasks are planned",
				fmt.Sprintf("%s (%s against %s)", cmp.Or(row.name, row.id), figure, format(sum)))
		}
	}
}

// summaryEstimate also gives the points, if it comes from those. The duration of a dated summary is a span, and no estimate.
func (r *reader) summaryEstimate(row *row) (minutes int, points float64) {
	if e, _ := r.estimate(row.Row, "duration"); e.Minutes > 0 && !e.Elapsed && !row.start.Given {
		return e.Minutes, 0
	} else if e, _ := r.estimate(row.Row, "work"); e.Minutes > 0 {
		return e.Minutes, 0
	}
	if points = r.points(row); points > 0 && r.perPoint > 0 {
		return roughly(points * r.perPoint), points
	}
	e, _ := r.estimate(row.Row, "points")
	return e.Minutes, points
}

// misfit is the fault of a cell that can be read, but contradicts its row.
type misfit string

func (m misfit) Error() string { return string(m) }

// readRange takes the outer end of a cell that is a range itself.
func (r *reader) readRange(row *row, task *project.Task) {
	low, given := r.length(row, "low")
	if low.Minutes = cmp.Or(low.Low.Steps, low.Minutes); given && low.Minutes > task.Hours {
		r.fault(r.Tasks, row.Row, "low", misfit("the low estimate of "+task.Title()+" is above its duration"))
	} else if given {
		task.Low = project.Amount{Given: true, Steps: low.Minutes}
	}
	high, given := r.length(row, "high")
	if high.Minutes = cmp.Or(high.High.Steps, high.Minutes); given && high.Minutes < task.Hours {
		r.fault(r.Tasks, row.Row, "high", misfit("the high estimate of "+task.Title()+" is below its duration"))
	} else if given {
		task.High = project.Amount{Given: true, Steps: high.Minutes}
	}
}

// settleElapsed turns the clock time of a task that has people into the working time within it.
func (r *reader) settleElapsed(row *row, task *project.Task) {
	if !task.Elapsed || task.NeedsNobody() {
		return
	}
	span, spanned := r.between(row.start, row.finish)
	if !spanned || span <= 0 {
		span = 60 * int(math.Ceil(float64(task.Hours)/60*r.p.Calendar.WeekHours()/(7*24)))
	}
	notation.Estimate{Minutes: span}.Apply(task, 1)
	r.notes.Add(row.Line, "elapsed time becomes working time where a task has people", task.Title())
}
