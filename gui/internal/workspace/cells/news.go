package cells

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

type stage int

const (
	notStarted stage = iota
	underWay
	done
)

// stageNames may be cut short, as to one letter.
var stageNames = [...][]string{
	notStarted: {"not started", "to do", "open"},
	underWay:   {"started", "under way", "underway", "in progress", "begun"},
	done:       {"done", "finished", "completed"},
}

func readStage(text string) (stage, error) {
	for s, names := range stageNames {
		if slices.ContainsFunc(names, func(name string) bool { return strings.HasPrefix(name, strings.ToLower(text)) }) {
			return stage(s), nil
		}
	}
	return 0, fmt.Errorf("%s is no status; write done, started or not started", notation.Quote(text))
}

// report takes the cells of a row of progress that have changed.
func (w *writer) report(task *project.Task, changed map[*taskField]string) error {
	for _, f := range []*taskField{progressID, progressName} {
		if text, found := changed[f]; found && w.single {
			return errFixed
		} else if found {
			return fmt.Errorf("it is for %s, but would go to task %d, %s", notation.Quote(text), task.ID, task.Title())
		}
	}
	if _, found := changed[agreed]; found && len(changed) == 1 && w.single {
		return errors.New("the baseline is frozen; to replace it, press Freeze the baseline")
	}
	delete(changed, agreed)
	if _, found := changed[planned]; found && len(changed) == 1 && w.single {
		return errors.New("the planned dates are the schedule's; drag the task in the Visualiser to move it")
	}
	if delete(changed, planned); len(changed) == 0 {
		return nil
	}
	news, err := w.readNews(task, changed)
	if err != nil {
		return err
	}
	now, err := stageAfter(task, news, changed)
	switch {
	case err != nil:
		return err
	case now == notStarted:
		w.MarkNotStarted(task)
		return nil
	}
	if text, found := changed[spent]; found && text == "" {
		task.Progress.Spent = project.Amount{}
	}
	news.Done = now == done
	return w.Report(task, news)
}

// stageAfter is the status that was typed, or else the one that the other cells imply.
func stageAfter(task *project.Task, news workspace.News, changed map[*taskField]string) (stage, error) {
	cleared := func(f *taskField) bool { text, found := changed[f]; return found && text == "" }
	finished := news.Finish.Given || news.Remaining == project.Amount{Given: true}
	if text, found := changed[status]; found {
		now, err := readStage(text)
		if err == nil && (now != done && finished || now == notStarted && news.Start.Given) {
			err = fmt.Errorf("the status %s does not fit the rest of the row", notation.Quote(text))
		}
		return now, err
	}
	switch untouched := (!news.Remaining.Given || news.Remaining.Steps == task.Hours) && (news.Percent == nil || *news.Percent == 0) && !news.Start.Given && !news.Spent.Given && len(news.By) == 0; {
	case finished:
		return done, nil
	case cleared(actualStart), untouched && !task.Progress.Start.Given: // as 0% is
		return notStarted, nil
	case task.Done() && !cleared(actualFinish) && !news.Remaining.Given && news.Percent == nil:
		return done, nil
	}
	return underWay, nil
}

func (w *writer) readNews(task *project.Task, changed map[*taskField]string) (news workspace.News, err error) {
	var faults [6]error
	var left project.Amount
	news.Start, faults[0] = Moment(w.Draft, changed[actualStart], w.order, false)
	news.Finish, faults[1] = Moment(w.Draft, changed[actualFinish], w.order, true)
	left, news.Percent, faults[2] = readComplete(task, changed[complete])
	news.Remaining, faults[3] = w.readWork(task, changed[remaining])
	news.Spent, faults[4] = w.readWork(task, changed[spent])
	news.Timesheet = true
	news.Remaining = cmp.Or(news.Remaining, left)
	if text, found := changed[doneBy]; found {
		news.By, faults[5] = w.readCrew(text)
	}
	return news, cmp.Or(faults[:]...)
}

func readPercent(text, what string) (float64, error) {
	percent, err := notation.Decimal(strings.TrimSpace(strings.TrimSuffix(text, "%")), what)
	if err == nil && (percent < 0 || percent > 100) {
		err = fmt.Errorf("%s is %s; it must be from 0%% to 100%%", what, notation.Quote(text))
	}
	return percent, err
}

// part is a percentage of a task's minutes. Nobody knows it to the minute, so that of a long task is in quarters of an hour.
func part(task *project.Task, percent float64) project.Amount {
	minutes, grain := float64(task.Hours)*percent/100, 1.0
	if task.Hours >= 2*60 && percent < 100 {
		grain = 15
	}
	if rounded := math.Round(minutes / grain); minutes > 0 {
		minutes = max(rounded, 1) * grain
	}
	return project.Amount{Given: true, Steps: int(minutes)}
}

// readComplete gives a percentage below 100, or else that nothing remains.
func readComplete(task *project.Task, text string) (left project.Amount, _ *float64, _ error) {
	if text == "" {
		return left, nil, nil
	}
	percent, err := readPercent(text, "the part that is complete")
	if left.Given = percent == 100; left.Given || task.Hours == 0 { // a milestone is reached, or not
		return left, nil, err
	}
	return left, &percent, err
}

func (w *writer) readWork(task *project.Task, text string) (project.Amount, error) {
	if text == "" {
		return project.Amount{}, nil
	} else if strings.HasSuffix(text, "%") {
		percent, err := readPercent(text, "the part of the task")
		return part(task, percent), err
	}
	estimate, err := notation.ReadEstimate(plainLength(text), notation.Hour, &w.Calendar)
	switch {
	case err != nil:
	case estimate.Low.Given || estimate.High.Given:
		err = fmt.Errorf("%s is a range; give one length here, such as 4h or 2d", notation.Quote(text))
	case estimate.Elapsed && !task.Elapsed:
		err = fmt.Errorf("%s is clock time, and this task takes working time, such as 4h or 2d", notation.Quote(text))
	case task.Elapsed && !estimate.Elapsed && estimate.Minutes > 0:
		err = errors.New("this task takes clock time; write it as 4eh or 2ed")
	}
	return project.Amount{Given: true, Steps: estimate.Minutes}, err
}

// readCrew gives an empty list, not nil, for an empty cell.
func (w *writer) readCrew(text string) ([]int, error) {
	crew := []int{}
	if text == "" {
		return crew, nil
	}
	names := w.typedNames()
	names.Together = true
	needs, err := names.Needs(text)
	for _, need := range needs {
		if len(need.People) != 1 || slices.Contains(crew, need.People[0]) {
			return nil, errors.New("name each of those who worked on it once, as Designer + Developer")
		}
		crew = append(crew, need.People[0])
	}
	return crew, err
}
