package grid

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace/cells"
)

// part is a kind of place in the sheet.
type part int

const (
	nowhere part = iota
	aCell
	aHandle // of a row
	anArrow // of a group
	aDateButton
	theFillHandle
	aHeading
	anEdge // the right one of a heading
	theCorner
	theDivider
	aBar
	aSuggestion
	aReading // in the notice
	theTrackDown
	theTrackAcross
)

// hit is what is under the pointer.
type hit struct {
	part
	cells.Cell
}

// click is the last one, which the next may make a double click.
type click struct {
	hit
	when time.Time
}

// doubleClickGap is the systems' usual one. Fyne's own is too short for many hands.
const doubleClickGap = 500 * time.Millisecond

// drag is what the pointer has held since its button went down.
type drag struct {
	hit
	grip    float32
	at      fyne.Position
	moved   bool
	again   bool // it is the second press of a double click
	adding  bool // to the selection, with Ctrl
	roaming *fyne.Animation
}

func (s *sheet) hitAt(at fyne.Position) hit {
	const reach = 4
	g, cell := s.grid, s.cellAt(at)
	box := s.box(cell)
	switch reading := s.readingAt(at); {
	case reading >= 0:
		return hit{aReading, cells.Cell{Row: reading}}
	case g.editing && len(g.editor.suggestions) > 0 && s.listBox().has(at):
		return hit{aSuggestion, cells.Cell{Row: int((at.Y - s.listBox().y) / rowHeight)}}
	case at.X >= s.Size().Width-track:
		return hit{part: theTrackDown}
	case s.axis.End > 0 && at.X >= s.pane-1 && at.X < s.pane+reach+2:
		return hit{part: theDivider}
	case at.Y >= s.floor() && at.X < s.pane:
		return hit{part: theTrackAcross}
	case at.Y >= headingHeight && at.Y >= box.bottom() || g.lastRow() < 0 && at.Y >= headingHeight:
		return hit{nowhere, cell}
	case at.X >= s.pane && at.Y >= headingHeight:
		return hit{aBar, cell}
	case at.X >= s.pane || at.X > box.right()+reach:
		return hit{nowhere, cell}
	case at.Y < headingHeight && at.X < gutter:
		return hit{part: theCorner}
	case at.Y < headingHeight && at.X >= box.right()-reach:
		return hit{anEdge, cells.Cell{Column: cell.Column}}
	case at.Y < headingHeight && at.X < box.x+reach && cell.Column > 0:
		return hit{anEdge, cells.Cell{Column: cell.Column - 1}}
	case at.Y < headingHeight:
		return hit{aHeading, cells.Cell{Column: cell.Column}}
	case s.fillHandle().has(at) || s.fillHandle().has(at.SubtractXY(2, 2)):
		return hit{theFillHandle, g.at}
	case at.X < gutter:
		return hit{aHandle, cell}
	case cell.Column == cells.NameColumn && g.level(cell.Row).Heading && at.X < box.x+inset+s.lead(cell):
		return hit{anArrow, cell}
	case cell == g.at && !g.editing && g.picksDate() && at.X >= box.right()-iconSize-inset:
		return hit{aDateButton, cell}
	}
	return hit{aCell, cell}
}

func (s *sheet) MouseIn(event *desktop.MouseEvent)    { s.MouseMoved(event) }
func (s *sheet) MouseMoved(event *desktop.MouseEvent) { s.hoverOver(s.hitAt(event.Position)) }
func (s *sheet) MouseOut()                            { s.hoverOver(hit{}) }

func (s *sheet) hoverOver(now hit) {
	if now.part == aCell || now.part == aBar {
		now.Column = 0 // a row looks the same all along
	}
	if now != s.hover {
		s.hover = now
		s.Refresh()
	}
}

