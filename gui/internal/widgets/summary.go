package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// Figure is a large number under its caption.
type Figure struct {
	*Text
	Content fyne.CanvasObject
	caption *Text
}

// NewFigure returns a figure with no value yet.
func NewFigure(caption string) Figure {
	value := newText("–", sizeFigure, theme.ColorNameForeground, true)
	note := Note(caption)
	return Figure{value, Column(0, note, value), note}
}

// Badge shows a verdict by icon and words as well as by colour.
type Badge struct {
	Content       fyne.CanvasObject
	icon          *widget.Icon
	title, detail *Text
}

// NewBadge returns a badge whose first line is in the given style.
func NewBadge(style func(string) *Text) *Badge {
	b := &Badge{icon: widget.NewIcon(nil), title: style("").Clipped(), detail: Note("").Wrapped()}
	icon := Column(0, AtLeast(26, 26, b.icon))
	b.Content = container.NewBorder(nil, nil, icon, nil, Pad(4, 0, Column(2, b.title, b.detail)))
	return b
}

// Set shows a verdict.
func (b *Badge) Set(v workspace.Verdict) {
	icon, color := theme.InfoIcon(), theme.ColorNamePrimary
	switch v.Mood {
	case workspace.Good:
		icon, color = theme.ConfirmIcon(), theme.ColorNameSuccess
	case workspace.Bad:
		icon, color = theme.ErrorIcon(), theme.ColorNameError
	}
	b.icon.SetResource(theme.NewColoredResource(icon, color))
	b.title.Colored(color).Set(v.Title)
	b.detail.Set(v.Detail)
}

// Summary is a schedule's duration, cost and verdict, side by side.
type Summary struct {
	Content        fyne.CanvasObject
	Badge          *Badge
	duration, cost Figure
}

// NewSummary returns a summary with no figures yet.
func NewSummary() *Summary {
	s := &Summary{Badge: NewBadge(Title), duration: NewFigure("Duration"), cost: NewFigure("Cost")}
	figures := Row(28, AtLeast(170, 0, s.duration.Content), AtLeast(170, 0, s.cost.Content))
	s.Content = Frame(nil, nil, figures, nil, Middle(s.Badge.Content))
	return s
}

// SetFigures shows a duration and a cost.
func (s *Summary) SetFigures(p *project.Project, hours int, cost float64) {
	when, caption := dates.Of(p), "Duration"
	if when.Dated() {
		caption += ": ends " + when.Day(hours, true)
	}
	s.duration.caption.Set(caption)
	s.duration.Set(when.Length(hours))
	s.cost.Set(words.Money(cost, p.Currency))
	s.Content.Refresh()
}

// ClearFigures shows that there is no schedule to measure.
func (s *Summary) ClearFigures() {
	s.duration.caption.Set("Duration")
	s.duration.Set("–")
	s.cost.Set("–")
}
