package projecttab

import (
	"errors"

	"skillplan/gui/internal/dialogs"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
)

var errRecrewed = errors.New("work under way has another crew")

// changeCrews is change for an edit that may give work under way to other people. It asks since when.
func (s *sheet) changeCrews(edit func(*workspace.Draft) error) error {
	const named = 3
	var titles []string
	err := s.change(func(d *workspace.Draft) error {
		if err := edit(d); err != nil {
			return err
		}
		for _, t := range d.Recrewed() {
			titles = append(titles, d.Tasks[t].Title())
		}
		if titles != nil {
			return errRecrewed
		}
		return nil
	})
	if !errors.Is(err, errRecrewed) {
		return err
	}
	p := s.editor.project()
	apply := func(edit func(*workspace.Draft) error) func() {
		return func() {
			if s.editor.project() != p {
				return // it was changed from the menu meanwhile, and the rows may be other tasks'
			} else if err := s.change(edit); err != nil {
				s.editor.host.Fail("The crew could not be changed", err)
			}
		}
	}
	handOver := func(d *workspace.Draft) error {
		err := edit(d)
		if err == nil {
			d.HandOver()
		}
		return err
	}
	day := dates.Of(p).Day(p.Status.Step, false)
	s.editor.host.Choose("Since when?", "Time has been spent on "+words.Some(titles[:min(len(titles), named)], len(titles))+
		". If the change is from the status date, the work so far stays with those who did it, as a finished row of its own. "+
		"If it was so from the start, all of the work counts as the new people's. "+
		"More people do not shorten what remains: change that on the Progress page.", nil,
		dialogs.Choice{Label: "Cancel"}, dialogs.Choice{Label: "From the start", Then: apply(edit)}, dialogs.Choice{Label: "From " + day, Then: apply(handOver)})
	return nil
}