func (s *sheet) Cursor() desktop.Cursor {
	switch s.hover.part {
	case anEdge, theDivider:
		return desktop.HResizeCursor
	case theFillHandle:
		return desktop.CrosshairCursor
	case aHandle, anArrow, aDateButton, aHeading, aSuggestion, aReading:
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}

func (s *sheet) MouseDown(event *desktop.MouseEvent) {
	g, h := s.grid, s.hitAt(event.Position)
	s.endDrag()
	if h.part == aSuggestion {
		g.editor.put(g.editor.suggestions[h.Row].Text)
		return
	}
	if h.part == aReading {
		g.choose(g.notice.readings[h.Row])
		return
	}
	if !g.store() {
		// The click wins, or what is typed next would land in the refused cell. The notice stays.
		refusal, notice := g.refusal, g.notice
		g.editing = false
		defer func() {
			g.refusal, g.notice = refusal, notice
			g.explain()
			s.Refresh()
		}()
	}
	if h.Cell = g.inside(h.Cell); event.Button == desktop.MouseButtonSecondary { // storing may have changed the rows
		if onRow := h.part != aHeading && h.part != anEdge && h.part != theCorner; onRow && !(g.has(h.Row) && g.selectedColumns().Has(h.Column)) {
			s.press(h, false)
		}
		g.selected()
		return
	}
	if event.Modifier&control != 0 && (h.part == aCell || h.part == aHandle || h.part == aBar || h.part == aDateButton) {
		g.toggleRow(h.Cell, h.part == aHandle)
		if h.part == aCell && g.at.Row == h.Row {
			s.drag = drag{hit: h, at: event.Position, adding: true}
		}
		return
	}
	s.drag = drag{hit: h, at: event.Position, again: h == s.clicked.hit && time.Since(s.clicked.when) < doubleClickGap}
	switch h.part {
	case theTrackDown:
		s.drag.grip = grip(s.down(), event.Position.Y)
		s.dragOn()
	case theTrackAcross:
		s.drag.grip = grip(s.across(), event.Position.X)
		s.dragOn()
	case anEdge:
		s.drag.grip = event.Position.X - s.box(h.Cell).width
	case anArrow:
		s.press(h, false)
		g.toggle(h.Row)
	default:
		extend := event.Modifier&fyne.KeyModifierShift != 0
		s.drag.again = s.drag.again && !extend
		s.press(h, extend)
	}
	g.canvas.Focus(s)
}

// grip is where the pointer would be with the bar scrolled to its start, once it has hold of the thumb at a pixel.
func grip(bar widgets.Scrollbar, pixel float32) float32 {
	if !bar.Needed() {
		return 0
	}
	return pixel - float32((bar.Offset+bar.Jump(float64(pixel)))/bar.PerPixel())
}

// press selects what was hit.
func (s *sheet) press(h hit, extend bool) {
	switch g := s.grid; {
	case h.part == theCorner:
		g.selectRows(0, g.source.Rows()-1)
	case h.part == aHandle && extend:
		g.selectRows(g.at.Row, h.Row)
	case h.part == aHandle && g.Outline != nil && g.has(h.Row): // all of them may be about to be dragged
		g.selectRange(g.at, g.corner, true)
	case h.part == aHandle:
		g.selectRows(h.Row, h.Row)
	case h.part == aBar:
		g.Select(h.Row, cells.NameColumn)
	case h.part == aCell && extend:
		g.wholeRows = false
		g.extend(h.Row, h.Column)
	case h.part == aCell || h.part == anArrow:
		g.Select(h.Row, h.Column)
	}
}

// MouseUp ends a click. The first of a double click only selects, so the second needs no waiting for.
func (s *sheet) MouseUp(event *desktop.MouseEvent) {
	g, d := s.grid, s.drag
	defer func() { s.popUp = g.canvas.Focused() }()
	if event.Button == desktop.MouseButtonSecondary && !g.editing {
		if h := s.hitAt(event.Position); h.part == aHeading || h.part == anEdge {
			g.showHeadingMenu(h.Column, event.Position)
		} else {
			g.showCellMenu(event.Position)
		}
		return
	}
	if d.moved {
		return // DragEnd follows
	}
	s.clicked = click{d.hit, time.Now()}
	switch s.endDrag(); {
	case d.part == aCell && d.again && !g.source.ReadOnly(d.Column):
		g.edit(g.text(g.at))
	case d.part == aBar && d.again && g.filled(g.at):
		g.Outline.ShowBar(d.Row)
	case d.part == aHandle && event.Modifier&fyne.KeyModifierShift == 0:
		g.selectRows(d.Row, d.Row)
	case d.part == anEdge && d.again:
		s.fit(d.Column)
	case d.part == aDateButton:
		g.Run(Command{Do: g.pickDate})
	case d.part == aHeading:
		g.showHeadingMenu(d.Column, fyne.NewPos(max(s.box(d.Cell).x, 0), headingHeight))
	}
}

// Tapped gives the keyboard back to a menu that MouseUp has opened, as Fyne takes it away in between.
func (s *sheet) Tapped(*fyne.PointEvent) {
	if canvas := s.grid.canvas; canvas.Overlays().Top() != nil && canvas.Focused() == nil && s.popUp != nil {
		canvas.Focus(s.popUp)
	}
}

func (s *sheet) TappedSecondary(event *fyne.PointEvent) { s.Tapped(event) }

func (s *sheet) Dragged(event *fyne.DragEvent) {
	const tremor = 4
	d := &s.drag
	if dx, dy := event.Position.X-d.at.X, event.Position.Y-d.at.Y; d.part == nowhere || !d.moved && dx*dx+dy*dy < tremor*tremor {
		return
	}
	d.at, d.moved = event.Position, true
	if (d.part == aCell || d.part == aHandle || d.part == theFillHandle) && d.roaming == nil {
		last := time.Now()
		d.roaming = &fyne.Animation{Duration: time.Second, RepeatCount: fyne.AnimationRepeatForever, Tick: func(float32) {
			if time.Since(last) > 50*time.Millisecond {
				last = time.Now()
				s.roam()
			}
		}}
		d.roaming.Start()
	}
	s.dragOn()
}

// roam scrolls while a drag is held beyond the rows, the faster the further.
func (s *sheet) roam() {
	top, shift, at := s.top, s.shift, s.drag.at
	if beyond := at.Y - s.floor() + rowHeight/2; beyond > 0 {
		top += 1 + int(beyond/12)
	} else if beyond := headingHeight - at.Y; beyond > 0 {
		top -= 1 + int(beyond/12)
	}
	if s.drag.part == aCell && at.X > s.pane {
		shift += 30
	} else if s.drag.part == aCell && at.X < s.edges[s.frozen] && s.drag.Column >= s.frozen {
		shift -= 30
	}
	if s.drag.moved && (top != s.top || shift != s.shift) {
		s.scroll(top, shift)
		s.dragOn()
	}
}

// dragged is the cell in view that is nearest to the drag.
func (s *sheet) dragged() cells.Cell {
	return s.cellAt(fyne.NewPos(min(s.drag.at.X, s.pane-1), max(min(s.drag.at.Y, s.floor()-1), headingHeight)))
}

func (s *sheet) dragOn() {
	switch g, d := s.grid, s.drag; {
	case d.adding:
		g.selectRange(g.at, cells.Cell{Row: s.dragged().Row, Column: g.corner.Column}, g.wholeRows)
	case d.part == aCell:
		g.selectRange(g.at, s.dragged(), false)
	case d.part == theFillHandle:
		g.selectRange(g.at, cells.Cell{Row: max(s.dragged().Row, g.at.Row), Column: g.corner.Column}, false)
	case d.part == aHandle && g.Outline == nil:
		g.selectRows(g.at.Row, s.dragged().Row)
	case d.part == aHeading:
		g.apart = nil
		g.selectRange(cells.Cell{Column: d.Column}, cells.Cell{Row: g.source.Rows() - 1, Column: s.dragged().Column}, false)
	case d.part == anEdge && d.Column < len(g.columns):
		s.setWidth(d.Column, d.at.X-d.grip)
	case d.part == theDivider:
		s.chosen[barsTitle] = max(s.Size().Width-track-d.at.X, inset)
		s.arrange()
	case d.part == theTrackDown:
		s.scroll(int(float64(d.at.Y-d.grip)*s.down().PerPixel()+0.5), s.shift)
	case d.part == theTrackAcross:
		s.scroll(s.top, (d.at.X-d.grip)*float32(s.across().PerPixel())+0.5)
	}
	s.Refresh()
}

// drop is where the rows that are being dragged would go.
func (s *sheet) drop() (row int, lower, carrying bool) {
	row = s.dragged().Row
	lower = row < s.grid.source.Rows() && s.drag.at.Y >= s.y(row)+rowHeight/2
	return row, lower, s.drag.part == aHandle && s.drag.moved && s.grid.Outline != nil && !s.grid.has(row)
}

func (s *sheet) DragEnd() {
	g, held := s.grid, s.drag.part
	if held == theDivider {
		s.remember(barsTitle)
	} else if held == anEdge && s.drag.Column < len(g.columns) {
		s.remember(g.columns[s.drag.Column].Title)
	}
	row, lower, carrying := s.drop()
	switch s.endDrag(); {
	case carrying:
		g.Run(Command{Do: func(rows cells.Rows) error { return g.Outline.Drop(rows, row, lower) }})
	case held == theFillHandle && len(g.filledRows()) > 1:
		g.Run(Command{Do: g.fillDown})
	case held != nowhere:
		g.canvas.Focus(s) // which Fyne takes away when the button comes up outside
	}
	s.Refresh()
}

func (s *sheet) endDrag() {
	if s.drag.roaming != nil {
		s.drag.roaming.Stop()
	}
	s.drag = drag{}
}

// Scrolled goes by whole rows, three for a notch of the wheel.
func (s *sheet) Scrolled(event *fyne.ScrollEvent) {
	const perRow = 25.0 / 3
	dx, dy := event.Scrolled.DX, event.Scrolled.DY
	if shiftHeld() && dx == 0 {
		dx, dy = dy, 0
	}
	if !s.grid.commit() {
		return
	} else if s.grid.canvas.Focused() == s.grid.editor {
		s.grid.canvas.Focus(s)
	}
	s.leftover -= dy
	rows := int(s.leftover / perRow * 1.0001)
	s.leftover -= float32(rows) * perRow
	s.scroll(s.top+rows, s.shift-2*dx)
	if s.hover = s.hitAt(event.Position); s.drag.moved {
		s.dragOn()
	} else {
		s.Refresh()
	}
}
