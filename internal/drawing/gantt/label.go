package gantt

import (
	"strconv"
	"strings"

	"skillplan/project"
)

const (
	lineHeight = 13
	labelGap   = arrowStub + textInset // between a bar and a label beside it
)

// note follows the label: how late the task is, or else its slack, in short or in words.
func (b *Bar) note(inWords bool) string {
	switch when := b.plan.when; {
	case b.Past:
	case b.Placed.Late > 0:
		return when.Short(b.Placed.Late) + " late"
	case b.Slack() > 0 && inWords:
		return "slack " + when.Short(b.Slack())
	case b.Slack() > 0:
		return "+" + when.Short(b.Slack())
	}
	return ""
}

func (b *Bar) warning() string {
	if b.Fault != "" {
		return "! "
	}
	return ""
}

// wholeForms are the labels that have all of the task's name, fullest first. Numbers are
// never cut, as "Task 1…" would read as another task.
func (b *Bar) wholeForms(note string) []string {
	title, bracket := b.warning()+plain(b.Title()), b.bracket()
	short := b.warning() + strconv.Itoa(b.Task)
	switch {
	case b.Name == "" && note == "":
		return []string{title + bracket, short + bracket, short}
	case b.Name == "":
		return []string{title + bracket + " " + note, short + bracket + " " + note, short + " " + note, short}
	case note == "":
		return []string{title + bracket, title}
	}
	return []string{title + bracket + " " + note, title + " " + note, title}
}

// oneLine returns the fullest label that fits, and whether it has all of the name.
func (m Measure) oneLine(b *Bar, note string, width float64, bold bool) (label string, whole bool) {
	if width < TextSize/2 {
		return "", false
	}
	for _, form := range b.wholeForms(note) {
		if m(form, bold) <= width {
			return form, true
		}
	}
	if b.Name != "" {
		label = m.shorten(b.warning()+b.Name, width, bold)
	}
	if label == "" && b.Fault != "" {
		label = "!"
	}
	return label, false
}

// inside returns the lines that a bar can hold, and whether they have all of its name.
func (m Measure) inside(b *Bar, width float64, most int, bold bool) (lines []string, whole bool) {
	if most < 2 || width < 2*TextSize {
		label, whole := m.oneLine(b, b.note(false), width, bold)
		return []string{label}, whole
	}
	label, whole := m.oneLine(b, "", width, bold)
	if lines = []string{label}; !whole && b.Name != "" {
		room := most
		if b.Placed.Late > 0 && !b.Past {
			room-- // how late it is matters more than the end of its name
		}
		lines, whole = m.fold(b.warning()+b.Name, width, room, bold)
	}
	last := len(lines) - 1
	switch long, short := b.note(true), b.note(false); {
	case short == "" || lines[0] == "":
	case len(lines) < most && m(long, bold) <= width:
		lines = append(lines, long)
	case len(lines) < most && m(short, bold) <= width:
		lines = append(lines, short)
	case m(lines[last]+" "+short, bold) <= width:
		lines[last] += " " + short
	}
	return lines, whole
}

// label names bars[i] once: in the part of it between left and right, or else beside it
// if there is room for the whole name there.
func (p *painter) label(row *Row, bars []Bar, i int, left, right, y float64) {
	b, look := &bars[i], p.look(&bars[i])
	if row.Task != 0 && !b.placed() {
		return // what remains has the label
	}
	if left, right = max(left, p.NamesWidth), min(right, p.Width); b.Pinned {
		left += pinSize + 2
	}
	bold, width := look >= critical, right-left-1.5*textInset
	lines, whole := p.measure.inside(b, width, int((p.barHeight()-1)/lineHeight), bold)
	if row.Task != 0 {
		label := b.warning() + plain(b.Label())
		if whole = p.measure(label, bold) <= width; whole {
			lines = []string{label}
			p.beside(row, bars, i, []string{b.note(true)}, y)
		} else if p.beside(row, bars, i, []string{strings.TrimSpace(plain(b.Label()) + "  " + b.note(true)), b.note(true)}, y) == 0 {
			lines = []string{strings.TrimSpace(b.warning())}
		}
	} else if !whole && b.Name != "" && p.beside(row, bars, i, b.wholeForms(b.note(false)), y) >= 0 {
		return
	}
	for n, line := range lines {
		if lineWidth := p.measure(line, bold); line != "" && lineWidth <= max(width, right-left) {
			lineY := y + p.Pitch()/2 + lineHeight*(float64(n)-float64(len(lines)-1)/2)
			p.Plot.write(Text{X: (left + right - lineWidth) / 2, Y: lineY, Text: line, Ink: looks[look].letters, Bold: bold})
		}
	}
}

// beside writes the first of the forms that has room after bars[i] or before it, and
// returns its index, or -1.
func (p *painter) beside(row *Row, bars []Bar, i int, forms []string, y float64) int {
	b, gap := &bars[i], float64(textInset)
	if row.Task != 0 {
		gap = labelGap
	}
	if b.Start == b.Finish {
		gap += milestoneSize / 2
	}
	after, before := p.X(b.Finish)+gap, p.X(b.Start)-gap
	from, to := p.room(row, bars, i)
	if comes, goes := p.leaving(row, b); comes+goes != "" {
		after, before = p.mark(goes, true, after, to, y), p.mark(comes, false, before, from, y)
	}
	ink := Faint
	if b.Placed.Late > 0 && !b.Past {
		ink = DeadlineInk
	}
	for n, form := range forms {
		if form == "" || max(to-after, before-from) < TextSize {
			break
		}
		x, width := after, p.measure(form, false)
		if x+width > to {
			if x = before - width; x < from {
				continue
			}
		}
		p.Plot.write(Text{X: x, Y: y + p.Pitch()/2, Text: form, Ink: ink})
		p.written = x + width + 2*textInset
		return n
	}
	return -1
}

// room is how far the row is clear on either side of bars[i].
func (p *painter) room(row *Row, bars []Bar, i int) (from, to float64) {
	const clear = milestoneSize/2 + 2
	from, to = p.written+textInset, p.Width-textInset
	if i > 0 {
		from = max(from, p.X(bars[i-1].Finish)+clear)
	}
	if i+1 < len(bars) {
		to = min(to, p.X(bars[i+1].Start)-clear)
	}
	start, finish := float64(bars[i].Start), float64(bars[i].Finish)
	for _, taken := range [...][]project.Period{row.Away, row.gaps} {
		if earlier := during(taken, p.Hour(from), start); len(earlier) > 0 {
			from = max(from, p.X(earlier[len(earlier)-1].To)+textInset)
		}
		if later := during(taken, finish, p.Hour(to)); len(later) > 0 {
			to = min(to, p.X(later[0].From)-textInset)
		}
	}
	return from, to
}

// Roomy returns the view with rows tall enough for two lines, if some named bar that shares
// its row can't hold its name and its slack on one.
func (l *Layout) Roomy(v View, measure Measure) View {
	const twoLines = 15
	for _, row := range l.Rows {
		for i := range row.Bars {
			b := &row.Bars[i]
			if width := float64(b.Finish-b.Start) * v.Scale; row.Task == 0 && b.Name != "" && width > 3*TextSize && measure(plain(b.Name)+" "+b.note(false), true) > width-2*textInset {
				v.Stretch = twoLines
				return v
			}
		}
	}
	return v
}
