package gantt

import (
	"strconv"
	"strings"
)

const (
	lineHeight = 13
	labelGap   = arrowStub + textInset // between a bar and a label beside it
)

// note follows the label: how late the task is, or else how far it can slip.
func (b *Bar) note() string {
	switch when := b.plan.when; {
	case b.Past:
	case b.Placed.Late > 0:
		return when.Short(b.Placed.Late) + " late"
	case !b.plan.options.showsSlack():
	case b.leeway() < b.Slack():
		return "slack " + when.Short(b.leeway()) + " (due)"
	case b.Slack() > 0:
		return "slack " + when.Short(b.Slack())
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
		return []string{title + bracket + " " + note, short + bracket + " " + note, short + bracket, short}
	case note == "":
		return []string{title + bracket, title}
	}
	return []string{title + bracket + " " + note, title + " " + note, title + bracket, title}
}

// oneLine returns the fullest label that fits, and whether it has all of the name.
func (m Measure) oneLine(b *Bar, note string, width float64, bold bool) (label string, whole bool) {
	if width < TextSize/2 {
		return "", false
	}
	// Measuring is slow, and most names don't fit even alone.
	if b.Name == "" || m(b.warning()+plain(b.Name), bold) <= width {
		for _, form := range b.wholeForms(note) {
			if m(form, bold) <= width {
				return form, true
			}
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
	// Most bars of a large chart end here, before anything is measured.
	if width < TextSize/2 || width < 2*TextSize && len(b.Name) > 8 && b.Fault == "" {
		return nil, false
	}
	if most < 2 || width < 2*TextSize {
		label, whole := m.oneLine(b, b.note(), width, bold)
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
	switch note := b.note(); {
	case note == "" || lines[0] == "":
	case len(lines) < most && m(note, bold) <= width:
		lines = append(lines, note)
	case m(lines[last]+" "+note, bold) <= width:
		lines[last] += " " + note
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
			p.beside(row, bars, i, []string{b.note()}, y)
		} else if p.beside(row, bars, i, []string{p.aside(b), b.note()}, y) == 0 {
			lines = []string{strings.TrimSpace(b.warning())}
		}
	} else if !whole && lesserPart(bars, i) {
		return
	} else if !whole && b.Name != "" && p.hasRoom(row, bars, i) && p.beside(row, bars, i, b.wholeForms(b.note()), y) >= 0 {
		return
	} else if (lines == nil || lines[0] == "") && p.hasRoom(row, bars, i) {
		p.beside(row, bars, i, p.shortForms(row, bars, i), y)
	}
	for n, line := range lines {
		if lineWidth := p.measure(line, bold); line != "" && lineWidth <= max(width, right-left) {
			lineY := y + p.Pitch()/2 + lineHeight*(float64(n)-float64(len(lines)-1)/2)
			p.Plot.write(Text{X: (left + right - lineWidth) / 2, Centre: (left + right) / 2, Y: lineY, Text: line, Ink: looks[look].letters, Bold: bold})
		}
	}
}

// shortForms are for beside a bar that holds nothing, where its whole name has no room.
func (p *painter) shortForms(row *Row, bars []Bar, i int) []string {
	b := &bars[i]
	if b.Name == "" {
		return nil // a bare number there would pass for a neighbour's
	}
	from, to := p.room(row, bars, i)
	return []string{p.measure.shorten(b.Name, max(p.X(b.Start)-from, to-p.X(b.Finish))-textInset, false)}
}

// lesserPart reports whether bars[i] is the shorter of the two parts of work under way, which stand side by side.
func lesserPart(bars []Bar, i int) bool {
	length := func(i int) int { return bars[i].Finish - bars[i].Start }
	if !bars[i].UnderWay() {
		return false
	}
	if bars[i].Past {
		return i+1 < len(bars) && bars[i+1].Task == bars[i].Task && length(i) <= length(i+1)
	}
	return i > 0 && bars[i-1].Task == bars[i].Task && length(i) < length(i-1)
}

// aside is the label beside a bar in its own row. Among links it leaves the name to the
// row, as they would have far to go round it.
func (p *painter) aside(b *Bar) string {
	if !p.layout.Options.Links || len(p.layout.links) == 0 {
		return strings.TrimSpace(plain(b.Label()) + "  " + b.note())
	}
	return strings.Trim(b.length(true)+", "+b.note(), ", ")
}

// Roomy returns the view with rows tall enough for two lines, if some named bar that shares
// its row can't hold its name and its slack on one.
func (l *Layout) Roomy(v View, measure Measure) View {
	const twoLines = 15
	for _, row := range l.Rows {
		for i := range row.Bars {
			b := &row.Bars[i]
			if width := float64(b.Finish-b.Start) * v.Scale; row.Task == 0 && !row.Critical && b.Name != "" && width > 3*TextSize && measure(plain(b.Name)+" "+b.note(), true) > width-2*textInset {
				v.Stretch = twoLines
				return v
			}
		}
	}
	return v
}
